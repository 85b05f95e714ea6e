"""Be the algorithm: move vertices across the cut, and the adaptive adversary answers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ftviz.phrases import count, number
from ftviz.play.feedback import Feedback
from ftviz.play.instance import Instance
from ftviz.play.score import Target, reaches, score
from solvers import Result
from solvers.internal import Side, worst_failure


@dataclass(frozen=True)
class Hint:
    # None when there is no move to recommend.
    vertex: int | None
    text: str


def cut_feedback(
    instance: Instance, side: Side, best: Result | None, *, hinted: bool = False
) -> Feedback:
    """`best` is the solver's answer, or None while it is still working."""
    snapshot = instance.snapshots.cut(
        side, failed=None if instance.graph.crossing(side).any() else ()
    )
    if best is not None and best.upper_bound == 0:
        sentence = (
            f"Whichever cut you choose, {count(instance.k, 'failure')} can remove all of it. "
            "Lower k, or hide your choice from the adversary by mixing cuts."
        )
    elif snapshot.cut == 0:
        sentence = "No edge crosses yet. Click a vertex to move it to the other side."
    else:
        remains = f"leaves {number(snapshot.left)}" if snapshot.left else "leaves nothing"
        sentence = (
            f"The adversary sees your cut, fails {instance.names(snapshot.failed)} and {remains}."
        )
    advice = hint(instance, side, best) if hinted else Hint(None, "")
    if advice.vertex is not None:
        snapshot = instance.snapshots.marked(snapshot, moved=[advice.vertex])
    figures = [("Your cut", snapshot.cut), ("Lost", snapshot.removed), ("Left", snapshot.left)]
    return Feedback(
        snapshot.marks,
        [(label, number(value)) for label, value in figures],
        sentence,
        None if best is None else score(snapshot.left, Target.of(best)),
        advice.text,
    )


def hint(instance: Instance, side: Side, best: Result | None) -> Hint:
    """A step towards the solver's cut, so that following hints always ends in a win.

    The greediest single move would not do: it can lead to a cut that no single move improves.
    """
    if best is None:
        return Hint(None, "The solver is still working. The hint follows in a moment.")
    now = _left(instance, side)
    if reaches(now, best.value):
        return Hint(None, "No hint is needed: the solver knows no better cut.")
    to_move = _vertices_to_move(instance, side, best.record.sides[0])
    after = {vertex: _left(instance, side ^ instance.graph.mask([vertex])) for vertex in to_move}
    vertex = max(after, key=after.__getitem__)
    if not reaches(now, after[vertex]):
        effect = f"What is left rises from {number(now)} to {number(after[vertex])}."
    else:
        change = "gains nothing yet" if reaches(after[vertex], now) else "costs you for now"
        effect = f"It {change}, but then you are within {count(len(to_move) - 1, 'move')} of a win."
    return Hint(vertex, f"Move {instance.names([vertex])}. {effect}")


def _vertices_to_move(instance: Instance, side: Side, goal: Side) -> list[int]:
    """The vertices to move to reach `goal` or its complement, whichever is nearer."""
    has_edges = instance.graph.degrees > 0
    moves = [np.flatnonzero((side != target) & has_edges).tolist() for target in (goal, ~goal)]
    return min(moves, key=len)


def _left(instance: Instance, side: Side) -> float:
    return worst_failure(instance.graph, instance.graph.crossing_weights(side), instance.k).left
