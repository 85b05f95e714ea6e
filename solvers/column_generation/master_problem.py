"""The restricted master problem: the paper's primal LP over the cuts and failure sets so far."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solvers.adversary import Failure, harmful_failure, is_many, worst_failure, worst_failures
from solvers.column_generation.highs_lp import HighsLP
from solvers.column_generation.precise_lp import PreciseLP
from solvers.core.arrays import Floats, Side
from solvers.core.graph import ArrayGraph
from solvers.core.mixtures import Mixture
from solvers.core.repeatable import first_largest
from solvers.core.run import Run
from solvers.exact.cut_table import can_enumerate

# Differences below this share of the scale are rounding errors.
TOLERANCE = 1e-11
# The LP measures weight in hundredths of the scale.
_LP_SCALE = 100.0
# It caps weights at this many times the scale, which costs the inverse share of the value.
_WEIGHT_CAP = 1e5
_PRECISE_WEIGHT_CAP = 1e14
_FAILURES_AT_A_TIME = 12
_VISITS_PER_EXACT_SEARCH = 2000


@dataclass(frozen=True)
class Mix:
    """A distribution over the known cuts, and its exact worst case over all failure sets."""

    cuts: tuple[int, ...]
    probabilities: Floats
    value: float
    failure: tuple[int, ...]


class MasterProblem:
    """Payoffs are stored as changes from one reference failure, the worst if every edge crossed.

    What that failure leaves is the `scale`, and the optimum lies between half of it and all of
    it. So nothing larger than the scale is ever subtracted, however uneven the weights are.
    """

    def __init__(self, graph: ArrayGraph, k: int) -> None:
        self.graph, self.k = graph, k
        self._many = is_many(graph.n, k)
        reference = harmful_failure(graph, graph.weights, k)
        self.scale = reference.left
        self.sides: list[Side] = []
        self.failure_sets: list[tuple[int, ...]] = []
        self._edge_visits = 0
        self._unit = self.scale or 1.0
        precise = can_enumerate(graph) and bool((graph.weights > self._unit * 1e3).any())
        self.lp = PreciseLP() if precise else HighsLP()
        self._cap = _PRECISE_WEIGHT_CAP if precise else _WEIGHT_CAP
        heaviest = self._unit * self._cap
        self._capped = graph.weights > heaviest
        self._spares_capped: list[bool] = []
        self._weights = np.minimum(graph.weights, heaviest) / self._unit * _LP_SCALE
        self._spared = ~graph.touching(reference.vertices)
        self._cut_numbers: dict[bytes, int] = {}
        self._set_numbers: dict[tuple[int, ...], int] = {}
        self._side_rows = np.zeros((16, graph.n), dtype=np.bool_)
        # One entry for each edge that a failure set spares (+1) or hits (−1) unlike the reference.
        self._owners = np.zeros(0, dtype=np.intp)
        self._edges = np.zeros(0, dtype=np.intp)
        self._signs = np.zeros(0)
        self._bases, self._changes = np.zeros(0), np.zeros((0, 0))
        self.add_failure_set(reference.vertices)

    @property
    def effort(self) -> float:
        """Counted work so far, roughly in seconds."""
        return (12 * self._edge_visits + 5 * self.lp.work) / 1e9

    def knows(self, side: Side) -> bool:
        return _key(side) in self._cut_numbers

    def add_cut(self, side: Side) -> int:
        """The cut's number. A cut and its complement are the same column."""
        number = self._cut_numbers.setdefault(_key(side), len(self.sides))
        if number == len(self.sides):
            self.sides.append(side.copy())
            if number == len(self._side_rows):
                self._side_rows = np.concatenate([self._side_rows, self._side_rows])
            self._side_rows[number] = side
            base, changes = self._column(side)
            self.lp.add_cut(base, changes)
            self._bases = np.append(self._bases, base)
            self._changes = np.column_stack([self._changes, changes])
        return number

    def add_failure_set(self, vertices: Sequence[int]) -> int:
        failed = tuple(sorted(map(int, vertices)))
        number = self._set_numbers.setdefault(failed, len(self.failure_sets))
        if number == len(self.failure_sets):
            self.failure_sets.append(failed)
            edges = np.flatnonzero(self.graph.touching(failed) == self._spared)
            signs = np.where(self._spared[edges], -1.0, 1.0)
            self._spares_capped.append(bool(self._capped[edges].any()))
            self._owners = np.concatenate([self._owners, np.full(len(edges), number)])
            self._edges = np.concatenate([self._edges, edges])
            self._signs = np.concatenate([self._signs, signs])
            rows = self._side_rows[: len(self.sides)]
            crossing = rows[:, self.graph.tails[edges]] != rows[:, self.graph.heads[edges]]
            changes = (crossing * (signs * self._weights[edges])).sum(axis=1)
            self.lp.add_failure_set(changes)
            self._changes = np.vstack([self._changes, changes])
        return number

    def best_known(self, strategy: Floats) -> tuple[Side, float]:
        """The known cut that does best against the strategy, and what it keeps."""
        values = self._known_values(strategy)
        best = first_largest(values)
        return self.sides[best], max(float(values[best]), 0.0) / _LP_SCALE * self._unit

    def improves(self, side: Side, strategy: Floats) -> bool:
        """Whether a cut does better against the strategy than every known cut."""
        base, changes = self._column(side)
        weight = base + changes @ self.padded(strategy)
        return bool(weight > self._known_values(strategy).max() + TOLERANCE * _LP_SCALE)

    def surviving_weights(self, strategy: Floats) -> Floats:
        """w′: each weight times the chance that the edge survives a failure drawn by `strategy`."""
        shifts = self._signs * self.padded(strategy)[self._owners]
        chances = self._spared + np.bincount(self._edges, shifts, self.graph.m)
        return self.graph.weights * np.clip(chances, 0.0, 1.0)

    def padded(self, strategy: Floats) -> Floats:
        """An earlier strategy, with no chance for the failure sets found since."""
        return np.concatenate([strategy, np.zeros(len(self.failure_sets) - len(strategy))])

    def mixture(self, strategy: Floats) -> Mixture:
        used = np.flatnonzero(strategy)
        sets = np.array([self.failure_sets[number] for number in used], dtype=np.int32)
        return Mixture(sets, strategy[used])

    def evaluate(self, cuts: Sequence[int], probabilities: Floats) -> Mix:
        """Find the worst failures of a mix, and add those that the LP lacks as rows."""
        weights = self._expected_weights(cuts, probabilities)
        worst = self._separate(weights, len(cuts))
        if self._many:
            self._edge_visits += _VISITS_PER_EXACT_SEARCH * (self.graph.m + 3000)
            worst = worst_failure(self.graph, weights, self.k)
            self.add_failure_set(worst.vertices)
        return Mix(tuple(cuts), probabilities, worst.left, worst.vertices)

    def _expected_weights(self, cuts: Sequence[int], probabilities: Floats) -> Floats:
        chances = self.graph.crossing_chances(self._side_rows[list(cuts)], probabilities)
        return self.graph.weights * chances

    def _separate(self, weights: Floats, cuts: int) -> Failure:
        """Add the failures that beat all known ones. The first is the worst, unless k is large."""
        count = _FAILURES_AT_A_TIME if self._many else max(_FAILURES_AT_A_TIME, cuts)
        self._edge_visits += (cuts + (20 if self._many else 2) * count) * (self.graph.m + 3000)
        failures = worst_failures(self.graph, weights, self.k, count, exact=not self._many)
        known = [f.left for f in failures if f.vertices in self._set_numbers]
        for failure in failures:
            if not known or failure.left < known[0] - TOLERANCE * self.scale:
                self.add_failure_set(failure.vertices)
        return failures[0]

    def solve(self, run: Run, most_rounds: int = 1000) -> tuple[Mix, Floats] | None:
        """The best mix of the known cuts, and the adversary's strategy that holds them to it.

        Failure sets are added until none is missing, for at most `most_rounds` rounds.
        """
        best: Mix | None = None
        strategy = np.ones(1)
        for rounds in range(1, most_rounds + 1):
            if (solution := self.lp.solve(run)) is None:
                break
            probabilities, strategy = solution[0], self._without_tiny_chances(solution[1])
            cuts = np.flatnonzero(probabilities)
            known = len(self.failure_sets)
            if self._many and rounds < most_rounds:
                # The exact search waits until the quick one finds no failure that the LP lacks.
                weights = self._expected_weights(cuts.tolist(), probabilities[cuts])
                self._separate(weights, len(cuts))
                if len(self.failure_sets) > known and not run.should_stop():
                    continue
            mix = self.evaluate(cuts.tolist(), probabilities[cuts])
            if best is None or mix.value >= best.value:
                best = mix
            if len(self.failure_sets) == known or run.should_stop():
                break
        return None if best is None else (best, self.padded(strategy))

    def _known_values(self, strategy: Floats) -> Floats:
        return self._bases + self.padded(strategy) @ self._changes

    def _without_tiny_chances(self, strategy: Floats) -> Floats:
        """The LP may spare a capped edge with a tiny probability; its real weight forbids that."""
        kept = np.where((strategy * self._cap < 2) & self._spares_capped, 0.0, strategy)
        return kept / float(kept.sum())

    def _column(self, side: Side) -> tuple[float, Floats]:
        weights = self._weights * self.graph.crossing(side)
        changes = np.bincount(
            self._owners, self._signs * weights[self._edges], len(self.failure_sets)
        )
        return float(weights[self._spared].sum()), changes.astype(np.float64)


def _key(side: Side) -> bytes:
    return np.packbits(side != side[:1]).tobytes()
