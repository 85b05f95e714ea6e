"""The ratio of Theorem 1.2, claimed only when a run's own value and bound show it."""

import math

from solvers.core.problem import ALPHA_GW, Guarantee


def reaches_ratio(value: float, bound: float) -> bool:
    return value >= ALPHA_GW * bound


def measured_guarantee(value: float, bound: float) -> Guarantee:
    share = math.floor(min(value / bound, 1.0) * 1e4 + 1e-6) / 1e4 if bound > 0 else 1.0
    if reaches_ratio(value, bound):
        return Guarantee(
            ALPHA_GW, True, f"The mix keeps {100 * share:.4g}% of a proven upper bound."
        )
    reason = f"The run ended with a mix that keeps only {100 * share:.4g}% of its upper bound."
    return Guarantee(ALPHA_GW, False, reason)
