"""The player and the still pictures, as Streamlit elements."""

from __future__ import annotations

from ftviz.canvas.component import component
from ftviz.walkthrough.model import Drawing, Marks, Scene
from ftviz.walkthrough.serialise import to_json

# What is left of the window under the page's header and title.
FILL_WINDOW = "max(520px, 100dvh - 148px)"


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
