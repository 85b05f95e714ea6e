"""Legends: rows of swatches with their meanings, for the graph and for charts."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from ftviz.export.fonts import clipped, text_width
from ftviz.export.frame import Frame
from ftviz.export.shapes import Lines, Paint, Rect, Shape, Text, baseline, circles
from ftviz.export.style import RULES, Appearance, LegendEntry, edge_paint
from ftviz.export.vertices import pointers, vertex_shapes
from ftviz.walkthrough.palette import Palette

_GAP = 14


class Entry(NamedTuple):
    name: str
    # The shapes round a given x and y.
    swatch: Callable[[float, float], list[Shape]]
    swatch_width: float


def graph_entries(frame: Frame, palette: Palette) -> list[Entry]:
    widths = {"side": 18, "mark": 22, "edge": 26, "scale": 26}
    entries = frame.style.legend()
    return [Entry(e.label, partial(_swatch, e, frame, palette), widths[e.kind]) for e in entries]


def swatch_paint(frame: Frame, edge_class: str, palette: Palette) -> Paint:
    """An edge as it is drawn in the frame, but never too faint to see."""
    opacity = max(frame.thinning(edge_class), RULES["legend"]["min_edge_opacity"])
    return edge_paint(edge_class, frame.edge_width, opacity, palette)


def _swatch(entry: LegendEntry, frame: Frame, palette: Palette, x: float, y: float) -> list[Shape]:
    rules, (_, kind, value) = RULES["legend"], entry
    if value == "moved":
        return [pointers([(x, y + 5)], 7, palette)]
    if kind == "side":
        return vertex_shapes([(x, y)], Appearance(value), 8, palette)[0]
    if kind == "mark":
        radius = {"lifted": 8, "differs": 4}.get(value, 5)
        return vertex_shapes([(x, y)], Appearance(marks=frozenset([value])), radius, palette)[0]
    if value == "halo":
        return vertex_shapes([(x, y)], Appearance(share=0.4), 4, palette)[0]
    if value == "size":
        return [circles([(x + dx, y)], r, Paint(palette["muted"])) for dx, r in ((-8, 2.5), (4, 7))]
    if kind == "edge":
        paint = swatch_paint(frame, value, palette)
        # Faded edges are seen in bundles, where they overlap.
        slopes = rules["bundle_slopes"] if paint.opacity < 1 else [0]
        return [Lines([[(x - 11, y - dy / 3), (x + 11, y + dy)]], paint) for dy in slopes]
    paints = [
        edge_paint("shaded", width, opacity if value == "opacity" else 1, palette)
        for width, opacity in zip(rules["scale_widths"], rules["scale_opacities"], strict=True)
    ]
    length = 22 / len(paints)
    return [
        Lines([[(x - 11 + end * length, y) for end in (i, i + 1)]], paint)
        for i, paint in enumerate(paints)
    ]


def legend_height(entries: list[Entry], width: float, size: float) -> float:
    return len(_rows(entries, width, size)) * _row_height(size)


def legend_shapes(entries: list[Entry], area: Rect, size: float, palette: Palette) -> list[Shape]:
    """Centred rows, from the top of `area` down."""
    shapes: list[Shape] = []
    for position, row in enumerate(_rows(entries, area.width, size)):
        y = area.top + (position + 0.5) * _row_height(size)
        x = area.centre[0] - (sum(_width(entry, size) for entry in row) - _GAP) / 2
        for entry in row:
            shapes += entry.swatch(x + entry.swatch_width / 2, y)
            left = x + entry.swatch_width + 4
            shapes.append(Text(left, baseline(y, size), entry.name, size, palette["muted"]))
            x += _width(entry, size)
    return shapes


def _row_height(size: float) -> float:
    return size * 1.65


def _width(entry: Entry, size: float) -> float:
    return entry.swatch_width + 4 + text_width(entry.name, size) + _GAP


def _rows(entries: list[Entry], width: float, size: float) -> list[list[Entry]]:
    rows: list[list[Entry]] = []
    room = 0.0
    for whole in entries:
        entry = whole._replace(name=clipped(whole.name, size, width - whole.swatch_width - 4))
        if _width(entry, size) > room:
            rows.append([])
            room = width + _GAP
        rows[-1].append(entry)
        room -= _width(entry, size)
    return rows
