"""A chart of the walkthrough within an area."""

import math
from dataclasses import replace
from functools import partial
from typing import Literal, cast

from ftviz.export.axes import FONT_SIZE, Scales, axis_shapes, scales_for
from ftviz.export.fonts import clipped, text_width, wrapped
from ftviz.export.legend import Entry, legend_height, legend_shapes
from ftviz.export.shapes import Boxes, Lines, Paint, Point, Rect, Shape, Text, baseline, box
from ftviz.export.style import RULES
from ftviz.walkthrough.model import Cell, Chart, Series
from ftviz.walkthrough.palette import Palette, blend
from ftviz.walkthrough.serialise import drawn_points

Anchor = Literal["start", "middle", "end"]

_RULES = RULES["charts"]
_TITLE_SIZE = 13
_MIN_PLOT_HEIGHT = 70


def chart_shapes(chart: Chart, cursor: float | None, area: Rect, palette: Palette) -> list[Shape]:
    title = wrapped(chart.title, _TITLE_SIZE, area.width, bold=True)[:2]
    shapes: list[Shape] = [
        Text(area.left, area.top + 12 + 16 * row, line, _TITLE_SIZE, palette["text"], bold=True)
        for row, line in enumerate(title)
    ]
    if chart.table:
        return shapes + _table(
            chart.table, area._replace(top=area.top + 16 * len(title) + 4), palette
        )
    labelled = {each.label: each for each in chart.series if each.label and (each.x or each.y)}
    entries = [Entry(name, partial(_swatch, each, palette), 16) for name, each in labelled.items()]
    legend, top = legend_height(entries, area.width, FONT_SIZE), 16 * len(title) + 4
    height = max(_MIN_PLOT_HEIGHT, area.height - top - legend)
    body = Rect(area.left, area.top + top, area.width, height)
    scales = scales_for(chart, body)
    shapes += axis_shapes(chart, scales, body, palette)
    for series in chart.series:
        if series.shape != "rule":
            shapes += series_shapes(series, scales, palette)
    if cursor is not None and not chart.square:
        shapes += _cursor(scales.x(cursor), scales, palette)
    for series in chart.series:
        if series.shape == "rule":
            shapes += series_shapes(series, scales, palette)
    for series in chart.series:
        shapes += _names(series, scales, palette)
    return shapes + legend_shapes(entries, body._replace(top=body.bottom), FONT_SIZE, palette)


def series_shapes(series: Series, scales: Scales, palette: Palette) -> list[Shape]:
    """The geometry of ftviz/canvas/charts/series.js."""
    stroke, fill, plot = _stroke(series, palette), Paint(palette[series.tone]), scales.plot
    if series.shape == "rule":
        level = [[(x, scales.y(y)) for x in (plot.left, plot.right)] for y in series.y[:1]]
        upright = [[(scales.x(x), y) for y in (plot.bottom, plot.top)] for x in series.x[:1]]
        return [Lines(level or upright, stroke)]
    pairs = zip(*drawn_points(series), strict=True)
    points: list[Point] = [(scales.x(x), scales.y(y)) for x, y in pairs if math.isfinite(x + y)]
    if not points:
        return []
    dots = _dots(series, points, FONT_SIZE * (0.15 if len(points) > 60 else 0.26), palette)
    half = max(1, min(scales.band_width * 0.72, FONT_SIZE * 2.6)) / 2
    match series.shape:
        case "bars":
            base = scales.y(0)
            # A bar of height zero keeps a sliver, so that its colour can still be read.
            tops = [(x, base - 1.5 if abs(y - base) < 1.5 else y) for x, y in points]
            bars = [
                [(x - half, base), (x - half, y), (x + half, y), (x + half, base)] for x, y in tops
            ]
            return [Lines(bars, fill)]
        case "ticks":
            ticks = [[(x - 1.24 * half, y), (x + 1.24 * half, y)] for x, y in points]
            rim = Paint(stroke=palette["background"], width=2 * stroke.width)
            darker = replace(stroke, stroke=blend(palette[series.tone], palette["text"], 0.6))
            return [Lines(ticks, rim), Lines(ticks, darker)]
        case "rays":
            return [dots, Lines([[(scales.x(0), scales.y(0)), end] for end in points], stroke)]
        case "outline":
            tint = replace(fill, opacity=_RULES["outline_fill_opacity"])
            return [Lines([points], tint), Lines([[*points, points[0]]], stroke)]
        case "stairs":
            corners = points[:1]
            for x, y in points[1:]:
                corners += [(x, corners[-1][1]), (x, y)]
            return [Lines([[*corners, (plot.right, corners[-1][1])]], stroke)]
        case "line" if len(points) > 1:
            return [Lines([points], stroke)]
    return [dots]


