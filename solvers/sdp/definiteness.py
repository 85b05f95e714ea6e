"""Tests that a symmetric sparse matrix has no negative eigenvalue."""

import hashlib
import math

import numpy as np

from solvers.core.arrays import Floats, Mask
from solvers.core.run import Run
from solvers.sdp.matrices import Sparse

MAX_DENSE_ROWS = 4000
_BLOCK = 256
_MAX_ENTRIES = 2_500_000
_MAX_ENTRIES_IN_ALL_ROUNDS = 30_000_000

_PROBES = 8
# The probes all lie this near to a given hyperplane with a chance below _NEAR ** _PROBES.
_NEAR = 1e-4


class TooMuchFillError(Exception):
    """The Cholesky factor would take too much time or memory."""


def cholesky_error(rows: int, trace: float) -> float:
    """If Cholesky's method succeeds in floating point, no eigenvalue is below minus this.

    The computed factor is exact for A + E with |E| ≤ γ(n + 1) · |L| |L|ᵀ, in whatever order the
    sums are taken, and the norm of that is about the trace. The factor 4 is to spare.
    """
    return 4 * (rows + 4) * 2.0**-53 * trace


def has_cholesky_factor(matrix: Sparse, run: Run) -> bool:
    """Eliminate sparse rows in rounds, then the dense core. False too if the run is stopped."""
    entries_seen = 0
    while (rows := matrix.shape[0]) > _BLOCK:
        if not (matrix.diagonal() > 0).all():
            return False
        if matrix.nnz > 0.04 * rows**2:
            break
        if run.should_stop():
            return False
        entries_seen += matrix.nnz
        if matrix.nnz > _MAX_ENTRIES or entries_seen > _MAX_ENTRIES_IN_ALL_ROUNDS:
            break
        pivots = _sparse_independent_rows(matrix)
        if pivots.sum() < rows / 60:
            break
        matrix = _schur_complement(matrix, pivots)
    if matrix.shape[0] > MAX_DENSE_ROWS:
        raise TooMuchFillError
    return _has_dense_factor(matrix.toarray(), run)


def _sparse_independent_rows(matrix: Sparse) -> Mask:
    """Rows with few entries, no two of which share an entry."""
    counts = np.diff(matrix.indptr)
    ranks = counts + np.random.default_rng(0).permutation(len(counts)) / len(counts)
    least_nearby = np.minimum.reduceat(ranks[matrix.indices], matrix.indptr[:-1])
    chosen: Mask = (ranks == least_nearby) & (counts <= np.quantile(counts, 0.4))
    chosen &= np.cumsum(chosen * counts.astype(np.int64) ** 2) <= 2 * _MAX_ENTRIES
    return chosen


def _schur_complement(matrix: Sparse, pivots: Mask) -> Sparse:
    factor = matrix[pivots][:, ~pivots]
    factor.data /= np.sqrt(matrix.diagonal()[pivots]).repeat(np.diff(factor.indptr))
    return matrix[~pivots][:, ~pivots] - factor.T.tocsr() @ factor


def _has_dense_factor(matrix: Floats, run: Run) -> bool:
    """One block of columns at a time, so that the run can be stopped in between."""
    from scipy.linalg import solve_triangular

    for first in range(0, len(matrix), _BLOCK):
        if first > 0 and run.should_stop():
            return False
        last = first + _BLOCK
        panel = matrix[first:, first:last] - matrix[first:, :first] @ matrix[first:last, :first].T
        try:
            corner = np.linalg.cholesky(panel[:_BLOCK])
        except np.linalg.LinAlgError:
            return False
        if not np.isfinite(corner).all():
            return False
        if last < len(matrix):
            below = solve_triangular(corner, panel[_BLOCK:].T, lower=True, check_finite=False)
            matrix[last:, first:last] = below.T
    return True


def passes_random_probe(matrix: Sparse, top: float, margin: float, run: Run) -> bool:
    """For a matrix too large to factorise, whose eigenvalues are known to be at most `top`.

    A Chebyshev polynomial of the matrix that stays within ±1 from `margin` to `top` and is huge
    below 0 is applied to Gaussian vectors. A negative eigenvalue blows them up unless all are
    nearly orthogonal to its eigenvector, so a wrong pass has a chance below 1e-32.
    """
    from scipy.sparse import eye_array

    rows = matrix.shape[0]
    doubled = (eye_array(rows, format="csr") * (top + margin) - 2 * matrix) * (2 / (top - margin))
    # Seeded by a hash of the matrix: runs repeat, yet no matrix can be made to suit the vectors.
    digest = hashlib.sha256()
    for part in doubled.indptr, doubled.indices, doubled.data:
        digest.update(part.tobytes())
    random = np.random.default_rng(int.from_bytes(digest.digest()))
    previous = random.standard_normal((rows, _PROBES))
    allowed = 2 * float(np.linalg.norm(previous))
    degree = math.acosh(2 * allowed / _NEAR) / math.acosh((top + margin) / (top - margin))
    current = doubled @ previous / 2
    for step in range(math.ceil(degree)):
        if run.should_stop() or (step % 16 == 0 and np.linalg.norm(current) > allowed):
            return False
        previous, current = current, np.subtract(doubled @ current, previous, out=previous)
    return bool(np.linalg.norm(current) <= allowed)
