"""Where the vertices of an exported picture go, as in ftviz/canvas/graph/layouts.js."""

import math
from typing import NamedTuple

import numpy as np

from ftviz.export.shapes import Rect
from ftviz.export.style import RULES, GraphStyle
from solvers.internal import Floats

_SIDES_BOUNDS = np.array([(-0.75, 0), (0.75, 1)])
_MAX_MEASURED_EXACTLY = 500
# A vertex at the rim of a region is drawn whole, and must keep clear of the legend.
_REGION_MARGIN = 16


class Placing(NamedTuple):
    """In pixels."""

    places: Floats
    # What is in sight. Whatever lies outside it is left out.
    window: Rect
    # The usual and the least distance between vertices.
    spacing: tuple[float, float]
    # Whether each side is one column.
    columns: bool
    # The x of the line between the two sides, in that layout.
    divider: float | None


def place(style: GraphStyle, area: Rect) -> Placing:
    """The layout that the display asks for, with all of it or its region fitted into `area`."""
    drawing, display = style.drawing, style.display
    points, columns = np.column_stack([drawing.x, drawing.y]), False
    if style.in_two_sides:
        points, columns = two_sides(style)
    usual, closest = spacing(points)
    if style.in_two_sides:
        dragged = {(side, name): point for side, name, *point in display.side_positions}
        for vertex, key in enumerate(zip(style.sides, drawing.names, strict=True)):
            points[vertex] = dragged.get(key, points[vertex])
    extent = np.vstack([points, _SIDES_BOUNDS]) if style.in_two_sides else points
    low, high = (extent.min(axis=0), extent.max(axis=0)) if len(extent) else np.zeros((2, 2))
    middle, size = (low + high) / 2, np.maximum(high - low, 1e-9)
    margin = 54 if len(points) <= 30 else 30 if len(points) <= RULES["labels"]["max_names"] else 16
    room = area.inset(margin, margin)
    if display.region:
        origin, unit = (0, 1) if style.in_two_sides else (middle, (high - low).max() or 1)
        middle, size = np.reshape(display.region, (2, 2)) * unit
        middle, room = middle + origin, area.inset(_REGION_MARGIN, _REGION_MARGIN)
    scale = float(((room.width, room.height) / size).min())
    window = area.inset(*((area.width, area.height) - size * scale) / 2) if display.region else area
    divider = float(area.centre[0] - middle[0] * scale) if style.in_two_sides else None
    places = (points - middle) * scale + area.centre
    return Placing(places, window, (usual * scale, closest * scale), columns, divider)


def aspect_ratio(style: GraphStyle) -> float:
    """The height of what is on show, over its width."""
    if style.display.region:
        return style.display.region[3] / style.display.region[2]
    if style.in_two_sides:
        return 2 / 3
    axes = style.drawing.x, style.drawing.y
    width, height = (max(axis, default=0) - min(axis, default=0) for axis in axes)
    return height / (width or 1)


def two_sides(style: GraphStyle) -> tuple[Floats, bool]:
    """S on the left and the rest on the right, and whether each is a single column."""
    count, degrees = len(style.sides), style.degrees
    order = np.argsort(style.drawing.ranks).tolist() if style.drawing.ranks else range(count)
    groups = {side: [v for v in order if style.sides[v] == side] for side in RULES["sides"]}
    columns = all(len(group) <= RULES["longest_column"] for group in groups.values())
    points = np.zeros((count, 2))
    for side, group in groups.items():
        direction, band = {"a": (-1, 0.4), "b": (1, 0.4), "none": (0, 0.2)}[side]
        across = 1 if columns else max(1, math.floor(math.sqrt(len(group) * band * 0.6)))
        rows = math.ceil(len(group) / across)
        row_height = min(0.3, 1 / max(1, rows - 1))
        for row in range(rows):
            in_row = sorted(group[row * across : (row + 1) * across], key=lambda v: -degrees[v])
            for position, vertex in enumerate(in_row):
                offset = (position + row % 2 / 2 + 0.25) / across - 0.5 if across > 1 else 0
                points[vertex] = (
                    direction * (0.38 if columns else 0.54) + (direction or 1) * band * offset,
                    0.5 + (row - (rows - 1) / 2 + offset * 0.5) * row_height,
                )
    return points, columns


def spacing(places: Floats) -> tuple[float, float]:
    """The lower quartile and the least of the distances to the nearest other place.

    Of a large graph an even sample is measured, and its closest pair is not looked for.
    """
    if len(places) < 2:
        return np.inf, np.inf
    points, exact = places @ (1, 1j), len(places) <= _MAX_MEASURED_EXACTLY
    distances = np.abs(points[:: 1 if exact else math.ceil(len(points) / 50), None] - points)
    nearest = np.sort(np.where(distances > 0, distances, np.inf).min(axis=1))
    return float(nearest[len(nearest) // 4]), float(nearest[0]) if exact else np.inf
