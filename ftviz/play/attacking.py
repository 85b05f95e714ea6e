"""Be the adversary: pick k vertices against an algorithm's cut."""

from __future__ import annotations

from dataclasses import replace

from ftviz.phrases import count, number
from ftviz.play.score import Score, Target, reaches, score
from ftviz.play.table import Option, Reply, Table
from solvers.internal import Failure, Side, worst_failures

SETS_REVEALED = 5


def reply_to_attack(
    table: Table,
    side: Side,
    picked: tuple[int, ...],
    *,
    hinted: bool = False,
    revealed: bool = False,
    shown: int | None = None,
) -> Reply:
    """`revealed` lists the worst sets, and `shown` draws one of them in place of the player's."""
    ranking = worst_failures(
        table.graph, table.graph.crossing_weights(side), table.k, SETS_REVEALED
    )
    look = table.looks.cut(side, failed=picked)
    figures = [("The cut", look.cut), ("Left", look.left), ("You remove", look.removed)]
    reply = Reply(
        look.marks,
        [(label, number(value)) for label, value in figures],
        _sentence(table, picked, look.left),
        _score(look.removed, ranking[0], secret=len(picked) < table.k and not revealed),
    )
    if hinted:
        reply = _with_hint(table, reply, picked, look.removed, ranking[0])
    return _with_ranking(table, side, reply, ranking, shown) if revealed else reply


def _sentence(table: Table, picked: tuple[int, ...], left: float) -> str:
    missing = table.k - len(picked)
    if not picked:
        vertices = count(missing, "vertex", "vertices")
        return f"Click {vertices} to fail, and remove as much of the cut as you can."
    more = f" Pick {missing} more." if missing else ""
    return f"Failing {table.names(picked)} leaves {number(left)} of the cut.{more}"


def _score(removed: float, worst: Failure, *, secret: bool) -> Score | None:
    """The figure to beat is kept back until the player has made a whole attack."""
    if secret:
        return None
    scored = score(removed, Target(worst.removed, worst.removed), "greatest possible loss")
    return (
        replace(scored, verdict="A worst failure. No set does more harm.") if scored.won else scored
    )


def _with_hint(
    table: Table, reply: Reply, picked: tuple[int, ...], removed: float, worst: Failure
) -> Reply:
    if reaches(removed, worst.removed):
        return replace(reply, hint="No hint is needed: no set does more harm.")
    vertex = next(vertex for vertex in worst.vertices if vertex not in picked)
    text = f"{table.names([vertex])} belongs to a worst set."
    if spare := [other for other in picked if other not in worst.vertices]:
        text += f" That set does without {table.names(spare)}."
    return replace(reply, marks=replace(reply.marks, moved=[vertex]), hint=text)


def _with_ranking(
    table: Table, side: Side, reply: Reply, ranking: list[Failure], shown: int | None
) -> Reply:
    options = [
        Option(
            f"{_rank(failure, ranking, position)}: {table.names(failure.vertices)}",
            f"leaves {number(failure.left)}",
        )
        for position, failure in enumerate(ranking)
    ]
    if shown is None or shown >= len(ranking):
        return replace(reply, options=options)
    marks = table.looks.cut(side, failed=ranking[shown].vertices).marks
    caption = f"{options[shown].label}, which {options[shown].figure}"
    return replace(reply, options=options, marks=marks, caption=caption)


def _rank(failure: Failure, ranking: list[Failure], position: int) -> str:
    if position == 0:
        return "Worst"
    return "Just as bad" if reaches(ranking[position - 1].left, failure.left) else "Next worst"
