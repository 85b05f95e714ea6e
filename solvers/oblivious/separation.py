"""Algorithm 5: the approximate separation oracle of the dual LP.

The dual asks for chances X, one for each failure set, with X ≥ 0 and ΣX ≤ 1, such that no cut
weighs more than Y in G′, where each edge counts by its chance of surviving.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from solvers.arrays import Floats, Side
from solvers.graph import ArrayGraph
from solvers.maxcut.rounding import proven_cut
from solvers.maxcut.stated_sdp import solve_stated_sdp
from solvers.run import Run

SUM, SIGN, KNOWN_CUT, NEW_CUT, FEASIBLE = "sum", "sign", "known-cut", "new-cut", "feasible"


class DualLP:
    """The constraints, of which those of the cuts in `sides` (the paper's H) are known."""

    def __init__(self, graph: ArrayGraph, k: int) -> None:
        self.graph = graph
        self.failure_sets = list(combinations(range(graph.n), k))
        self.hits = np.array([graph.touching(f) for f in self.failure_sets], dtype=np.float64)
        self.sides: list[Side] = []
        self.cut_weights = np.zeros(0)
        # What each failure set (columns) removes from each known cut (rows).
        self.losses = np.zeros((0, len(self.failure_sets)))

    def reweighted(self, x: Floats) -> ArrayGraph:
        """G′. For k = 1 its weights are (1 − X_u − X_v) · w."""
        return self.graph.reweighted(self.graph.weights * np.maximum(1 - x @ self.hits, 0.0))

    def collect(self, side: Side) -> int:
        weights = self.graph.crossing_weights(side)
        self.sides.append(side)
        self.cut_weights = np.append(self.cut_weights, weights.sum())
        self.losses = np.vstack([self.losses, self.hits @ weights])
        return len(self.sides) - 1


@dataclass(frozen=True)
class Verdict:
    """Unless it is FEASIBLE, the point breaks the constraint normal · X ≤ limit."""

    kind: str
    normal: Floats
    limit: float = 0.0
    # The cut that was weighed and its weight in G′.
    side: Side | None = None
    weight: float = 0.0


def separate(dual: DualLP, x: Floats, y: float, run: Run, rng: np.random.Generator) -> Verdict:
    """A constraint that (X, Y) breaks, or FEASIBLE: then (X, Y / 0.8785) breaks none (Lemma 4.1).

    The sign constraints and the known cuts are tried before Goemans-Williamson, which is slow.
    """
    if x.sum() > 1:
        return Verdict(SUM, np.ones(len(x)), 1.0)
    if x[lowest := x.argmin()] < 0:
        return Verdict(SIGN, -(np.arange(len(x)) == lowest).astype(np.float64))
    if dual.sides:
        weights = dual.cut_weights - dual.losses @ x
        if weights[heaviest := int(weights.argmax())] > y:
            return _broken_by(KNOWN_CUT, dual, heaviest, float(weights[heaviest]), y)
    reweighted = dual.reweighted(x)
    relaxation = solve_stated_sdp(reweighted)
    cut = proven_cut(reweighted, relaxation.vectors, relaxation.certificate.bound, run, rng)
    if cut.weight > y:
        return _broken_by(NEW_CUT, dual, dual.collect(cut.side), cut.weight, y)
    return Verdict(FEASIBLE, np.zeros(len(x)), side=cut.side, weight=cut.weight)


def _broken_by(kind: str, dual: DualLP, cut: int, weight: float, y: float) -> Verdict:
    limit = y - float(dual.cut_weights[cut])
    return Verdict(kind, -dual.losses[cut], limit, dual.sides[cut], weight)
