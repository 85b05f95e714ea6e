"""The document for a result that a program got from `solvers.solve`."""

from collections import Counter
from collections.abc import Hashable, Mapping, Set
from dataclasses import replace
from typing import Any

import numpy as np

from ftviz.graphs.document import Document
from solvers import InputError, Result
from solvers.internal import ArrayGraph, Floats, Metadata


def as_document(
    result: Result, title: str | None, pos: Mapping[Any, Any] | None
) -> tuple[Document, Result]:
    """The result's graph as a document, and the result with the document's names.

    The title and the positions default to those of the graph that was solved.
    """
    if not isinstance(result, Result):
        raise InputError(
            f"Expected the Result that solvers.solve returns, not {type(result).__name__}."
        )
    graph = result.record.problem.graph
    named = replace(graph, labels=tuple(map(str, graph.labels)))
    for name, times in Counter(named.labels).most_common(1):
        if times > 1:
            raise InputError(f"{times} vertices are written {name!r}. Give them distinct names.")
    metadata = graph.metadata or Metadata()
    document = Document(
        named,
        (metadata.name or "Graph") if title is None else str(title),
        metadata.positions if pos is None else _positions(graph, pos),
    )
    return document, replace(
        result,
        failure_set=_as_text(result.failure_set),
        cuts=[(_as_text(side), probability) for side, probability in result.cuts],
        details={
            key: _as_text(value) if isinstance(value, Set) else value
            for key, value in result.details.items()
        },
        record=replace(result.record, problem=replace(result.record.problem, graph=named)),
    )


def _as_text(labels: Set[Hashable]) -> frozenset[Hashable]:
    return frozenset(map(str, labels))


def _positions(graph: ArrayGraph, pos: Mapping[Any, Any]) -> Floats:
    if not isinstance(pos, Mapping):
        raise InputError("pos maps each vertex to (x, y), as the layouts of networkx do.")
    points = np.zeros((graph.n, 2))
    for vertex, label in enumerate(graph.labels):
        try:
            x, y = pos[label]
            # Layouts have y pointing up, and documents down.
            points[vertex] = float(x), -float(y)
        except (KeyError, TypeError, ValueError, OverflowError):
            points[vertex] = np.nan
    for unplaced in np.flatnonzero(~np.isfinite(points).all(axis=1))[:1]:
        raise InputError(f"pos has no finite (x, y) for the vertex {graph.labels[unplaced]!r}.")
    return points
