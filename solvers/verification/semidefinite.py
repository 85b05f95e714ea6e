"""Tests W' + diag(y) for negative eigenvalues."""

import math
from typing import Any

import numpy as np

from solvers.core.arrays import Floats
from solvers.core.certificate import PROBE_MARGIN
from solvers.core.graph import ArrayGraph

_MAX_DENSE_ROWS = 3000
# Added to the scaled diagonal. It lets a bound be too low by this share at most.
_ALLOWANCE = 1e-10


def holds(graph: ArrayGraph, weights: Floats, y: Floats, by_probe: bool, bound: float) -> bool:
    from scipy.sparse import coo_array, diags_array

    sizes = np.abs(weights)
    # Weights of both signs can add up to far more than the bound.
    allowance = _ALLOWANCE * (
        2 * max(bound, 0) / sizes.sum() if sizes.sum() > 2 * abs(bound) else 1
    )
    degrees = np.bincount(graph.tails, sizes, graph.n) + np.bincount(graph.heads, sizes, graph.n)
    if (y < 0).any():
        return False
    # Scaling rows and columns alike keeps the signs of the eigenvalues, and so does less y.
    divisors = np.where(degrees > 0, degrees, 1.0)
    diagonal = np.where(degrees > 0, np.minimum(y, 4 * divisors) / divisors, 1.0) + allowance
    scaled = weights / np.sqrt(divisors[graph.tails]) / np.sqrt(divisors[graph.heads])
    half = coo_array((scaled, (graph.tails, graph.heads)), shape=(graph.n, graph.n))
    matrix = (half + half.T + diags_array(diagonal)).tocsr()
    if graph.n <= _MAX_DENSE_ROWS:
        return _has_dense_factor(matrix.toarray())
    if by_probe:
        return _passes_probe(matrix, float(diagonal.max()) + 1.001)
    return _has_positive_pivots(matrix)


def _has_dense_factor(matrix: Floats) -> bool:
    try:
        return bool(np.isfinite(np.linalg.cholesky(matrix)).all())
    except np.linalg.LinAlgError:
        return False


def _has_positive_pivots(matrix: Any) -> bool:
    """Gaussian elimination down the diagonal, in an order that keeps the matrix sparse."""
    from scipy.sparse.linalg import splu

    try:
        factors = splu(
            matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
        )
    except RuntimeError:
        return False
    return np.array_equal(factors.perm_r, factors.perm_c) and bool((factors.U.diagonal() > 0).all())


def _passes_probe(matrix: Any, top: float) -> bool:
    """Apply a polynomial that is small on a positive spectrum and huge below 0 to random vectors.

    The vectors are fresh, so no file can be made to suit them. All 8 lie within 1e-4 of
    orthogonal to a given eigenvector with a chance below 1e-32.
    """
    centre, radius = (top + PROBE_MARGIN / 2) / 2, (top - PROBE_MARGIN / 2) / 2
    previous = np.random.default_rng().standard_normal((matrix.shape[0], 8))
    allowed = 2 * float(np.linalg.norm(previous))
    current = (centre * previous - matrix @ previous) / radius
    for _ in range(math.ceil(math.acosh(2 * allowed / 1e-4) / math.acosh(centre / radius))):
        previous, current = current, (centre * current - matrix @ current) * (2 / radius) - previous
        if not np.linalg.norm(current) <= allowed:
            return False
    return True
