"""A greedy cut that needs no compiler, for a run that is stopped before it has another."""

import numpy as np

from solvers.core.arrays import Side
from solvers.core.graph import ArrayGraph

_MAX_ROUNDS = 30
_MAX_EDGE_VISITS = 3_000_000


def greedy_cut(graph: ArrayGraph, seed: int = 0) -> Side:
    """From a random cut, let half of the vertices that would gain move, several times over."""
    random = np.random.default_rng(seed)
    side = random.random(graph.n) < 0.5
    for _ in range(min(_MAX_ROUNDS, _MAX_EDGE_VISITS // max(graph.m, 1))):
        would_gain = 2 * graph.vertex_sums(graph.crossing_weights(side)) < graph.degrees
        side ^= would_gain & (random.random(graph.n) < 0.5)
    return side
