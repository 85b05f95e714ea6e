"""Cheap changes to a walkthrough that is already built."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ftviz.walkthrough.drawing import in_unit_square
from ftviz.walkthrough.model import Marks, Walkthrough


def with_positions(
    walkthrough: Walkthrough, positions: Mapping[str, Sequence[float]]
) -> Walkthrough:
    """Move the named vertices to (x, y), in the units of the drawing. Its key stays the same."""
    drawing = walkthrough.drawing
    placed = zip(drawing.names, drawing.x, drawing.y, strict=True)
    points = np.array([positions.get(name, (x, y)) for name, x, y in placed], dtype=np.float64)
    across, down = in_unit_square(points).T.tolist()
    return replace(walkthrough, drawing=replace(drawing, x=across, y=down))


def with_overlay(
    walkthrough: Walkthrough, heavy: Iterable[str], super_heavy: Iterable[str]
) -> Walkthrough:
    """Mark the named vertices as heavy and super-heavy in every scene, in place of its own."""
    position = {name: index for index, name in enumerate(walkthrough.drawing.names)}
    heavy_drawn, super_heavy_drawn = (
        sorted(position[name] for name in names if name in position)
        for names in (heavy, super_heavy)
    )

    def overlaid(marks: Marks) -> Marks:
        return replace(marks, heavy=heavy_drawn, super_heavy=super_heavy_drawn)

    scenes = [replace(scene, marks=overlaid(scene.marks)) for scene in walkthrough.scenes]
    cuts = [replace(cut, marks=overlaid(cut.marks)) for cut in walkthrough.answer.cuts]
    return replace(walkthrough, scenes=scenes, answer=replace(walkthrough.answer, cuts=cuts))
