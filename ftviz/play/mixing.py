"""Face the oblivious adversary, who knows the odds of each cut but not which one is drawn."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from math import isclose

import numpy as np

from ftviz.phrases import number
from ftviz.play.score import Target, reaches, score
from ftviz.play.table import Option, Reply, Table
from ftviz.walkthrough.model import Chart, Series
from solvers import InputError, Result
from solvers.internal import Floats, Indices, Side, failure_of

MOST_CUTS = 200
MOST_ROUNDS = 10_000
_POINTS_DRAWN = 250


@dataclass(frozen=True)
class Mix:
    """One row of `sides` a cut. Its probability is its part of the sum of `shares`."""

    sides: Side
    shares: Floats

    def __post_init__(self) -> None:
        if (
            not 0 < len(self.shares) <= MOST_CUTS
            or not 0 <= min(self.shares) <= max(self.shares) <= 1
        ):
            raise InputError(f"A mix has 1 to {MOST_CUTS} cuts, each with a share from 0 to 1.")

    @property
    def probabilities(self) -> Floats:
        """With every share at 0 the cuts are equally likely."""
        shares = self.shares if self.shares.any() else np.ones(len(self.shares))
        probabilities: Floats = shares / shares.sum()
        return probabilities


def draws(mix: Mix, rounds: int, seed: int) -> Indices:
    """The cut drawn in each round. More rounds carry on from fewer with the same seed."""
    thresholds = np.cumsum(mix.probabilities)
    tosses = np.random.default_rng(seed).random(rounds) * thresholds[-1]
    return np.array(np.searchsorted(thresholds, tosses, side="right"), dtype=np.int32)


def reply_to_mix(
    table: Table,
    mix: Mix,
    best: Result | None,
    *,
    shown: int | None = None,
    hinted: bool = False,
    rounds: int = 0,
    seed: int = 0,
) -> Reply:
    """Draws the last of `rounds` if any were played, else cut number `shown`, else the mix."""
    whole = table.looks.mix(mix.sides, mix.probabilities)
    failed = whole.failed if whole.cut else ()
    kept = _left_by_each(table, mix.sides, failed)
    figures = [("Average cut", whole.cut), ("Lost", whole.removed), ("Left", whole.left)]
    reply = Reply(
        replace(whole.marks, failed=list(failed), critical=[]),
        [(label, number(value)) for label, value in figures],
        _sentence(table, mix, failed, whole.left),
        None if best is None else score(whole.left, Target.of(best)),
        options=[
            Option(f"{probability:.1%}".replace(".0%", "%"), f"keeps {number(left)}")
            for probability, left in zip(mix.probabilities, kept, strict=True)
        ],
        caption="The whole mix: the likelier an edge is to cross, the stronger it is drawn",
    )
    if hinted:
        reply = replace(reply, hint=_hint(table, whole.failed, whole.left, kept, best))
    if rounds:
        drawn = draws(mix, rounds, seed)
        caption = (
            f"Round {rounds:,} drew cut {drawn[-1] + 1} and kept {number(kept[drawn[-1]])}. "
            f"Average so far: {number(kept[drawn].mean())}"
        )
        marks = table.looks.cut(mix.sides[drawn[-1]], failed=failed).marks
        return replace(reply, marks=marks, caption=caption, chart=_chart(kept[drawn], whole.left))
    if shown is None:
        return reply
    marks = table.looks.cut(mix.sides[shown], failed=failed).marks
    return replace(reply, marks=marks, caption=f"Cut {shown + 1}: click a vertex to change it")


def _left_by_each(table: Table, sides: Side, failed: tuple[int, ...]) -> Floats:
    graph = table.graph
    return np.array([failure_of(graph, graph.crossing_weights(s), failed).left for s in sides])


def _sentence(table: Table, mix: Mix, failed: tuple[int, ...], left: float) -> str:
    if not failed:
        return "No edge crosses yet. Click vertices to make your first cut, then add more."
    if np.count_nonzero(mix.probabilities) == 1:
        return (
            f"One cut is no secret: the adversary fails {table.names(failed)} and leaves "
            f"{number(left)}. Add another to keep it guessing."
        )
    return (
        f"The adversary knows your odds but not the draw. It fails {table.names(failed)}, "
        f"which leaves {_exactly(left)} on average."
    )


def _exactly(value: float) -> str:
    """A simple fraction where the decimals would not end.

    >>> _exactly(2 / 3), _exactly(2.4), _exactly(0.1234567)
    ('2/3', '2.4', '0.1235')
    """
    fraction = Fraction(value).limit_denominator(12)
    endless = 1000 % fraction.denominator != 0
    return str(fraction) if endless and value < 100 and isclose(fraction, value) else number(value)


def _hint(
    table: Table, failed: tuple[int, ...], left: float, kept: Floats, best: Result | None
) -> str:
    """Some cut of a better mix keeps at least that mix's value under the present failure."""
    if best is None:
        return "The solver is still working. The hint follows in a moment."
    if reaches(left, best.value):
        return "No hint is needed: the solver knows no better mix."
    weakness = f"when {table.names(failed)} {'fails' if len(failed) == 1 else 'fail'}"
    if reaches(kept.max(), best.value):
        return (
            f"Cut {kept.argmax() + 1} keeps {number(kept.max())} {weakness}. Raise its odds a "
            "little, or add a cut that does as well there and better elsewhere."
        )
    theirs = _left_by_each(table, best.record.sides, failed)
    side = best.record.sides[theirs.argmax()]
    smaller = min(np.flatnonzero(side).tolist(), np.flatnonzero(~side).tolist(), key=len)
    return (
        f"None of your cuts keeps enough {weakness}. Add one with "
        f"{table.names(smaller, most=len(smaller))} on one side: it keeps {number(theirs.max())}."
    )


def _chart(kept: Floats, expected: float) -> Chart:
    rounds = np.arange(1, len(kept) + 1)
    averages = np.cumsum(kept / len(kept)) / rounds * len(kept)
    drawn = np.unique(np.linspace(0, len(kept) - 1, _POINTS_DRAWN).round().astype(int))
    x = rounds[drawn].tolist()
    series = [
        Series("rule", f"expected {number(expected)}", [], [expected], "good", dashed=True),
        Series("line", "average so far", x, averages[drawn].tolist()),
    ]
    if len(kept) <= _POINTS_DRAWN:
        series.append(Series("points", "each round", x, kept.tolist(), "muted"))
    return Chart("What is left, round by round", series, x_label="round")
