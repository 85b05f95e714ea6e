"""Lists of edges. Repeated edges combine by the rules for files in docs/formats.md."""

from __future__ import annotations

import reprlib
from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from numbers import Number, Real
from typing import Any

import numpy as np

from solvers.core.errors import InputError, warn
from solvers.core.graph import ArrayGraph, LabelledEdge, checked_weight
from solvers.inputs.weights import is_named, missing_attribute


def from_edge_list(rows: Iterable[Any], weight: Hashable | None) -> ArrayGraph:
    """Each row is (u, v), (u, v, weight) or (u, v, attributes).

    Vertices that are all numbers come in increasing order, and others in order of appearance.
    """
    edges = with_weights(map(_edge, rows), weight)
    labels = _labels(edges)
    if all(isinstance(label, Real) for label in labels):
        labels.sort()
    if weight is None:
        return ArrayGraph.from_labelled_edges(labels, edges, unweighted=True)
    arcs = [(u, v, w) for u, v, value in edges if (w := checked_weight(value, u, v)) and u != v]
    graph = ArrayGraph.from_labelled_edges(labels, arcs)
    if edges and not any(value for _, _, value in edges):
        # The third item may be the key of an edge in a networkx multigraph.
        warn("Every edge has the weight 0. Pass weight=None if those numbers are not weights.")
    if graph.m == len(arcs):
        return graph
    by_ends = {(u, v): w for u, v, w in arcs}
    if len(by_ends) == len(arcs) and all(by_ends.get((v, u)) == w for u, v, w in arcs):
        return graph.reweighted(graph.weights / 2)
    repeats = f"Of {len(arcs):,} edges, only {graph.m:,} join distinct pairs."
    if all(w == 1 for _, _, w in arcs):
        warn(f"{repeats} Each pair counts once. Pass a networkx MultiGraph to add them up.")
        return graph.without_weights()
    warn(f"{repeats} The weights of each pair are added up.")
    return graph


def from_edge_mapping(items: Iterable[tuple[Any, Any]], weight: Hashable | None) -> ArrayGraph:
    """From (u, v) to a weight or to attributes, as in `graph.edges` of networkx."""
    rows = []
    for ends, value in items:
        named = isinstance(value, Mapping) and all(isinstance(name, str) for name in value)
        # The edges of a networkx multigraph have a key after their ends.
        lengths = (2, 3) if named else (2,) if isinstance(value, Number) else ()
        if not isinstance(ends, tuple | frozenset) or len(ends) not in lengths:
            raise InputError(
                f"A mapping must lead from edges (u, v) to their weights, not from {ends!r} to "
                f"{reprlib.repr(value)}. For lists of neighbours, pass networkx.Graph(mapping)."
            )
        rows.append((*tuple(ends)[:2], value))
    return from_edge_list(rows, weight)


def with_weights(edges: Iterable[LabelledEdge], weight: Hashable | None) -> list[LabelledEdge]:
    """Replace each edge's data, which is a number, a mapping or None, by its weight."""
    edges = list(edges)
    if is_named(weight) and edges:
        mappings = [data for _, _, data in edges if isinstance(data, Mapping)]
        if not any(weight in data for data in mappings):
            raise InputError(missing_attribute(weight, (key for each in mappings for key in each)))
    return [
        (u, v, data.get(weight, 1) if isinstance(data, Mapping) else 1 if data is None else data)
        for u, v, data in edges
    ]


def _edge(row: Any) -> LabelledEdge:
    if not isinstance(row, tuple):
        pair = isinstance(row, set | frozenset) and len(row) == 2
        if isinstance(row, np.ndarray) and row.ndim == 1:
            row = tuple(row.tolist())
        elif pair or (isinstance(row, Sequence) and not isinstance(row, str | bytes)):
            row = tuple(row)
    if not isinstance(row, tuple) or len(row) not in (2, 3):
        raise InputError(
            f"An edge is (u, v), (u, v, weight) or (u, v, attributes), not {reprlib.repr(row)}."
        )
    return row[0], row[1], row[2] if len(row) == 3 else None


def _labels(edges: Sequence[LabelledEdge]) -> list[Any]:
    with suppress(TypeError):
        labels = list(dict.fromkeys(end for edge in edges for end in edge[:2]))
        if all(map(_can_name, labels)):
            return labels
    ends, end = next((edge[:2], end) for edge in edges for end in edge[:2] if not _can_name(end))
    raise InputError(f"In the edge {reprlib.repr(ends)}, {reprlib.repr(end)} cannot name a vertex.")


def _can_name(label: Any) -> bool:
    try:
        hash(label)
        # NaN differs from itself, and pandas.NA refuses to say.
        return label is not None and bool(label == label)
    except TypeError:
        return False
