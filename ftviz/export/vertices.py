"""A vertex and its marks as shapes: the same ones that ftviz/canvas/graph/shapes.js draws."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ftviz.export.sheet import Boxes, Lines, Paint, Point, Shape, circles
from ftviz.walkthrough.model import Marks
from ftviz.walkthrough.palette import Palette

MARK_NAMES = {
    "failed": "failed",
    "critical": "critical",
    "heavy": "heavy",
    "super_heavy": "super-heavy",
    "moved": "just moved",
    "lifted": "set aside",
}
SIDE_ROLES = {"1": "side_a", "0": "side_b", "-": "unplaced"}


@dataclass(frozen=True)
class Appearance:
    side: str = "-"
    marks: frozenset[str] = frozenset()
    share: float = 0

    @property
    def ghost(self) -> bool:
        return not self.marks.isdisjoint(("failed", "lifted"))


def appearances(marks: Marks, count: int) -> list[Appearance]:
    worn: list[set[str]] = [set() for _ in range(count)]
    for mark in MARK_NAMES:
        for vertex in getattr(marks, mark):
            worn[vertex].add(mark)
    columns = marks.side or "-" * count, worn, marks.vertex_shares or [0.0] * count
    return [
        Appearance(side, frozenset(its), math.ceil(share * 200 - 1e-6) / 200)
        for side, its, share in zip(*columns, strict=True)
    ]


def vertex_shapes(
    centres: Sequence[Point], look: Appearance, radius: float, palette: Palette
) -> tuple[list[Shape], float]:
    """Vertices that look alike, from the bottom up, and how far from its centre each reaches."""
    if "failed" in look.marks or "moved" in look.marks:
        radius = max(radius, 6)
    width, gap = max(1.2, radius * 0.15), max(2, radius * 0.25)
    shapes: list[Shape] = []
    reach = radius
    if "critical" in look.marks:
        reach += gap
        ring = Paint(palette["background"], palette["critical"], width)
        shapes.append(_body(centres, look.side, reach, ring))
    if role := next((mark for mark in ("super_heavy", "heavy") if mark in look.marks), None):
        inner = reach * (1.12 if look.side == "0" else 1) + gap
        reach = inner * (1.13 if role == "heavy" else 1.3)
        outlines = _polygons(centres, [reach] * 6 if role == "heavy" else [reach, inner] * 8)
        tint = blend(palette[role], palette["background"], 0.2)
        shapes.insert(0, Lines(outlines, Paint(tint, palette[role], width)))
    if look.share:
        halo = reach + (6 + radius) * math.sqrt(look.share)
        shapes.insert(0, circles(centres, halo, Paint(palette["halo"], opacity=0.24)))
    shapes.append(_body(centres, look.side, radius, _body_paint(look, radius, width, palette)))
    if "failed" in look.marks:
        shapes += _cross_badges(centres, radius, palette)
    if "moved" in look.marks:
        tips = [(x, y - reach - gap) for x, y in centres]
        shapes.append(pointers(tips, max(7, radius * 0.6), palette))
    return shapes, reach


def pointers(tips: Sequence[Point], size: float, palette: Palette) -> Lines:
    half, tall = size * 0.8, size * 1.2
    triangles = [[(x, y), (x + half, y - tall), (x - half, y - tall)] for x, y in tips]
    return Lines(triangles, Paint(palette["moved"], palette["background"]))


def blend(colour: str, under: str, share: float) -> str:
    """
    >>> blend("#ff0000", "#0000ff", 0.2)
    '#3300cc'
    """
    pairs = zip(bytes.fromhex(colour[1:]), bytes.fromhex(under[1:]), strict=True)
    return "#" + bytes(round(top * share + low * (1 - share)) for top, low in pairs).hex()


def _body_paint(look: Appearance, radius: float, width: float, palette: Palette) -> Paint:
    colour, background = palette[SIDE_ROLES[look.side]], palette["background"]
    if look.ghost:
        return Paint(blend(colour, background, 0.22), colour, width * 0.8, (width * 1.6,) * 2)
    return Paint(colour, background if radius > 4 else None, width * 0.6)


def _body(centres: Sequence[Point], side: str, radius: float, paint: Paint) -> Boxes:
    if side == "0":
        return Boxes(centres, radius * 1.84, radius * 1.84, radius * 0.3, paint)
    return circles(centres, radius, paint)


def _polygons(centres: Sequence[Point], radii: list[float]) -> list[list[Point]]:
    turn = 2 * math.pi / len(radii)
    corners = [(r * math.sin(i * turn), -r * math.cos(i * turn)) for i, r in enumerate(radii)]
    return [[(x + dx, y + dy) for dx, dy in corners] for x, y in centres]


def _cross_badges(centres: Sequence[Point], radius: float, palette: Palette) -> list[Shape]:
    size, offset = max(6.5, radius * 0.52), radius * 0.92 if radius > 6 else 0
    badges, arm = [(x + offset, y - offset) for x, y in centres], size * 0.36
    strokes = [[(x - arm, y - dy), (x + arm, y + dy)] for x, y in badges for dy in (arm, -arm)]
    return [
        circles(badges, size, Paint(palette["failed"], palette["background"], size * 0.18)),
        Lines(strokes, Paint(stroke=palette["background"], width=size * 0.25)),
    ]
