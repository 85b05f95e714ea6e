"""The bound of a node from the SDP's dual, valid in spite of rounding errors."""

import math

import numpy as np

from solvers.core.arrays import Floats
from solvers.exact.separation_kernel import is_positive_definite
from solvers.sdp.definiteness import cholesky_error


class NodeDual:
    """Every cut is worth at most constant + sum(y), for any y with diag(y) − cost ⪰ 0.

    `estimate` takes the y that suits `gram`, and is not safe. Whatever a bound leaves above it is
    shared out over y in proportion to `spread`. `rounding_error` is that of the inputs.
    """

    def __init__(
        self, constant: float, cost: Floats, gram: Floats, spread: Floats, rounding_error: float
    ) -> None:
        self.y: Floats = np.einsum("ij,ij->i", cost, gram)
        self.estimate = constant + float(self.y.sum())
        self._cost = cost
        self._spread = spread / spread.sum()
        self._rounding_error = rounding_error

    def proves(self, bound: float) -> bool:
        slack = bound - self.estimate - self._rounding_error
        if not slack > 0:
            return False
        trace = float(np.abs(self.y).sum()) + slack
        slack -= len(self.y) * cholesky_error(len(self.y), trace)
        return is_positive_definite(self._cost, self.y + slack * self._spread)

    def bound(self) -> float:
        excess = 1e-4 * abs(self.estimate) + 2 * self._rounding_error
        for _ in range(12):
            if self.proves(self.estimate + excess):
                return self.estimate + excess
            excess *= 2
        return math.inf
