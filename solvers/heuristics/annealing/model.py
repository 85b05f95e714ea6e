"""The problem as the annealer sees it, and its ways of making a new cut."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from solvers.adversary import Failure
from solvers.core.arrays import Floats, Indices, Side
from solvers.core.graph import ArrayGraph, component_labels
from solvers.core.run import Run
from solvers.heuristics.annealing.metropolis import ChainResult, Metropolis
from solvers.heuristics.annealing.reduced_graph import ReducedGraph
from solvers.heuristics.annealing.schedule import Schedule

_MIN_SURVIVAL = 0.02
_POLISHING_SHARE = 0.15


class AnnealingModel:
    """The graph less its leaves and isolated vertices.

    A crossing edge never hurts, so a leaf sits opposite its neighbour, whose failure is at least
    as harmful as its own. `all_crossing` is the worst failure when every edge crosses; it must
    leave something.
    """

    def __init__(
        self, graph: ArrayGraph, all_crossing: Failure, among: Sequence[int] | None
    ) -> None:
        present = np.flatnonzero(graph.weights)
        tails, heads = graph.tails[present], graph.heads[present]
        # No cut's value changes if edges that every worst failure must remove get lighter.
        weights = np.minimum(graph.weights[present], 2 * all_crossing.left)
        # Estimates are in this unit, which lifts the smallest floats to where they are precise.
        self.unit = 1.0 if all_crossing.left > 1e-250 else 2.0**-600
        weights = weights / self.unit
        allowed = np.ones(graph.n, np.bool_) if among is None else graph.mask(among)
        failed = graph.mask(all_crossing.vertices)
        counts = np.bincount(tails, minlength=graph.n) + np.bincount(heads, minlength=graph.n)
        loose = (counts == 1) & ~failed
        at_tail = loose[tails] & (allowed[heads] | ~allowed[tails])
        at_head = loose[heads] & (allowed[tails] | ~allowed[heads]) & ~at_tail
        self._leaves = np.concatenate([tails[at_tail], heads[at_head]])
        self._parents = np.concatenate([heads[at_tail], tails[at_head]])
        leaf_weights = np.concatenate([weights[at_tail], weights[at_head]])
        self._kept = (counts > 0) | failed
        self._kept[self._leaves] = False

        inner, position = ~(at_tail | at_head), (np.cumsum(self._kept) - 1).astype(np.int32)
        self.n = int(self._kept.sum())
        self._ends = position[tails[inner]], position[heads[inner]]
        self._weights = weights[inner]
        self.metropolis = Metropolis(
            self.n,
            *self._ends,
            self._weights,
            position[failed],
            allowed[self._kept],
            np.bincount(position[self._parents], leaf_weights, self.n).astype(np.float64),
        )
        self.first_failure_rates = failed[self._kept].astype(np.float64)
        spared = self._surviving(self.first_failure_rates)
        self.schedule = Schedule.of(self.n, *self._ends, spared if spared.any() else self._weights)

    def restrict(self, side: Side) -> Side:
        return side[self._kept]

    def extend(self, side: Side) -> Side:
        whole = np.zeros(len(self._kept), dtype=np.bool_)
        whole[self._kept] = side
        whole[self._leaves] = ~whole[self._parents]
        return whole

    def reduced(self, failure_rates: Floats) -> ReducedGraph:
        """Plain Max-Cut with each edge discounted by its chance of being lost."""
        return ReducedGraph(self.n, *self._ends, self._surviving(failure_rates))

    def anneal(self, side: Side, scale: float, work: int, seed: int, run: Run) -> ChainResult:
        """Anneal on the true objective."""
        sweeps = max(1, work // self.metropolis.work_per_sweep)
        return self.metropolis.anneal(side, self.schedule.stages(scale), sweeps, seed, run)

    def anneal_reduced(
        self, reduced: ReducedGraph, side: Side, scale: float, work: int, seed: int, run: Run
    ) -> ChainResult:
        """Anneal the reduced graph, then polish on the true objective."""
        sweeps = reduced.sweeps_for(int((1 - _POLISHING_SHARE) * work))
        side = reduced.anneal(
            side, scale, sweeps, seed, run.part((1 - _POLISHING_SHARE) * run.seconds_left)
        )
        return self.polish(side, int(_POLISHING_SHARE * work), seed + 1, run)

    def polish(self, side: Side, work: int, seed: int, run: Run) -> ChainResult:
        sweeps = 4 + work // self.metropolis.work_per_sweep
        return self.metropolis.anneal(side, self.schedule.polishing_stages(), sweeps, seed, run)

    def recombine(
        self, sides: list[Side], failure_rates: Floats, work: int, seed: int, run: Run
    ) -> Side:
        """Partition crossover: choose which of the blocks common to the cuts change sides."""
        tails, heads = self._ends
        blocks = common_blocks(tails, heads, sides)
        between = np.flatnonzero(blocks.take(tails) != blocks.take(heads))
        tails, heads = tails[between], heads[between]
        weights = self._surviving(failure_rates)[between]
        weights[sides[0][tails] != sides[0][heads]] *= -1
        count = int(blocks.max()) + 1
        reduced = ReducedGraph(count, blocks[tails], blocks[heads], weights)
        turned = reduced.anneal(np.zeros(count, np.bool_), 1.0, reduced.sweeps_for(work), seed, run)
        return sides[0] ^ turned[blocks]

    def _surviving(self, failure_rates: Floats) -> Floats:
        chances = (1 - failure_rates).take(self._ends[0]) * (1 - failure_rates).take(self._ends[1])
        return np.where(chances > _MIN_SURVIVAL, self._weights * chances, 0.0)


def common_blocks(tails: Indices, heads: Indices, sides: list[Side]) -> Indices:
    """Number the connected blocks within which the cuts agree on which edges cross."""
    agreed = np.ones(len(tails), dtype=np.bool_)
    for side in sides[1:]:
        moved = side ^ sides[0]
        agreed &= moved.take(tails) == moved.take(heads)
    return component_labels(len(sides[0]), tails[agreed], heads[agreed])
