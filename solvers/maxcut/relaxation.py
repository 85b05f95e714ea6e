"""The max-min SDP in low rank: unit vectors whose worst failure leaves the most."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solvers.adversary import worst_failure, worst_failures
from solvers.arrays import Floats, Indices
from solvers.graph import ArrayGraph
from solvers.maxcut.ascent import climb
from solvers.maxcut.blas import single_threaded_blas
from solvers.maxcut.certificate import Certificate, Mixture
from solvers.maxcut.dual import Slack, every_edge_certificate
from solvers.maxcut.lagrangian import Lagrangian
from solvers.maxcut.matrices import Vectors, edge_shares, unit_rows, weight_matrix
from solvers.maxcut.mixtures import certain, exact_mixture
from solvers.run import Run

_STEPS_PER_ROUND = 20
_SETS_PER_ROUND = 40
_STIFFNESS = 0.5
# An edge this many times heavier than the bound is as good as infinitely heavy.
_HEAVIEST = 1e4
# Below this, products of weights lose precision.
_LEAST_SCALE = 1e-280
_SHARE_OF_TIME_FOR_CLIMBING = 0.6


@dataclass(frozen=True)
class Relaxation:
    """`value` is the SDP weight of `vectors` after their worst failure. It is not a bound."""

    vectors: Floats
    certificate: Certificate
    value: float


def relax(
    graph: ArrayGraph,
    k: int,
    run: Run,
    seed: int,
    *,
    among: Sequence[int] | None = None,
    start: Floats | None = None,
    tolerance: float = 4e-4,
    effort: float = 1.0,
) -> Relaxation:
    """Solve the SDP for k failures within `among`, until the bound is within `tolerance` of it.

    `start` is the vectors of a similar problem. `effort` scales the most work that is done. The
    certificate is valid however early the run stops.
    """
    heaviest = worst_failure(graph, graph.weights, k, among)
    certificate = every_edge_certificate(graph, certain(heaviest.vertices))
    run.report(bound=certificate.bound)
    # Single precision halves the work, and will do unless the failures take nearly everything.
    single = graph.n > 300 and graph.total_weight < 10 * heaviest.left
    vectors = _first_vectors(graph.n, seed, start, np.float32 if single else np.float64)
    if heaviest.left > _LEAST_SCALE and not run.should_stop():
        with single_threaded_blas():
            game = _Game(graph, heaviest.vertices, heaviest.left, among, vectors)
            climbing = run.part(_SHARE_OF_TIME_FOR_CLIMBING * run.seconds_left)
            slack = game.play(climbing, tolerance, math.ceil(effort * _most_rounds(graph)))
            vectors = game.vectors
            if slack is not None:
                found = slack.certificate(run, tolerance)
                certificate = min(certificate, found, key=lambda each: each.bound)
        run.report(bound=certificate.bound)
    rows = unit_rows(vectors.astype(np.float64))
    value = worst_failure(graph, graph.weights * edge_shares(graph, rows), k, among).left
    return Relaxation(np.asarray(rows, dtype=np.float64), certificate, value)


def _most_rounds(graph: ArrayGraph) -> int:
    return min(80, max(4, 1_000_000 // (graph.n + graph.m // 8)))


def _first_vectors(n: int, seed: int, start: Floats | None, precision: type) -> Vectors:
    rank = min(math.isqrt(3 * n) + 2, 24 if n <= 12_000 else 12)
    shape = (n, rank) if start is None else start.shape
    noise = np.random.default_rng(seed).standard_normal(shape, dtype=np.float32)
    # A little noise lets a start leave a subspace that suited the old weights.
    return unit_rows((noise if start is None else start + 0.02 * noise).astype(precision))


class _Game:
    """The vectors climb against a pool of failure sets, which the adversary then renews."""

    def __init__(
        self,
        graph: ArrayGraph,
        first_set: tuple[int, ...],
        scale: float,
        among: Sequence[int] | None,
        vectors: Vectors,
    ) -> None:
        self.vectors = vectors
        self._graph = graph
        self._scale = scale
        self._among = among
        self._scaled = graph.reweighted(np.minimum(graph.weights, _HEAVIEST * scale) / scale)
        self._sets: Indices = certain(first_set).sets
        self._shares: Floats = np.ones(1)

    def play(self, run: Run, tolerance: float, rounds: int) -> Slack | None:
        """The most promising dual solution, or None if there was no time to find one."""
        scaled = self._scaled
        matrix = weight_matrix(scaled, scaled.weights.astype(self.vectors.dtype))
        ordinary = np.minimum(scaled.weights, 1.0)
        stiffness = _STIFFNESS * float(ordinary.sum() / (ordinary @ ordinary))
        best: Slack | None = None
        for rounds_left in reversed(range(rounds)):
            objective = Lagrangian(scaled, matrix, self._sets, self._shares, stiffness)
            point = climb(objective, self.vectors, _STEPS_PER_ROUND, run)
            self.vectors, self._shares = point.vectors, point.reply
            if run.cancelled and scaled.n > 1000:
                run.should_stop()
                break
            last = rounds_left == 0 or run.should_stop()
            enough = 0.0 if last else self._renew_sets(point.surviving) * (1 + tolerance)
            if last or point.surviving <= enough:
                slack = Slack(self._graph, self._mixture(), self.vectors)
                if best is None or slack.estimate(run) < best.estimate(run):
                    best = slack
                if last or min(best.estimate(run) / self._scale, 1.0) <= enough:
                    break
        return best

    def _renew_sets(self, surviving: float) -> float:
        """Swap unused sets for the most harmful ones. Returns what the worst of all leaves."""
        k = self._sets.shape[1]
        if k == 0:
            return surviving
        weights = self._scaled.weights * edge_shares(self._scaled, self.vectors)
        used = self._shares > 0
        count = _SETS_PER_ROUND + int(used.sum())
        failures = worst_failures(self._scaled, weights, k, count, self._among)
        pool = dict.fromkeys((failure.vertices for failure in failures), 0.0)
        pool.update(zip(map(tuple, self._sets[used].tolist()), self._shares[used], strict=True))
        self._sets = np.array(list(pool), dtype=np.int32)
        self._shares = np.array(list(pool.values()))
        return failures[0].left

    def _mixture(self) -> Mixture:
        """The adversary's reply, without the sets that spare an edge whose weight was capped."""
        shares = self._shares.copy()
        for edge in np.flatnonzero(self._scaled.weights >= 0.999 * _HEAVIEST):
            ends = self._graph.tails[edge], self._graph.heads[edge]
            shares *= np.isin(self._sets, ends).any(axis=1)
        return exact_mixture(self._sets, shares if shares.any() else self._shares)
