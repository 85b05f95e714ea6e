"""The adversary's problem as a quadratic selection: k items with gains and pair penalties."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.core.arrays import Floats, Indices, Mask
from solvers.core.graph import sides_across


@dataclass(frozen=True)
class Selection:
    """Choose `size` items for the most gain, less the penalty of each pair chosen together.

    With degrees as gains and edge weights as penalties, that is the weight a failure removes.
    Values within `tolerance` tie, and no choice is worth more than `upper_bound`.
    """

    gains: Floats
    tails: Indices
    heads: Indices
    penalties: Floats
    size: int
    tolerance: float
    upper_bound: float = math.inf

    @property
    def items(self) -> int:
        return len(self.gains)

    @cached_property
    def whole(self) -> bool:
        numbers = np.concatenate([self.gains, self.penalties])
        return bool((numbers == np.floor(numbers)).all())

    def sums(self, pair_values: Floats) -> Floats:
        """For each item, the sum of the values on its pairs."""
        at_tails = np.bincount(self.tails, pair_values, self.items)
        return (at_tails + np.bincount(self.heads, pair_values, self.items)).astype(np.float64)

    def value(self, chosen: Mask) -> float:
        together = chosen[self.tails] & chosen[self.heads]
        return float(self.gains[chosen].sum() - self.penalties[together].sum())

    def penalties_with(self, chosen: Mask) -> Floats:
        """For each item, the penalty it shares with the chosen ones."""
        at_tails = np.bincount(self.tails, self.penalties * chosen[self.heads], self.items)
        at_heads = np.bincount(self.heads, self.penalties * chosen[self.tails], self.items)
        return (at_tails + at_heads).astype(np.float64)

    def swappable(self, chosen: Mask, target: float) -> Mask:
        """The items that can replace a chosen one and still reach `target`."""
        margins = self.gains - self.penalties_with(chosen)
        cheapest = np.full(self.items, margins[chosen].min())
        for ends, others in (self.tails, self.heads), (self.heads, self.tails):
            pairs = chosen[others]
            np.minimum.at(cheapest, ends[pairs], margins[others[pairs]] - self.penalties[pairs])
        return np.asarray(~chosen & (self.value(chosen) + margins - cheapest >= target))

    def swaps(self, chosen: Mask, target: float) -> Iterator[Mask]:
        """The choices that differ from `chosen` in one item and reach `target`."""
        for item in np.flatnonzero(self.swappable(chosen, target)):
            larger = chosen | (np.arange(self.items) == item)
            left = self.value(larger) - (self.gains - self.penalties_with(larger))
            for dropped in np.flatnonzero(chosen & (left >= target)):
                yield larger & (np.arange(self.items) != dropped)

    @cached_property
    def bipartition(self) -> Mask | None:
        """One side of a cut that every pair crosses, if there is one."""
        crossing = np.ones(len(self.tails), dtype=np.bool_)
        side = sides_across(self.items, self.tails, self.heads, crossing)[1]
        return side if (side[self.tails] != side[self.heads]).all() else None

    def complement(self) -> Selection:
        """Choosing the items to leave out, which ranks the choices in the same order."""
        gains = self.sums(self.penalties) - self.gains
        size = self.items - self.size
        return Selection(gains, self.tails, self.heads, self.penalties, size, self.tolerance)

    def table(self, items: int) -> Floats:
        """The penalties among the first `items` items, as a symmetric matrix."""
        inside = (self.tails < items) & (self.heads < items)
        table = np.zeros((items, items))
        table[self.tails[inside], self.heads[inside]] = self.penalties[inside]
        return table + table.T

    def restricted(self, kept: Indices) -> Selection:
        """The same problem on the items `kept`, renumbered in that order."""
        position = np.full(self.items, -1, dtype=np.int32)
        position[kept] = np.arange(len(kept))
        tails, heads = position.take(self.tails), position.take(self.heads)
        pairs = np.flatnonzero(((tails | heads) >= 0) & (self.penalties > 0))
        return Selection(
            self.gains[kept],
            tails[pairs],
            heads[pairs],
            self.penalties[pairs],
            self.size,
            self.tolerance,
            self.upper_bound,
        )
