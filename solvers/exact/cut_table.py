"""The weight of every cut of a small graph, by one matrix product."""

from functools import cache

import numpy as np

from solvers.core.arrays import Floats, Side
from solvers.core.graph import ArrayGraph
from solvers.core.repeatable import first_largest
from solvers.exact.contraction import Contraction

# At this size the table has two million entries.
MAX_GROUPS = 22


def can_enumerate(graph: ArrayGraph) -> bool:
    return int(np.count_nonzero(graph.degrees)) <= MAX_GROUPS


class CutTable:
    """The cuts of a contraction, or of the whole graph, without their mirror images.

    A cut is known by its code, in which bit g is the side of group g + 1.
    """

    def __init__(self, graph: ArrayGraph, contraction: Contraction | None = None) -> None:
        self._contraction = contraction = contraction or _uncontracted(graph)
        self.size: int = 2 ** (contraction.size - 1)
        # Literal 2g stands for the vertices on group g's side, and 2g + 1 for its flipped ones.
        literals = 2 * contraction.groups + contraction.flips
        self._cells = literals[graph.tails] * 2 * contraction.size + literals[graph.heads]

    def cuts(self, codes: np.ndarray | int) -> Side:
        bits = 2 * np.asarray(codes)[..., None] >> np.arange(self._contraction.size)
        return self._contraction.cut(bits & 1 == 1)

    def heaviest(self, edge_weights: Floats) -> tuple[Side, float]:
        weights = self.weights(edge_weights)
        return self.cuts(first_largest(weights)), float(weights.max())

    def weights(self, edge_weights: Floats, codes: np.ndarray | None = None) -> Floats:
        """The weight of each cut, or of those in the ascending `codes`.

        The low bits of a code pick a column and the high bits a row. Weights are only added, never
        subtracted, so light edges count beside heavy ones.
        """
        groups = self._contraction.size
        matrix = np.bincount(self._cells, edge_weights, 4 * groups**2).reshape(2 * groups, -1)
        matrix = matrix + matrix.T
        low, high = _literals((groups + 1) // 2)[::2], _literals(groups // 2)
        split = low.shape[1]
        within_low = (low @ matrix[:split, :split] * (1 - low)).sum(axis=1)
        within_high = (high @ matrix[split:, split:] * (1 - high)).sum(axis=1)
        between = matrix[split:, :split]
        # A literal is outside the cut just when its opposite is inside.
        across = (1 - high) @ between + (high @ between)[:, np.arange(split) ^ 1]
        rows = np.column_stack([across, within_high, np.ones(len(high))])
        columns = np.column_stack([low, np.ones(len(low)), within_low])
        if codes is None or len(codes) * 40 > self.size:
            table: Floats = (rows @ columns.T).ravel()
            return table if codes is None or len(codes) == self.size else table[codes]
        chosen: Floats = np.einsum("ij,ij->i", rows[codes // len(low)], columns[codes % len(low)])
        return chosen


def _uncontracted(graph: ArrayGraph) -> Contraction:
    """A group for each vertex with an edge. Their order decides between tied cuts."""
    free = np.flatnonzero(graph.degrees)[1:]
    groups = np.zeros(graph.n, dtype=np.int32)
    groups[free] = np.roll(np.arange(len(free)) + 1, len(free) // 2)
    return Contraction(groups, np.zeros(graph.n, dtype=np.bool_), len(free) + 1)


@cache
def _literals(groups: int) -> Floats:
    """For each choice of sides for the groups, which of their literals are in the cut."""
    bits = (np.arange(2**groups)[:, None] >> np.arange(groups)) & 1
    return np.stack([bits, 1 - bits], axis=2).reshape(2**groups, 2 * groups).astype(np.float64)
