"""A picture that the browser has put on show in place of a scene's, such as another failure."""

from dataclasses import dataclass, replace
from typing import Any

from ftviz import fields
from ftviz.walkthrough.drawing import shortened
from ftviz.walkthrough.model import Drawing, Figures, Marks, Scene
from solvers import InputError

_MAX_TEXT_LENGTH = 1_000
_VERTEX_LISTS = [name for name, value in vars(Marks()).items() if value == []]


@dataclass(frozen=True)
class Shown:
    marks: Marks
    figures: Figures | None
    # If empty, the scene's narration still holds.
    caption: str

    def in_place_of(self, scene: Scene) -> Scene:
        return replace(
            scene, marks=self.marks, figures=self.figures, narration=self.caption or scene.narration
        )


def shown_from_json(value: object, drawing: Drawing) -> Shown:
    """Raise InputError unless the marks fit the drawing."""
    stored = fields.record("The picture", value, ("marks",), ("figures", "caption"))
    figures = None
    if stored.get("figures") is not None:
        names = "cut", "removed", "left"
        given = fields.record("The figures", stored["figures"], names)
        figures = Figures(*(fields.number(name, given[name]) for name in names))
    return Shown(_marks(stored["marks"], drawing), figures, _text(stored.get("caption") or ""))


def _marks(value: object, drawing: Drawing) -> Marks:
    stored = fields.record("The marks", value, (), tuple(vars(Marks())))
    n, m = len(drawing.names), len(drawing.tails)
    side = fields.text("The sides", stored.get("side") or "")
    if len(side) not in (0, n) or not set(side) <= set("01-"):
        raise InputError("The sides must be one of 0, 1 and - for each vertex.")
    checked: dict[str, Any] = {"side": side}
    for name in _VERTEX_LISTS:
        vertices = fields.items(name, stored.get(name) or [])
        checked[name] = sorted({fields.whole("A vertex", vertex, n - 1) for vertex in vertices})
    for name, length in ("edge_shares", m), ("vertex_shares", n):
        if stored.get(name) is not None:
            checked[name] = fields.numbers(name, stored[name], length).clip(0, 1).tolist()
        checked[f"{name}_label"] = _text(stored.get(f"{name}_label") or "")
    return Marks(**checked)


def _text(value: object) -> str:
    return shortened(fields.text("A caption", value), _MAX_TEXT_LENGTH)
