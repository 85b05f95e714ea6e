"""Rounds of ever slower coolings, run side by side and then merged with the best cut so far."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from solvers.adaptive.anneal.chain import Cooled
from solvers.adaptive.anneal.core import Core
from solvers.adaptive.anneal.shrinking import Shrunk
from solvers.adaptive.anneal.threads import note_clock, one_by_one, side_by_side
from solvers.adaptive.exact.standing import Standing
from solvers.arrays import Side
from solvers.run import Run

_WORK_PER_EFFORT = 1e9
# Below this many vertices, the work that an effort buys falls with the square of the size.
_FULL_SIZE = 300
_FIRST_SWEEPS = 12
_FIRST_WORK = 1e6
# While merging pays, many quick coolings beat a few slow ones.
_GROWTH, _GROWTH_WHILE_MERGING = 2.5, 1.3
# Past this, fresh starts pay better than slower cooling.
_MOST_SWEEPS_PER_VERTEX = 30
_MERGING_SHARE = 1 / 40
# Counted work has a fixed number of coolings a round, so the cores do not change the answer.
_WIDTH = 2
_MOST_THREADS = 16
# Taken in turn. A heat below 1 warms up the best cut; the others start afresh.
_HEATS = (1.0, 1.0, 1.0, 0.55, 0.55, 1.5, 1.0, 0.45)


class Annealer:
    """Offers its cuts to `standing`, and rests once that is settled."""

    def __init__(self, standing: Standing, seed: int, start: Side | None = None) -> None:
        self.standing = standing
        self._random = np.random.default_rng(seed)
        # Given a start, begin with the heats that build on it.
        self._coolings = 0 if start is None else 2
        if start is not None:
            standing.offer(start)
        if standing.settled:
            return
        self._core = core = Core(standing.graph, standing.heaviest, standing.among)
        self._exposure = core.first_exposure
        self._shrinks = True
        self._per_sweep = core.landscape.work_per_sweep
        self._work = max(_FIRST_SWEEPS * self._per_sweep, min(_FIRST_WORK, 300 * core.n**2))
        standing.offer(core.outward(core.landscape.breadth_first_cut()))

    def improve(self, run: Run, effort: float = math.inf) -> None:
        """Search on for `effort`. With no end to it, use every core until the clock runs out."""
        if self.standing.settled:
            return
        left = effort * _WORK_PER_EFFORT * min(1.0, self._core.n / _FULL_SIZE) ** 2
        width = _WIDTH if effort < math.inf else max(_WIDTH, min(run.workers, _MOST_THREADS))
        slowest = max(_MOST_SWEEPS_PER_VERTEX * self._core.n, 2000) * self._per_sweep
        speed = _WORK_PER_EFFORT
        while left > 0 and not self.standing.settled and not run.should_stop():
            work, available = self._work, min(left, speed * run.seconds_left)
            # Rather one slow cooling than a middling one and a remnant.
            if available < 2 * work:
                work = max(available, _FIRST_SWEEPS * self._per_sweep)
                if available < left:
                    note_clock(run)
            began = run.seconds
            growth = _GROWTH_WHILE_MERGING if self._round(run, int(work), width) else _GROWTH
            speed = work / max(run.seconds - began, 1e-6)
            left -= work
            self._work = min(slowest, max(self._work, growth * work))

    def _round(self, run: Run, work: int, width: int) -> bool:
        """Returns whether merging made a cut better than all its parts."""
        core, standing = self._core, self.standing
        shrunk = core.shrunk(self._exposure) if self._shrinks else None
        self._shrinks = shrunk is not None and shrunk.size < 0.9 * core.n
        jobs = [self._next_job(shrunk if self._shrinks else None, work) for _ in range(width)]
        before = core.inward(standing.side)
        execute = side_by_side if run.workers > 1 and work >= _FIRST_WORK else one_by_one
        results = execute(jobs, run.part((1 - 3 * _MERGING_SHARE) * run.seconds_left))
        results.sort(key=lambda result: -result.estimate)
        for result in results:
            self._consider(result)
        self._exposure = results[0].exposure
        if core.n < _FULL_SIZE / 2 or standing.settled or run.should_stop():
            return False
        sides = [core.inward(standing.side), before, *(result.side for result in results)]
        share, value = int(_MERGING_SHARE * work), standing.value
        merged = core.merge(sides, self._exposure, share, self._seed(), run)
        if not run.should_stop():
            self._consider(core.polish(merged, share, self._seed(), run))
        return standing.value > value

    def _next_job(self, shrunk: Shrunk | None, work: int) -> Callable[[Run], Cooled]:
        core, number = self._core, self._coolings
        self._coolings += 1
        heat = _HEATS[number % len(_HEATS)]
        side = core.inward(self.standing.side) if heat < 1 else self._random.random(core.n) < 0.5
        # The true objective gets its turn, since the stand-in only averages the failures.
        if shrunk is not None and number % (3 if 2 * shrunk.size > core.n else 5) != 2:
            return partial(core.cool_shrunk, shrunk, side, heat, work, self._seed())
        return partial(core.cool, side, heat, work, self._seed())

    def _consider(self, cooled: Cooled) -> None:
        standing = self.standing
        # Only whole weights of ordinary size pass through the kernel unrounded.
        exact = standing.graph.integral and standing.graph.total_weight < 2**27
        if cooled.estimate > standing.value / self._core.unit * (1 if exact else 1 - 1e-5):
            standing.offer(self._core.outward(cooled.side))

    def _seed(self) -> int:
        return int(self._random.integers(2**62))
