"""Annealing for many failures, where a pool of failure sets cannot cover the adversary's options.

Take a b-matching of the crossing edges: a part of each one's weight, with at most b at any vertex.
No k failures remove more than k · b of it, so the cut keeps at least the matching less k · b. By LP
duality the best matching and b come close to the cut's value, so a chain maximises that instead.
"""

from __future__ import annotations

import math

import numpy as np

from solvers.core.arrays import Side
from solvers.core.graph import ArrayGraph
from solvers.core.run import Run
from solvers.heuristics.annealing.b_matching_kernel import sweep_matching
from solvers.heuristics.annealing.metropolis import paced

_WORK_PER_SLICE = 10_000_000
_SPARE_NOISE = 1 << 14
# Temperatures are these multiples of the geometric mean of b and a typical weight.
_FIRST_TEMPERATURE, _LAST_TEMPERATURE = 0.6, 0.08
# Short chains, each with this share of the work, try a larger and a smaller b.
_TRIAL_SHARE, _TRIAL_FACTOR = 0.08, 1.12


class MatchingChain:
    """`capacity` is b. Each chain moves it towards its best value, so run one at a time."""

    def __init__(self, graph: ArrayGraph, k: int, side: Side) -> None:
        self._k = k
        # Weights are measured in median edges, so that whole ones stay whole as a rule.
        weights = graph.weights / np.quantile(graph.weights[graph.weights > 0], 0.5, method="lower")
        self._weights = np.minimum(weights, 1e12)
        self._whole = bool((self._weights == np.floor(self._weights)).all())
        starts, neighbours, edges = graph.adjacency
        # Light neighbours come first, since they have capacity that no one else can use.
        owners = np.arange(graph.n).repeat(np.diff(starts))
        order = np.lexsort((graph.degrees[neighbours], owners))
        self._adjacency = starts, neighbours[order], edges[order]
        crossing_degrees = np.sort(graph.vertex_sums(self._weights * graph.crossing(side)))
        self.capacity = max(1.0, 0.8 * float(crossing_degrees[-k]))
        self._noise = np.random.default_rng(0).logistic(size=graph.n + _SPARE_NOISE).astype("f4")
        # Roughly nanoseconds.
        self._work_per_sweep = 10 * graph.n + 7 * graph.m

    def anneal(self, side: Side, scale: float, work: int, seed: int, run: Run) -> Side:
        """A `scale` below 1 keeps some of the starting cut."""
        random, sweeps = np.random.default_rng(seed), work // self._work_per_sweep
        middle = round(self.capacity) if self._whole else self.capacity
        step = middle * (_TRIAL_FACTOR - 1)
        step = max(1, round(step)) if self._whole else step
        trials = {
            capacity: self._chain(side, capacity, scale, int(_TRIAL_SHARE * sweeps), random, run)[0]
            for capacity in (middle, middle - step, middle + step)
            if capacity > 0
        }
        self.capacity = max(trials, key=trials.__getitem__)
        rest = int((1 - 3 * _TRIAL_SHARE) * sweeps)
        return self._chain(side, self.capacity, scale, rest, random, run)[1]

    def _chain(
        self,
        side: Side,
        capacity: float,
        scale: float,
        sweeps: int,
        random: np.random.Generator,
        run: Run,
    ) -> tuple[float, Side]:
        """What the last cut is sure to keep, and that cut."""
        side, matched, spare = (
            side.copy(),
            np.zeros(len(self._weights)),
            np.full(len(side), 1.0 * capacity),
        )
        level = math.sqrt(
            capacity * min(capacity, float(np.minimum(self._weights, capacity).mean()))
        )
        first, last = _FIRST_TEMPERATURE * min(scale, 1) ** 1.5, _LAST_TEMPERATURE
        logs = np.log(level * np.array([first, last, last / 3]))
        for progress in paced(20 + sweeps, max(1, _WORK_PER_SLICE // self._work_per_sweep), run):
            temperatures = np.exp(np.interp(progress, [0, 0.95, 1], logs))
            noise = self._noise, random.integers(_SPARE_NOISE, size=len(progress))
            sweep_matching(
                self._adjacency, self._weights, matched, spare, side, capacity, temperatures, *noise
            )
        return float(matched.sum()) - self._k * capacity, side
