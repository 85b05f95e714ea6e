"""The display list that every back end draws: shapes in pixels, with y pointing down."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

Point = Sequence[float]


class Rect(NamedTuple):
    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height

    @property
    def centre(self) -> tuple[float, float]:
        return self.left + self.width / 2, self.top + self.height / 2

    def inset(self, dx: float, dy: float) -> Rect:
        return Rect(self.left + dx, self.top + dy, self.width - 2 * dx, self.height - 2 * dy)


@dataclass(frozen=True)
class Paint:
    """Colours are "#rrggbb". Lines have round ends and joins, and dashes flat ends."""

    fill: str | None = None
    stroke: str | None = None
    width: float = 1
    dash: tuple[float, float] | None = None
    opacity: float = 1


@dataclass(frozen=True)
class Lines:
    """Open lines through points; polygons if the paint has a fill."""

    lines: Sequence[Sequence[Point]]
    paint: Paint


@dataclass(frozen=True)
class Boxes:
    """Equal rectangles with rounded corners; circles when the corners meet."""

    centres: Sequence[Point]
    width: float
    height: float
    corner: float
    paint: Paint

    @property
    def round(self) -> bool:
        return self.width == self.height <= 2 * self.corner


@dataclass(frozen=True)
class Text:
    """One line of plain text, with y at its baseline."""

    x: float
    y: float
    text: str
    size: float
    colour: str
    anchor: Literal["start", "middle", "end"] = "start"
    bold: bool = False


Shape = Lines | Boxes | Text


@dataclass(frozen=True)
class Page:
    width: int
    height: int
    background: str
    # What a screen reader says of the picture.
    description: str
    shapes: list[Shape]


def circles(centres: Sequence[Point], radius: float, paint: Paint) -> Boxes:
    return Boxes(centres, 2 * radius, 2 * radius, radius, paint)


def box(area: Rect, paint: Paint, corner: float = 0) -> Boxes:
    return Boxes([area.centre], area.width, area.height, corner, paint)


def baseline(middle: float, size: float) -> float:
    """The baseline of text that is to look centred on `middle`."""
    return middle + 0.36 * size
