"""A quick reply to the adversary on a large graph: warm a good cut a little, and cool it again."""

from __future__ import annotations

import numpy as np

from solvers.adaptive.exact.contraction import component_labels
from solvers.arrays import Side
from solvers.compiled import load
from solvers.graph import ArrayGraph
from solvers.run import Run

# Multiples of the temperature at which cuts settle. The first only takes what lies near.
_HEATS = (0.4, 1.0, 2.0, 4.0)
_SWEEPS = 60
_LEAST_WORK = 1_000_000
_MOST_WORK = 60_000_000


def polished(
    graph: ArrayGraph, side: Side, thoroughness: int, run: Run, rng: np.random.Generator
) -> tuple[Side, int]:
    """A cut at least as heavy as `side`, and the work done, roughly in nanoseconds."""
    load(run, "solvers.adaptive.anneal.chain")
    from solvers.adaptive.anneal.chain import Landscape
    from solvers.adaptive.anneal.schedule import Schedule

    edges = graph.n, graph.tails, graph.heads, graph.weights
    landscape, schedule = Landscape(*edges), Schedule.of(*edges)
    work = min(max(_SWEEPS * landscape.work_per_sweep, _LEAST_WORK) * thoroughness, _MOST_WORK)
    sweeps = max(4, work // landscape.work_per_sweep)
    for heat in _HEATS:
        stages = np.array(
            [
                [0, heat * schedule.cold],
                [0.8, min(heat, 1) * schedule.cold / 2],
                [1, schedule.frozen],
            ]
        )
        seed = int(rng.integers(2**62))
        cooled = landscape.cool(side, stages, sweeps, seed, run)
        side = with_gains_of(graph, side, cooled.side)
        if run.should_stop():
            break
    return side, len(_HEATS) * (work + 100 * graph.m + 300_000)


def with_gains_of(graph: ArrayGraph, side: Side, other: Side) -> Side:
    """Where two cuts differ they form patches, no two adjacent. Take those that add weight."""
    differs = side != other
    if 2 * np.count_nonzero(differs) > graph.n:
        differs = ~differs
    patches = np.zeros(graph.n, dtype=np.int32)
    patches[differs] = component_labels(graph.subgraph(differs))
    border = np.flatnonzero(graph.crossing(differs))
    tails, heads = graph.tails[border], graph.heads[border]
    changes = np.where(side[tails] == side[heads], 1.0, -1.0) * graph.weights[border]
    gains = np.bincount(patches[np.where(differs[tails], tails, heads)], changes, graph.n)
    improved: Side = side ^ (differs & (gains[patches] > 0))
    return improved
