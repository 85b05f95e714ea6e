"""A plain maximum cut, to set beside an answer that allows for failures."""

from typing import NamedTuple

import numpy as np

from solvers.core.arrays import Side
from solvers.core.graph import ArrayGraph, component_labels
from solvers.core.run import Run
from solvers.exact.solver import best_cut
from solvers.heuristics.annealing.search import anneal
from solvers.heuristics.crossover import partition_crossover

_MAX_VERTICES_TO_PROVE = 70
# Counted work, in about seconds.
_EFFORT = 0.3


class MaximumCut(NamedTuple):
    side: Side
    proven: bool


def plain_maximum_cut(graph: ArrayGraph, answer: Side, run: Run, seed: int) -> MaximumCut:
    """The heaviest cut that a short search finds, and never lighter than `answer`.

    Each component is turned so that as few vertices as possible differ from `answer`.
    """
    if graph.n <= _MAX_VERTICES_TO_PROVE:
        best = best_cut(graph, 0, run, seed, effort=_EFFORT)
        side, proven = best.side, best.proven
    else:
        side = anneal(graph, 0, run, seed, effort=_EFFORT)
        proven = bool(graph.crossing(side).all())
    side = partition_crossover(graph, side, answer)
    components = component_labels(graph.n, graph.tails, graph.heads)
    turned = 2 * np.bincount(components, side != answer) > np.bincount(components)
    return MaximumCut(side ^ turned[components], proven)
