"""Bounds a node by the SDP with triangle inequalities, and picks the pair to branch on.

This is the relaxation of Rendl, Rinaldi and Wiegele (2010), with failure sets as further rows.
"""

import math
from dataclasses import replace

import numpy as np

from solvers.core.arrays import Floats, Indices
from solvers.core.incumbent import Incumbent
from solvers.exact.branch_and_bound import NodeBound
from solvers.exact.contraction import Contraction, Tie
from solvers.exact.lbfgs_kernel import maximise
from solvers.exact.node import Node, round_work, starting_rank
from solvers.exact.node_dual import NodeDual
from solvers.exact.separation_kernel import greedy_failures, violated_triangles
from solvers.exact.twins import Twins
from solvers.sdp.matrices import unit_rows

_STEPS = 15
_MIN_ROUNDS = 3
_MIN_ROUNDS_FROM_COLD = 30
_MAX_ROUNDS = 40
# A large node returns its bound after about two seconds, and its children carry on.
_MAX_WORK = 2e9
# A stopped run has no time to prove the bound of a larger node.
_MAX_GROUPS_WHEN_STOPPED = 300
# A node is branched on when, at its present pace, the bound would need more rounds than this.
_PATIENCE = 15
_TRIANGLE_PENALTY = 0.35
_FAILURE_PENALTY = 0.2
_NEW_TRIANGLES_PER_GROUP = 8
_MIN_VIOLATION = 0.02
_NEW_SETS = 12


