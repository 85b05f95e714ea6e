"""The scales of a chart, and its grid, ticks and axis titles."""

import math
from dataclasses import dataclass

from ftviz.export.fonts import clipped, text_width
from ftviz.export.shapes import Lines, Paint, Rect, Shape, Text, baseline
from ftviz.export.style import RULES
from ftviz.phrases import number
from ftviz.walkthrough.axes import Axes, Axis, chart_axes
from ftviz.walkthrough.model import Chart
from ftviz.walkthrough.palette import Palette

FONT_SIZE = 11


@dataclass(frozen=True)
class Scales:
    """From the chart's numbers to pixels. Values outside the axes are clamped to them."""

    plot: Rect
    axes: Axes

    def x(self, value: float) -> float:
        return self.plot.left + self.plot.width * _share(value, self.axes.x)

    def y(self, value: float) -> float:
        return self.plot.bottom - self.plot.height * _share(value, self.axes.y)

    @property
    def band_width(self) -> float:
        return self.plot.width * self.axes.band / (self.axes.x.high - self.axes.x.low)


def scales_for(chart: Chart, area: Rect) -> Scales:
    """`area` holds the plot with its ticks and axis titles."""
    axes = chart_axes(chart)
    if chart.square:
        width, height = axes.x.high - axes.x.low, axes.y.high - axes.y.low
        scale = min(area.width / width, area.height / height)
        plot = area.inset((area.width - width * scale) / 2, (area.height - height * scale) / 2)
        return Scales(plot, axes)
    above, below = 18 if chart.y_label else 6, 32 if chart.x_label else 18
    height = area.height - above - below
    labels = [text for _, text in ticks(axes.y, "y", height / FONT_SIZE)]
    left = max((text_width(text, FONT_SIZE) for text in labels), default=0) + 8
    return Scales(Rect(area.left + left, area.top + above, area.width - left - 8, height), axes)


def axis_shapes(chart: Chart, scales: Scales, area: Rect, palette: Palette) -> list[Shape]:
    if chart.square:
        return []
    plot, colour = scales.plot, palette["muted"]
    levels = [(scales.y(y), text) for y, text in ticks(scales.axes.y, "y", plot.height / FONT_SIZE)]
    grid = [[(plot.left, y), (plot.right, y)] for y in [plot.bottom, *(y for y, _ in levels)]]
    below = plot.bottom + 14
    return [
        Lines(grid, Paint(stroke=palette["border"], opacity=0.7)),
        *(
            Text(plot.left - 6, baseline(y, FONT_SIZE), t, FONT_SIZE, colour, "end")
            for y, t in levels
        ),
        *(
            Text(scales.x(x), below, t, FONT_SIZE, colour, "middle")
            for x, t in _x_ticks(chart, scales)
        ),
        Text(plot.centre[0], below + 15, chart.x_label, FONT_SIZE, colour, "middle"),
        Text(area.left, area.top + 9, chart.y_label, FONT_SIZE, colour),
    ]


def ticks(axis: Axis, direction: str, length: float) -> list[tuple[float, str]]:
    """The multiples of 1, 2 or 5 times a power of ten that fit in `length` font sizes.

    >>> [text for _, text in ticks(Axis(0.05, 0.7, integer=False), "x", 16)]
    ['0.2', '0.4', '0.6']
    """
    span, most = axis.high - axis.low, max(2, length / RULES["charts"][f"{direction}_tick_spacing"])
    rough = max(span / most, 1 if axis.integer and span >= 1 else 0)
    unit = 10.0 ** math.floor(math.log10(rough))
    step = next(unit * factor for factor in (1, 2, 5, 10) if unit * factor >= rough * 0.999)
    multiples = range(math.ceil(axis.low / step - 1e-9), math.floor(axis.high / step + 1e-9) + 1)
    values = [float(f"{each * step:.12g}") for each in multiples]
    return [(value, number(value, 8)) for value in values]


def _x_ticks(chart: Chart, scales: Scales) -> list[tuple[float, str]]:
    if not chart.categories:
        return ticks(scales.axes.x, "x", scales.plot.width / FONT_SIZE)
    widest = min(54, max(text_width(name, FONT_SIZE) for name in chart.categories))
    stride = math.ceil((widest + 3) / scales.band_width)
    shown = list(enumerate(chart.categories))[::stride]
    return [(x, clipped(name, FONT_SIZE, scales.band_width * stride - 2)) for x, name in shown]


def _share(value: float, axis: Axis) -> float:
    return min(1, max(0, (value - axis.low) / (axis.high - axis.low)))
