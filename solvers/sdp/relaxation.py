"""The max-min SDP: unit vectors whose worst failure leaves the most.

It is solved in the low-rank form X = V Vᵀ of Burer and Monteiro (2003).
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.adversary import harmful_failure, worst_failures
from solvers.core.arrays import Floats
from solvers.core.blas import single_threaded_blas
from solvers.core.certificate import Certificate, every_edge_certificate
from solvers.core.graph import ArrayGraph
from solvers.core.mixtures import Mixture
from solvers.core.run import Run
from solvers.sdp.augmented_lagrangian import AugmentedLagrangian
from solvers.sdp.matrices import Vectors, edge_shares, unit_rows

# Below this, products of weights lose precision.
_MIN_SCALE = 1e-280


@dataclass(frozen=True)
class Relaxation:
    """A solution of the SDP for k failures within `among`, and its bound."""

    vectors: Floats
    certificate: Certificate
    graph: ArrayGraph
    k: int
    among: Sequence[int] | None = None

    @cached_property
    def value(self) -> float:
        """The SDP weight of the vectors after their worst failure. It is not a bound."""
        weights = self.graph.weights * edge_shares(self.graph, self.vectors)
        return harmful_failure(self.graph, weights, self.k, self.among).left


def relax(
    graph: ArrayGraph,
    k: int,
    run: Run,
    seed: int,
    *,
    among: Sequence[int] | None = None,
    start: Floats | None = None,
    tolerance: float = 7e-4,
    effort: float = 1.0,
    time_share: float = 0.5,
) -> Relaxation:
    """Solve the SDP for k failures within `among`, until the bound is within `tolerance` of it.

    `start` is the vectors of a similar problem. `effort` scales the most work that is done. The
    vectors get `time_share` of the time left; proving the bound may take all the rest. The
    certificate is valid however early the run stops.
    """
    (all_crossing,) = worst_failures(graph, graph.weights, k, 1, among, exact=False)
    certificate = every_edge_certificate(graph, Mixture.certain(all_crossing.vertices))
    run.report(bound=certificate.bound)
    # Single precision halves the work, and will do unless the failures take nearly everything.
    single = graph.n > 300 and graph.total_weight < 10 * all_crossing.left
    vectors = _first_vectors(graph.n, k, seed, start, np.float32 if single else np.float64)
    if all_crossing.left > _MIN_SCALE and not run.should_stop():
        with single_threaded_blas():
            method = AugmentedLagrangian(graph, all_crossing, among, vectors, seed)
            rounds = math.ceil(min(effort, 100) * _most_rounds(graph))
            slack = method.solve(run, tolerance, rounds, time_share)
            vectors = method.vectors
            if slack is not None and slack.estimate(run) < certificate.bound * (1 - tolerance / 4):
                found = slack.certificate(run, tolerance)
                certificate = min(certificate, found, key=lambda each: each.bound)
        run.report(bound=certificate.bound)
    rows = unit_rows(vectors.astype(np.float64))
    return Relaxation(np.asarray(rows, dtype=np.float64), certificate, graph, k, among)


def _most_rounds(graph: ArrayGraph) -> int:
    return min(80, max(5, 250_000 // (graph.n + graph.m // 8)))


def _rank(n: int, k: int) -> int:
    """Some optimum has rank below √(2 · constraints) (Pataki 1998). Failure sets count as those."""
    most = 48 if n <= 100 else 24 if n <= 12_000 else 16 if n <= 50_000 else 12
    return min(math.isqrt(2 * (n + math.comb(n, min(k, 2)))) + 1, n + 1, most)


def _first_vectors(n: int, k: int, seed: int, start: Floats | None, precision: type) -> Vectors:
    shape = (n, _rank(n, k)) if start is None else start.shape
    noise = np.random.default_rng(seed).standard_normal(shape, dtype=np.float32)
    # A little noise lets a start leave a subspace that suited the old weights.
    return unit_rows((noise if start is None else start + 0.02 * noise).astype(precision))
