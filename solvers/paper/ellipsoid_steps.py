"""Records the binary search as steps, with each ellipsoid projected onto one plane."""

import numpy as np

from solvers.core import steps
from solvers.core.arrays import Floats, Side
from solvers.core.run import Run
from solvers.paper.binary_search import BinarySearch, Decision
from solvers.paper.ellipsoid_method import Ellipsoid, Iteration
from solvers.paper.scaling import ScaledDual

# Ordinary iterations are recorded one by one at first, then whenever their number has doubled.
_FIRST_ITERATIONS = 4


class Recorder:
    def __init__(self, search: BinarySearch, scaled: ScaledDual, run: Run) -> None:
        self._search, self._scaled, self._run = search, scaled, run
        self.iterations = 0
        dual = scaled.dual
        # The plane of the two most harmful failure sets.
        self._plane = np.argsort(-dual.hits @ dual.graph.weights, stable=True)[:2]
        plane = [dual.failure_sets[axis] for axis in self._plane]
        run.record(steps.FirstEllipsoid(self._state(search.E), plane))

    def iteration(self, iteration: Iteration) -> None:
        E, answer, smaller = iteration
        if answer.violated is None:
            return
        self.iterations += 1
        doubled = self.iterations <= _FIRST_ITERATIONS or self.iterations.bit_count() == 1
        if doubled or answer.violated == "new-cut":
            state, weight = self._state(E, smaller), answer.weight * self._scaled.unit
            after = None if smaller is None else self._projection(smaller)
            self._run.record(steps.Violation(state, answer.violated, answer.side, weight, after))

    def decision(self, decision: Decision) -> None:
        E, answer, smaller = decision.last
        if answer.violated:
            self._run.record(steps.GuessRefuted(self._state(E), answer.side, smaller is None))
        else:
            weight = answer.weight * self._scaled.unit
            self._run.record(steps.GuessAccepted(self._state(E), answer.side, weight))

    def primal(self, sides: Side, probabilities: Floats) -> None:
        self._run.record(steps.PrimalSolved(self._state(self._search.E), sides, probabilities))

    def _state(self, E: Ellipsoid, smaller: Ellipsoid | None = None) -> steps.SearchState:
        search, unit = self._search, self._scaled.unit
        return steps.SearchState(
            x=E.centre,
            projection=self._projection(E),
            log_volume=(smaller or E).log_volume,
            guess=search.Y * unit,
            low=search.low * unit,
            high=search.high * unit,
            bound=self._scaled.certificate.bound,
            guesses=search.guesses,
            iterations=self.iterations,
            cuts=len(search.dual.sides),
        )

    def _projection(self, E: Ellipsoid) -> steps.Projection:
        rows = E.axes[self._plane]
        return steps.Projection(E.centre[self._plane], rows @ rows.T)
