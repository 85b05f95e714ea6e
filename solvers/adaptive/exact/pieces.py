"""The components that a failure leaves."""

from collections.abc import Iterator, Sequence

import numpy as np

from solvers.adaptive.exact.contraction import component_labels
from solvers.arrays import Indices
from solvers.graph import ArrayGraph


def pieces(
    graph: ArrayGraph, failed: Sequence[int], largest: int, most: float
) -> Iterator[tuple[Indices, ArrayGraph]] | None:
    """The vertices and the graph of each component that has edges.

    None unless there are from two to `most` of them, each of at most `largest` vertices.
    """
    alive = ~graph.touching(failed) & (graph.weights > 0)
    rest = ArrayGraph(graph.labels, graph.tails[alive], graph.heads[alive], graph.weights[alive])
    labels = component_labels(rest)
    sizes = np.bincount(labels)
    if not 2 <= np.count_nonzero(sizes > 1) <= most or sizes.max() > largest:
        return None
    owners = labels[rest.tails]
    order = np.argsort(owners, kind="stable")
    ends = np.flatnonzero(np.diff(owners[order])) + 1
    return (_piece(rest, edges) for edges in np.split(order, ends))


def _piece(graph: ArrayGraph, edges: np.ndarray) -> tuple[Indices, ArrayGraph]:
    both_ends = np.concatenate([graph.tails[edges], graph.heads[edges]])
    vertices, renumbered = np.unique(both_ends, return_inverse=True)
    tails, heads = renumbered.reshape(2, -1)
    return vertices, ArrayGraph.from_edges(range(len(vertices)), tails, heads, graph.weights[edges])
