"""A vertex and its marks as shapes: the layers of ftviz/canvas/graph/shapes.js."""

import math
from collections.abc import Sequence

from ftviz.export.shapes import Boxes, Lines, Paint, Point, Shape, circles
from ftviz.export.style import RULES, Appearance
from ftviz.walkthrough.palette import Palette


def vertex_shapes(
    centres: Sequence[Point], appearance: Appearance, radius: float, palette: Palette
) -> tuple[list[Shape], float]:
    """Vertices of one appearance, from the bottom layer up, and their outer radius."""
    side, marks, background = appearance.side, appearance.marks, palette["background"]
    colour = palette[RULES["sides"][side]["colour"]]
    if appearance.dimmed:
        return [
            _body(centres, side, radius, Paint(colour, opacity=RULES["dimmed_opacity"]))
        ], radius
    if not marks.isdisjoint(("failed", "moved", "selected")):
        radius = max(radius, 6)
    width, gap = max(1.2, radius * 0.15), max(2, radius * 0.25)
    shapes: list[Shape] = []
    outer = radius
    if "critical" in marks:
        outer += gap
        shapes.append(_body(centres, side, outer, Paint(background, palette["critical"], width)))
    if role := next((mark for mark in ("super_heavy", "heavy") if mark in marks), None):
        inner = outer * (1.12 if side == "b" else 1) + gap
        outer = inner * (1.13 if role == "heavy" else 1.3)
        polygons = _polygons(centres, [outer] * 6 if role == "heavy" else [outer, inner] * 8)
        shapes[:0] = _tinted(polygons, palette[role], width)
    if "differs" in marks:
        outer = outer * (1.65 if side == "b" else 1.42) + width
        shapes[:0] = _tinted(_polygons(centres, [outer] * 4), palette["differs"], width)
    if "selected" in marks:
        outer = outer * (1.15 if side == "b" else 1) + 5
        rings = Paint(None, background, 6), Paint(None, palette["accent"], 3)
        shapes[:0] = [circles(centres, outer, paint) for paint in rings]
    if appearance.share:
        halo = outer + (6 + max(radius, 8)) * math.sqrt(appearance.share)
        paints = Paint(palette["halo"], opacity=0.24), Paint(None, palette["halo"], 1)
        shapes[:0] = [circles(centres, halo, paint) for paint in paints]
    body = [Paint(colour, background if radius > 4 else None, width * 0.6)]
    if appearance.faded:
        outline = palette["muted"] if side == "none" else colour
        dashed = Paint(None, outline, width * 0.8, (width * 1.6,) * 2)
        body = [Paint(background), Paint(colour, opacity=0.22), dashed]
    shapes += [_body(centres, side, radius, paint) for paint in body]
    if "failed" in marks:
        shapes += _cross_badges(centres, radius, palette)
    if "moved" in marks:
        tips = [(x, y - outer - gap) for x, y in centres]
        shapes.append(pointers(tips, max(7, radius * 0.5), palette))
    return shapes, outer


def pointers(tips: Sequence[Point], size: float, palette: Palette) -> Lines:
    half, tall = size * 0.8, size * 1.2
    triangles = [[(x, y), (x + half, y - tall), (x - half, y - tall)] for x, y in tips]
    return Lines(triangles, Paint(palette["moved"], palette["background"]))


def _body(centres: Sequence[Point], side: str, radius: float, paint: Paint) -> Boxes:
    if side == "b":
        return Boxes(centres, radius * 1.84, radius * 1.84, radius * 0.3, paint)
    return circles(centres, radius, paint)


def _tinted(polygons: list[list[Point]], colour: str, width: float) -> list[Shape]:
    return [
        Lines(polygons, Paint(colour, opacity=0.2)),
        Lines(polygons, Paint(None, colour, width)),
    ]


def _polygons(centres: Sequence[Point], radii: list[float]) -> list[list[Point]]:
    angle = 2 * math.pi / len(radii)
    corners = [(r * math.sin(i * angle), -r * math.cos(i * angle)) for i, r in enumerate(radii)]
    return [[(x + dx, y + dy) for dx, dy in [*corners, corners[0]]] for x, y in centres]


def _cross_badges(centres: Sequence[Point], radius: float, palette: Palette) -> list[Shape]:
    size, offset = (max(6.5, radius * 0.52), radius * 0.92) if radius > 6 else (8, 0)
    badges, arm = [(x + offset, y - offset) for x, y in centres], size * 0.38
    strokes = [[(x - arm, y - dy), (x + arm, y + dy)] for x, y in badges for dy in (arm, -arm)]
    return [
        circles(badges, size, Paint(palette["failed"], palette["background"], size * 0.18)),
        Lines(strokes, Paint(stroke=palette["background"], width=size * 0.27)),
    ]
