"""Automatic: search, bound, then try to close the gap."""

from ftviz.walkthrough.model import Line
from ftviz.walkthrough.stories import column_generation
from ftviz.walkthrough.stories.incumbent import FIRST_BOUND, narrate_incumbent
from ftviz.walkthrough.story import ANSWER, Story
from solvers.internal import OBLIVIOUS, steps

_LINES = {
    "first": FIRST_BOUND,
    "search": Line("search: move vertices, keeping the best cut"),
    "relax": Line("bound ← a relaxation's, if that is lower"),
    "while": Line("while there is a gap, and time:"),
    "again": Line("look further for a better cut", 1),
    "rule out": Line("prune cuts that cannot win, lowering the bound", 1),
    ANSWER: Line("return the best cut"),
}
_BOUND_LINES = {"every-edge": "first", "sdp": "relax", "cutting-planes": "relax"}


def narrate(story: Story) -> None:
    if story.result.adversary == OBLIVIOUS:
        column_generation.narrate(story, from_best_cut=True)
        return
    later_bounds = [step.number for step in story.shown(steps.BetterBound)[1:]]

    def line_of(step: steps.IncumbentStep) -> str:
        if isinstance(step, steps.BetterBound):
            return _BOUND_LINES.get(step.method, "rule out")
        return "again" if later_bounds and step.number > later_bounds[0] else "search"

    narrate_incumbent(story, _LINES, line_of)
