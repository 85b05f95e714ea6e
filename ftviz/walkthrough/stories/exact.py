"""Exact: better cuts and tighter bounds until the two meet."""

from ftviz.walkthrough.model import Line
from ftviz.walkthrough.stories import oblivious_exact
from ftviz.walkthrough.stories.closing_gap import FIRST_BOUND, tell_closing_gap
from ftviz.walkthrough.story import ANSWER, Story
from solvers.problem import OBLIVIOUS
from solvers.steps import Step

_LINES = {
    "first": FIRST_BOUND,
    "while": Line("while the best value is below the bound:"),
    "try": Line("let the adversary attack a promising cut", 1),
    "keep": Line("if more is left than ever before, keep it", 1),
    "rule out": Line("rule out hopeless cuts, lowering the bound", 1),
    ANSWER: Line("return the best cut"),
}


def tell(story: Story) -> None:
    if story.result.adversary == OBLIVIOUS:
        oblivious_exact.tell(story)
    else:
        tell_closing_gap(story, _LINES, _line_of)


def _line_of(step: Step) -> str:
    if step.kind == "improve":
        return "keep"
    return "first" if step.data["method"] == "every-edge" else "rule out"
