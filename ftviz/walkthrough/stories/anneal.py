"""Annealing: only the cuts that beat all before them are shown."""

from ftviz.walkthrough.model import Line
from ftviz.walkthrough.stories.incumbent import FIRST_BOUND, narrate_incumbent
from ftviz.walkthrough.story import ANSWER, Story
from solvers.internal import steps

_LINES = {
    "first": FIRST_BOUND,
    "start": Line("S ← the starting cut, or a greedy one"),
    "repeat": Line("repeat, lowering the temperature:"),
    "move": Line("move vertices: always if it helps, and", 1),
    "risk": Line("at a high temperature, sometimes if not", 2),
    "keep": Line("if more is left of S than ever before, keep it", 1),
    "relax": Line("bound ← the SDP relaxation, if that is lower"),
    ANSWER: Line("return the best cut"),
}


def narrate(story: Story) -> None:
    cuts = story.shown(steps.BetterCut)

    def line_of(step: steps.IncumbentStep) -> str:
        if isinstance(step, steps.BetterBound):
            return "first" if step.method == "every-edge" else "relax"
        return "start" if step is cuts[0] else "keep"

    narrate_incumbent(story, _LINES, line_of)
