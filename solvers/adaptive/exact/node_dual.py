"""The safe bound of a subproblem."""

import math

import numpy as np

from solvers.adaptive.exact.separation_kernel import is_dominated
from solvers.arrays import Floats
from solvers.maxcut.definiteness import cholesky_error


class NodeDual:
    """Every cut is worth at most constant + sum(y), for any y with diag(y) − cost ⪰ 0.

    `estimate` takes the y that suits `gram`, and is not safe. Whatever a bound leaves above it is
    shared out over y in proportion to `spread`. `noise` is the rounding error in the inputs.
    """

    def __init__(
        self, constant: float, cost: Floats, gram: Floats, spread: Floats, noise: float
    ) -> None:
        self.y: Floats = np.einsum("ij,ij->i", cost, gram)
        self.estimate = constant + float(self.y.sum())
        self._cost = cost
        self._spread = spread / spread.sum()
        self._noise = noise

    def proves(self, bound: float) -> bool:
        room = bound - self.estimate - self._noise
        if not room > 0:
            return False
        trace = float(np.abs(self.y).sum()) + room
        room -= len(self.y) * cholesky_error(len(self.y), trace)
        return is_dominated(self._cost, self.y + room * self._spread)

    def bound(self) -> float:
        excess = 1e-4 * abs(self.estimate) + 2 * self._noise
        for _ in range(12):
            if self.proves(self.estimate + excess):
                return self.estimate + excess
            excess *= 2
        return math.inf
