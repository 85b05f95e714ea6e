"""What the comparisons share: progress reports, and bounds on the optimum."""

from collections.abc import Iterable
from dataclasses import dataclass

from solvers import Result
from solvers.internal import RELATIVE_TOLERANCE


@dataclass(frozen=True)
class BatchProgress:
    done: int
    total: int
    label: str


@dataclass(frozen=True)
class Optimum:
    """The optimum lies from `value` to `bound`."""

    value: float
    bound: float

    @classmethod
    def from_results(cls, results: Iterable[Result]) -> "Optimum":
        """The best value and the best bound among results for one problem."""
        values, bounds = zip(*((each.value, each.upper_bound) for each in results), strict=True)
        return cls(max(values), max(*values, min(bounds)))

    @property
    def proven(self) -> bool:
        return self.bound - self.value <= RELATIVE_TOLERANCE * self.bound

    def ratio(self, value: float) -> float:
        """The approximation ratio of `value`, or a lower bound on it unless `proven`."""
        best = self.value if self.proven else self.bound
        return min(1.0, value / best) if best > 0 else 1.0
