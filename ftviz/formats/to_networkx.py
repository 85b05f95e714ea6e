"""A reading as a networkx graph, built quickly enough for millions of edges."""

from __future__ import annotations

import gc
from itertools import chain, islice

import networkx as nx
import numpy as np

from ftviz.formats.model import Reading


def to_networkx(reading: Reading) -> nx.Graph:
    document = reading.document
    graph = nx.Graph(
        format=reading.format, weight_column=reading.weight, notices=list(reading.notices)
    )
    collecting = gc.isenabled()
    # The collector would search the growing graph for garbage again and again.
    gc.disable()
    try:
        graph.add_nodes_from(document.names)
        _add_edges(graph, reading)
    finally:
        if collecting:
            gc.enable()
    if document.positions is not None:
        for name, (x, y) in zip(document.names, document.positions.tolist(), strict=True):
            graph.nodes[name].update(x=x, y=y)
    return graph


def _add_edges(graph: nx.Graph, reading: Reading) -> None:
    """Fill each vertex's neighbours in one go, which `add_edges_from` cannot do."""
    arrays = reading.document.graph
    ends = np.column_stack([arrays.tails, arrays.heads]).ravel()
    # A stable argsort, several times as fast.
    order = np.sort(ends.astype(np.int64) << 32 | np.arange(len(ends))) & 0xFFFFFFFF
    weights = arrays.weights.tolist()
    attributes = ({} for _ in weights) if arrays.unweighted else ({"weight": w} for w in weights)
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
