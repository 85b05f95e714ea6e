"""A cut from the edges' shares of crossing."""

import numpy as np

from solvers.core.arrays import Floats, Side
from solvers.core.graph import ArrayGraph, sides_across


def rounded_cut(graph: ArrayGraph, x: Floats) -> Side:
    """Round the edges of a spanning forest of the most decided shares, which settles the rest."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import minimum_spanning_tree

    order = np.argsort(-np.abs(x - 0.5), kind="stable")
    ranks = np.arange(1.0, graph.m + 1)
    matrix = csr_array((ranks, (graph.tails[order], graph.heads[order])), (graph.n, graph.n))
    forest = order[minimum_spanning_tree(matrix).data.astype(np.int64) - 1]
    return sides_across(graph.n, graph.tails[forest], graph.heads[forest], x[forest] > 0.5)[1]
