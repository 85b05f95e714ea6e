"""Pricing by annealing: reheat a good cut a little, and cool it again."""

from __future__ import annotations

import numpy as np

from solvers.core.arrays import Side
from solvers.core.graph import ArrayGraph
from solvers.core.kernels import load
from solvers.core.run import Run
from solvers.heuristics.crossover import partition_crossover

# Multiples of the schedule's final temperature. The first makes only local changes.
_TEMPERATURE_SCALES = (0.4, 1.0, 2.0, 4.0)
_SWEEPS = 60
_MIN_WORK = 1_000_000
_MAX_WORK = 60_000_000


def price_by_annealing(
    graph: ArrayGraph, side: Side, thoroughness: int, run: Run, rng: np.random.Generator
) -> tuple[Side, int]:
    """A cut at least as heavy as `side`, and the work done, roughly in nanoseconds."""
    load(run, "solvers.heuristics.annealing.metropolis")
    from solvers.heuristics.annealing.metropolis import Metropolis
    from solvers.heuristics.annealing.schedule import Schedule

    edges = graph.n, graph.tails, graph.heads, graph.weights
    metropolis, schedule = Metropolis(*edges), Schedule.of(*edges)
    work = min(max(_SWEEPS * metropolis.work_per_sweep, _MIN_WORK) * thoroughness, _MAX_WORK)
    sweeps = max(4, work // metropolis.work_per_sweep)
    for scale in _TEMPERATURE_SCALES:
        stages = np.array(
            [
                [0, scale * schedule.final],
                [0.8, min(scale, 1) * schedule.final / 2],
                [1, schedule.quench],
            ]
        )
        seed = int(rng.integers(2**62))
        result = metropolis.anneal(side, stages, sweeps, seed, run)
        side = partition_crossover(graph, side, result.side)
        if run.should_stop():
            break
    return side, len(_TEMPERATURE_SCALES) * (work + 100 * graph.m + 300_000)
