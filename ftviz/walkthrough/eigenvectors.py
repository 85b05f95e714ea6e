"""Eigenvectors that are the same on every processor, so that a picture is too."""

import numpy as np

from solvers.internal import Floats

_PERTURBATION = 0.01


def leading_eigenvectors(matrix: Floats, count: int) -> tuple[Floats, Floats]:
    """About the `count` largest eigenvalues of a symmetric matrix, rising, and their unit vectors.

    LAPACK leaves the signs to rounding errors, and the basis where an eigenvalue is repeated, as
    in any symmetric graph. A small fixed scaling parts equal eigenvalues, and a fixed direction
    picks the signs. The vectors stay in the matrix's range.
    """
    shifts, direction = np.random.default_rng(0).random((2, len(matrix), 1)) - 0.5
    scales = 1 + _PERTURBATION * shifts
    values, vectors = np.linalg.eigh(scales * matrix * scales.T)
    vectors = vectors[:, -count:] / scales
    lengths = np.copysign(np.linalg.norm(vectors, axis=0), direction.T @ vectors)
    return values[-count:], vectors / lengths
