"""Section 2: a cut S of an unweighted graph that keeps its counts up to date as vertices move."""

import numpy as np
from numpy.typing import NDArray

from solvers.core.arrays import Mask, Side
from solvers.core.graph import ArrayGraph

Counts = NDArray[np.int64]


class IncrementalCut:
    """`size` is C_S, `degrees` d(v), `crossing` d_S(v) and `value` φ(S). `move(v)` is S ← S ⊕ v.

    `gains[v]` is d(v) − 2·d_S(v), which is what moving v adds to C_S (Observation 2.3).
    """

    def __init__(self, graph: ArrayGraph, side: Side | None = None) -> None:
        self.graph = graph
        self.side = np.zeros(graph.n, dtype=np.bool_) if side is None else side.copy()
        crosses = graph.crossing(self.side)
        self.size = int(crosses.sum())
        self.degrees: Counts = np.diff(graph.adjacency.starts).astype(np.int64)
        self.crossing: Counts = graph.vertex_sums(crosses.astype(np.float64)).astype(np.int64)
        self.gains: Counts = self.degrees - 2 * self.crossing

    @property
    def value(self) -> int:
        """φ for one failure."""
        return self.size - int(self.crossing.max(initial=0))

    @property
    def max_degree(self) -> int:
        """Δ."""
        return int(self.degrees.max(initial=0))

    def neighbours(self, vertex: int) -> NDArray[np.int32]:
        starts, neighbours, _ = self.graph.adjacency
        return neighbours[starts[vertex] : starts[vertex + 1]]

    def move(self, vertex: int) -> None:
        around = self.neighbours(vertex)
        change = np.where(self.side[around] == self.side[vertex], 1, -1)
        self.crossing[around] += change
        self.gains[around] -= 2 * change
        self.size += int(self.gains[vertex])
        self.crossing[vertex] += self.gains[vertex]
        self.gains[vertex] *= -1
        self.side[vertex] ^= True

    def values_after_moving(self) -> Counts:
        """φ(S ⊕ v) for every v at once.

        A move changes the other crossing degrees by at most 1, so only the critical vertices and
        those one short of it decide the largest of them afterwards.
        """
        top = self.crossing.max()
        critical = self.crossing == top
        uncut = ~self.graph.crossing(self.side)
        raised = self.count_neighbours(critical, uncut) > 0
        untouched = critical.sum() - critical - self.count_neighbours(critical, ~uncut) > 0
        caught_up = self.count_neighbours(self.crossing == top - 1, uncut) > 0
        others = top - 1 + raised + (untouched | caught_up)
        values: Counts = self.size + self.gains - np.maximum(others, self.degrees - self.crossing)
        if critical.sum() == 1:
            alone = int(critical.argmax())
            self.move(alone)
            values[alone] = self.value
            self.move(alone)
        return values

    def count_neighbours(self, chosen: Mask, along: Mask) -> Counts:
        """For each vertex, how many `chosen` vertices it reaches by the edges marked `along`."""
        tails, heads = self.graph.tails, self.graph.heads
        reaching = np.concatenate([tails[along & chosen[heads]], heads[along & chosen[tails]]])
        return np.bincount(reaching, minlength=self.graph.n)
