"""One annealing chain of Metropolis sweeps, in the whole numbers that the kernel works with."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from solvers.core.arrays import Floats, Indices, Mask, Side
from solvers.core.csr_kernel import compress
from solvers.core.run import Run
from solvers.heuristics.annealing.breadth_first_kernel import place_breadth_first
from solvers.heuristics.annealing.sweep_kernel import BEST, CUT, POOL, RANDOM, Pool, sweep

# No vertex and no failure touches more scaled weight than this, so 32 bits hold every sum.
_CAPACITY = 2**28
_NEVER = -(2**30)
_WORK_PER_SLICE = 10_000_000
_LAG = 0.02
_SPARE_NOISE = 1 << 14


@dataclass(frozen=True)
class ChainResult:
    """`failure_rates` is each vertex's share of the time spent in the worst failure."""

    side: Side
    # Never below the cut's value, rounding aside: the kernel may miss the very worst failure.
    estimate: float
    failure_rates: Floats


class Metropolis:
    """Samples cuts of weighted edges. Failures start from `failure` and stay within `allowed`.

    `bonus` is crossing weight that a vertex has whatever the cut. With no failure, weights may be
    negative.
    """

    def __init__(
        self,
        n: int,
        tails: Indices,
        heads: Indices,
        weights: Floats,
        failure: Indices | None = None,
        allowed: Mask | None = None,
        bonus: Floats | None = None,
    ) -> None:
        self.n = n
        self._failure = np.zeros(0, np.int32) if failure is None else failure
        k = len(self._failure)
        bonus = np.zeros(n) if bonus is None else bonus
        sizes = np.abs(weights)
        touched = np.bincount(tails, sizes, n) + np.bincount(heads, sizes, n) + bonus
        most = np.sort(touched)[-max(1, k) :].sum()
        # Scaling by a power of two keeps whole weights exact.
        self._shift = math.frexp(_CAPACITY)[1] - 1 - math.frexp(most)[1]
        starts, neighbours, entries = compress(n, tails, heads, np.ldexp(weights, self._shift))
        self._rows = starts, neighbours, np.rint(entries).astype(np.int32)
        bonus = np.rint(np.ldexp(bonus, self._shift)).astype(np.int64)
        self._totals = self._row_sums(self._rows[2]) + 2 * bonus
        self._failure_totals = self._totals.astype(np.int32)
        if allowed is not None:
            self._failure_totals[~allowed] = _NEVER // 2
        self._constant = int(bonus.sum())
        # Roughly nanoseconds.
        self.work_per_sweep = (100 + 7 * n + len(neighbours) // 20) * (8 + k + max(k - 10, 0)) // 8

    def breadth_first_cut(self) -> Side:
        spin = np.zeros(self.n, np.int32)
        place_breadth_first(*self._rows, spin, np.empty(self.n, np.int64))
        return spin > 0

    def anneal(self, side: Side, stages: Floats, sweeps: int, seed: int, run: Run) -> ChainResult:
        """Anneal from `side`. The temperature falls geometrically from each stage to the next.

        A stage is a row of a share of the sweeps done and a temperature.
        """
        n, k = self.n, len(self._failure)
        state = np.zeros((4, n), np.int32)
        state[0] = state[2] = np.where(side, 1, -1)
        state[1] = self._row_sums(self._rows[2] * state[0].take(self._rows[1]))
        counters = np.zeros(5, np.int64)
        twice_cut = int((self._totals - state[0] * state[1]).sum()) // 2 + self._constant
        counters[[CUT, BEST, RANDOM]] = twice_cut // 2, -(2**62), seed
        pool, scratch = self._empty_pool(), np.zeros((4, max(n, POOL)), np.int32)
        noise = _noise((n + _SPARE_NOISE).bit_length())
        logs = np.log(np.maximum(np.ldexp(stages[:, 1], self._shift), 0.1))
        for progress in paced(sweeps, max(1, _WORK_PER_SLICE // self.work_per_sweep), run):
            temperatures = np.exp(np.interp(progress, stages[:, 0], logs))
            arrays = self._rows, pool, self._failure_totals, state, scratch, counters, noise
            sweep(*arrays, temperatures, progress[0] >= 0.5)
        failure_rates = state[3] * (k / max(1, int(state[3].sum())))
        return ChainResult(
            state[2] > 0, math.ldexp(int(counters[BEST]), -self._shift), failure_rates
        )

    def _empty_pool(self) -> Pool:
        n, slots = self.n, POOL if len(self._failure) else 1
        return (
            np.tile(self._failure, (slots, 1)),
            np.zeros(n, np.int32),
            np.full(slots, _NEVER if len(self._failure) else 0, np.int32),
            np.zeros((n, slots), np.int32),
            np.zeros((slots, n), np.int32),
        )

    def _row_sums(self, entries: Indices) -> NDArray[np.int64]:
        running = np.zeros(len(entries) + 1, np.int64)
        np.cumsum(entries, out=running[1:])
        return np.diff(running[self._rows[0]])


def paced(sweeps: int, step: int, run: Run) -> Iterator[Floats]:
    """How far along each sweep is, from 0 to 1, a slice at a time.

    A chain that would overrun the clock skips ahead, so that it still ends at the last temperature.
    """
    allowed, done = run.seconds_left, 0
    while done < sweeps:
        if run.should_stop():
            yield np.ones(min(step, 3))
            return
        due = sweeps * (1 - run.seconds_left / allowed) if 0 < allowed < math.inf else 0
        if due > done + _LAG * sweeps:
            done = min(int(due), sweeps - 1)
            run.mark_cut_short()
        end = min(done + step, sweeps if 2 * done >= sweeps else (sweeps + 1) // 2)
        yield np.arange(done + 1, end + 1) / sweeps
        done = end


@cache
def _noise(bits: int) -> NDArray[np.float32]:
    """Exponential variates, of which each sweep reads a random stretch."""
    return np.random.default_rng(bits).standard_exponential(1 << bits, dtype=np.float32)
