"""The axis ranges of a chart, computed once for the browser and the exports."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ftviz.walkthrough.model import Chart

_MARGIN = 0.07


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    # The data are whole numbers, so a tick at a fraction would mislead.
    integer: bool


@dataclass(frozen=True)
class Axes:
    x: Axis
    y: Axis
    # The distance along x between neighbouring bars; 0 if the chart has none.
    band: float


def chart_axes(chart: Chart) -> Axes:
    """The chart's own extent, or else one that fits its data."""
    band = _band(chart)
    left, right, low, high = chart.extent or _data_extent(chart, band)
    data = [series for series in chart.series if series.shape != "rule"]
    x = Axis(*_range([left, right]), all(v % 1 == 0 for series in data for v in series.x))
    y = Axis(*_range([low, high]), all(v % 1 == 0 for series in data for v in series.y))
    return Axes(x, y, float(band))


def _band(chart: Chart) -> float:
    if chart.categories:
        return 1
    places = sorted({x for s in chart.series if s.shape in ("bars", "ticks") for x in s.x})
    return min((after - before for before, after in pairwise(places)), default=len(places))


def _data_extent(chart: Chart, band: float) -> tuple[float, float, float, float]:
    xs = [x for s in chart.series if not (s.shape == "rule" and s.y) for x in s.x]
    xs += [0, len(chart.categories) - 1] if chart.categories else []
    ys = [y for series in chart.series for y in series.y]
    ys += [0 for series in chart.series if series.shape == "bars"]
    low, high = _range(ys)
    margin = _MARGIN * (high - low)
    # Start at zero if that wastes little room.
    bottom = 0 if 0 <= low < (high - low) / 3 else low - margin
    left, right = _range([x + side * band / 2 for x in xs for side in (-1, 1)])
    return left, right, bottom, high + margin


def _range(values: Sequence[float]) -> tuple[float, float]:
    """The least and the greatest, moved apart if they are equal."""
    finite = [float(value) for value in values if math.isfinite(value)]
    low, high = min(finite, default=0), max(finite, default=0)
    # Smaller differences are rounded away when the data are serialised.
    if high - low > max(min(1e-4 * abs(high), 0.01), 1e-9 * abs(high), 1e-290):
        return low, high
    if abs(high) <= 1e-280:
        return 0, 1
    padding = 1 if low % 1 == 0 and abs(low) < 1e8 else abs(high) / 4
    return low - padding, high + padding
