"""Bounds one subproblem by the SDP with triangle inequalities, and picks where to split it."""

import math
from dataclasses import dataclass, replace

import numpy as np

from solvers.adaptive.exact.climb_kernel import climb
from solvers.adaptive.exact.contraction import Contraction
from solvers.adaptive.exact.node_dual import NodeDual
from solvers.adaptive.exact.separation_kernel import greedy_failures, violated_triangles
from solvers.adaptive.exact.standing import Standing
from solvers.adaptive.exact.subproblem import Subproblem, round_work, starting_rank
from solvers.arrays import Floats, Indices, Side
from solvers.maxcut.matrices import unit_rows

_STEPS = 15
_FEWEST_ROUNDS = 3
_FEWEST_ROUNDS_FROM_COLD = 30
_MOST_ROUNDS = 40
# A large subproblem hands in its bound after about two seconds, and its children carry on.
_MOST_WORK = 2e9
# A stopped run has no time to prove the bound of a larger subproblem.
_MOST_GROUPS_WHEN_STOPPED = 300
# A subproblem is split when, at its present pace, the bound would need more rounds than this.
_PATIENCE = 15
_TRIANGLE_KEENNESS = 0.35
_FAILURE_KEENNESS = 0.2
_NEW_TRIANGLES_PER_GROUP = 8
_LEAST_VIOLATION = 0.02
_NEW_SETS = 12


@dataclass(frozen=True)
class Verdict:
    """The subproblem's cuts are worth at most `bound`; it is 0 if none is worth finding."""

    state: Subproblem
    bound: float
    split: tuple[int, int]
    likely_cut: Side
    work: float


