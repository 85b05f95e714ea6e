"""The scales of a chart, and its grid, ticks and axis titles."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ftviz.export.fonts import clipped, text_width
from ftviz.export.sheet import Area, Lines, Paint, Point, Shape, Text, baseline
from ftviz.walkthrough.model import Chart
from ftviz.walkthrough.palette import Palette

TICK_SIZE = 11
_LEVELS = 5


@dataclass(frozen=True)
class Scales:
    """From the chart's numbers to the plot. What lies outside is held at the rim."""

    plot: Area
    x_range: tuple[float, float]
    y_range: tuple[float, float]

    def x(self, value: float) -> float:
        return self.plot.left + self.plot.width * _share(value, *self.x_range)

    def y(self, value: float) -> float:
        return self.plot.bottom - self.plot.height * _share(value, *self.y_range)

    def points(self, x: Sequence[float], y: Sequence[float]) -> list[Point]:
        return [(self.x(a), self.y(b)) for a, b in zip(x, y, strict=True)]


def scales_for(chart: Chart, area: Area) -> Scales:
    """`area` holds the plot with its ticks and axis titles."""
    x_range, y_range = _ranges(chart)
    if chart.square:
        width, height = x_range[1] - x_range[0], y_range[1] - y_range[0]
        scale = min(area.width / width, area.height / height)
        plot = area.inset((area.width - width * scale) / 2, (area.height - height * scale) / 2)
        return Scales(plot, x_range, y_range)
    left = max((text_width(text, TICK_SIZE) for _, text in ticks(*y_range, _LEVELS)), default=0) + 8
    above, below = 18 if chart.y_label else 6, 32 if chart.x_label else 18
    height = area.height - above - below
    plot = Area(area.left + left, area.top + above, area.width - left - 8, height)
    return Scales(plot, x_range, y_range)


def axis_shapes(chart: Chart, scales: Scales, area: Area, palette: Palette) -> list[Shape]:
    if chart.square:
        return []
    plot, ink = scales.plot, palette["muted"]
    levels = [(scales.y(value), text) for value, text in ticks(*scales.y_range, _LEVELS)]
    rules = [[(plot.left, y), (plot.right, y)] for y in [plot.bottom, *(y for y, _ in levels)]]
    below = plot.bottom + 14
    return [
        Lines(rules, Paint(stroke=palette["border"], width=0.8)),
        *(Text(plot.left - 6, baseline(y, TICK_SIZE), t, TICK_SIZE, ink, "end") for y, t in levels),
        *(
            Text(scales.x(x), below, t, TICK_SIZE, ink, "middle")
            for x, t in _x_ticks(chart, scales)
        ),
        Text(plot.centre[0], below + 15, chart.x_label, TICK_SIZE, ink, "middle"),
        Text(area.left, area.top + 9, chart.y_label, TICK_SIZE, ink),
    ]


def ticks(low: float, high: float, most: int, whole: bool = False) -> list[tuple[float, str]]:
    """Round values within the range, each with just the digits that tell them apart.

    >>> [text for _, text in ticks(0.05, 0.7, 4)], [text for _, text in ticks(0, 2, 5, whole=True)]
    (['0.2', '0.4', '0.6'], ['0', '1', '2'])
    """
    rough = (high - low) / most
    unit = 10.0 ** math.floor(math.log10(rough))
    step = next(unit * factor for factor in (1, 2, 5, 10) if unit * factor >= rough * 0.999)
    step = max(step, 1) if whole else step
    multiples = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    return [(each * step, f"{each * step:.{12 if step < 1e6 else 6}g}") for each in multiples]


def _x_ticks(chart: Chart, scales: Scales) -> list[tuple[float, str]]:
    if not chart.categories:
        whole = all(float(x).is_integer() for series in chart.series for x in series.x)
        return ticks(*scales.x_range, 6, whole)
    slot = scales.plot.width / (scales.x_range[1] - scales.x_range[0])
    widest = min(54, max(text_width(name, TICK_SIZE) for name in chart.categories))
    stride = math.ceil((widest + 3) / slot)
    shown = list(enumerate(chart.categories))[::stride]
    return [(x, clipped(name, TICK_SIZE, slot * stride - 2)) for x, name in shown]


def _ranges(chart: Chart) -> tuple[tuple[float, float], tuple[float, float]]:
    if chart.extent:
        return _spanning(chart.extent[:2], 0), _spanning(chart.extent[2:], 0)
    xs: list[float] = [-0.5, len(chart.categories) - 0.5] if chart.categories else []
    ys: list[float] = []
    for series in chart.series:
        xs += series.x
        ys += series.y
        if series.shape in ("bars", "ticks") and series.x:
            xs += [min(series.x) - bar_pitch(chart) / 2, max(series.x) + bar_pitch(chart) / 2]
        if series.shape in ("bars", "rays"):
            ys.append(0)
        if series.shape == "rays":
            xs.append(0)
    low, high = _spanning(ys, 0.08)
    floor = 0 if ys and low < 0 <= min(ys) and not chart.square else low
    return _spanning(xs, 0.08 if chart.square else 0), (floor, high)


def bar_pitch(chart: Chart) -> float:
    """The least distance between two bars."""
    places = sorted({x for s in chart.series if s.shape in ("bars", "ticks") for x in s.x})
    gaps = (after - before for before, after in pairwise(places))
    return 1 if chart.categories else min(gaps, default=1)


def _spanning(values: Sequence[float], margin: float) -> tuple[float, float]:
    finite = [value for value in values if math.isfinite(value)]
    low, high = min(finite, default=0), max(finite, default=1)
    if high - low <= max(1e-9 * abs(high), 1e-300):
        room = abs(high) / 2 if abs(high) > 1e-290 else 1
        return low - room, high + room
    return low - margin * (high - low), high + margin * (high - low)


def _share(value: float, low: float, high: float) -> float:
    return min(1, max(0, (value - low) / (high - low)))
