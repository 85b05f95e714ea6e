"""Be the algorithm: move vertices across the cut, and the adaptive adversary answers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ftviz.phrases import count, number
from ftviz.play.score import Target, reaches, score
from ftviz.play.table import Reply, Table
from solvers import Result
from solvers.internal import Side, worst_failure


@dataclass(frozen=True)
class Hint:
    # None when there is no move to recommend.
    vertex: int | None
    text: str


def reply_to_cut(table: Table, side: Side, best: Result | None, *, hinted: bool = False) -> Reply:
    """`best` is the solver's answer, or None while it is still working."""
    look = table.looks.cut(side, failed=None if table.graph.crossing(side).any() else ())
    if best is not None and best.upper_bound == 0:
        sentence = (
            f"Whichever cut you choose, {count(table.k, 'failure')} can remove all of it. "
            "Lower k, or hide your choice from the adversary by mixing cuts."
        )
    elif look.cut == 0:
        sentence = "No edge crosses yet. Click a vertex to move it to the other side."
    else:
        remains = f"leaves {number(look.left)}" if look.left else "leaves nothing"
        sentence = f"The adversary sees your cut, fails {table.names(look.failed)} and {remains}."
    advice = hint(table, side, best) if hinted else Hint(None, "")
    if advice.vertex is not None:
        look = table.looks.marked(look, moved=[advice.vertex])
    figures = [("Your cut", look.cut), ("Lost", look.removed), ("Left", look.left)]
    return Reply(
        look.marks,
        [(label, number(value)) for label, value in figures],
        sentence,
        None if best is None else score(look.left, Target.of(best)),
        advice.text,
    )


def hint(table: Table, side: Side, best: Result | None) -> Hint:
    """A step towards the solver's cut, so that following hints always ends in a win.

    The greediest single move would not do: it can lead to a cut that no single move improves.
    """
    if best is None:
        return Hint(None, "The solver is still working. The hint follows in a moment.")
    now = _left(table, side)
    if reaches(now, best.value):
        return Hint(None, "No hint is needed: the solver knows no better cut.")
    astray = _astray(table, side, best.record.sides[0])
    after = {vertex: _left(table, side ^ table.graph.mask([vertex])) for vertex in astray}
    vertex = max(after, key=after.__getitem__)
    if not reaches(now, after[vertex]):
        effect = f"What is left rises from {number(now)} to {number(after[vertex])}."
    else:
        change = "gains nothing yet" if reaches(after[vertex], now) else "costs you for now"
        effect = f"It {change}, but then you are within {count(len(astray) - 1, 'move')} of a win."
    return Hint(vertex, f"Move {table.names([vertex])}. {effect}")


def _astray(table: Table, side: Side, goal: Side) -> list[int]:
    """The vertices to move to reach `goal` or its mirror image, whichever is nearer."""
    matters = table.graph.degrees > 0
    ways = [np.flatnonzero((side != image) & matters).tolist() for image in (goal, ~goal)]
    return min(ways, key=len)


def _left(table: Table, side: Side) -> float:
    return worst_failure(table.graph, table.graph.crossing_weights(side), table.k).left
