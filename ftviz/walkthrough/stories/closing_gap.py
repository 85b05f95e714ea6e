"""Better cuts from below and lower bounds from above: the steps of auto, exact and anneal."""

from collections.abc import Callable

import numpy as np

from ftviz.phrases import count, number, upper_bound
from ftviz.walkthrough.answer import percent_up
from ftviz.walkthrough.looks import Look
from ftviz.walkthrough.model import Chart, Kind, Line, Picture
from ftviz.walkthrough.progress_chart import value_against_bound
from ftviz.walkthrough.story import Story
from solvers.arrays import Side
from solvers.problem import RELATIVE_TOLERANCE
from solvers.steps import Step

FIRST_BOUND = Line("bound ← what would be left if every edge crossed")
_KINDS = {"improve": Kind("Better cut", "accent"), "bound": Kind("Tighter bound", "bad")}
_MOST_MOVES_NAMED = 4
# A shorter or smaller run is charted by step: its time goes mostly on imports.
_SECONDS_WORTH_CHARTING = 1.5
_TEACHING_SIZE = 20
_REASONS = {
    "sdp": "Letting each vertex point in any direction, instead of choosing a side, gives an "
    "easier problem (an SDP) that no real cut can beat.",
    "enumeration": "Every cut is scored against the failures met so far, and none is worth more "
    "than one of them leaves of it.",
    "components": "Against this one failure, the best reply is a maximum cut of each piece that "
    "remains.",
    "branching": "The cuts are split into families, and a family is dropped when its own bound "
    "cannot beat the best cut.",
}


def tell_closing_gap(story: Story, lines: dict[str, Line], line_of: Callable[[Step], str]) -> None:
    """`line_of` gives the key in `lines` that a step lights."""
    story.begin(lines, _KINDS)
    if not story.steps:
        return
    timed = story.result.seconds > _SECONDS_WORTH_CHARTING and story.graph.n > _TEACHING_SIZE
    chart = story.chart(_chart(story, timed))
    look, side = story.looks.plain(), None
    for position, step in enumerate(story.steps, 1):
        if step.side is not None:
            before, look = look, story.looks.cut(step.side)
            moved = _moved(side, step.side)
            narration = _improvement(story, before, look, moved, step.side)
            if _closed(look.left, step.data["bound"]):
                narration += " It meets the bound, so nothing can do better."
            shown, side = story.looks.marked(look, moved=moved), step.side
        elif step.data["method"] == "every-edge":
            shown, narration = look, _first_bound(story, step)
        else:
            shown, narration = look, _new_bound(step)
        cursor = Picture(chart, step.seconds if timed else position)
        variables = _variables(step.data["value"], step.data["bound"], step.data["nodes"])
        story.add(step.kind, line_of(step), narration, shown, variables, [cursor])
    result = story.result
    story.closing_pictures = [Picture(chart)]
    story.closing_variables = _variables(
        result.value, result.upper_bound, story.steps[-1].data["nodes"]
    )


def _chart(story: Story, timed: bool) -> Chart:
    result = story.result
    steps = result.record.steps if timed else story.steps
    x = [step.seconds for step in steps] if timed else list(map(float, range(1, len(steps) + 1)))
    # The value 0 from before the first cut would flatten a long run's climb.
    values = [step.data["value"] or (None if timed else 0) for step in steps]
    return value_against_bound(
        [*x, result.seconds if timed else len(steps) + 1],
        [*values, result.value],
        [*(step.data["bound"] for step in steps), result.upper_bound],
        "seconds" if timed else "step",
    )


def _moved(before: Side | None, after: Side) -> list[int]:
    """The vertices that changed sides, if they are few enough to point at."""
    changed: list[int] = np.flatnonzero(after if before is None else before != after).tolist()
    return changed if len(changed) <= _MOST_MOVES_NAMED else []


def _improvement(story: Story, before: Look, look: Look, moved: list[int], side: Side) -> str:
    first, start = before.figures is None, story.problem.start
    if first and start is not None and (start == side).all():
        opening = f"The starting cut weighs {number(look.cut)}."
    elif first and moved:
        opening = f"With only {story.names(moved)} in S, the cut weighs {number(look.cut)}."
    elif moved:
        opening = f"Moving {story.names(moved)} across gives a cut of weight {number(look.cut)}."
    else:
        opening = f"{'A first' if first else 'Another'} cut weighs {number(look.cut)}."
    if story.k == 0:
        return opening if first else f"{opening} That beats {number(before.cut)}, so it is kept."
    attack = (
        f"{opening} At worst {story.names(look.failed)} {'fails' if story.k == 1 else 'fail'}, "
        f"which removes {number(look.removed)} and leaves {number(look.left)}"
    )
    if first:
        return f"{attack}."
    lighter = ", though the cut itself is lighter" if look.cut < before.cut else ""
    return f"{attack}. That beats {number(before.left)}{lighter}."


def _first_bound(story: Story, step: Step) -> str:
    graph, bound = story.graph, _bound_text(step.data["bound"])
    if graph.m == 0:
        return "With no edges, every cut has weight 0."
    total = number(graph.total_weight)
    if story.k == 0:
        return f"No cut can weigh more than all the edges together. So {bound} is a first bound."
    return (
        f"Even if every edge crossed, for a weight of {total}, the worst failure of "
        f"{count(story.k, 'vertex', 'vertices')} would leave {bound}. No cut can keep more."
    )


def _new_bound(step: Step) -> str:
    value, bound = step.data["value"], step.data["bound"]
    reason = _REASONS.get(step.data["method"], "More cuts have been ruled out.")
    if _closed(value, bound):
        return f"{reason} The bound falls to {number(value)} and meets the best cut."
    return f"{reason} The bound falls to {_bound_text(bound)}."


def _closed(value: float, bound: float) -> bool:
    if float(value).is_integer() and float(bound).is_integer():
        return bound <= value
    return bound - value <= RELATIVE_TOLERANCE * bound


def _bound_text(bound: float) -> str:
    """Without the margin for rounding errors, which would turn a bound of 7.5 into 7.501."""
    return upper_bound(bound if float(bound).is_integer() else float(f"{bound:.9g}"))


def _variables(value: float, bound: float, nodes: int) -> list[tuple[str, str]]:
    closed = _closed(value, bound)
    return [
        ("best value", number(value)),
        ("bound", number(value) if closed else _bound_text(bound)),
        ("gap", "none" if closed else percent_up(1 - value / bound)),
        *([("families examined", f"{nodes:,}")] if nodes else []),
    ]
