"""Rounds of ever longer annealing chains, whose cuts are recombined with the incumbent."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from solvers.adversary import harmful_failure, is_many
from solvers.core.arrays import Side
from solvers.core.incumbent import Incumbent
from solvers.core.kernels import load
from solvers.core.run import Run
from solvers.heuristics.annealing.metropolis import ChainResult
from solvers.heuristics.annealing.model import AnnealingModel
from solvers.heuristics.annealing.reduced_graph import ReducedGraph
from solvers.heuristics.annealing.threads import in_parallel, in_sequence

if TYPE_CHECKING:
    from solvers.heuristics.annealing.b_matching import MatchingChain

_WORK_PER_EFFORT = 1e9
# Below this many vertices, the work that an effort buys falls with the square of the size.
_FULL_SIZE = 300
_FIRST_SWEEPS = 12
_FIRST_WORK = 1e6
# While recombination helps, many short chains do better than a few long ones.
_GROWTH, _GROWTH_WHILE_RECOMBINING = 2.5, 1.3
# Past this, restarts do better than longer chains.
_MAX_SWEEPS_PER_VERTEX = 30
_RECOMBINATION_SHARE = 1 / 40
_ADOPTION_SWEEPS = 60
_SHARE_BESIDE = 0.7
# Counted work has a fixed number of chains a round, so the cores do not change the answer.
_WIDTH = 2
_MAX_THREADS = 16
# Used in turn. A scale below 1 reheats the incumbent; the others start from a random cut.
_TEMPERATURE_SCALES = (1.0, 1.0, 1.0, 0.55, 0.55, 1.5, 1.0, 0.45)


class Annealer:
    """Offers its cuts to `incumbent`, and stops once that is proven optimal."""

    def __init__(self, incumbent: Incumbent, seed: int, start: Side | None = None) -> None:
        self.incumbent = incumbent
        self._random = np.random.default_rng(seed)
        # Given a start, begin with the chains that reheat it.
        self._chains = 0 if start is None else 2
        self._spent = self._improved_at = 0.0
        if start is not None:
            incumbent.offer(start)
        if incumbent.proven:
            return
        self._model = model = AnnealingModel(
            incumbent.graph, incumbent.all_crossing, incumbent.among
        )
        self._failure_rates = model.first_failure_rates
        self._reduces = True
        self._per_sweep = model.metropolis.work_per_sweep
        self._longest = max(_MAX_SWEEPS_PER_VERTEX * model.n, 2000) * self._per_sweep
        self._work = max(_FIRST_SWEEPS * self._per_sweep, min(_FIRST_WORK, 300 * model.n**2))
        incumbent.offer_if_promising(model.extend(model.metropolis.breadth_first_cut()))
        self._matching: MatchingChain | None = None
        if is_many(incumbent.graph.n, incumbent.k) and incumbent.among is None:
            load(incumbent.run, "solvers.heuristics.annealing.b_matching")
            from solvers.heuristics.annealing import b_matching

            self._matching = b_matching.MatchingChain(incumbent.graph, incumbent.k, incumbent.side)

    @property
    def improving(self) -> bool:
        """Whether the later half of the search so far still found a better cut."""
        return 2 * self._improved_at > self._spent

    def improve(self, run: Run, effort: float = math.inf) -> None:
        """Search on for `effort`. With no end to it, use every core until the clock runs out."""
        if self.incumbent.proven:
            return
        left = effort * _WORK_PER_EFFORT * min(1.0, self._model.n / _FULL_SIZE) ** 2
        width = _WIDTH if effort < math.inf else max(_WIDTH, min(run.workers, _MAX_THREADS))
        speed = _WORK_PER_EFFORT
        while left > 0 and not self.incumbent.proven and not run.should_stop():
            work, available = self._work, min(left, speed * run.seconds_left)
            # One long chain is better than a medium one and a short one.
            if available < 2 * work:
                work = max(available, _FIRST_SWEEPS * self._per_sweep)
                if available < left:
                    run.mark_cut_short()
            began, value = run.seconds, self.incumbent.value
            growth = _GROWTH_WHILE_RECOMBINING if self._round(run, int(work), width) else _GROWTH
            speed = work / max(run.seconds - began, 1e-6)
            left, self._spent = left - work, self._spent + work
            if self.incumbent.value > value:
                self._improved_at = self._spent
            self._work = min(self._longest, max(self._work, growth * work))

    def search_beside(self, task: Callable[[Run], None], work: float, run: Run) -> None:
        """Do a task of about `work` nanoseconds, while another core runs a chain as long."""
        if self._model.n < _FULL_SIZE / 2:
            task(run)
        else:
            self._round(run, int(min(_SHARE_BESIDE * work, self._longest)), 1, task)

    def adopt(self, side: Side, run: Run) -> None:
        """Polish a cut that another method found, and recombine it with the incumbent."""
        if self.incumbent.proven:
            return
        model, work = self._model, _ADOPTION_SWEEPS * self._per_sweep
        self.incumbent.offer_if_promising(side)
        polished = model.polish(model.restrict(side), work, self._seed(), run)
        self._consider(polished)
        sides = [model.restrict(self.incumbent.side), polished.side, model.restrict(side)]
        child = model.recombine(sides, polished.failure_rates, work, self._seed(), run)
        self._consider(model.polish(child, work // 4, self._seed(), run))

    def _round(
        self, run: Run, work: int, width: int, task: Callable[[Run], None] | None = None
    ) -> bool:
        """Returns whether recombination made a cut better than all its parts."""
        model, incumbent = self._model, self.incumbent
        reduced = model.reduced(self._failure_rates) if self._reduces else None
        self._reduces = reduced is not None and reduced.size < 0.9 * model.n
        jobs = [self._next_job(reduced if self._reduces else None, work) for _ in range(width)]
        if self._matching is not None:
            jobs = [partial(self._rescored, job) for job in [self._matching_job(work), *jobs[1:]]]
        before = model.restrict(incumbent.side)
        execute = in_parallel if run.workers > 1 and work >= _FIRST_WORK else in_sequence
        if task is None:
            results = execute(jobs, run.part((1 - 3 * _RECOMBINATION_SHARE) * run.seconds_left))
        else:
            tasks: list[Callable[[Run], ChainResult | None]] = [*jobs, task]
            results = [result for result in execute(tasks, run) if result is not None]
        results.sort(key=lambda result: -result.estimate)
        for result in results:
            self._consider(result)
        self._failure_rates = results[0].failure_rates
        if model.n < _FULL_SIZE / 2 or incumbent.proven or run.should_stop():
            return False
        sides = [model.restrict(incumbent.side), before, *(result.side for result in results)]
        share, value = int(_RECOMBINATION_SHARE * work), incumbent.value
        child = model.recombine(sides, self._failure_rates, share, self._seed(), run)
        if not run.should_stop():
            self._consider(model.polish(child, share, self._seed(), run))
        return incumbent.value > value

    def _next_job(self, reduced: ReducedGraph | None, work: int) -> Callable[[Run], ChainResult]:
        model, number = self._model, self._chains
        self._chains += 1
        scale = _TEMPERATURE_SCALES[number % len(_TEMPERATURE_SCALES)]
        side = (
            model.restrict(self.incumbent.side) if scale < 1 else self._random.random(model.n) < 0.5
        )
        # Some chains use the true objective, since the reduced graph only averages the failures.
        if reduced is not None and number % (3 if 2 * reduced.size > model.n else 5) != 2:
            return partial(model.anneal_reduced, reduced, side, scale, work, self._seed())
        return partial(model.anneal, side, scale, work, self._seed())

    def _matching_job(self, work: int) -> Callable[[Run], ChainResult]:
        chain, model, seed = self._matching, self._model, self._seed()
        assert chain is not None
        # Every other one reheats the incumbent.
        scale, start = (0.5 if self._chains % 4 == 0 else 1.0), self.incumbent.side

        def job(run: Run) -> ChainResult:
            side = model.restrict(chain.anneal(start, scale, work, seed, run))
            return ChainResult(side, math.inf, self._failure_rates)

        return job

    def _rescored(self, job: Callable[[Run], ChainResult], run: Run) -> ChainResult:
        """Among many failures a chain's own estimate is far too high."""
        result, graph, model = job(run), self.incumbent.graph, self._model
        weights = graph.crossing_weights(model.extend(result.side))
        failure = harmful_failure(graph, weights, self.incumbent.k)
        rates = (result.failure_rates + model.restrict(graph.mask(failure.vertices))) / 2
        return ChainResult(result.side, failure.left / model.unit, rates)

    def _consider(self, result: ChainResult) -> None:
        incumbent = self.incumbent
        # Only whole weights of ordinary size pass through the kernel unrounded.
        exact = incumbent.graph.integral and incumbent.graph.total_weight < 2**27
        if result.estimate > incumbent.value / self._model.unit * (1 if exact else 1 - 1e-5):
            incumbent.offer_if_promising(self._model.extend(result.side))

    def _seed(self) -> int:
        return int(self._random.integers(2**62))
