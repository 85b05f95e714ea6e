"""Section 4: binary search on the dual's Y, with the ellipsoid method deciding each guess."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from solvers.core.arrays import Floats
from solvers.paper.algorithm5_separation_oracle import Separation
from solvers.paper.ellipsoid_method import (
    Ellipsoid,
    Iteration,
    ellipsoid_method,
    log_simplex_volume,
)
from solvers.paper.linear_programs import DualLP


class Decision(NamedTuple):
    """A guess has been accepted or refuted by the iteration `last`."""

    last: Iteration


class BinarySearch:
    """The oracle has accepted some X for Y = `high`, and the cuts met refute every Y < `low`."""

    def __init__(
        self, dual: DualLP, oracle: Callable[[Floats, float], Separation], high: float
    ) -> None:
        self.dual, self._oracle = dual, oracle
        self.low, self.Y, self.high = 0.0, high / 2, high
        self.E = Ellipsoid.around_simplex(len(dual.failure_sets))
        self.guesses = 0

    def narrow(self, precision: float) -> Iterator[Iteration | Decision]:
        while self.high - self.low > precision:
            self.Y = (self.low + self.high) / 2
            self.guesses += 1
            least = self._least_log_volume(precision / 10)
            for iteration in ellipsoid_method(self.E, lambda X: self._oracle(X, self.Y), least):
                yield iteration
            if iteration.answer.violated:
                self.low = self.Y
            else:
                # Every later guess is lower, so what this ellipsoid left out stays out.
                self.high, self.E = self.Y, iteration.ellipsoid
            yield Decision(iteration)

    def _least_log_volume(self, slack: float) -> float:
        """If some X is feasible for Y − slack, a copy of the simplex this large is so for Y."""
        dimensions, scale = len(self.dual.failure_sets), slack / self.dual.graph.total_weight
        return log_simplex_volume(dimensions) + dimensions * math.log(scale)
