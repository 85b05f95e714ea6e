"""Rounds of ever slower coolings, run side by side and then merged with the best cut so far."""

from __future__ import annotations

import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from solvers.adaptive.anneal.chain import Cooled
from solvers.adaptive.anneal.core import Core
from solvers.adaptive.anneal.shrinking import Shrunk
from solvers.adaptive.exact.standing import Standing
from solvers.arrays import Side
from solvers.run import Run

_WORK_PER_EFFORT = 1e9
# Below this many vertices, the work that an effort buys falls with the square of the size.
_FULL_SIZE = 300
_FIRST_SWEEPS = 12
_FIRST_WORK = 1e6
_GROWTH = 3
# Counted work has a fixed number of coolings a round, so the cores do not change the answer.
_WIDTH = 2
_MOST_THREADS = 16
# Past this, fresh starts pay better than slower cooling.
_MOST_SWEEPS_PER_VERTEX = 40
_HEATS = (1.0, 1.0, 1.6, 0.8)


class Annealer:
    """Offers its cuts to `standing`, and rests once that is settled."""

    def __init__(self, standing: Standing, seed: int, start: Side | None = None) -> None:
        self.standing = standing
        self._random = np.random.default_rng(seed)
        self._coolings = 0
        self._resume = start is not None
        if start is not None:
            standing.offer(start)
        if standing.settled:
            return
        self._core = core = Core(standing.graph, standing.heaviest, standing.among)
        self._exposure = core.first_exposure
        self._per_sweep = core.landscape.work_per_sweep
        self._work = max(_FIRST_SWEEPS * self._per_sweep, min(_FIRST_WORK, 30 * core.n**2))
        standing.offer(core.outward(core.landscape.breadth_first_cut()))

    def improve(self, run: Run, effort: float = math.inf) -> None:
        """Search on for `effort`. With no end to it, use every core until the clock runs out."""
        if self.standing.settled:
            return
        left = effort * _WORK_PER_EFFORT * min(1.0, self._core.n / _FULL_SIZE) ** 2
        width = _WIDTH if effort < math.inf else max(_WIDTH, min(run.workers, _MOST_THREADS))
        slowest = max(_MOST_SWEEPS_PER_VERTEX * self._core.n, 1000) * self._per_sweep
        speed = _WORK_PER_EFFORT
        while left > 0 and not self.standing.settled and not run.should_stop():
            work = min(self._work, slowest)
            available = min(left, speed * run.seconds_left)
            # Rather one slow cooling than a middling one and a remnant.
            if available < (1 + _GROWTH / 2) * work:
                work = max(available, _FIRST_SWEEPS * self._per_sweep)
                if available < left:
                    run.part(0).should_stop()  # Notes that the clock has shaped the answer.
            began = run.seconds
            self._round(run, int(work), width)
            speed = work / max(run.seconds - began, 1e-6)
            left -= work
            self._work = min(slowest, max(self._work, _GROWTH * work))

    def _round(self, run: Run, work: int, width: int) -> None:
        core = self._core
        cooling = run.part(0.95 * run.seconds_left)
        shrunk = core.shrunk(self._exposure) if core.sparse else None
        jobs = [self._next_job(shrunk, work) for _ in range(width)]
        results = side_by_side(jobs, cooling, threaded=work > _FIRST_WORK / 2)
        results.sort(key=lambda result: -result.estimate)
        for result in results:
            self._consider(result)
        if core.n < _FULL_SIZE / 2 or self.standing.settled or run.should_stop():
            return
        sides = [core.inward(self.standing.side), *(result.side for result in results)]
        merged = core.merge(sides, self._exposure, work // 40, self._seed(), run)
        sweeps = 4 + min(work // self._per_sweep // 40, 2000)
        self._consider(core.polish(merged, sweeps, self._seed(), run))

    def _next_job(self, shrunk: Shrunk | None, work: int) -> Callable[[Run], Cooled]:
        core, number = self._core, self._coolings
        self._coolings += 1
        side = self._random.random(core.n) < 0.5
        heat = _HEATS[number // 2 % len(_HEATS)]
        if self._resume and number % 2 == 0:
            side, heat = core.inward(self.standing.side), 0.4
        if shrunk is not None and (number % 2 or 2 * shrunk.size < core.n):
            return partial(core.cool_shrunk, shrunk, side, heat, work, self._seed())
        return partial(core.cool, side, heat, work, self._seed())

    def _consider(self, cooled: Cooled) -> None:
        standing = self.standing
        if cooled.estimate > standing.value * (1 - 1e-6):
            before = standing.value
            if cooled.estimate > before or not standing.graph.integral:
                standing.offer(self._core.outward(cooled.side))
            self._exposure = cooled.exposure

    def _seed(self) -> int:
        return int(self._random.integers(2**62))


def side_by_side(jobs: list[Callable[[Run], Cooled]], run: Run, threaded: bool) -> list[Cooled]:
    if not threaded or run.workers == 1:
        return [job(run.part(run.seconds_left / (len(jobs) - at))) for at, job in enumerate(jobs)]
    runs = [run.part() for _ in jobs]
    with ThreadPoolExecutor(len(jobs)) as pool:
        try:
            return list(pool.map(lambda job, part: job(part), jobs, runs))
        finally:
            for part in runs:
                part._ends_at = 0
