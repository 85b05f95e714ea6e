"""The player and the still pictures, as Streamlit elements."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ftviz.canvas.component import component
from ftviz.canvas.payload import SHEETS, nearest_step, payload
from ftviz.walkthrough.model import Drawing, Marks, Scene, Walkthrough
from ftviz.walkthrough.serialise import to_json

# What is left of the window under the page's header and title.
FILL_WINDOW = "max(520px, 100dvh - 148px)"
_MAX_COORDINATE = 1e9


@dataclass(frozen=True)
class PlayerState:
    """What the browser last reported, a moment after the person stopped."""

    step: int
    # Only the dragged vertices, by name, in the units of the drawing.
    positions: dict[str, tuple[float, float]]


def show_player(
    walkthrough: Walkthrough,
    key: str,
    *,
    step: int | None = None,
    height: int | str = FILL_WINDOW,
    answer_panel: bool = True,
) -> PlayerState:
    """Open on `step` or the answer, and go to `step` again only when it changes.

    Without `answer_panel` there are only the steps.
    """
    data = payload(walkthrough, key, step, answer_panel) | {"height": _length(height)}
    mount = component("player", "playback/in-app.js", *SHEETS)
    mounted = mount(key=key, data=data, on_view_change=lambda: None)
    return read_report(walkthrough, mounted.get("view"), step)


def read_report(walkthrough: Walkthrough, report: Any, opening: int | None) -> PlayerState:
    """A report about an earlier result or graph, or a malformed one, is ignored."""
    if not isinstance(report, dict):
        report = {}
    step, rows = report.get("step"), report.get("positions")
    if report.get("walkthrough") != walkthrough.key or not isinstance(step, int):
        step = opening
    if report.get("drawing") != walkthrough.drawing.key or not isinstance(rows, list):
        rows = []
    names, positions = set(walkthrough.drawing.names), {}
    for row in rows:
        match row:
            case [str(name), int(x) | float(x), int(y) | float(y)] if name in names:
                if abs(x) < _MAX_COORDINATE and abs(y) < _MAX_COORDINATE:
                    positions[name] = float(x), float(y)
    return PlayerState(nearest_step(walkthrough, step), positions)


def show_drawing(drawing: Drawing, key: str, *, height: int | str = FILL_WINDOW) -> None:
    """A graph with no cut yet. `height` is in pixels, or a CSS length."""
    _show_picture(drawing, Marks(), key, height)


def show_scene(drawing: Drawing, scene: Scene, key: str, *, height: int | str = 380) -> None:
    """One moment, with a legend and no controls: narrow enough for two side by side."""
    _show_picture(drawing, scene.marks, key, height)


def _show_picture(drawing: Drawing, marks: Marks, key: str, height: int | str) -> None:
    data = {"drawing": to_json(drawing), "marks": to_json(marks), "height": _length(height)}
    component("picture", "picture.js")(key=key, data=data)


def _length(height: int | str) -> str:
    return height if isinstance(height, str) else f"{height}px"
