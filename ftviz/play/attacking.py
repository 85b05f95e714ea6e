"""Be the adversary: pick k vertices against an algorithm's cut."""

from __future__ import annotations

from dataclasses import replace

from ftviz.phrases import count, number
from ftviz.play.feedback import Feedback, Row
from ftviz.play.instance import Instance
from ftviz.play.score import Score, Target, reaches, score
from solvers.internal import Failure, Side, worst_failures

SETS_REVEALED = 5


def attack_feedback(
    instance: Instance,
    side: Side,
    picked: tuple[int, ...],
    *,
    hinted: bool = False,
    revealed: bool = False,
    shown: int | None = None,
) -> Feedback:
    """`revealed` lists the worst sets, and `shown` draws one of them in place of the player's."""
    ranking = worst_failures(
        instance.graph, instance.graph.crossing_weights(side), instance.k, SETS_REVEALED
    )
    snapshot = instance.snapshots.cut(side, failed=picked)
    figures = [("The cut", snapshot.cut), ("Left", snapshot.left), ("You remove", snapshot.removed)]
    feedback = Feedback(
        snapshot.marks,
        [(label, number(value)) for label, value in figures],
        _sentence(instance, picked, snapshot.left),
        _score(snapshot.removed, ranking[0], unscored=len(picked) < instance.k and not revealed),
    )
    if hinted:
        feedback = _with_hint(instance, feedback, picked, snapshot.removed, ranking[0])
    return _with_ranking(instance, side, feedback, ranking, shown) if revealed else feedback


def _sentence(instance: Instance, picked: tuple[int, ...], left: float) -> str:
    missing = instance.k - len(picked)
    if not picked:
        vertices = count(missing, "vertex", "vertices")
        return f"Click {vertices} to fail, and remove as much of the cut as you can."
    more = f" Pick {missing} more." if missing else ""
    return f"Failing {instance.names(picked)} leaves {number(left)} of the cut.{more}"


def _score(removed: float, worst: Failure, *, unscored: bool) -> Score | None:
    """No score until k vertices are picked, because it shows the greatest possible loss."""
    if unscored:
        return None
    scored = score(removed, Target(worst.removed, worst.removed), "greatest possible loss")
    return (
        replace(scored, summary="A worst failure. No set does more harm.") if scored.won else scored
    )


def _with_hint(
    instance: Instance, feedback: Feedback, picked: tuple[int, ...], removed: float, worst: Failure
) -> Feedback:
    if reaches(removed, worst.removed):
        return replace(feedback, hint="No hint is needed: no set does more harm.")
    vertex = next(vertex for vertex in worst.vertices if vertex not in picked)
    text = f"{instance.names([vertex])} belongs to a worst set."
    if spare := [other for other in picked if other not in worst.vertices]:
        text += f" That set does not include {instance.names(spare)}."
    return replace(feedback, marks=replace(feedback.marks, moved=[vertex]), hint=text)


def _with_ranking(
    instance: Instance, side: Side, feedback: Feedback, ranking: list[Failure], shown: int | None
) -> Feedback:
    rows = [
        Row(
            f"{_rank(failure, ranking, position)}: {instance.names(failure.vertices)}",
            f"leaves {number(failure.left)}",
        )
        for position, failure in enumerate(ranking)
    ]
    if shown is None or shown >= len(ranking):
        return replace(feedback, rows=rows)
    marks = instance.snapshots.cut(side, failed=ranking[shown].vertices).marks
    caption = f"{rows[shown].label}, which {rows[shown].figure}"
    return replace(feedback, rows=rows, marks=marks, caption=caption)


def _rank(failure: Failure, ranking: list[Failure], position: int) -> str:
    if position == 0:
        return "Worst"
    return "Just as bad" if reaches(ranking[position - 1].left, failure.left) else "Next worst"
