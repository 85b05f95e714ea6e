"""The method of multipliers (Hestenes 1969, Powell 1969) for the max-min SDP.

Each round runs L-BFGS on the vectors, updates the multipliers and adds violated failure sets.
"""

from collections.abc import Sequence

import numpy as np

from solvers.adversary import Failure, is_many, worst_failures
from solvers.core.arrays import Floats, Indices
from solvers.core.graph import ArrayGraph
from solvers.core.mixtures import Mixture
from solvers.core.repeatable import dot
from solvers.core.run import Run
from solvers.sdp.dual import MAX_ROWS_FOR_EIGENVALUES, DualSlack
from solvers.sdp.lbfgs import maximise
from solvers.sdp.matrices import Vectors, edge_shares, weight_matrix
from solvers.sdp.objective import Lagrangian

_STEPS_PER_ROUND = 20
_NEW_SETS = 40
_MAX_NEW_SETS = 300
# Each set of many vertices takes a search of its own.
_NEW_SETS_OF_MANY = 10
# So many of the newest sets stay even if unused, or the method could cycle.
_SETS_KEPT = 400
# Scoring a set takes a pass over the edges.
_EDGE_VISITS_PER_ROUND = 15_000_000
# An edge this many times heavier than the bound is as good as infinitely heavy.
_WEIGHT_CAP = 1e4
# The penalty is lowered once more sets than this share a vertex.
_MAX_SETS_PER_VERTEX = 8
_LARGE = 20_000


class AugmentedLagrangian:
    """`all_crossing` is the worst failure if every edge crossed. What it leaves sets the scale."""

    def __init__(
        self,
        graph: ArrayGraph,
        all_crossing: Failure,
        among: Sequence[int] | None,
        vectors: Vectors,
        seed: int,
    ) -> None:
        self.vectors = vectors
        self._graph = graph
        self._scale = scale = all_crossing.left
        self._among = among
        self._scaled = graph.reweighted(
            np.minimum(graph.weights / _WEIGHT_CAP, scale) / scale * _WEIGHT_CAP
        )
        self._sets: Indices = Mixture.certain(all_crossing.vertices).sets
        self._shares: Floats = np.ones(1)
        self._rng = np.random.default_rng(seed)

    def solve(self, run: Run, tolerance: float, rounds: int, time_share: float) -> DualSlack | None:
        """The most promising dual solution, or None if there is no time or no use for one."""
        timed = run.part(time_share * run.seconds_left)
        scaled = self._scaled
        matrix = weight_matrix(scaled, scaled.weights.astype(self.vectors.dtype))
        best: DualSlack | None = None
        damping = 1.0
        for done, penalty in enumerate(self._penalties(rounds), 1):
            damping = max(0.9 * damping, self._sets_per_vertex() / _MAX_SETS_PER_VERTEX, 1.0)
            lagrangian = Lagrangian(scaled, matrix, self._sets, self._shares, penalty / damping)
            point = maximise(lagrangian, self.vectors, _STEPS_PER_ROUND, timed)
            self.vectors, self._shares = point.vectors, point.multipliers
            last = timed.should_stop() or done == rounds
            if scaled.n > MAX_ROWS_FOR_EIGENVALUES and run.should_stop():
                return None
            enough = 0.0 if last else self._separate(point.surviving) * (1 + tolerance)
            if enough >= 1:
                return best
            # An estimate costs a quarter of a round, which is wasted early on in a large graph.
            if last or (point.surviving <= enough and (done > 3 or scaled.n < _LARGE)):
                slack = DualSlack(self._graph, self._mixture(), self.vectors)
                if best is None or slack.estimate(run) < best.estimate(run):
                    best = slack
                if last or best.estimate(run) / self._scale <= enough:
                    break
        return best

    def _penalties(self, rounds: int) -> Floats:
        """Small at first, which keeps the inner problem well conditioned, then growing."""
        ordinary = np.minimum(self._scaled.weights, 1.0)
        largest = 0.5 * float(ordinary.sum() / dot(ordinary, ordinary))
        first = 4 / float(self._scaled.vertex_sums(ordinary).max())
        # Unlike a power, a running product is rounded alike on every processor.
        growth = np.cumprod([1.3 if 0 < done <= 100 else 1.0 for done in range(rounds)])
        return np.minimum(first * growth, largest)

    def _sets_per_vertex(self) -> float:
        """In how many sets in use a vertex is, on average. They all respond to its vector."""
        used = self._sets[self._shares > 0]
        return used.size / max(len(np.unique(used)), 1)

    def _separate(self, surviving: float) -> float:
        """Add the most harmful sets to the pool. Returns what the worst that was found leaves."""
        scaled, k = self._scaled, self._sets.shape[1]
        if k == 0:
            return surviving
        kept = self._shares > 0
        count = min(_NEW_SETS + int(kept.sum()), _MAX_NEW_SETS)
        count = min(count, 4 + _EDGE_VISITS_PER_ROUND // scaled.m)
        if is_many(scaled.n, k):
            count = min(count, _NEW_SETS_OF_MANY)
        weights = scaled.weights * edge_shares(scaled, self.vectors)
        failures = worst_failures(scaled, weights, k, count, self._among, exact=False)
        violated = [failure.vertices for failure in failures]
        pool = dict.fromkeys(violated + self._recombined(self._sets[kept]), 0.0)
        kept[:_SETS_KEPT] = True
        pool.update(zip(map(tuple, self._sets[kept].tolist()), self._shares[kept], strict=True))
        self._sets = np.array(list(pool), dtype=np.int32)
        self._shares = np.array(list(pool.values()))
        return failures[0].left

    def _recombined(self, used: Indices) -> list[tuple[int, ...]]:
        """Random sets of the vertices in use. Where many sets tie, the worst are too alike."""
        vertices = np.unique(used)
        draws = self._rng.random((min(len(used) - 1, _MAX_NEW_SETS), len(vertices)))
        chosen = np.sort(vertices[draws.argsort(axis=1)[:, : used.shape[1]]], axis=1)
        return list(map(tuple, chosen.tolist()))

    def _mixture(self) -> Mixture:
        """The multipliers, without the sets that spare an edge whose weight was capped."""
        shares = self._shares.copy()
        for edge in np.flatnonzero(self._scaled.weights >= _WEIGHT_CAP):
            ends = self._graph.tails[edge], self._graph.heads[edge]
            shares *= np.isin(self._sets, ends).any(axis=1)
        return Mixture.normalised(self._sets, shares if shares.any() else self._shares)
