"""The vectors climb against a pool of failure sets, which the adversary then renews."""

from collections.abc import Sequence

import numpy as np

from solvers.adversary import Failure, worst_failures
from solvers.arrays import Floats, Indices
from solvers.graph import ArrayGraph
from solvers.maxcut.ascent import climb
from solvers.maxcut.certificate import Mixture
from solvers.maxcut.dual import MOST_ROWS_FOR_EIGENVALUES, Slack
from solvers.maxcut.lagrangian import Lagrangian
from solvers.maxcut.matrices import Vectors, edge_shares, weight_matrix
from solvers.maxcut.mixtures import certain, exact_mixture
from solvers.run import Run

_STEPS_PER_ROUND = 20
_NEW_SETS = 40
_MOST_NEW_SETS = 300
# So many of the newest sets stay even if unused, or the game could go round in circles.
_SETS_KEPT = 400
# Scoring a set takes a pass over the edges.
_EDGE_VISITS_PER_ROUND = 15_000_000
# An edge this many times heavier than the bound is as good as infinitely heavy.
_HEAVIEST = 1e4
# The adversary is slowed down once more sets than this share a vertex.
_CROWD = 8
_LARGE = 20_000


class Game:
    """`heaviest` is the worst failure if every edge crossed. What it leaves sets the scale."""

    def __init__(
        self,
        graph: ArrayGraph,
        heaviest: Failure,
        among: Sequence[int] | None,
        vectors: Vectors,
        seed: int,
    ) -> None:
        self.vectors = vectors
        self._graph = graph
        self._scale = scale = heaviest.left
        self._among = among
        self._scaled = graph.reweighted(
            np.minimum(graph.weights / _HEAVIEST, scale) / scale * _HEAVIEST
        )
        self._sets: Indices = certain(heaviest.vertices).sets
        self._shares: Floats = np.ones(1)
        self._rng = np.random.default_rng(seed)

    def play(self, run: Run, tolerance: float, rounds: int, time_share: float) -> Slack | None:
        """The most promising dual solution, or None if there is no time or no use for one."""
        climbing = run.part(time_share * run.seconds_left)
        scaled = self._scaled
        matrix = weight_matrix(scaled, scaled.weights.astype(self.vectors.dtype))
        best: Slack | None = None
        damping = 1.0
        for played, stiffness in enumerate(self._stiffnesses(rounds), 1):
            damping = max(0.9 * damping, self._crowding() / _CROWD, 1.0)
            objective = Lagrangian(scaled, matrix, self._sets, self._shares, stiffness / damping)
            point = climb(objective, self.vectors, _STEPS_PER_ROUND, climbing)
            self.vectors, self._shares = point.vectors, point.reply
            last = climbing.should_stop() or played == rounds
            if scaled.n > MOST_ROWS_FOR_EIGENVALUES and run.should_stop():
                return None
            enough = 0.0 if last else self._renew_sets(point.surviving) * (1 + tolerance)
            if enough >= 1:
                return best
            # An estimate costs a quarter of a round, which is wasted early on in a large graph.
            if last or (point.surviving <= enough and (played > 3 or scaled.n < _LARGE)):
                slack = Slack(self._graph, self._mixture(), self.vectors)
                if best is None or slack.estimate(run) < best.estimate(run):
                    best = slack
                if last or best.estimate(run) / self._scale <= enough:
                    break
        return best

    def _stiffnesses(self, rounds: int) -> Floats:
        """A sluggish adversary at first, which is easy to climb against, then a keener one."""
        ordinary = np.minimum(self._scaled.weights, 1.0)
        keenest = 0.5 * float(ordinary.sum() / (ordinary @ ordinary))
        first = 4 / float(self._scaled.vertex_sums(ordinary).max())
        return np.minimum(first * 1.3 ** np.minimum(np.arange(rounds), 100), keenest)

    def _crowding(self) -> float:
        """In how many sets in use a vertex is, on average. They all respond to its vector."""
        used = self._sets[self._shares > 0]
        return used.size / max(len(np.unique(used)), 1)

    def _renew_sets(self, surviving: float) -> float:
        """Bring in the most harmful sets. Returns what the worst that was found leaves."""
        scaled, k = self._scaled, self._sets.shape[1]
        if k == 0:
            return surviving
        kept = self._shares > 0
        count = min(_NEW_SETS + int(kept.sum()), _MOST_NEW_SETS)
        count = min(count, 4 + _EDGE_VISITS_PER_ROUND // scaled.m)
        weights = scaled.weights * edge_shares(scaled, self.vectors)
        failures = worst_failures(scaled, weights, k, count, self._among, exact=False)
        newcomers = [failure.vertices for failure in failures]
        pool = dict.fromkeys(newcomers + self._remixed(self._sets[kept]), 0.0)
        kept[:_SETS_KEPT] = True
        pool.update(zip(map(tuple, self._sets[kept].tolist()), self._shares[kept], strict=True))
        self._sets = np.array(list(pool), dtype=np.int32)
        self._shares = np.array(list(pool.values()))
        return failures[0].left

    def _remixed(self, used: Indices) -> list[tuple[int, ...]]:
        """Random sets of the vertices in use. Where many sets tie, the worst are too alike."""
        vertices = np.unique(used)
        draws = self._rng.random((min(len(used) - 1, _MOST_NEW_SETS), len(vertices)))
        chosen = np.sort(vertices[draws.argsort(axis=1)[:, : used.shape[1]]], axis=1)
        return list(map(tuple, chosen.tolist()))

    def _mixture(self) -> Mixture:
        """The adversary's reply, without the sets that spare an edge whose weight was capped."""
        shares = self._shares.copy()
        for edge in np.flatnonzero(self._scaled.weights >= _HEAVIEST):
            ends = self._graph.tails[edge], self._graph.heads[edge]
            shares *= np.isin(self._sets, ends).any(axis=1)
        return exact_mixture(self._sets, shares if shares.any() else self._shares)
