"""Cheap changes to a walkthrough that is already built, and a scene for any one cut."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ftviz.phrases import listing, number
from ftviz.walkthrough.drawing import in_unit_square
from ftviz.walkthrough.looks import Looks
from ftviz.walkthrough.model import Marks, Scene, Walkthrough
from ftviz.walkthrough.view import choose_view
from solvers.arrays import Side
from solvers.graph import ArrayGraph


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


def cut_scene(graph: ArrayGraph, side: Side, k: int, failed: Sequence[int] | None = None) -> Scene:
    """Any cut under its worst failure, or under `failed`, for the drawing that `draw` gives."""
    look = Looks(choose_view(graph), k).cut(side, failed=failed)
    narration = f"The cut has weight {number(look.cut)}."
    if look.failed:
        names = listing([str(graph.labels[vertex]) for vertex in look.failed])
        narration += (
            f" The failure of {names} removes {number(look.removed)} "
            f"and leaves {number(look.left)}."
        )
    return Scene("cut", 0, narration, look.marks, look.figures)
