"""Keys: rows of swatches with their meanings, for the graph and for charts."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from ftviz.export.edges import edge_paint, edge_states, has_cut, weights_differ
from ftviz.export.fonts import clipped, text_width
from ftviz.export.sheet import Area, Lines, Paint, Shape, Text, baseline
from ftviz.export.vertices import MARK_NAMES, Appearance, pointers, vertex_shapes
from ftviz.walkthrough.model import Drawing, Marks
from ftviz.walkthrough.palette import Palette

_SIDE_NAMES = {"1": "in S", "0": "outside S", "-": "not placed"}
_EDGE_NAMES = {"crossing": "crossing", "idle": "not crossing", "lost": "lost to the failure"}
_GAP = 14


class Entry(NamedTuple):
    name: str
    # The shapes round a given x and y.
    swatch: Callable[[float, float], list[Shape]]
    swatch_width: float = 24


def graph_entries(drawing: Drawing, marks: Marks, palette: Palette) -> list[Entry]:
    """The marks in use, and only those."""

    def vertex(look: Appearance, radius: float, x: float, y: float) -> list[Shape]:
        if "moved" in look.marks:
            return [pointers([(x, y + 5)], 8, palette)]
        return vertex_shapes([(x, y)], look, radius, palette)[0]

    def edge(state: str, x: float, y: float) -> list[Shape]:
        return [Lines([[(x - 10, y), (x + 10, y)]], edge_paint(state, 3.4, palette))]

    def wedge(x: float, y: float) -> list[Shape]:
        corners = [(x - 11, y), (x + 11, y - 3), (x + 11, y + 3)]
        return [Lines([corners], Paint(palette["crossing"]))]

    states = set(edge_states(drawing, marks))
    entries = [
        Entry(name, partial(vertex, Appearance(side), 8), 18)
        for side, name in _SIDE_NAMES.items()
        if has_cut(marks) and side in marks.side
    ]
    entries += [Entry(name, partial(edge, s)) for s, name in _EDGE_NAMES.items() if s in states]
    if marks.edge_shares or weights_differ(drawing):
        entries.append(Entry(marks.edge_shares_label or "weight", wedge))
    for mark, name in MARK_NAMES.items():
        if getattr(marks, mark):
            look = Appearance(marks=frozenset([mark]))
            entries.append(Entry(name, partial(vertex, look, 8 if mark == "lifted" else 5), 18))
    if marks.vertex_shares:
        entries.append(Entry(marks.vertex_shares_label, partial(vertex, Appearance(share=0.4), 4)))
    return entries


def legend_height(entries: list[Entry], width: float, size: float) -> float:
    return len(_rows(entries, width, size)) * _row_height(size)


def legend_shapes(entries: list[Entry], area: Area, size: float, palette: Palette) -> list[Shape]:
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
