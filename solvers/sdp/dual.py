"""A valid bound from any vectors and any mixture, by the SDP's dual (Delorme and Poljak 1993)."""

import math

import numpy as np

from solvers.core.arrays import Floats
from solvers.core.certificate import (
    DOMINANCE,
    FACTORISATION,
    PROBE_MARGIN,
    RANDOM_PROBE,
    ROUNDING,
    Certificate,
    every_edge_certificate,
)
from solvers.core.graph import ArrayGraph
from solvers.core.mixtures import Mixture
from solvers.core.run import Run
from solvers.sdp import definiteness
from solvers.sdp.matrices import Sparse, Vectors, row_products, sparse_product, weight_matrix

# Up to this size a bound is so cheap that even a stopped run gets one.
MAX_ROWS_FOR_EIGENVALUES = 256
_LANCZOS_STEPS = 120


class Slack:
    """The slack matrix W + diag(y) for weights of either sign, with y from complementary slackness.

    Rows and columns are divided by the roots of the absolute degrees. That makes the matrix
    free of scale, and a shift of its eigenvalues costs a leaf less than a hub.
    """

    def __init__(self, graph: ArrayGraph, weights: Floats, vectors: Vectors) -> None:
        self._graph = graph
        self._total = float(weights.sum())
        self._degrees = graph.vertex_sums(np.abs(weights))
        self._size = float(self._degrees.sum()) / 2
        alive = self._degrees > 0
        divisors = np.where(alive, self._degrees, 1.0)
        y = -row_products(sparse_product(weight_matrix(graph, weights), vectors), vectors)
        self._diagonal: Floats = np.where(alive, np.clip(y / divisors, 0.0, 1.0), 1.0)
        roots = np.sqrt(divisors)
        self._edges = weight_matrix(graph, weights / roots[graph.tails] / roots[graph.heads])
        self._edges.eliminate_zeros()
        self._shift: float | None = None

    def estimate(self, run: Run) -> float:
        """About what `proven` will show. Not safe: it may be too low."""
        return self.bound(self._y(self._estimated_shift(run)))

    def shift_cost(self, run: Run) -> float:
        """The part of the estimate that better vectors could remove."""
        return self._estimated_shift(run) * self._size / 2

    def proven(self, run: Run, tolerance: float, goal: float = -math.inf) -> tuple[Floats, str]:
        """Raise y until the matrix is shown to be semidefinite, by about `tolerance` too much.

        If the estimate is below `goal`, the first trial stays below it too.
        """
        rows, trivial = self._graph.n, (self._total + self._size) / 2
        shift, step = self._estimated_shift(run), 1e-12
        if rows > MAX_ROWS_FOR_EIGENVALUES:
            step = max(0.3 * shift, tolerance / 2, 1e-9)
            if 0 < (spare := goal - self.estimate(run)) < step * self._size:
                step = max(1.9 * spare / self._size, 1e-12)
        proof = FACTORISATION
        while self.bound(self._y(shift + step)) < trivial:
            trial = shift + step + (PROBE_MARGIN if proof == RANDOM_PROBE else 0.0)
            try:
                shown = self._is_semidefinite(trial, proof, run)
            except definiteness.TooMuchFillError:
                proof = RANDOM_PROBE
                continue
            if shown:
                trace = float(self._diagonal.sum()) + rows * trial
                y = self._y(trial + definiteness.cholesky_error(rows, trace) + ROUNDING)
                if self.bound(y) < trivial:
                    return y, proof
            if shown or run.should_stop():
                break
            step *= 3
        return self._degrees, DOMINANCE

    def bound(self, y: Floats) -> float:
        return (
            self._total / 2 + float(y.sum()) / 4 + ROUNDING * (self._size / 2 + float(y.sum()) / 4)
        )

    def _is_semidefinite(self, shift: float, proof: str, run: Run) -> bool:
        if proof == FACTORISATION:
            return definiteness.has_cholesky_factor(self._matrix(shift), run)
        # The scaled weights alone have no eigenvalue above 1.
        top = float(self._diagonal.max()) + shift + 1.001
        return definiteness.passes_random_probe(self._matrix(shift), top, PROBE_MARGIN, run)

    def _matrix(self, shift: float) -> Sparse:
        from scipy.sparse import diags_array

        return self._edges + diags_array(self._diagonal + shift, format="csr")

    def _y(self, shift: float) -> Floats:
        y = (self._diagonal + shift) * self._degrees
        return np.where(self._degrees > 0, np.nextafter(y, np.inf), 0.0)

    def _estimated_shift(self, run: Run) -> float:
        if self._shift is None:
            if self._graph.n <= MAX_ROWS_FOR_EIGENVALUES:
                dense = self._edges.toarray() + np.diag(self._diagonal)
                least = float(np.linalg.eigvalsh(dense).min(initial=0.0))
            elif run.should_stop():
                return 1.0
            else:
                least = _lanczos_least_eigenvalue(self._matrix(0.0), run)
            self._shift = max(0.0, -least)
        return self._shift


class DualSlack(Slack):
    """The slack matrix for the weights W' that survive a mixture."""

    def __init__(self, graph: ArrayGraph, mixture: Mixture, vectors: Vectors) -> None:
        super().__init__(graph, graph.weights * mixture.survival(graph), vectors)
        self._mixture = mixture

    def certificate(self, run: Run, tolerance: float) -> Certificate:
        y, proof = self.proven(run, tolerance)
        if proof == DOMINANCE:
            return every_edge_certificate(self._graph, self._mixture)
        return Certificate(self._mixture, y, self.bound(y), proof)


def _lanczos_least_eigenvalue(matrix: Sparse, run: Run) -> float:
    """An estimate from above, by the Lanczos method."""
    current = np.random.default_rng(0).standard_normal(matrix.shape[0])
    current /= np.linalg.norm(current)
    previous, length = current, 0.0
    diagonal, beside = [], []
    for _ in range(_LANCZOS_STEPS):
        following = matrix @ current - length * previous
        diagonal.append(float(following @ current))
        following -= diagonal[-1] * current
        length = math.sqrt(following @ following)
        if length < 1e-10 or run.should_stop():
            break
        beside.append(length)
        previous, current = current, following / length
    tridiagonal = np.diag(diagonal) + np.diag(beside[: len(diagonal) - 1], -1)
    return float(np.linalg.eigvalsh(tridiagonal)[0])
