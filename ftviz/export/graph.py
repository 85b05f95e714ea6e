"""The graph within an area: where its vertices go, how large they are, and their names."""

from collections import Counter, defaultdict
from collections.abc import Iterable

import numpy as np

from ftviz.export.fonts import text_width
from ftviz.export.shapes import Lines, Paint, Point, Rect, Shape, Text, baseline, box
from ftviz.export.style import (
    RULES,
    Appearance,
    GraphStyle,
    base_edge_width,
    edge_paint,
    vertex_radius,
)
from ftviz.export.vertices import vertex_shapes
from ftviz.walkthrough.drawing import shortened
from ftviz.walkthrough.model import Drawing
from ftviz.walkthrough.palette import Palette
from solvers.internal import Floats

_LIMITS = RULES["labels"]
FONT_SIZE = 16
# More than on the screen, where a tooltip gives the rest.
_LONGEST_NAME = 40
# Below, above, right, left, and then the corners.
_DIRECTIONS = ((0, 1), (0, -1), (1, 0), (-1, 0), (0.8, 1), (-0.8, 1), (0.8, -1), (-0.8, -1))


class GraphPicture:
    """Placed once, so that nothing shifts from scene to scene."""

    def __init__(self, drawing: Drawing, area: Rect, palette: Palette) -> None:
        self.drawing, self.area, self.palette = drawing, area, palette
        points = np.column_stack([drawing.x, drawing.y])
        spacing = _spacing(fitted(points, area.inset(40, 40)))
        self.radius = vertex_radius(drawing, spacing, FONT_SIZE)
        margin = 2 * self.radius + 12
        self.places: list[Point] = fitted(points, area.inset(margin, margin)).tolist()
        self.name_size = FONT_SIZE * (0.76 if len(points) > 30 else 0.88)
        self.inside_sizes = self._inside_sizes()

    def shapes(self, style: GraphStyle) -> list[Shape]:
        vertices = style.appearances()
        groups: dict[Appearance, list[Point]] = defaultdict(list)
        for appearance, place in zip(vertices, self.places, strict=True):
            groups[appearance].append(place)
        shapes, radii = self.edge_shapes(style), {}
        for each in sorted(groups, key=lambda each: (each.faded, len(each.marks))):
            layers, radii[each] = vertex_shapes(groups[each], each, self.radius, self.palette)
            shapes += layers
        return shapes + self._labels(style, vertices, radii)

    def edge_shapes(self, style: GraphStyle) -> list[Shape]:
        drawing, layers = self.drawing, list(RULES["edges"])
        base_width = base_edge_width(drawing, self.radius, FONT_SIZE)
        # The edges of a dense graph are translucent, or they would merge into a solid patch.
        thinning = min(1, RULES["max_opaque_edges"] / max(1, len(drawing.tails))) ** 0.55
        groups: dict[tuple[str, float, float], list[list[Point]]] = defaultdict(list)
        for edge, edge_class in enumerate(style.edges):
            width = base_width * style.width_factor(edge)
            opacity = style.opacity_factor(edge) * (1 if edge_class == "lost" else thinning)
            ends = [self.places[drawing.tails[edge]], self.places[drawing.heads[edge]]]
            groups[edge_class, round(width, 2), round(opacity, 2)].append(ends)
        order = sorted(groups, key=lambda key: (layers.index(key[0]), key))
        return [Lines(groups[key], edge_paint(*key, self.palette)) for key in order]

    def _inside_sizes(self) -> dict[int, float]:
        """The font size of each name that is written on its vertex."""
        widths = [text_width(name, 1, bold=True) or 1 for name in self.drawing.names]
        sizes = [min(self.radius * 1.05, self.radius * 1.6 / width) for width in widths]
        fitting = {v: size for v, size in enumerate(sizes) if size >= _LIMITS["min_inside_size"]}
        return fitting if len(fitting) >= _LIMITS["min_inside_share"] * len(sizes) else {}

    def _labels(
        self, style: GraphStyle, vertices: list[Appearance], radii: dict[Appearance, float]
    ) -> list[Shape]:
        drawing, shapes = self.drawing, list[Shape]()
        for v, size in self.inside_sizes.items():
            (x, y), side = self.places[v], RULES["sides"][vertices[v].side]
            colour = self.palette["text" if vertices[v].faded else f"on_{side['colour']}"]
            name = drawing.names[v]
            shapes.append(Text(x, baseline(y, size), name, size, colour, "middle", bold=True))
        degrees = Counter(drawing.tails + drawing.heads)
        narrated = {*style.marks.selected, *style.marks.failed, *style.marks.moved}
        named = sorted(
            range(len(vertices)),
            key=lambda v: (v not in narrated, not vertices[v].marks, -degrees[v]),
        )
        if len(named) > _LIMITS["max_names"]:
            named = [v for v in named[: _LIMITS["max_marked_names"]] if vertices[v].marks]
        taken = [_around(self.places[v], self.radius, self.radius) for v in named]
        for v in named:
            if v not in self.inside_sizes:
                shapes += self._name_beside(v, radii[vertices[v]] + 2, taken)
        for u, v, text in zip(drawing.tails, drawing.heads, style.edge_labels(), strict=False):
            tail, head = np.array(self.places[u]), np.array(self.places[v])
            middles = [(tail + t * (head - tail)).tolist() for t in (0.5, 0.36, 0.64, 0.25, 0.75)]
            shapes += self._label(text, 0.9 * FONT_SIZE, "muted", middles, taken)
        return shapes

    def _name_beside(self, vertex: int, away: float, taken: list[Rect]) -> list[Shape]:
        name, (x, y) = shortened(self.drawing.names[vertex], _LONGEST_NAME), self.places[vertex]
        half_width, half_height = text_width(name, self.name_size) / 2 + 2, self.name_size * 0.6
        middles = [
            (x + dx * (away + half_width), y + dy * (away + half_height)) for dx, dy in _DIRECTIONS
        ]
        return self._label(name, self.name_size, "text", middles, taken)

    def _label(
        self, text: str, size: float, role: str, middles: Iterable[Point], taken: list[Rect]
    ) -> list[Shape]:
        """The text at the first of the places where it covers nothing, if there is one."""
        half_width, area = text_width(text, size) / 2 + 2, self.area
        for x, y in middles:
            x = min(max(x, area.left + half_width), area.right - half_width)
            spot = _around((x, y), half_width, size * 0.6)
            if not any(_overlap(spot, other) for other in taken):
                taken.append(spot)
                backing = box(spot, Paint(self.palette["background"], opacity=0.85), corner=4)
                return [
                    backing,
                    Text(x, baseline(y, size), text, size, self.palette[role], "middle"),
                ]
        return []


def fitted(points: Floats, area: Rect) -> Floats:
    if len(points) == 0:
        return points
    low, high = points.min(axis=0), points.max(axis=0)
    scale = ((area.width, area.height) / np.maximum(high - low, 1e-9)).min()
    placed: Floats = (points - (low + high) / 2) * scale + area.centre
    return placed


def _spacing(places: Floats) -> float:
    """The lower quartile of the distance to the nearest other place, over an even sample."""
    if len(places) < 2:
        return np.inf
    points = places @ (1, 1j)
    distances = np.abs(points[:: -(-len(points) // 100), None] - points)
    nearest = np.where(distances > 0, distances, np.inf).min(axis=1)
    return float(np.sort(nearest)[len(nearest) // 4])


def _around(middle: Point, half_width: float, half_height: float) -> Rect:
    return Rect(middle[0] - half_width, middle[1] - half_height, 2 * half_width, 2 * half_height)


def _overlap(one: Rect, other: Rect) -> bool:
    beside = one.right <= other.left or other.right <= one.left
    return not (beside or one.bottom <= other.top or other.bottom <= one.top)
