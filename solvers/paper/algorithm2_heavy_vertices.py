"""Algorithm 2, HeavyVertices (Lemma 3.3): the few vertices whose failure has to be planned for."""

import numpy as np

from solvers.core.arrays import Floats
from solvers.core.problem import ALPHA_SMC
from solvers.core.steps import HeavySet


def heavy_vertices(d: Floats, k: int, epsilon: float) -> HeavySet:
    """`d` is the degrees. Ties go by vertex order."""
    order: list[int] = np.argsort(-d, kind="stable").tolist()  # 3
    sigmas = [0.0]  # 4
    for v in order[k:]:
        if not (d[v] > threshold(sigmas[-1], k, epsilon) and d[v] > 3 * k):  # 5
            break
        sigmas.append(sigmas[-1] + float(d[v] - 3 * k) / 4)  # 6 to 8: v joins H
    return HeavySet(order, k, sigmas)


def threshold(sigma: float, k: int, epsilon: float) -> float:
    """The degree up to which k failures cost only an ε share of σ edges."""
    return epsilon * ALPHA_SMC / k * sigma
