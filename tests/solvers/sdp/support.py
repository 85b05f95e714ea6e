"""What the tests of bounds and proofs share."""

from itertools import combinations

import numpy as np
from hypothesis import strategies as st

from solvers.core.graph import ArrayGraph
from tests import brute_force
from tests.strategies import FRACTIONAL, UNIT, WHOLE, problems

WEIGHTS = {
    "unit": UNIT,
    "whole": WHOLE,
    "quarters": WHOLE.map(lambda count: count / 4),
    "tenths": WHOLE.map(lambda count: count / 10),
    "fractional": FRACTIONAL,
    "nearly equal": st.integers(0, 9).map(lambda step: 1 + step * 1e-7),
    "large whole": WHOLE.map(lambda step: 10**13 + step),
    "tiny": FRACTIONAL.map(lambda weight: weight * 1e-200),
    "huge": FRACTIONAL.map(lambda weight: weight * 1e200),
    "mixed": st.sampled_from([1e-200, 1e-9, 1, 2.5, 1e9, 1e200]),
}


def problems_of_any_scale(max_vertices=8):
    return st.one_of(*(problems(each, max_vertices=max_vertices) for each in WEIGHTS.values()))


def arrays(graph):
    return ArrayGraph.from_networkx(graph)


def optimum_among(graph, k, among):
    """The adaptive optimum when only `among` may fail."""
    failures = list(combinations(among, min(k, len(among))))
    return max(
        min(brute_force.left_after(graph, side, failed) for failed in failures)
        for side in brute_force.all_cuts(graph)
    )


def bound_by_formula(graph, certificate):
    """(sum(W') + sum(y) − n · λ_min(W' + diag(y))) / 4, with dense matrices."""
    matrix = np.zeros((graph.n, graph.n))
    mixture = certificate.mixture
    for failed, probability in zip(mixture.sets.tolist(), mixture.probabilities, strict=True):
        for u, v, weight in graph.edge_list():
            if u not in failed and v not in failed:
                matrix[u, v] += probability * weight
    matrix += matrix.T
    least = np.linalg.eigvalsh(matrix + np.diag(certificate.y))[0]
    return (matrix.sum() + certificate.y.sum() - graph.n * least) / 4
