"""Face the oblivious adversary, who knows each cut's probability but not which is drawn."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from math import isclose

import numpy as np

from ftviz.phrases import number
from ftviz.play.feedback import Feedback, Row
from ftviz.play.instance import Instance
from ftviz.play.score import Target, reaches, score
from ftviz.walkthrough.model import Chart, Series
from solvers import InputError, Result
from solvers.internal import Floats, Indices, Side, failure_of

MAX_CUTS = 200
MAX_ROUNDS = 10_000
_POINTS_DRAWN = 250


@dataclass(frozen=True)
class Mix:
    """Each row of `sides` is a cut. The probabilities are `shares`, normalised."""

    sides: Side
    shares: Floats

    def __post_init__(self) -> None:
        if (
            not 0 < len(self.shares) <= MAX_CUTS
            or not 0 <= min(self.shares) <= max(self.shares) <= 1
        ):
            raise InputError(f"A mix has 1 to {MAX_CUTS} cuts, each with a share from 0 to 1.")

    @property
    def probabilities(self) -> Floats:
        """With every share at 0 the cuts are equally likely."""
        shares = self.shares if self.shares.any() else np.ones(len(self.shares))
        probabilities: Floats = shares / shares.sum()
        return probabilities


def draws(mix: Mix, rounds: int, seed: int) -> Indices:
    """The cut drawn in each round. More rounds carry on from fewer with the same seed."""
    thresholds = np.cumsum(mix.probabilities)
    uniforms = np.random.default_rng(seed).random(rounds) * thresholds[-1]
    return np.array(np.searchsorted(thresholds, uniforms, side="right"), dtype=np.int32)


def mix_feedback(
    instance: Instance,
    mix: Mix,
    best: Result | None,
    *,
    shown: int | None = None,
    hinted: bool = False,
    rounds: int = 0,
    seed: int = 0,
) -> Feedback:
    """Draws the last of `rounds` if any were played, else cut number `shown`, else the mix."""
    whole = instance.snapshots.mix(mix.sides, mix.probabilities)
    failed = whole.failed if whole.cut else ()
    kept = _value_of_each(instance, mix.sides, failed)
    figures = [("Average cut", whole.cut), ("Lost", whole.removed), ("Left", whole.left)]
    feedback = Feedback(
        replace(whole.marks, failed=list(failed), critical=[]),
        [(label, number(value)) for label, value in figures],
        _sentence(instance, mix, failed, whole.left),
        None if best is None else score(whole.left, Target.of(best)),
        rows=[
            Row(f"{probability:.1%}".replace(".0%", "%"), f"keeps {number(left)}")
            for probability, left in zip(mix.probabilities, kept, strict=True)
        ],
        caption="The whole mix: the likelier an edge is to cross, the stronger it is drawn",
    )
    if hinted:
        feedback = replace(feedback, hint=_hint(instance, whole.failed, whole.left, kept, best))
    if rounds:
        drawn = draws(mix, rounds, seed)
        caption = (
            f"Round {rounds:,} drew cut {drawn[-1] + 1} and kept {number(kept[drawn[-1]])}. "
            f"Average so far: {number(kept[drawn].mean())}"
        )
        marks = instance.snapshots.cut(mix.sides[drawn[-1]], failed=failed).marks
        return replace(
            feedback, marks=marks, caption=caption, chart=_chart(kept[drawn], whole.left)
        )
    if shown is None:
        return feedback
    marks = instance.snapshots.cut(mix.sides[shown], failed=failed).marks
    return replace(feedback, marks=marks, caption=f"Cut {shown + 1}: click a vertex to change it")


def _value_of_each(instance: Instance, sides: Side, failed: tuple[int, ...]) -> Floats:
    graph = instance.graph
    return np.array([failure_of(graph, graph.crossing_weights(s), failed).left for s in sides])


def _sentence(instance: Instance, mix: Mix, failed: tuple[int, ...], left: float) -> str:
    if not failed:
        return "No edge crosses yet. Click vertices to make your first cut, then add more."
    if np.count_nonzero(mix.probabilities) == 1:
        return (
            f"With one cut the draw is certain: the adversary fails {instance.names(failed)} "
            f"and leaves {number(left)}. Add another cut."
        )
    return (
        "The adversary knows your probabilities but not the draw. "
        f"It fails {instance.names(failed)}, which leaves {_as_fraction(left)} on average."
    )


def _as_fraction(value: float) -> str:
    """A simple fraction where the decimals would not end.

    >>> _as_fraction(2 / 3), _as_fraction(2.4), _as_fraction(0.1234567)
    ('2/3', '2.4', '0.1235')
    """
    fraction = Fraction(value).limit_denominator(12)
    recurring = 1000 % fraction.denominator != 0
    return (
        str(fraction) if recurring and value < 100 and isclose(fraction, value) else number(value)
    )


def _hint(
    instance: Instance, failed: tuple[int, ...], left: float, kept: Floats, best: Result | None
) -> str:
    """By averaging, some cut of a better mix keeps at least its value under this failure."""
    if best is None:
        return "The solver is still working. The hint follows in a moment."
    if reaches(left, best.value):
        return "No hint is needed: the solver knows no better mix."
    weakness = f"when {instance.names(failed)} {'fails' if len(failed) == 1 else 'fail'}"
    if reaches(kept.max(), best.value):
        return (
            f"Cut {kept.argmax() + 1} keeps {number(kept.max())} {weakness}. Raise its share a "
            "little, or add a cut that does as well there and better elsewhere."
        )
    theirs = _value_of_each(instance, best.record.sides, failed)
    side = best.record.sides[theirs.argmax()]
    smaller = min(np.flatnonzero(side).tolist(), np.flatnonzero(~side).tolist(), key=len)
    names = instance.names(smaller, most=len(smaller))
    return (
        f"None of your cuts keeps enough {weakness}. "
        f"Add one with {names} on one side: it keeps {number(theirs.max())}."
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
