"""The player and the still pictures, as Streamlit elements."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from ftviz.canvas.component import component
from ftviz.canvas.payload import SHEETS, nearest_step, payload
from ftviz.walkthrough.display import DEFAULT_DISPLAY, MAX_COORDINATE, Display, display_from_json
from ftviz.walkthrough.model import Drawing, Marks, Scene, Walkthrough
from ftviz.walkthrough.serialise import to_json
from ftviz.walkthrough.shown import Shown, shown_from_json
from solvers import InputError

# What is left of the window under the page's header and title.
FILL_WINDOW = "max(520px, 100dvh - 148px)"


@dataclass(frozen=True)
class PlayerState:
    """What the browser last reported, a moment after the person stopped."""

    step: int
    # Only the vertices that were dragged or laid out afresh, by name, in the units of the drawing.
    positions: dict[str, tuple[float, float]]
    display: Display = DEFAULT_DISPLAY
    # None while the step's own scene is on show.
    shown: Shown | None = None


def show_player(
    walkthrough: Walkthrough,
    key: str,
    *,
    step: int | None = None,
    display: Display | None = None,
    height: int | str = FILL_WINDOW,
    answer_panel: bool = True,
) -> PlayerState:
    """Open on `step` or the answer, in `display`, and take each on again only when it changes.

    Without `answer_panel` there are only the steps.
    """
    data = payload(walkthrough, key, step, answer_panel, display) | {"height": _length(height)}
    mount = component("player", "playback/in-app.js", *SHEETS)
    mounted = mount(key=key, data=data, on_view_change=lambda: None)
    return read_report(walkthrough, mounted.get("view"), step, display)


def read_report(
    walkthrough: Walkthrough, report: Any, opening: int | None, display: Display | None = None
) -> PlayerState:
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
                if abs(x) < MAX_COORDINATE and abs(y) < MAX_COORDINATE:
                    positions[name] = float(x), float(y)
    shown = None
    if report.get("drawing") == walkthrough.drawing.key:
        with suppress(InputError):
            display = display_from_json(report.get("display"))
        if report.get("walkthrough") == walkthrough.key:
            with suppress(InputError):
                shown = shown_from_json(report.get("shown"), walkthrough.drawing)
    return PlayerState(
        nearest_step(walkthrough, step), positions, display or DEFAULT_DISPLAY, shown
    )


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
