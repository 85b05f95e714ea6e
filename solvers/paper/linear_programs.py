"""Section 4: the LP of the oblivious optimum, and its dual.

Primal: probabilities P_S of the cuts that maximise the expected weight less Z, the expected loss to
the worst failure set. Dual: probabilities X ≥ 0 of the failure sets with ΣX ≤ 1, and the least Y
such that no cut weighs more than Y in G′, where each edge counts by its chance of surviving.
"""

from itertools import combinations

import numpy as np

from solvers.core.arrays import Floats, Side
from solvers.core.graph import ArrayGraph
from solvers.core.highs import thread_options
from solvers.core.repeatable import dot


class DualLP:
    """Constraint (6) is known for the cuts in `sides`, which are the paper's H."""

    def __init__(self, graph: ArrayGraph, k: int) -> None:
        self.graph = graph
        self.failure_sets = list(combinations(range(graph.n), k))
        self.hits = np.array([graph.touching(f) for f in self.failure_sets], dtype=np.float64)
        self.sides: list[Side] = []
        self.cut_weights = np.zeros(0)
        # What each failure set (columns) removes from each known cut (rows).
        self.losses = np.zeros((0, len(self.failure_sets)))

    def reweighted(self, X: Floats) -> ArrayGraph:
        """G′. For k = 1 its weights are (1 − X_u − X_v) · w."""
        survival = np.maximum(1 - dot(self.hits.T, X), 0.0)
        return self.graph.reweighted(self.graph.weights * survival)

    def collect(self, side: Side) -> int:
        weights = self.graph.crossing_weights(side)
        self.sides.append(side)
        self.cut_weights = np.append(self.cut_weights, weights.sum())
        self.losses = np.vstack([self.losses, dot(self.hits, weights)])
        return len(self.sides) - 1


def solve_primal(cut_weights: Floats, losses: Floats) -> Floats:
    """The best P for cuts of these weights; `losses[S, F]` is what F removes from S."""
    import cvxpy as cp

    P, Z = cp.Variable(len(cut_weights)), cp.Variable()
    program = cp.Problem(
        cp.Maximize(cut_weights @ P - Z),
        [losses.T @ P <= Z, cp.sum(P) <= 1, P >= 0],
    )
    # A simplex solver ends at a vertex of the polytope, where few cuts have any chance.
    program.solve(cp.HIGHS, **thread_options())
    found = np.where(np.asarray(P.value) > 1e-12, P.value, 0.0)
    # If every mix is worthless, the LP may as well draw nothing.
    return found / float(found.sum()) if found.any() else np.eye(len(found))[0]
