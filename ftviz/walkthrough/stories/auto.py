"""Automatic: search, bound, then try to close the gap."""

from ftviz.walkthrough.model import Line
from ftviz.walkthrough.stories import oblivious_auto
from ftviz.walkthrough.stories.closing_gap import FIRST_BOUND, tell_closing_gap
from ftviz.walkthrough.story import ANSWER, Story
from solvers.problem import OBLIVIOUS
from solvers.steps import Step

_LINES = {
    "first": FIRST_BOUND,
    "search": Line("search: move vertices, keeping the best cut"),
    "relax": Line("bound ← the SDP relaxation, if that is lower"),
    "while": Line("while there is a gap, and time:"),
    "again": Line("look further for a better cut", 1),
    "rule out": Line("rule out hopeless cuts, lowering the bound", 1),
    ANSWER: Line("return the best cut"),
}
_BOUND_LINES = {"every-edge": "first", "sdp": "relax"}


def tell(story: Story) -> None:
    if story.result.adversary == OBLIVIOUS:
        oblivious_auto.tell(story)
        return
    later_bounds = [step.number for step in story.steps[1:] if step.kind == "bound"]

    def line_of(step: Step) -> str:
        if step.kind == "bound":
            return _BOUND_LINES.get(step.data["method"], "rule out")
        return "again" if later_bounds and step.number > later_bounds[0] else "search"

    tell_closing_gap(story, _LINES, line_of)
