"""The written parts of a page: paragraphs, figures, pseudocode and the timeline."""

from collections.abc import Sequence

from ftviz.export.fonts import clipped, text_width, wrapped
from ftviz.export.shapes import Paint, Rect, Shape, Text, baseline, box
from ftviz.phrases import number
from ftviz.walkthrough.model import Figures, Line, Marks, Scene, Walkthrough
from ftviz.walkthrough.palette import Palette, blend

LEADING = 1.38
_MIN_FONT_SIZE = 9


def paragraph_height(text: str, size: float, width: float) -> float:
    return len(wrapped(text, size, width)) * size * LEADING if text else 0


def paragraph(text: str, size: float, area: Rect, colour: str) -> list[Shape]:
    """From the top of `area` down, in smaller type if it would not fit."""
    while size > _MIN_FONT_SIZE and paragraph_height(text, size, area.width) > area.height + 0.1:
        size -= 0.5
    lines = wrapped(text, size, area.width)
    most = max(1, int(area.height / size / LEADING + 0.01))
    if len(lines) > most:
        lines[most - 1 :] = [clipped(" ".join(lines[most - 1 :]), size, area.width)]
    return [
        Text(area.left, baseline(area.top + (row + 0.5) * size * LEADING, size), line, size, colour)
        for row, line in enumerate(lines)
    ]


def scene_figures(walkthrough: Walkthrough, scene: Scene) -> list[tuple[str, str]]:
    if scene is walkthrough.scenes[-1]:
        return walkthrough.answer.figures
    return cut_figures(scene.marks, scene.figures) if scene.figures else []


def cut_figures(marks: Marks, figures: Figures) -> list[tuple[str, str]]:
    weight = ("Cut weight" if marks.side else "Expected cut", number(figures.cut))
    if not marks.failed and not figures.removed:
        return [weight]
    return [weight, ("Failure removes", number(figures.removed)), ("Left", number(figures.left))]


def figure_tiles(figures: Sequence[tuple[str, str]], area: Rect, palette: Palette) -> list[Shape]:
    """Labels over their values, side by side from the left."""
    widths = [max(text_width(a, 12), text_width(b, 19, bold=True)) + 26 for a, b in figures]
    scale = min(1, (area.width + 26) / (sum(widths) or 1))
    shapes: list[Shape] = []
    x = area.left
    for (label, text), width, role in zip(
        figures, widths, ("text", "bad", "good", "text"), strict=False
    ):
        shapes.append(Text(x, area.top + 12, label, 12 * scale, palette["muted"]))
        shapes.append(Text(x, area.top + 35, text, 19 * scale, palette[role], bold=True))
        x += width * scale
    return shapes


def pseudocode(
    lines: list[Line], current: int, area: Rect, palette: Palette
) -> tuple[list[Shape], float]:
    """The shapes, and how much of the area's height they take."""
    size = 15.0
    while True:
        rooms = [area.width - 24 - line.indent * size for line in lines]
        rows = [wrapped(line.text, size, room) for line, room in zip(lines, rooms, strict=True)]
        heights = [size * (1.25 * len(parts) + 0.3) for parts in rows]
        fits = sum(heights) + 16 <= area.height and (size <= 13 or max(map(len, rows)) == 1)
        if fits or size <= _MIN_FONT_SIZE:
            break
        size -= 0.5
    used = sum(heights) + 16
    shapes: list[Shape] = [box(area._replace(height=used), Paint(palette["surface"]), corner=8)]
    top = area.top + 8
    for index, (line, parts, height) in enumerate(zip(lines, rows, heights, strict=True)):
        if index == current:
            shapes.append(
                box(Rect(area.left, top, area.width, height), Paint(palette["highlight"]))
            )
            shapes.append(box(Rect(area.left, top, 4, height), Paint(palette["accent"])))
        x, colour = (
            area.left + 14 + line.indent * size,
            palette["text" if index == current else "muted"],
        )
        for row, part in enumerate(parts):
            shapes.append(
                Text(x, baseline(top + size * (1.25 * row + 0.78), size), part, size, colour)
            )
        top += height
    return shapes, used


def timeline(walkthrough: Walkthrough, step: int, area: Rect, palette: Palette) -> list[Shape]:
    """A cell a scene, in the colour of its kind, and pale until it is reached."""
    width = area.width / len(walkthrough.scenes)
    gap = 3 if width > 8 else 0
    shapes: list[Shape] = []
    for index, scene in enumerate(walkthrough.scenes):
        colour = palette[walkthrough.kinds[scene.kind].tone]
        paint = Paint(colour if index <= step else blend(colour, palette["background"], 0.25))
        cell = Rect(area.left + index * width, area.top, width - gap, area.height)
        shapes.append(box(cell.inset(0, -2) if index == step else cell, paint, corner=gap / 2))
    return shapes
