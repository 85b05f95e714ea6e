"""A reading as a networkx graph, built quickly enough for millions of edges."""

from __future__ import annotations

import gc
from itertools import chain, islice

import networkx as nx
import numpy as np

from ftviz.formats.model import AUTO, Reading


def to_networkx(reading: Reading, chosen_weight: str | int | None = AUTO) -> nx.Graph:
    """Convert a reading to a networkx graph.

    Parameters
    ----------
    reading : Reading
        What `read_bytes` or `read_path` returned.
    chosen_weight : str or int, optional
        The weight column that the user asked for. The weights are then also stored under its name.

    Returns
    -------
    networkx.Graph
        As described for `ftviz.read_graph`.

    Examples
    --------
    >>> from ftviz.formats.reader import read_bytes
    >>> list(to_networkx(read_bytes(b"a b 2")).edges(data=True))
    [('a', 'b', {'weight': 2.0})]
    """
    document = reading.document
    graph = nx.Graph(
        format=reading.format, weight_column=reading.weight, notices=list(reading.notices)
    )
    collecting = gc.isenabled()
    # The collector would search the growing graph for garbage again and again.
    gc.disable()
    try:
        graph.add_nodes_from(document.names)
        _add_edges(graph, reading, _weight_keys(reading, chosen_weight))
    finally:
        if collecting:
            gc.enable()
    if document.positions is not None:
        for name, (x, y) in zip(document.names, document.positions.tolist(), strict=True):
            graph.nodes[name].update(x=x, y=y)
    return graph


def _weight_keys(reading: Reading, chosen: str | int | None) -> list[str]:
    """“weight”, and the name that `solve` may be given because `read_graph` was."""
    keys = [] if reading.document.graph.unweighted else ["weight"]
    if chosen != AUTO and reading.weight is not None:
        spelt = str(chosen).strip().casefold() == reading.weight.strip().casefold()
        names = [reading.weight] * (not reading.weight.startswith("column ")) + [
            str(chosen)
        ] * spelt
        keys += (name for name in dict.fromkeys(names) if name != "weight")
    return keys


def _add_edges(graph: nx.Graph, reading: Reading, keys: list[str]) -> None:
    """Fill each vertex's neighbours in one go, which `add_edges_from` cannot do."""
    arrays = reading.document.graph
    ends = np.column_stack([arrays.tails, arrays.heads]).ravel()
    # A stable argsort, several times as fast.
    order = np.sort(ends.astype(np.int64) << 32 | np.arange(len(ends))) & 0xFFFFFFFF
    weights = arrays.weights.tolist()
    attributes = ({"weight": w} for w in weights)
    if keys != ["weight"]:
        attributes = (dict.fromkeys(keys, w) for w in weights) if keys else ({} for _ in weights)
    data = np.fromiter(attributes, object, arrays.m)
    names = np.array(reading.document.names, object)
    # In pieces small enough to stay in the processor's cache.
    pieces = np.array_split(order, len(order) // 1000 + 1)
    entries = chain.from_iterable(
        zip(names[ends[at ^ 1]].tolist(), data[at // 2].tolist(), strict=True) for at in pieces
    )
    degrees = np.bincount(ends, minlength=arrays.n).tolist()
    for neighbours, degree in zip(graph._adj.values(), degrees, strict=True):
        neighbours.update(islice(entries, degree))
