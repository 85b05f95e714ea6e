"""What the adaptive adversary leaves of a uniform cut: over every cut, or else over a sample."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from solvers.adversary import worst_failure
from solvers.core.arrays import Floats, Side
from solvers.core.graph import ArrayGraph
from solvers.core.run import Run
from solvers.exact.cut_table import CutTable

# A table of cuts against failure sets is one matrix product; these bound its multiplications.
_TABLE_WORK = 6e9
_BATCH_WORK = 1e8
_TABLE_ENTRIES = 2_000_000
_MAX_ENUMERATED = 2**19
_MAX_DRAWS = 4000
# Without a table each cut costs a call of the adversary.
_MIN_DRAWS = 20
_EDGE_VISITS = 10_000_000
_MAX_BARS = 24


@dataclass(frozen=True)
class UniformStatistics:
    """`error` is the standard error of `mean`: 0 if exact, None if one cut was all there was."""

    mean: float
    error: float | None
    exact: bool
    cuts: int
    # The share of the cuts at each of "values", for the "adaptive" and "oblivious" adversaries.
    histogram: dict[str, Any]


def uniform_statistics(
    graph: ArrayGraph,
    k: int,
    oblivious_failure: tuple[int, ...],
    first: Side,
    rng: np.random.Generator,
    run: Run,
) -> UniformStatistics:
    """A sample begins with the cut `first`."""
    spared = ~graph.touching(oblivious_failure)
    entries = math.comb(graph.n, k) * max(graph.m, graph.n, 1) if min(k, graph.n - k) < 25 else None
    tabled = entries is not None and entries <= _TABLE_ENTRIES
    worst_cases = _by_table(graph, k) if tabled else _by_adversary(graph, k)
    # A cut costs at least its own crossing edges, at about thirty multiplications each.
    cost = (entries or 0) + 30 * (graph.m + graph.n + 1)
    batch = max(1, int(_BATCH_WORK / cost)) if tabled else 1

    def left_of(batches: Iterator[Side]) -> tuple[Floats, Floats]:
        adaptive, oblivious = [], []
        for sides in batches:
            weights = graph.crossing_weights(sides)
            adaptive.append(worst_cases(weights))
            oblivious.append(weights[:, spared].sum(axis=1))
            if run.should_stop():
                break
        return np.concatenate(adaptive), np.concatenate(oblivious)

    everything = 1 << min(int(np.count_nonzero(graph.degrees)), 64) >> 1 or 1
    if tabled and everything <= min(_MAX_ENUMERATED, _TABLE_WORK / cost):
        adaptive, oblivious = left_of(_every_cut(graph, batch))
        # Part of an enumeration is not a random sample.
        if len(adaptive) == everything:
            return _summary(adaptive, oblivious, exact=True)
    affordable = _TABLE_WORK / cost if tabled else _EDGE_VISITS / (graph.m + 2000) / max(k, 1)
    draws = int(min(max(affordable, _MIN_DRAWS), _MAX_DRAWS))
    return _summary(*left_of(_drawn_cuts(first, draws, batch, rng)), exact=False)


def _by_table(graph: ArrayGraph, k: int) -> Callable[[Floats], Floats]:
    spared = [~graph.touching(failed) for failed in combinations(range(graph.n), k)]
    table = np.array(spared, dtype=np.float64).T
    return lambda weights: (weights @ table).min(axis=1)


def _by_adversary(graph: ArrayGraph, k: int) -> Callable[[Floats], Floats]:
    return lambda weights: np.array([worst_failure(graph, row, k).left for row in weights])


def _every_cut(graph: ArrayGraph, batch: int) -> Iterator[Side]:
    table = CutTable(graph)
    for begin in range(0, table.size, batch):
        yield table.cuts(np.arange(begin, min(begin + batch, table.size)))


def _drawn_cuts(first: Side, count: int, batch: int, rng: np.random.Generator) -> Iterator[Side]:
    for begin in range(0, count, batch):
        sides = rng.random((min(batch, count - begin), len(first))) < 0.5
        if begin == 0:
            sides[0] = first
        yield sides


def _summary(adaptive: Floats, oblivious: Floats, *, exact: bool) -> UniformStatistics:
    # A power of two scales without rounding, and keeps sums and squares in range.
    unit = 2.0 ** math.frexp(adaptive.max())[1]
    scaled, count = adaptive / unit, len(adaptive)
    error = None if count == 1 else float(scaled.std(ddof=1)) / math.sqrt(count) * unit
    mean = float(scaled.mean()) * unit
    return UniformStatistics(
        mean, 0.0 if exact else error, exact, count, _histogram(adaptive, oblivious)
    )


def _histogram(adaptive: Floats, oblivious: Floats) -> dict[str, Any]:
    """Bars of one `width`, centred on `values`. Whole numbers are never split unevenly."""
    both = np.concatenate([adaptive, oblivious])
    low, span = float(both.min()), float(both.max() - both.min())
    if both.max() < 2**53 and (both == np.floor(both)).all():
        width = float(math.ceil((span + 1) / _MAX_BARS))
        centre = low + (width - 1) / 2
    else:
        width, centre = span / (_MAX_BARS - 1) or low or 1.0, low
    places = np.floor((both - centre) / width + 0.5).astype(np.intp)
    bars = int(places.max()) + 1
    adaptive, oblivious = (
        np.bincount(half, minlength=bars) / len(half) for half in np.split(places, 2)
    )
    return {
        "values": (centre + width * np.arange(bars)).tolist(),
        "width": width,
        "adaptive": adaptive.tolist(),
        "oblivious": oblivious.tolist(),
    }
