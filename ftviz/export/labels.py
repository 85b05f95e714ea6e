"""The names and edge labels of a picture, by the rules of ftviz/canvas/graph/labels.js."""

from collections.abc import Iterable

import numpy as np

from ftviz.export.fonts import text_width
from ftviz.export.frame import FONT_SIZE, Frame
from ftviz.export.shapes import Paint, Point, Rect, Shape, Text, baseline, box
from ftviz.export.style import RULES, Appearance
from ftviz.walkthrough.drawing import shortened
from ftviz.walkthrough.palette import Palette

_LIMITS = RULES["labels"]
# More than on the screen, where a tooltip gives the rest.
_MAX_NAME_LENGTH = 40
# How much a vertex needs its name.
_SELECTED, _NARRATED, _MARKED, _PLAIN = range(4)


class Labels:
    """Names go inside their vertices when they fit, and otherwise wherever they cover nothing."""

    def __init__(self, frame: Frame, outer_radii: dict[int, float], palette: Palette) -> None:
        """`outer_radii` has the vertices in sight, with their marks' reach."""
        self._frame, self._outer_radii, self._palette = frame, outer_radii, palette
        style = frame.style
        self._visible = [v for v in outer_radii if not style.appearances[v].dimmed]
        self._visible.sort(key=lambda v: (self._rank(v), -style.degrees[v], v))
        self._inside = self._inside_sizes()
        self._crowded = not self._inside and len(self._visible) > _LIMITS["max_names"]
        self._named = self._names_wanted() if self._crowded else self._visible
        self._bodies = [_around(frame.places[v], *[outer_radii[v]] * 2) for v in self._named]
        self._centres = np.reshape([frame.places[v] for v in self._named], (-1, 2))
        self._largest_size = _column_font_size(frame) if frame.curved else np.inf
        self._taken: list[Rect] = []

    def shapes(self) -> list[Shape]:
        frame, shapes = self._frame, list[Shape]()
        for v in self._named:
            shapes += self._name_inside(v) if v in self._inside else self._name_beside(v)
        edges = [edge for edge in frame.edges if frame.style.edges[edge] != "dimmed"]
        if frame.style.labels_edges and len(edges) <= RULES["max_opaque_edges"]:
            size = FONT_SIZE * (0.72 if len(frame.style.edges) > 30 else 0.9)
            for edge in edges:
                text = frame.style.edge_label(edge)
                middles = [frame.along(edge, t) for t in (0.5, 0.36, 0.64, 0.25, 0.75)]
                spots = self._free(_around(at, *_half_size(text, size)) for at in middles)
                shapes += self._write(text, size, "muted", _clear_of(spots, self._bodies))
        return shapes

    def _rank(self, vertex: int) -> int:
        appearance = self._frame.style.appearances[vertex]
        marks = appearance.marks
        if vertex == self._frame.style.isolated or "selected" in marks:
            return _SELECTED
        if marks & {"failed", "moved"}:
            return _NARRATED
        likely = appearance.share >= _LIMITS["min_named_share"]
        return _MARKED if likely or marks - {"differs"} else _PLAIN

    def _names_wanted(self) -> list[int]:
        """In a crowd, only the marked vertices and the neighbours of an isolated one are named."""
        isolating = self._frame.style.isolated is not None
        ranked = [(self._rank(v), v) for v in self._visible]
        selected = [v for rank, v in ranked if rank == _SELECTED][: _LIMITS["max_names"]]
        others = [v for rank, v in ranked if rank > _SELECTED and (isolating or rank < _PLAIN)]
        return (
            selected + others[: _LIMITS["max_neighbour_names" if isolating else "max_marked_names"]]
        )

    def _inside_sizes(self) -> dict[int, float]:
        """The font size of each name that is written on its vertex."""
        frame, names = self._frame, self._frame.style.drawing.names
        if frame.radius < 8:
            return {}
        widths = {v: text_width(names[v], 1, bold=True) or 1 for v in self._visible}
        sizes = {v: frame.radii[v] * min(1.05, 1.6 / width) for v, width in widths.items()}
        fitting = {v: size for v, size in sizes.items() if size >= _LIMITS["min_inside_size"]}
        return fitting if len(fitting) >= _LIMITS["min_inside_share"] * len(sizes) else {}

    def _name_inside(self, vertex: int) -> list[Shape]:
        style, size, (x, y) = self._frame.style, self._inside[vertex], self._frame.places[vertex]
        colour = self._palette[_text_role(style.appearances[vertex])]
        name = style.drawing.names[vertex]
        return [Text(x, baseline(y, size), name, size, colour, "middle", bold=True)]

    def _name_beside(self, vertex: int) -> list[Shape]:
        frame, rank, (x, y) = self._frame, self._rank(vertex), self._frame.places[vertex]
        name = shortened(frame.style.drawing.names[vertex], _MAX_NAME_LENGTH)
        prominent = len(self._visible) <= 30 or (self._crowded and rank <= _NARRATED)
        size = min(FONT_SIZE * (0.88 if prominent else 0.76), self._largest_size)
        (half_width, half_height), away = _half_size(name, size), self._outer_radii[vertex] + 2
        outwards = [(1 if frame.style.sides[vertex] == "b" else -1, 0)] if frame.curved else []
        middles = [
            (x + dx * (away + half_width), y + dy * (away + half_height))
            for dx, dy in outwards + _LIMITS["directions"]
        ]
        # A long name slides along the edge of the picture, since no tooltip could give it.
        left, right = frame.window.left + half_width, frame.window.right - half_width
        free = self._free(
            _around((min(max(at, left), right), down), half_width, half_height)
            for at, down in middles
        )
        own = [spot for spot in free if self._is_nearest(spot, (x, y))]
        spots = _clear_of(own, self._bodies)
        if rank <= _NARRATED:
            # These names are always shown: over another vertex, or at the worst over their own.
            spots += [
                *own,
                *(free if len(frame.places) > _LIMITS["max_names"] else []),
                _around((x, y), half_width, half_height),
            ]
        return self._write(name, size, "text", spots)

    def _free(self, spots: Iterable[Rect]) -> list[Rect]:
        room = self._frame.window.inset(-0.01, -0.01)
        inside = [
            spot
            for spot in spots
            if room.left <= spot.left
            and spot.right <= room.right
            and room.top <= spot.top
            and spot.bottom <= room.bottom
        ]
        return _clear_of(inside, self._taken)

    def _is_nearest(self, spot: Rect, own: Point) -> bool:
        """Whether no other vertex is nearer to a label, from its middle or from its outline."""
        offsets = np.abs(np.vstack([own, self._centres]) - spot.centre)
        beyond = np.maximum(0, offsets - (spot.width / 2, spot.height / 2))
        return all(np.hypot(*each.T).argmin() == 0 for each in (offsets, beyond))

    def _write(self, text: str, size: float, role: str, spots: list[Rect]) -> list[Shape]:
        """The text at the first of the spots, if there is one."""
        if not spots:
            return []
        self._taken.append(spots[0])
        x, y = spots[0].centre
        return [
            box(spots[0], Paint(self._palette["background"], opacity=0.85), corner=4),
            Text(x, baseline(y, size), text, size, self._palette[role], "middle"),
        ]


def _column_font_size(frame: Frame) -> float:
    """The largest size at which every name of a column has a line to itself, if that is legible."""
    longest = max(map(frame.style.sides.count, "ab"))
    if longest < 2:
        return np.inf
    pitch = np.ptp([y for _, y in frame.places]) / (longest - 1)
    return float(max(_LIMITS["min_column_size"], pitch / 1.11))


def _text_role(appearance: Appearance) -> str:
    return "text" if appearance.faded else f"on_{RULES['sides'][appearance.side]['colour']}"


def _half_size(text: str, size: float) -> tuple[float, float]:
    return text_width(text, size) / 2 + 1, size * 0.55


def _around(middle: Point, half_width: float, half_height: float) -> Rect:
    return Rect(middle[0] - half_width, middle[1] - half_height, 2 * half_width, 2 * half_height)


def _clear_of(spots: list[Rect], others: list[Rect]) -> list[Rect]:
    return [spot for spot in spots if not any(_overlap(spot, other) for other in others)]


def _overlap(one: Rect, other: Rect) -> bool:
    beside = one.right <= other.left or other.right <= one.left
    return not (beside or one.bottom <= other.top or other.bottom <= one.top)
