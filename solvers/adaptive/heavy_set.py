"""Algorithm 2, and the two tests by which Algorithm 1 sorts a graph's vertices and cases."""

from dataclasses import dataclass

import numpy as np

from solvers.arrays import Floats
from solvers.problem import ALPHA_SMC


@dataclass(frozen=True)
class HeavySet:
    """The first `size` vertices of `order`, which lists all of them by falling degree."""

    order: list[int]
    k: int
    # σ before the first round and after each one.
    sigmas: list[float]

    @property
    def size(self) -> int:
        return self.k + len(self.sigmas) - 1

    @property
    def vertices(self) -> list[int]:
        return self.order[: self.size]


@dataclass(frozen=True)
class ShallowTest:
    light_degree: float
    degree_limit: float
    left: float
    left_limit: float

    @property
    def shallow(self) -> bool:
        return self.light_degree <= self.degree_limit and self.left < self.left_limit


def heavy_set(degrees: Floats, k: int, epsilon: float) -> HeavySet:
    """Algorithm 2. Ties go by vertex order."""
    order = np.argsort(-degrees, kind="stable")
    sigmas = [0.0]
    for degree in degrees[order[k:]].tolist():
        if not (degree > threshold(sigmas[-1], k, epsilon) and degree > 3 * k):
            break
        sigmas.append(sigmas[-1] + (degree - 3 * k) / 4)
    return HeavySet(order.tolist(), k, sigmas)


def threshold(sigma: float, k: int, epsilon: float) -> float:
    """The degree up to which k failures cost only an ε share of σ edges."""
    return epsilon * ALPHA_SMC / k * sigma


def shallow_test(degrees: Floats, heavy: HeavySet, left: float, epsilon: float) -> ShallowTest:
    """`left` is what the cut keeps after the worst failure of k heavy vertices."""
    light_degree = float(degrees[heavy.order[heavy.size]]) if heavy.size < len(degrees) else 0.0
    return ShallowTest(light_degree, 3 * heavy.k, left, 3 * heavy.k**2 / epsilon)


def super_heavy_degree(left: float, k: int) -> float:
    """(d(v) − 3k)/2 > left/α, solved for d(v)."""
    return 2 * left / ALPHA_SMC + 3 * k


def super_heavy_set(degrees: Floats, heavy: HeavySet, left: float) -> list[int]:
    """Those above that degree. Only a cut below its ratio lets more than k through: keep k."""
    return [v for v in heavy.order[: heavy.k] if degrees[v] > super_heavy_degree(left, heavy.k)]
