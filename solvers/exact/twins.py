"""Twins are vertices with the same neighbours. Only how many are on each side matters."""

from collections.abc import Sequence

import numpy as np

from solvers.core.graph import ArrayGraph
from solvers.exact.contraction import Contraction, Tie

_MIN_TWINS = 3


class Twins:
    def __init__(self, graph: ArrayGraph, among: Sequence[int] | None) -> None:
        vertices = np.flatnonzero(graph.degrees > 0)
        compact = graph.subgraph(graph.degrees > 0)
        kinds = np.zeros((compact.n, compact.n), dtype=np.int64)
        ranks = np.unique(compact.weights, return_inverse=True)[1] + 1
        kinds[compact.tails, compact.heads] = kinds[compact.heads, compact.tails] = ranks
        may_fail = np.ones(compact.n, np.bool_) if among is None else graph.mask(among)[vertices]
        coefficients = np.random.default_rng(0).integers(2**24, size=compact.n)
        hashes = kinds @ coefficients
        free = np.ones(compact.n, dtype=np.bool_)
        self._classes = []
        for u in range(compact.n):
            if free[u]:
                alike = hashes[u] - kinds[u] * coefficients == hashes - kinds[u] * coefficients[u]
                others = np.flatnonzero(alike & free & (may_fail == may_fail[u]))
                # The rows of twins differ only where they name each other.
                differences = (kinds[others] != kinds[u]).sum(axis=1)
                twins = others[differences == 2 * (kinds[u, others] > 0)]
                free[twins] = False
                if len(twins) >= _MIN_TWINS:
                    self._classes.append(vertices[twins])

    def children(self, contraction: Contraction, pair: tuple[int, int]) -> list[list[Tie]]:
        """The branches on a pair of groups. Between them they hold an optimal cut of the node.

        If one of the pair has twins that are still untied, all of those are tied at once.
        """
        for twins in self._classes:
            groups = contraction.groups[twins]
            untied = np.sort(groups[np.bincount(contraction.groups)[groups] == 1]).tolist()
            if len(untied) >= _MIN_TWINS and (pair[0] in untied or pair[1] in untied):
                # The last go first, so that the numbers of the others stay as they are.
                first, *rest = untied
                return [
                    [(first, group, place < apart) for place, group in enumerate(reversed(rest))]
                    for apart in range(len(untied) // 2 + 1)
                ]
        return [[(*pair, False)], [(*pair, True)]]