def name_offset(series: Series, place: int) -> tuple[float, float, Anchor]:
    """Where a point's name goes, in font sizes with y down, as in canvas/charts/series.js."""
    x, y = (series.x[place], series.y[place]) if series.shape == "rays" else (1, 1)
    across, up = (each / (math.hypot(x, y) or 1) for each in (x, y))
    anchor: Anchor = "start" if across > 0.35 else "end" if across < -0.35 else "middle"
    return 0.6 * across, -0.9 * up, anchor


def _names(series: Series, scales: Scales, palette: Palette) -> list[Shape]:
    texts: list[Shape] = []
    for place, name in enumerate(series.names):
        dx, dy, anchor = name_offset(series, place)
        x, y = (
            scales.x(series.x[place]) + dx * FONT_SIZE,
            scales.y(series.y[place]) + dy * FONT_SIZE,
        )
        texts.append(Text(x, baseline(y, FONT_SIZE), name, FONT_SIZE, palette["text"], anchor))
    return texts


def _table(rows: list[list[Cell]], area: Rect, palette: Palette) -> list[Shape]:
    first = min(area.width / 3, 8 + max(text_width(row[0].text, FONT_SIZE, True) for row in rows))
    width, height = (
        (area.width - first) / (len(rows[0]) - 1),
        min(20, (area.height - 20) / len(rows)),
    )
    rule = [[(x, area.top + height) for x in (area.left, area.right)]]
    shapes: list[Shape] = [Lines(rule, Paint(stroke=palette["border"]))]
    for down, row in enumerate(rows):
        y = baseline(area.top + (down + 0.5) * height, FONT_SIZE)
        for across, cell in enumerate(row):
            colour = palette[cell.tone or ("text" if down and across else "muted")]
            x, anchor = (
                (area.left + first + across * width, "end") if across else (area.left, "start")
            )
            text = clipped(cell.text, FONT_SIZE, (width if across else first) - 2)
            shapes.append(
                Text(x, y, text, FONT_SIZE, colour, cast(Anchor, anchor), bold=bool(cell.tone))
            )
    return shapes


def _stroke(series: Series, palette: Palette) -> Paint:
    on, off = (FONT_SIZE * length for length in _RULES["dash"])
    width = FONT_SIZE * _RULES["line_widths"][series.shape]
    return Paint(None, palette[series.tone], width, (on, off) if series.dashed else None)


def _dots(series: Series, points: list[Point], radius: float, palette: Palette) -> Boxes:
    """The sides keep the shapes they have in the graph."""
    corner = 0 if series.tone == "side_b" else radius
    return Boxes(points, 2 * radius, 2 * radius, corner, Paint(palette[series.tone]))


def _cursor(x: float, scales: Scales, palette: Palette) -> list[Shape]:
    """A line at the cursor, with the data beyond it faded."""
    plot, start = scales.plot, x + max(scales.band_width / 2, 0.3 * FONT_SIZE)
    future = Rect(start, plot.top - 3, max(0, plot.right + 4 - start), plot.height + 6)
    return [
        box(future, Paint(palette["background"], opacity=1 - _RULES["future_opacity"])),
        Lines([[(x, plot.top), (x, plot.bottom)]], Paint(stroke=palette["muted"])),
    ]


def _swatch(series: Series, palette: Palette, x: float, y: float) -> list[Shape]:
    if series.shape == "bars":
        return [box(Rect(x - 5, y - 5, 10, 10), Paint(palette[series.tone]))]
    if series.shape in ("points", "rays"):
        return [_dots(series, [(x, y)], 3.4, palette)]
    return [Lines([[(x - 7, y), (x + 7, y)]], _stroke(series, palette))]
