"""The exact best reply on small graphs: every cut is weighed, by one matrix product."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from solvers.arrays import Floats, Side
from solvers.graph import ArrayGraph

# Vertices with an edge. At this size the table has two million entries.
MOST_VERTICES = 22
_WEAR = 0.97


def can_enumerate(graph: ArrayGraph) -> bool:
    return int(np.count_nonzero(graph.degrees)) <= MOST_VERTICES


class AllCuts:
    """Splits the vertices in two halves; a cut is a choice for the first and one for the second.

    Only non-negative terms are added, so a total is accurate however uneven the weights are.
    """

    def __init__(self, graph: ArrayGraph) -> None:
        self._graph = graph
        self._vertices = np.flatnonzero(graph.degrees)
        self._half = (len(self._vertices) + 1) // 2
        # Even rows keep the first vertex outside S, which leaves out the mirror images.
        self._first = _choices(self._half)[::2]
        self._second = _choices(len(self._vertices) - self._half)
        position = np.cumsum(graph.degrees > 0) - 1
        self._ends = position[graph.tails], position[graph.heads]

    def heaviest(self, weights: Floats) -> tuple[Side, float]:
        table = self._table(weights)
        best = int(table.argmax())
        return self._side(best), float(table[best])

    def varied(self, weights: Floats, count: int) -> Iterator[Side]:
        """Heavy cuts that differ: each one wears down the edges it cuts for the next."""
        for _ in range(count):
            side, _ = self.heaviest(weights)
            yield side
            weights = np.where(self._graph.crossing(side), _WEAR * weights, weights)

    def at_least(self, weights: Floats, least: float, most: int) -> list[Side]:
        """Up to `most` of the cuts that weigh `least` or more."""
        return [self._side(i) for i in np.flatnonzero(self._table(weights) >= least)[:most]]

    def _table(self, weights: Floats) -> Floats:
        matrix = np.zeros((len(self._vertices),) * 2)
        matrix[self._ends] = weights
        matrix += matrix.T
        half, first, second = self._half, self._first, self._second
        within_first = (first @ matrix[:half, :half] * (1 - first)).sum(axis=1)
        within_second = (second @ matrix[half:, half:] * (1 - second)).sum(axis=1)
        between = matrix[:half, half:]
        left = [first @ between, (1 - first) @ between, within_first, np.ones(len(first))]
        right = [1 - second, second, np.ones(len(second)), within_second]
        table: Floats = np.column_stack(left) @ np.column_stack(right).T
        return table.ravel()

    def _side(self, entry: int) -> Side:
        row, column = divmod(entry, len(self._second))
        side = np.zeros(self._graph.n, dtype=np.bool_)
        side[self._vertices] = np.concatenate([self._first[row], self._second[column]])
        return side


def _choices(vertices: int) -> Floats:
    return (np.arange(2**vertices)[:, None] >> np.arange(vertices) & 1).astype(np.float64)