class NodeBounder:
    """Works in units of a typical edge, without isolated vertices. Threads may share it."""

    def __init__(self, incumbent: Incumbent) -> None:
        self._present = incumbent.graph.degrees > 0
        self._graph = graph = incumbent.graph.subgraph(self._present)
        self._k = incumbent.k
        self._twins = Twins(incumbent.graph, incumbent.among)
        self._run = incumbent.run
        self.cutoff = incumbent.cutoff
        # Capping keeps the numbers alike, and changes no value that is below the cap.
        self._cap = 2 * self.cutoff
        capped = np.minimum(graph.weights, self._cap)
        heaviest = float(capped.max())
        capped /= heaviest
        self.unit = heaviest * float(capped @ capped / capped.sum())
        self._weights = capped * (heaviest / self.unit)
        self._matrix = np.zeros((graph.n, graph.n))
        self._matrix[graph.tails, graph.heads] = self._weights
        self._matrix[graph.heads, graph.tails] = self._weights
        may_fail = (
            self._present if incumbent.among is None else incumbent.graph.mask(incumbent.among)
        )
        self._allowed = np.flatnonzero(may_fail[self._present]).astype(np.int32)

    def children(self, contraction: Contraction, pair: tuple[int, int]) -> list[list[Tie]]:
        return self._twins.children(contraction, pair)

    def bytes_of(self, node: Node) -> float:
        return 300 * node.contraction.size + 3 * len(self._present)

    def root(self, contraction: Contraction, seed: int) -> Node:
        shape = contraction.size, starting_rank(contraction.size)
        vectors = np.random.default_rng(seed).standard_normal(shape)
        unit_rows(vectors)
        heaviest = self._allowed[np.argsort(-self._graph.degrees[self._allowed], kind="stable")]
        sets, triangles = np.sort(heaviest[None, : self._k]), np.empty((0, 5), np.int32)
        return Node(contraction, vectors, sets, np.ones(1), triangles, np.empty(0))

    def bound(self, node: Node, most_work: float) -> NodeBound[Node]:
        size = node.contraction.size
        groups, flips = (
            node.contraction.groups[self._present],
            node.contraction.flips[self._present],
        )
        signs = 1.0 - 2.0 * flips
        graph = self._graph.tails, self._graph.heads, self._weights, self._matrix, groups, signs
        vectors, sets, shares = node.vectors.copy(), node.sets, node.shares.copy()
        triangles, multipliers = node.triangles, node.multipliers.copy()
        gram, cost = np.empty((size, size)), np.empty((size, size))
        between = self._net_weights(groups, signs, size)
        norms = np.linalg.norm(between, axis=1)
        norms += 0.2 * norms.mean() + 1e-9
        preconditioner = (1 / norms).repeat(vectors.shape[1])
        target, previous, work = self.cutoff / self.unit * (1 - 1e-14), math.inf, 0.0
        fewest = _MIN_ROUNDS if len(multipliers) else _MIN_ROUNDS_FROM_COLD
        for rounds in range(1, _MAX_ROUNDS + 1):
            failures = sets, shares, _FAILURE_PENALTY
            cuts = triangles, multipliers, _TRIANGLE_PENALTY
            constant = maximise(graph, failures, cuts, vectors, gram, cost, preconditioner, _STEPS)
            work += round_work(size, self._graph.m + len(multipliers))
            dual = NodeDual(
                constant, cost, gram, norms, self._rounding_error(sets, multipliers, size)
            )
            if dual.proves(target):
                return NodeBound(node, 0.0, (0, 1), node.contraction.flips, work)
            too_slow = dual.estimate - target > _PATIENCE * max(previous - dual.estimate, 0.0)
            if (too_slow and rounds >= fewest) or work > min(most_work, _MAX_WORK):
                break
            if self._run.should_stop():
                if size > _MAX_GROUPS_WHEN_STOPPED:
                    return NodeBound(node, math.inf, (0, 1), node.contraction.flips, work)
                break
            previous = dual.estimate
            triangles, multipliers = _separate_triangles(gram, triangles, multipliers)
            sets, shares = self._separate_sets(groups, signs, gram, sets, shares)
        state = replace(node, vectors=vectors, sets=sets[shares > 0], shares=shares[shares > 0])
        state = replace(
            state, triangles=triangles[multipliers > 0], multipliers=multipliers[multipliers > 0]
        )
        bound = dual.bound() * self.unit * (1 + 1e-14)
        pair = _branching_pair(gram, dual.y + self._failure_variance(groups, sets, shares), between)
        cut = node.contraction.cut(gram[0] < 0)
        return NodeBound(state, bound if bound < self._cap else math.inf, pair, cut, work)

    def _failure_variance(self, groups: Indices, sets: Indices, shares: Floats) -> Floats:
        """For each group, the variance of its vertices' failure times their weight.

        Branching on those groups closes the gap between a mixture of cuts and a single one.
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

    def _rounding_error(self, sets: Indices, multipliers: Floats, size: int) -> float:
        """More than the rounding errors in the constant and the cost matrix add up to."""
        terms = self._graph.m + sets.size * (int(sets.shape[1]) + 1) + len(multipliers) + size + 100
        return 2.0**-49 * terms * float(self._weights.sum() + 2 * multipliers.sum())

    def _separate_sets(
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


def _separate_triangles(
    gram: Floats, triangles: Indices, multipliers: Floats
) -> tuple[Indices, Floats]:
    size = len(gram)
    triangles, multipliers = triangles[multipliers > 0], multipliers[multipliers > 0]
    found, violations = np.empty((size * size // 2, 5), dtype=np.int32), np.empty(size * size // 2)
    count = violated_triangles(gram, triangles, _MIN_VIOLATION, found, violations)
    new, most = found[:count], _NEW_TRIANGLES_PER_GROUP * size
    if count > most:
        new = new[violations[:count] > np.partition(violations[:count], -most - 1)[-most - 1]]
    return np.concatenate([triangles, new]), np.concatenate([multipliers, np.zeros(len(new))])


def _branching_pair(gram: Floats, y: Floats, between: Floats) -> tuple[int, int]:
    """Adjacent groups whose relative side is undecided, and whose duals are large."""
    y = np.maximum(y, 1e-9)
    influence = y * (np.square(gram) @ y)
    scores = np.maximum(1 - np.abs(gram), 1e-6) * np.outer(influence, influence)
    scores[between == 0] *= 1e-3
    first, second = divmod(int(np.triu(scores, 1).argmax()), len(gram))
    return first, second
