"""Records the binary search as steps, with each ellipsoid projected onto a plane."""

import numpy as np

from solvers.core import steps
from solvers.core.arrays import Floats, Side
from solvers.core.repeatable import dot
from solvers.core.run import Run
from solvers.paper.algorithm5_separation_oracle import Separation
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
        # The two most harmful failure sets, or the only one twice.
        order = np.argsort(-dot(dual.hits, dual.graph.weights), stable=True)
        self._axes: list[int] = np.resize(order, 2).tolist()
        run.record(steps.FirstEllipsoid(self._state(search.E), self._axes[1]))

    def iteration(self, iteration: Iteration) -> None:
        E, answer, smaller = iteration
        if answer.violated is None:
            return
        self.iterations += 1
        doubled = self.iterations <= _FIRST_ITERATIONS or self.iterations.bit_count() == 1
        if doubled or answer.violated == "new-cut":
            state, weight = self._state(E, answer, smaller), answer.weight * self._scaled.unit
            after = None if smaller is None else self._project(smaller, answer)[0]
            self._run.record(steps.Violation(state, answer.violated, answer.side, weight, after))

    def decision(self, decision: Decision) -> None:
        E, answer, smaller = decision.last
        state, weight = self._state(E, answer), answer.weight * self._scaled.unit
        if answer.violated:
            self._run.record(steps.GuessRefuted(state, answer.violated, answer.side, not smaller))
        else:
            self._run.record(steps.GuessAccepted(state, answer.side, weight))

    def primal(self, sides: Side, probabilities: Floats) -> None:
        self._run.record(steps.PrimalSolved(self._state(self._search.E), sides, probabilities))

    def _state(
        self, E: Ellipsoid, answer: Separation | None = None, smaller: Ellipsoid | None = None
    ) -> steps.SearchState:
        search, unit = self._search, self._scaled.unit
        return steps.SearchState(
            E.centre,
            *self._project(E, answer),
            log_volume=(smaller or E).log_volume,
            guess=search.Y * unit,
            low=search.low * unit,
            high=search.high * unit,
            bound=self._scaled.certificate.bound,
            guesses=search.guesses,
            iterations=self.iterations,
            cuts=len(search.dual.sides),
        )

    def _project(self, E: Ellipsoid, answer: Separation | None) -> tuple[steps.Projection, int]:
        """A cut's weight is in units of the guess, which keeps its square within range."""
        dual, coordinates = self._scaled.dual, np.eye(len(E.centre))
        across, offset, axis = coordinates[self._axes[1]], 0.0, self._axes[0]
        if answer is not None and answer.side is not None:
            crossing = dual.graph.crossing_weights(answer.side) / self._search.Y
            across, offset = -dual.hits @ crossing, float(crossing.sum())
        elif answer is not None:
            across = np.abs(answer.normal)
            if answer.violated == "sign" and across[axis]:
                axis = self._axes[1]
        plane = np.array([across, coordinates[axis]])
        rows = plane @ E.axes
        return steps.Projection(plane @ E.centre + (offset, 0), rows @ rows.T), axis
