"""Better cuts from below and lower bounds from above: the steps of auto, exact and anneal."""

from collections.abc import Callable

import numpy as np

from ftviz.phrases import count, number, upper_bound
from ftviz.walkthrough.answer import percent_up
from ftviz.walkthrough.model import Chart, Kind, Line, Picture
from ftviz.walkthrough.progress_chart import value_against_bound
from ftviz.walkthrough.snapshots import Snapshot
from ftviz.walkthrough.story import Story
from solvers.internal import RELATIVE_TOLERANCE, Side, is_many, steps

FIRST_BOUND = Line("bound ← what would be left if every edge crossed")
_KINDS = {"improve": Kind("Better cut", "accent"), "bound": Kind("Tighter bound", "bad")}
_MAX_MOVES_NAMED = 4
# A shorter or smaller run is charted by step: its time goes mostly on imports.
_SECONDS_WORTH_CHARTING = 1.5
_TEACHING_SIZE = 20
_REASONS = {
    "sdp": "Letting each vertex point in any direction, instead of choosing a side, gives an "
    "easier problem (an SDP) that no real cut can beat.",
    "cutting-planes": "A cut crosses every cycle an even number of times, and only about half of "
    "the edges of a clique. Holding the easier problem to those rules lowers its bound.",
    "enumeration": "Every cut is scored against the failures met so far, and none is worth more "
    "than one of them leaves of it.",
    "components": "Against this one failure, the best cut is a maximum cut of each block "
    "(a piece that no one vertex disconnects) that remains.",
    "branching": "Branch and bound splits the cuts into subproblems, and drops each one whose "
    "own bound cannot beat the best cut.",
}


def narrate_incumbent(
    story: Story, lines: dict[str, Line], line_of: Callable[[steps.IncumbentStep], str]
) -> None:
    """`line_of` gives the key in `lines` that a step lights."""
    story.begin(lines, _KINDS)
    if not (shown_steps := story.shown(steps.IncumbentStep)):
        return
    timed = story.result.seconds > _SECONDS_WORTH_CHARTING and story.graph.n > _TEACHING_SIZE
    chart = story.chart(_chart(story, timed))
    snapshot, side = story.snapshots.plain(), None
    for position, step in enumerate(shown_steps, 1):
        if isinstance(step, steps.BetterCut):
            before, snapshot = snapshot, story.snapshots.cut(step.side)
            moved = _moved(side, step.side)
            narration = _improvement(story, before, snapshot, moved, step.side)
            if _closed(snapshot.left, step.bound):
                narration += " It meets the bound, so nothing can do better."
            shown, side = story.snapshots.marked(snapshot, moved=moved), step.side
        elif isinstance(step, steps.BetterBound):
            first = step.method == "every-edge"
            shown, narration = snapshot, _first_bound(story, step) if first else _new_bound(step)
        cursor = Picture(chart, step.seconds if timed else position)
        variables = _variables(step.value, step.bound, step.nodes)
        kind = "improve" if isinstance(step, steps.BetterCut) else "bound"
        story.add(kind, line_of(step), narration, shown, variables, [cursor])
    result = story.result
    story.closing_pictures = [Picture(chart)]
    story.closing_variables = _variables(result.value, result.upper_bound, shown_steps[-1].nodes)


def _chart(story: Story, timed: bool) -> Chart:
    result = story.result
    points = (story.recorded if timed else story.shown)(steps.IncumbentStep)
    x = [step.seconds for step in points] if timed else list(map(float, range(1, len(points) + 1)))
    # The value 0 from before the first cut would flatten the chart of a long run.
    values = [step.value or (None if timed else 0) for step in points]
    return value_against_bound(
        [*x, result.seconds if timed else len(points) + 1],
        [*values, result.value],
        [*(step.bound for step in points), result.upper_bound],
        "seconds" if timed else "step",
    )


def _moved(before: Side | None, after: Side) -> list[int]:
    """The vertices that changed sides, if they are few enough to point at."""
    changed: list[int] = np.flatnonzero(after if before is None else before != after).tolist()
    return changed if len(changed) <= _MAX_MOVES_NAMED else []


def _improvement(
    story: Story, before: Snapshot, snapshot: Snapshot, moved: list[int], side: Side
) -> str:
    first, start = before.figures is None, story.problem.start
    if first and start is not None and (start == side).all():
        opening = f"The starting cut weighs {number(snapshot.cut)}."
    elif first and moved:
        opening = f"With only {story.names(moved)} in S, the cut weighs {number(snapshot.cut)}."
    elif moved:
        opening = (
            f"Moving {story.names(moved)} across gives a cut of weight {number(snapshot.cut)}."
        )
    else:
        opening = f"{'A first' if first else 'Another'} cut weighs {number(snapshot.cut)}."
    if story.k == 0:
        return opening if first else f"{opening} That beats {number(before.cut)}, so it is kept."
    attack = (
        f"{opening} At worst {story.names(snapshot.failed)} {'fails' if story.k == 1 else 'fail'}, "
        f"which removes {number(snapshot.removed)} and leaves {number(snapshot.left)}"
    )
    if first:
        return f"{attack}."
    lighter = ", though the cut itself is lighter" if snapshot.cut < before.cut else ""
    return f"{attack}. That beats {number(before.left)}{lighter}."


def _first_bound(story: Story, step: steps.BetterBound) -> str:
    graph, bound = story.graph, _bound_text(step.bound)
    if graph.m == 0:
        return "With no edges, every cut has weight 0."
    total = number(graph.total_weight)
    if story.k == 0:
        return f"No cut can weigh more than all the edges together. So {bound} is a first bound."
    # Of many failures the solver tries a harmful set, which need not be the worst.
    which = "a" if is_many(graph.n, story.k) else "the worst"
    return (
        f"Even if every edge crossed, for a weight of {total}, {which} failure of "
        f"{count(story.k, 'vertex', 'vertices')} would leave {bound}. No cut can keep more."
    )


def _new_bound(step: steps.BetterBound) -> str:
    value, bound = step.value, step.bound
    reason = _REASONS[step.method]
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
        *([("subproblems bounded", f"{nodes:,}")] if nodes else []),
    ]
