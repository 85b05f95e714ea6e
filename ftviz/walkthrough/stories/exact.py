"""Exact: better cuts and tighter bounds until the two meet."""

from ftviz.walkthrough.model import Line
from ftviz.walkthrough.stories import column_generation
from ftviz.walkthrough.stories.incumbent import FIRST_BOUND, narrate_incumbent
from ftviz.walkthrough.story import ANSWER, Story
from solvers.internal import OBLIVIOUS, steps

_LINES = {
    "first": FIRST_BOUND,
    "while": Line("while the best value is below the bound:"),
    "try": Line("let the adversary attack a promising cut", 1),
    "keep": Line("if more is left than ever before, keep it", 1),
    "rule out": Line("prune cuts that cannot win, lowering the bound", 1),
    ANSWER: Line("return the best cut"),
}


def narrate(story: Story) -> None:
    if story.result.adversary == OBLIVIOUS:
        column_generation.narrate(story, from_best_cut=True)
    else:
        narrate_incumbent(story, _LINES, _line_of)


def _line_of(step: steps.IncumbentStep) -> str:
    if isinstance(step, steps.BetterBound):
        return "first" if step.method == "every-edge" else "rule out"
    return "keep"
