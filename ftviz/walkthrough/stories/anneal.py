"""Annealing: only the cuts that beat all before them are shown."""

from ftviz.walkthrough.model import Line
from ftviz.walkthrough.stories.closing_gap import FIRST_BOUND, tell_closing_gap
from ftviz.walkthrough.story import ANSWER, Story
from solvers.steps import Step

_LINES = {
    "first": FIRST_BOUND,
    "start": Line("S ← the starting cut, or a greedy one"),
    "repeat": Line("repeat, cooling down:"),
    "move": Line("move vertices: always if it helps, and", 1),
    "risk": Line("while it is hot, sometimes if it hurts", 2),
    "keep": Line("if more is left of S than ever before, keep it", 1),
    "relax": Line("bound ← the SDP relaxation, if that is lower"),
    ANSWER: Line("return the best cut"),
}


def tell(story: Story) -> None:
    first_cut = next((step for step in story.steps if step.kind == "improve"), None)

    def line_of(step: Step) -> str:
        if step.kind == "improve":
            return "start" if step is first_cut else "keep"
        return "first" if step.data["method"] == "every-edge" else "relax"

    tell_closing_gap(story, _LINES, line_of)