class NodeBounder:
    """Works in units of a typical edge, without isolated vertices. Threads may share it."""

    def __init__(self, standing: Standing) -> None:
        self._present = standing.graph.degrees > 0
        self._graph = graph = standing.graph.subgraph(self._present)
        self._k = standing.k
        self._run = standing.run
        self.needed = standing.needed
        # Capping keeps the numbers alike, and changes no value that is below the cap.
        self._cap = 2 * self.needed
        capped = np.minimum(graph.weights, self._cap)
        heaviest = float(capped.max())
        capped /= heaviest
        self.unit = heaviest * float(capped @ capped / capped.sum())
        self._weights = capped * (heaviest / self.unit)
        self._matrix = np.zeros((graph.n, graph.n))
        self._matrix[graph.tails, graph.heads] = self._weights
        self._matrix[graph.heads, graph.tails] = self._weights
        may_fail = self._present if standing.among is None else standing.graph.mask(standing.among)
        self._allowed = np.flatnonzero(may_fail[self._present]).astype(np.int32)

    def root(self, family: Contraction, seed: int) -> Subproblem:
        shape = family.size, starting_rank(family.size)
        vectors = np.random.default_rng(seed).standard_normal(shape)
        unit_rows(vectors)
        heaviest = self._allowed[np.argsort(-self._graph.degrees[self._allowed], kind="stable")]
        sets, triangles = np.sort(heaviest[None, : self._k]), np.empty((0, 5), np.int32)
        return Subproblem(family, vectors, sets, np.ones(1), triangles, np.empty(0))

    def judge(self, node: Subproblem, most_work: float) -> Verdict:
        size = node.family.size
        groups, flips = node.family.groups[self._present], node.family.flips[self._present]
        signs = 1.0 - 2.0 * flips
        graph = self._graph.tails, self._graph.heads, self._weights, self._matrix, groups, signs
        vectors, sets, shares = node.vectors.copy(), node.sets, node.shares.copy()
        triangles, prices = node.triangles, node.prices.copy()
        gram, cost = np.empty((size, size)), np.empty((size, size))
        between = self._net_weights(groups, signs, size)
        pulls = np.linalg.norm(between, axis=1)
        pulls += 0.2 * pulls.mean() + 1e-9
        reach = (1 / pulls).repeat(vectors.shape[1])
        target, previous, work = self.needed / self.unit * (1 - 1e-14), math.inf, 0.0
        fewest = _FEWEST_ROUNDS if len(prices) else _FEWEST_ROUNDS_FROM_COLD
        for rounds in range(1, _MOST_ROUNDS + 1):
            failures = sets, shares, _FAILURE_KEENNESS
            priced = triangles, prices, _TRIANGLE_KEENNESS
            constant = climb(graph, failures, priced, vectors, gram, cost, reach, _STEPS)
            work += round_work(size, self._graph.m + len(prices))
            dual = NodeDual(constant, cost, gram, pulls, self._noise(sets, prices, size))
            if dual.proves(target):
                return Verdict(node, 0.0, (0, 1), node.family.flips, work)
            too_slow = dual.estimate - target > _PATIENCE * max(previous - dual.estimate, 0.0)
            if (too_slow and rounds >= fewest) or work > min(most_work, _MOST_WORK):
                break
            if self._run.should_stop():
                if size > _MOST_GROUPS_WHEN_STOPPED:
                    return Verdict(node, math.inf, (0, 1), node.family.flips, work)
                break
            previous = dual.estimate
            triangles, prices = _renewed_triangles(gram, triangles, prices)
            sets, shares = self._renewed_sets(groups, signs, gram, sets, shares)
        state = replace(node, vectors=vectors, sets=sets[shares > 0], shares=shares[shares > 0])
        state = replace(state, triangles=triangles[prices > 0], prices=prices[prices > 0])
        bound = dual.bound() * self.unit * (1 + 1e-14)
        split = _split(gram, dual.y + self._doubts(groups, sets, shares), between)
        cut = node.family.cut(gram[0] < 0)
        return Verdict(state, bound if bound < self._cap else math.inf, split, cut, work)

    def _doubts(self, groups: Indices, sets: Indices, shares: Floats) -> Floats:
        """The weight at each group that the adversary is unsure whether to strike.

        Settling those groups closes the gap between a mixture of cuts and a single one.
        """
        fails = np.bincount(sets.ravel(), shares.repeat(sets.shape[1]), len(groups))
        at_stake = 0.5 * fails * (1 - fails) * self._graph.vertex_sums(self._weights)
        return np.bincount(groups, at_stake).astype(np.float64)

    def _net_weights(self, groups: Indices, signs: Floats, size: int) -> Floats:
        """What each pair of groups gains by being on opposite sides, were nothing to fail."""
        tails, heads = self._graph.tails, self._graph.heads
        signed = self._weights * signs[tails] * signs[heads]
        net = np.bincount(groups[tails] * size + groups[heads], signed, size**2).reshape(size, size)
        np.fill_diagonal(net, 0.0)
        return np.asarray(net + net.T, dtype=np.float64)

    def _noise(self, sets: Indices, prices: Floats, size: int) -> float:
        """More than the rounding errors in the constant and the cost matrix add up to."""
        terms = self._graph.m + sets.size * (int(sets.shape[1]) + 1) + len(prices) + size + 100
        return 2.0**-49 * terms * float(self._weights.sum() + 2 * prices.sum())

    def _renewed_sets(
        self, groups: Indices, signs: Floats, gram: Floats, sets: Indices, shares: Floats
    ) -> tuple[Indices, Floats]:
        if sets.shape[1] == 0:
            return sets, shares
        found = np.empty((len(self._allowed), sets.shape[1]), dtype=np.int32)
        losses = np.empty(len(found))
        greedy_failures(self._matrix, groups, signs, gram, self._allowed, found, losses)
        used = shares > 0
        worst = np.sort(found[np.argsort(-losses, kind="stable")[: _NEW_SETS + used.sum()]])
        pool = dict.fromkeys(map(tuple, worst.tolist()), 0.0)
        pool.update(zip(map(tuple, sets[used].tolist()), shares[used].tolist(), strict=True))
        return np.array(list(pool), dtype=np.int32), np.array(list(pool.values()))


def _renewed_triangles(gram: Floats, triangles: Indices, prices: Floats) -> tuple[Indices, Floats]:
    size = len(gram)
    triangles, prices = triangles[prices > 0], prices[prices > 0]
    found, violations = np.empty((size * size // 2, 5), dtype=np.int32), np.empty(size * size // 2)
    count = violated_triangles(gram, triangles, _LEAST_VIOLATION, found, violations)
    new, most = found[:count], _NEW_TRIANGLES_PER_GROUP * size
    if count > most:
        new = new[violations[:count] > np.partition(violations[:count], -most - 1)[-most - 1]]
    return np.concatenate([triangles, new]), np.concatenate([prices, np.zeros(len(new))])


def _split(gram: Floats, y: Floats, between: Floats) -> tuple[int, int]:
    """An undecided pair of adjacent groups, both of which pull much weight along with them."""
    y = np.maximum(y, 1e-9)
    influence = y * (np.square(gram) @ y)
    scores = np.maximum(1 - np.abs(gram), 1e-6) * np.outer(influence, influence)
    scores[between == 0] *= 1e-3
    first, second = divmod(int(np.triu(scores, 1).argmax()), len(gram))
    return first, second
