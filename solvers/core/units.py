"""The common unit of the weights, to which a bound on single cuts rounds down."""

from fractions import Fraction

import numpy as np

from solvers.core.graph import ArrayGraph

_FINEST_UNIT = 10_000


def common_unit(graph: ArrayGraph) -> float:
    """A number that every weight is a multiple of, such as 0.25 or 1e-200, or else 0."""
    weights = np.unique(graph.weights[graph.weights > 0])
    if graph.integral:
        return float(np.gcd.reduce(weights.astype(np.int64)))
    if weights[0] < 1e-280 or graph.total_weight / 1e6 > weights[0]:
        return 0.0
    multiples = weights / weights[0]
    parts = 1
    while parts <= _FINEST_UNIT:
        counts = multiples * parts
        misfits = counts[np.abs(counts - np.rint(counts)) > 1e-14 * counts]
        if not len(misfits):
            return float(weights[0]) / parts
        finer = Fraction(float(misfits[0])).limit_denominator(_FINEST_UNIT).denominator
        if finer == 1:
            break
        parts *= finer
    return 0.0
