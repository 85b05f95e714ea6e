"""Partition crossover: the best of two cuts, component by component."""

import numpy as np

from solvers.core.arrays import Side
from solvers.core.graph import ArrayGraph, component_labels


def partition_crossover(graph: ArrayGraph, side: Side, other: Side) -> Side:
    """Of the components of the vertices where two cuts differ, move those that add weight."""
    differs = side != other
    if 2 * np.count_nonzero(differs) > graph.n:
        differs = ~differs
    inside = differs[graph.tails] & differs[graph.heads]
    components = component_labels(graph.n, graph.tails[inside], graph.heads[inside])
    border = np.flatnonzero(graph.crossing(differs))
    tails, heads = graph.tails[border], graph.heads[border]
    changes = np.where(side[tails] == side[heads], 1.0, -1.0) * graph.weights[border]
    gains = np.bincount(components[np.where(differs[tails], tails, heads)], changes, graph.n)
    improved: Side = side ^ (differs & (gains[components] > 0))
    return improved
