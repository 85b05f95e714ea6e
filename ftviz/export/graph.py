"""The graph within an area: where its vertices go, how large they are, and their names."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from ftviz.export.edges import edge_shapes
from ftviz.export.fonts import text_width
from ftviz.export.sheet import Area, Paint, Point, Shape, Text, baseline, box
from ftviz.export.vertices import SIDE_ROLES, Appearance, appearances, vertex_shapes
from ftviz.phrases import number
from ftviz.walkthrough.drawing import shortened
from ftviz.walkthrough.model import Drawing, Marks
from ftviz.walkthrough.palette import Palette
from solvers.internal import Floats

_LARGEST_RADIUS = 20
_SMALLEST_TYPE = 8.5
_LONGEST_NAME = 40
_MOST_NAMED = 150
_MOST_MARKED_NAMED = 12
_MOST_WEIGHTS = 30
# Below, above, right, left, and then the corners.
_DIRECTIONS = ((0, 1), (0, -1), (1, 0), (-1, 0), (0.8, 1), (-0.8, 1), (0.8, -1), (-0.8, -1))


class GraphPicture:
    """Placed once, so that nothing shifts from scene to scene."""

    def __init__(self, drawing: Drawing, area: Area, palette: Palette) -> None:
        self.drawing, self.area, self.palette = drawing, area, palette
        points = np.column_stack([drawing.x, drawing.y])
        gap = _spacing(_fitted(points, area.inset(40, 40)))
        self.radius = float(np.clip(0.33 * gap, 2, _LARGEST_RADIUS))
        margin = 2 * self.radius + 12
        self.places: list[Point] = _fitted(points, area.inset(margin, margin)).tolist()
        crowding = min(1, (60 / max(1, len(drawing.tails))) ** 0.25)
        self.stroke = max(0.7, self.radius * 0.2 * crowding)
        self.name_size = 14 if len(points) <= 30 else 11
        self.inside_sizes = self._inside_sizes()

    def shapes(self, marks: Marks) -> list[Shape]:
        looks = appearances(marks, len(self.places))
        alike: dict[Appearance, list[Point]] = defaultdict(list)
        for look, place in zip(looks, self.places, strict=True):
            alike[look].append(place)
        shapes = edge_shapes(self.drawing, marks, self.places, self.stroke, self.palette)
        reaches = {}
        for look in sorted(alike, key=lambda look: (look.ghost, len(look.marks))):
            layers, reaches[look] = vertex_shapes(alike[look], look, self.radius, self.palette)
            shapes += layers
        return shapes + self._labels(looks, [reaches[look] for look in looks])

    def _inside_sizes(self) -> dict[int, float]:
        """The type size of each name that is written on its vertex."""
        if self.radius < 8:
            return {}
        widths = [text_width(name, 1, bold=True) or 1 for name in self.drawing.names]
        sizes = [min(self.radius * 0.95, self.radius * 1.6 / width) for width in widths]
        fitting = {vertex: size for vertex, size in enumerate(sizes) if size >= _SMALLEST_TYPE}
        return fitting if len(fitting) >= 0.6 * len(sizes) else {}

    def _labels(self, looks: list[Appearance], reaches: list[float]) -> list[Shape]:
        shapes: list[Shape] = []
        for vertex, size in self.inside_sizes.items():
            (x, y), look = self.places[vertex], looks[vertex]
            colour = self.palette["text" if look.ghost else f"on_{SIDE_ROLES[look.side]}"]
            name = self.drawing.names[vertex]
            shapes.append(Text(x, baseline(y, size), name, size, colour, "middle", bold=True))
        named = sorted(range(len(looks)), key=lambda v: (not looks[v].ghost, not looks[v].marks))
        if len(named) > _MOST_NAMED:
            named = [vertex for vertex in named[:_MOST_MARKED_NAMED] if looks[vertex].marks]
        taken = [_around(self.places[vertex], self.radius, self.radius) for vertex in named]
        for vertex in named:
            if vertex not in self.inside_sizes:
                shapes += self._name_beside(vertex, reaches[vertex] + 2, taken)
        return shapes + self._weights(taken)

    def _name_beside(self, vertex: int, away: float, taken: list[Area]) -> list[Shape]:
        name, (x, y) = shortened(self.drawing.names[vertex], _LONGEST_NAME), self.places[vertex]
        across, down = text_width(name, self.name_size) / 2 + 2, self.name_size * 0.6
        middles = [(x + dx * (away + across), y + dy * (away + down)) for dx, dy in _DIRECTIONS]
        return self._label(name, self.name_size, "text", middles, taken)

    def _weights(self, taken: list[Area]) -> list[Shape]:
        drawing, shapes = self.drawing, []
        if drawing.weights is not None and len(drawing.weights) <= _MOST_WEIGHTS:
            for u, v, weight in zip(drawing.tails, drawing.heads, drawing.weights, strict=True):
                tail, head = np.array(self.places[u]), np.array(self.places[v])
                middles = [(tail + t * (head - tail)).tolist() for t in (0.5, 0.36, 0.64, 0.25)]
                shapes += self._label(number(weight, 3), 13, "muted", middles, taken)
        return shapes

    def _label(
        self, text: str, size: float, role: str, middles: Iterable[Point], taken: list[Area]
    ) -> list[Shape]:
        """The text at the first of the places where it covers nothing, if there is one."""
        across, area = text_width(text, size) / 2 + 2, self.area
        for x, y in middles:
            spot = _around(
                (min(max(x, area.left + across), area.right - across), y), across, size * 0.6
            )
            if not any(_overlap(spot, other) for other in taken):
                taken.append(spot)
                return [
                    box(spot, Paint(self.palette["background"], opacity=0.85), corner=4),
                    Text(
                        spot.centre[0], baseline(y, size), text, size, self.palette[role], "middle"
                    ),
                ]
        return []


def _fitted(points: Floats, area: Area) -> Floats:
    if len(points) == 0:
        return points
    low, high = points.min(axis=0), points.max(axis=0)
    scale = ((area.width, area.height) / np.maximum(high - low, 1e-9)).min()
    fitted: Floats = (points - (low + high) / 2) * scale + area.centre
    return fitted


def _spacing(places: Floats) -> float:
    """A short distance between nearest neighbours: the lower quartile, over a sample."""
    if len(places) < 2:
        return np.inf
    points = places @ (1, 1j)
    distances = np.abs(points[:: len(points) // 200 + 1, None] - points)
    return float(np.quantile(np.partition(distances, 1, axis=1)[:, 1], 0.25))


def _around(middle: Point, across: float, down: float) -> Area:
    return Area(middle[0] - across, middle[1] - down, 2 * across, 2 * down)


def _overlap(one: Area, other: Area) -> bool:
    beside = one.right <= other.left or other.right <= one.left
    return not (beside or one.bottom <= other.top or other.bottom <= one.top)
