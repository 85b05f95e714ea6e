"""Plain Max-Cut on the graph that is left after the reductions of `reduction_kernel`."""

from __future__ import annotations

import numpy as np

from solvers.core.arrays import Floats, Indices, Side
from solvers.core.run import Run
from solvers.heuristics.annealing.metropolis import Metropolis
from solvers.heuristics.annealing.reduction_kernel import eliminate, restore
from solvers.heuristics.annealing.schedule import Schedule


class ReducedGraph:
    """A Max-Cut problem, with weights of either sign, and its core of degree 4 and more."""

    def __init__(self, n: int, tails: Indices, heads: Indices, weights: Floats) -> None:
        room = 2 * len(weights) + 3 * n
        store = np.zeros((4, 2 * room), np.int32)
        store[2, :n] = -1
        table = np.full(1 << (room + room // 4).bit_length(), -1, np.int32)
        left, stars, spokes = np.zeros(room), np.zeros((n, 4), np.int32), np.zeros((n, 3))
        queue = np.empty(4 * n, np.int32)
        edges, gone = eliminate(tails, heads, weights, store, table, left, stars, spokes, queue)
        self._stars, self._spokes = stars[:gone], spokes[:gone]
        self._in_core = store[3, :n] >= 0
        self.size = n - gone
        if self.size:
            alive = np.flatnonzero(left[:edges])
            position = (np.cumsum(self._in_core) - 1).astype(np.int32)
            ends = position[store[0, 2 * alive]], position[store[0, 2 * alive + 1]]
            self.metropolis = Metropolis(self.size, *ends, left[alive])
            self.schedule = Schedule.of(self.size, *ends, left[alive])

    def sweeps_for(self, work: int) -> int:
        """The sweeps that `work` buys, up to as many as a core of this size can use."""
        return 4 + min(self.size**2, work // self.metropolis.work_per_sweep) if self.size else 0

    def anneal(self, side: Side, scale: float, sweeps: int, seed: int, run: Run) -> Side:
        """Anneal the core from `side`, then put the other vertices back."""
        side = side.copy()
        if self.size:
            stages = self.schedule.stages(scale)
            result = self.metropolis.anneal(side[self._in_core], stages, sweeps, seed, run)
            side[self._in_core] = result.side
        restore(self._stars, self._spokes, side)
        return side
