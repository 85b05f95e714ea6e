"""The problem as the annealer sees it, and its ways of making a new cut."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from solvers.adaptive.anneal.chain import Cooled, Landscape
from solvers.adaptive.anneal.schedule import Schedule
from solvers.adaptive.anneal.shrinking import Shrunk, blocks_of
from solvers.adversary import Failure
from solvers.arrays import Floats, Side
from solvers.graph import ArrayGraph
from solvers.run import Run

_FAINTEST_SURVIVAL = 0.02
_POLISHING = 0.15


class Core:
    """The graph less its leaves and isolated vertices.

    A crossing edge never hurts, so a leaf sits opposite its neighbour, whose failure is at least
    as harmful as its own. `heaviest` is the worst failure when every edge crosses; it must leave
    something.
    """

    def __init__(self, graph: ArrayGraph, heaviest: Failure, among: Sequence[int] | None) -> None:
        present = np.flatnonzero(graph.weights)
        tails, heads = graph.tails[present], graph.heads[present]
        # No cut's value changes if edges that every worst failure must remove get lighter.
        weights = np.minimum(graph.weights[present], 2 * heaviest.left)
        # Estimates are in this unit, which lifts the smallest floats to where they are precise.
        self.unit = 1.0 if heaviest.left > 1e-250 else 2.0**-600
        weights = weights / self.unit
        allowed = np.ones(graph.n, np.bool_) if among is None else graph.mask(among)
        failed = graph.mask(heaviest.vertices)
        counts = np.bincount(tails, minlength=graph.n) + np.bincount(heads, minlength=graph.n)
        loose = (counts == 1) & ~failed
        at_tail = loose[tails] & (allowed[heads] | ~allowed[tails])
        at_head = loose[heads] & (allowed[tails] | ~allowed[heads]) & ~at_tail
        self._leaves = np.concatenate([tails[at_tail], heads[at_head]])
        self._stems = np.concatenate([heads[at_tail], tails[at_head]])
        stalks = np.concatenate([weights[at_tail], weights[at_head]])
        self._kept = (counts > 0) | failed
        self._kept[self._leaves] = False

        inner, position = ~(at_tail | at_head), (np.cumsum(self._kept) - 1).astype(np.int32)
        self.n = int(self._kept.sum())
        self._ends = position[tails[inner]], position[heads[inner]]
        self._weights = weights[inner]
        self.landscape = Landscape(
            self.n,
            *self._ends,
            self._weights,
            position[failed],
            allowed[self._kept],
            np.bincount(position[self._stems], stalks, self.n).astype(np.float64),
        )
        self.first_exposure = failed[self._kept].astype(np.float64)
        spared = self._surviving(self.first_exposure)
        self.schedule = Schedule.of(self.n, *self._ends, spared if spared.any() else self._weights)

    def inward(self, side: Side) -> Side:
        return side[self._kept]

    def outward(self, side: Side) -> Side:
        whole = np.zeros(len(self._kept), dtype=np.bool_)
        whole[self._kept] = side
        whole[self._leaves] = ~whole[self._stems]
        return whole

    def shrunk(self, exposure: Floats) -> Shrunk:
        """Plain Max-Cut with each edge discounted by its chance of being lost."""
        return Shrunk(self.n, *self._ends, self._surviving(exposure))

    def cool(self, side: Side, heat: float, work: int, seed: int, run: Run) -> Cooled:
        """Anneal on the true objective."""
        sweeps = max(1, work // self.landscape.work_per_sweep)
        return self.landscape.cool(side, self.schedule.whole(heat), sweeps, seed, run)

    def cool_shrunk(
        self, shrunk: Shrunk, side: Side, heat: float, work: int, seed: int, run: Run
    ) -> Cooled:
        """Anneal the smaller stand-in, then polish on the true objective."""
        sweeps = shrunk.sweeps_for(int((1 - _POLISHING) * work))
        side = shrunk.cool(side, heat, sweeps, seed, run.part((1 - _POLISHING) * run.seconds_left))
        return self.polish(side, int(_POLISHING * work), seed + 1, run)

    def polish(self, side: Side, work: int, seed: int, run: Run) -> Cooled:
        sweeps = 4 + work // self.landscape.work_per_sweep
        return self.landscape.cool(side, self.schedule.finish(), sweeps, seed, run)

    def merge(self, sides: list[Side], exposure: Floats, work: int, seed: int, run: Run) -> Side:
        """Take the best of several cuts, by choosing which of their common blocks to turn over."""
        tails, heads = self._ends
        blocks = blocks_of(tails, heads, sides)
        between = np.flatnonzero(blocks.take(tails) != blocks.take(heads))
        tails, heads = tails[between], heads[between]
        weights = self._surviving(exposure)[between]
        weights[sides[0][tails] != sides[0][heads]] *= -1
        count = int(blocks.max()) + 1
        shrunk = Shrunk(count, blocks[tails], blocks[heads], weights)
        turned = shrunk.cool(np.zeros(count, np.bool_), 1.0, shrunk.sweeps_for(work), seed, run)
        return sides[0] ^ turned[blocks]

    def _surviving(self, exposure: Floats) -> Floats:
        chances = (1 - exposure).take(self._ends[0]) * (1 - exposure).take(self._ends[1])
        return np.where(chances > _FAINTEST_SURVIVAL, self._weights * chances, 0.0)
