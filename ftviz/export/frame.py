"""The geometry of one exported picture, in pixels, as in ftviz/canvas/graph/frame.js."""

import math
from itertools import pairwise

import numpy as np

from ftviz.export.placing import place
from ftviz.export.shapes import Point, Rect
from ftviz.export.style import RULES, GraphStyle, base_edge_width, scaled_radius, vertex_radius

FONT_SIZE = 16
_CURVE = np.linspace(0, 1, 17).tolist()
# The classes of edge that fade by their own crowding, and not by that of the ordinary edges.
_THINNED_APART = ("lost", "dimmed")


class Frame:
    def __init__(self, style: GraphStyle, area: Rect) -> None:
        self.style, drawing = style, style.drawing
        points, self.window, spacing, columns, self.divider = place(style, area)
        self.places: list[Point] = points.tolist()
        self.curved = columns and len(drawing.tails) <= RULES["max_opaque_edges"]
        self.radius = vertex_radius(drawing, *spacing, FONT_SIZE)
        self.radii = [self.radius] * len(points)
        if style.sizes:
            self.radii = [scaled_radius(share, self.radius, len(points)) for share in style.sizes]
        # The neighbours of an isolated vertex must be visible however small the rest are.
        strong = style.neighbourhood or set()
        least = 1.75 if len(strong) > RULES["labels"]["max_names"] else 3.5
        for vertex in strong:
            self.radii[vertex] = max(self.radii[vertex], least)
        self.edge_width = base_edge_width(drawing, self.radius, FONT_SIZE)
        half = np.array([self.window.width, self.window.height]) / 2
        in_sight = (np.abs(points - self.window.centre) <= half).all(axis=1)
        self.in_sight: list[bool] = in_sight.tolist()
        tails, heads, classes = drawing.tails, drawing.heads, np.array(style.edges, dtype=str)
        shown = (in_sight[tails] | in_sight[heads]) & (classes != "hidden")
        # The edges that are not hidden and have an end in sight.
        self.edges: list[int] = np.flatnonzero(shown).tolist()
        lengths = np.minimum(self.window.width, np.hypot(*(points[tails] - points[heads]).T))
        groups = {name: classes == name for name in _THINNED_APART}
        groups["ordinary"] = ~np.isin(classes, _THINNED_APART)
        self._opacities = {
            name: self._opacity(lengths[shown & group].tolist()) for name, group in groups.items()
        }

    def thinning(self, edge_class: str) -> float:
        """The factor by which crowding fades the edges of a class."""
        return self._opacities.get(edge_class, self._opacities["ordinary"])

    def along(self, edge: int, t: float) -> Point:
        """From 0 at the tail to 1 at the head."""
        (x0, y0), (x1, y1) = self._ends(edge)
        return x0 + t * (x1 - x0) + 4 * t * (1 - t) * self._bend(edge), y0 + t * (y1 - y0)

    def edge_lines(self, edge: int) -> list[list[Point]]:
        """The parts of an edge that are in sight."""
        bent = self._bend(edge)
        line = [self.along(edge, t) for t in _CURVE] if bent else self._ends(edge)
        if not self.style.display.region:
            return [line]
        return [part for pair in pairwise(line) if (part := clipped_segment(*pair, self.window))]

    def _ends(self, edge: int) -> list[Point]:
        drawing = self.style.drawing
        return [self.places[drawing.tails[edge]], self.places[drawing.heads[edge]]]

    def _bend(self, edge: int) -> float:
        """An edge within a column curves outwards, this far to the right."""
        drawing, sides = self.style.drawing, self.style.sides
        u, v = drawing.tails[edge], drawing.heads[edge]
        if not self.curved or sides[u] != sides[v]:
            return 0
        height = abs(self.places[u][1] - self.places[v][1])
        depth = min(self.radius + 0.2 * height, self.window.width / 6)
        return depth if sides[u] == "b" else -depth

    def _opacity(self, lengths: list[float]) -> float:
        """The more the edges overlap, the fainter each is, or they would be a solid patch."""
        if len(lengths) <= RULES["max_opaque_edges"]:
            return 1
        covered = RULES["edge_coverage"] * self.window.width * self.window.height
        halvings = math.log2(max(1, sum(lengths) / covered))
        return 2 ** -min(6, math.floor(3 * halvings + 0.5) / 4)


def clipped_segment(start: Point, end: Point, window: Rect) -> list[Point]:
    """The ends of the part within the window, or nothing (Liang and Barsky).

    >>> clipped_segment((-2, 1), (6, 5), Rect(0, 0, 4, 9))
    [(0.0, 2.0), (4.0, 4.0)]
    """
    first, last = 0.0, 1.0
    limits = (window.left, window.right), (window.top, window.bottom)
    for begin, finish, (low, high) in zip(start, end, limits, strict=True):
        if begin != finish:
            enters, leaves = sorted((limit - begin) / (finish - begin) for limit in (low, high))
            first, last = max(first, enters), min(last, leaves)
        elif not low <= begin <= high:
            return []
    (x, y), dx, dy = start, end[0] - start[0], end[1] - start[1]
    return [(x + t * dx, y + t * dy) for t in (first, last)] if first < last else []
