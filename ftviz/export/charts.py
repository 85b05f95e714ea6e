"""A chart of the walkthrough within an area."""

from dataclasses import replace
from functools import partial

from ftviz.export.axes import TICK_SIZE, Scales, axis_shapes, bar_pitch, scales_for
from ftviz.export.fonts import wrapped
from ftviz.export.legend import Entry, legend_height, legend_shapes
from ftviz.export.sheet import Area, Lines, Paint, Point, Shape, Text, box, circles
from ftviz.walkthrough.model import Chart, Series
from ftviz.walkthrough.palette import Palette

_TITLE_SIZE = 13
_LEAST_PLOT_HEIGHT = 70


def chart_shapes(chart: Chart, cursor: float | None, area: Area, palette: Palette) -> list[Shape]:
    title = wrapped(chart.title, _TITLE_SIZE, area.width, bold=True)[:2]
    shapes: list[Shape] = [
        Text(area.left, area.top + 12 + 16 * row, line, _TITLE_SIZE, palette["text"], bold=True)
        for row, line in enumerate(title)
    ]
    labelled = {series.label: series for series in chart.series if series.label}
    entries = [Entry(name, partial(_swatch, each, palette), 16) for name, each in labelled.items()]
    key_height, top = legend_height(entries, area.width, TICK_SIZE), 16 * len(title) + 4
    height = max(_LEAST_PLOT_HEIGHT, area.height - top - key_height)
    body = Area(area.left, area.top + top, area.width, height)
    scales = scales_for(chart, body)
    shapes += axis_shapes(chart, scales, body, palette)
    for series in chart.series:
        shapes += _series_shapes(series, scales, bar_pitch(chart), palette)
    if cursor is not None:
        shapes += _cursor(scales.x(cursor), scales.plot, palette)
    return shapes + legend_shapes(entries, body._replace(top=body.bottom), TICK_SIZE, palette)


def _pen(series: Series, palette: Palette) -> Paint:
    width = 1.3 if series.shape in ("rule", "outline", "rays") else 2.2
    return Paint(None, palette[series.tone], width, (5, 4) if series.dashed else None)


def _series_shapes(series: Series, scales: Scales, pitch: float, palette: Palette) -> list[Shape]:
    pen, ink, plot = _pen(series, palette), Paint(palette[series.tone]), scales.plot
    if series.shape == "rule":
        if series.y:
            return [Lines([[(x, scales.y(series.y[0])) for x in (plot.left, plot.right)]], pen)]
        return [Lines([[(scales.x(series.x[0]), y) for y in (plot.top, plot.bottom)]], pen)]
    points = scales.points(series.x, series.y)
    if not points:
        return []
    half = min(24, 0.4 * plot.width * pitch / (scales.x_range[1] - scales.x_range[0]))
    origin = scales.x(0), scales.y(0)
    match series.shape:
        case "bars":
            floor = origin[1]
            bars = [
                [(x - half, floor), (x - half, y), (x + half, y), (x + half, floor)]
                for x, y in points
            ]
            return [Lines(bars, ink)]
        case "ticks":
            ticks = [[(x - half, y), (x + half, y)] for x, y in points]
            rim = Paint(stroke=palette["background"], width=pen.width + 2)
            return [Lines(ticks, rim), Lines(ticks, pen)]
        case "rays":
            return [Lines([[origin, point] for point in points], pen), circles(points, 3.2, ink)]
        case "outline":
            return [Lines([[*points, points[0]]], pen)]
        case "line" if len(points) > 1:
            return [Lines([points], pen)]
        case "stairs" if len(points) > 1:
            return [Lines([_stairs(points)], pen)]
    return [circles(points, 3.2 if len(points) <= 60 else 1.8, ink)]


def _stairs(points: list[Point]) -> list[Point]:
    corners = points[:1]
    for x, y in points[1:]:
        corners += [(x, corners[-1][1]), (x, y)]
    return corners


def _cursor(x: float, plot: Area, palette: Palette) -> list[Shape]:
    """What is still to come is veiled."""
    ahead = Area(x, plot.top - 2, plot.right - x + 2, plot.height + 4)
    return [
        box(ahead, Paint(palette["background"], opacity=0.6)),
        Lines([[(x, plot.top), (x, plot.bottom)]], Paint(stroke=palette["text"])),
    ]


def _swatch(series: Series, palette: Palette, x: float, y: float) -> list[Shape]:
    ink = Paint(palette[series.tone])
    if series.shape == "bars":
        return [box(Area(x - 5, y - 5, 10, 10), ink, corner=2)]
    if series.shape in ("points", "rays"):
        return [circles([(x, y)], 4, ink)]
    return [Lines([[(x - 7, y), (x + 7, y)]], replace(_pen(series, palette), width=2))]
