"""The story of the ellipsoid method."""

import math
from collections import Counter
from itertools import combinations

import numpy as np

from ftviz.phrases import count, number, upper_bound
from ftviz.walkthrough.budget import thinned
from ftviz.walkthrough.model import Chart, Kind, Line, Picture, Prediction
from ftviz.walkthrough.stories.oblivious import phrases, pictures
from ftviz.walkthrough.stories.oblivious.ellipse import (
    Inequality,
    first_chart,
    search_chart,
    slice_chart,
)
from ftviz.walkthrough.stories.oblivious.game_table import GameTable
from ftviz.walkthrough.story import ANSWER, Story
from solvers.internal import Mixture, Side, steps

_MAX_SCENES = 44
# So many answers of each kind get a scene before them that shows the question.
_QUESTIONS_OF_A_KIND = 2
# Later guesses only add digits.
_GUESSES_SHOWN = 6
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LINES = {
    "start": Line("E ← a ball around all the adversary's odds X"),
    "search": Line("binary search on Y: can X hold every cut to Y?"),
    "centre": Line("repeat: ask the oracle about X, the centre of E", 1),
    "invalid": Line("X has an entry below 0 or a sum above 1: slice E", 2),
    "known-cut": Line("a listed cut weighs over Y in G′: slice E", 2),
    "new-cut": Line("a new cut does: list it, and slice E", 2),
    "feasible": Line("no cut found does: accept Y, guess lower", 2),
    "infeasible": Line("E is empty or tiny: refute Y, guess higher", 2),
    "primal": Line("mix the listed cuts by the primal LP"),
    ANSWER: Line("return the mix"),
}
_ORACLE_ANSWERS = [
    "X has an entry below 0 or a sum above 1",
    "This cut weighs more than Y in G′",
    "It accepts X",
]
_KINDS = {
    "start": Kind("Start", "muted"),
    "centre": Kind("Ask the oracle", "super_heavy"),
    "shrink": Kind("Ellipsoid step", "muted"),
    "new-cut": Kind("New cut", "accent"),
    "feasible": Kind("Y accepted", "bad"),
    "infeasible": Kind("Y refuted", "good"),
    "primal": Kind("Final LP", "heavy"),
}


def narrate(story: Story) -> None:
    story.begin(_LINES, _KINDS)
    narrator = _Narrator(story)
    last = story.result.details["guesses"]
    shown = [
        step
        for step in story.shown(steps.EllipsoidStep)
        if step.kind == "new-cut" or not _GUESSES_SHOWN < step.state.guesses < last
    ]
    for at in thinned([step.kind for step in shown], _MAX_SCENES):
        narrator.narrate(shown[at])


class _Narrator:
    def __init__(self, story: Story) -> None:
        self._story = story
        self._sets = np.array(list(combinations(range(story.graph.n), story.k)), dtype=np.int32)
        self._cuts = list(story.recorded(steps.PrimalSolved)[-1].sides)
        self._table = GameTable(story, dict(enumerate(self._cuts)))
        self._asked: Counter[str] = Counter()
        states = [step.state for step in story.recorded(steps.EllipsoidStep)]
        self._search = story.chart(search_chart(states))
        self._narrated: set[type] = set()
        self._guesses = 0

    def narrate(self, step: steps.EllipsoidStep) -> None:
        if isinstance(step, steps.Violation | steps.GuessAccepted):
            self._question(step)
        match step:
            case steps.FirstEllipsoid():
                self._start(step)
            case steps.Violation(constraint="sum" | "sign"):
                self._add("shrink", "invalid", self._invalid(step), step)
            case steps.Violation(constraint=line):
                kind = "new-cut" if line == "new-cut" else "shrink"
                self._add(kind, line, self._violated(step), step, step.side)
            case steps.GuessAccepted():
                self._add("feasible", "feasible", self._decision(step), step, step.side)
            case steps.GuessRefuted():
                self._add("infeasible", "infeasible", self._decision(step), step, step.side)
            case steps.PrimalSolved():
                self._primal(step)
        self._narrated.add(type(step))

    def _start(self, step: steps.EllipsoidStep) -> None:
        story = self._story
        if step.state.high == 0:
            narration = "The adversary can remove every edge, so there is nothing to search for."
            self._add("start", "start", narration, step)
            return
        narration = (
            f"We seek the adversary's best odds X: a chance of failing for each of the "
            f"{len(self._sets)} {phrases.failure_sets(story)}. The ellipsoid E holds every X that "
            "is not yet ruled out. The chart is its projection onto a plane."
        )
        if story.k == 0:
            narration = (
                "Nothing can fail, so the adversary has one strategy and this is plain Max-Cut."
            )
        self._add("start", "start", narration, step)
        narration = (
            f"Does some X hold every cut to Y = {number(step.state.guess)} on average? To test X, "
            "count each edge by its chance of surviving, and ask Goemans-Williamson for a large "
            "cut of this reweighted graph G′. That test is the oracle, Algorithm 5."
        )
        self._add("start", "search", narration, step)

    def _invalid(self, step: steps.Violation) -> str:
        x = step.state.x
        if step.constraint == "sum":
            fault = (
                f"has chances that add up to {number(x.sum(), _digits_apart(x.sum(), 1))}, over 1"
            )
        else:
            name = phrases.failure_in_full(self._story, self._sets[x.argmin()].tolist())
            fault = f"gives {name} a chance of {number(x.min(), 2)}, below 0"
        return f"The centre of E {fault}. {self._shrinking(step)}"

    def _violated(self, step: steps.Violation) -> str:
        digits = _digits_apart(step.weight, step.state.guess)
        weight, guess = number(step.weight, digits), number(step.state.guess, digits)
        if step.constraint == "new-cut":
            found = f"The oracle adds cut {step.state.cuts} to the list. It weighs {weight} in G′"
        else:
            found = f"Cut {self._number(step.side) + 1} of the list weighs {weight} in G′"
        return f"{found}, more than Y = {guess}. {self._shrinking(step)}"

    def _shrinking(self, step: steps.Violation) -> str:
        if step.after is None:
            return "That rules out every X in E."
        if self._narrated <= {steps.FirstEllipsoid}:
            return (
                "That rules out at least half of E, and E becomes the smallest ellipsoid around "
                "the rest."
            )
        slices = count(step.state.iterations, "slice")
        return f"After {slices} in all, E has {_volume(step)} of the volume of the first ball."

    def _decision(self, step: steps.GuessAccepted | steps.GuessRefuted) -> str:
        digits = _digits_apart(step.state.low, step.state.high)
        state = step.state
        guess, low, high = (number(y, digits) for y in (state.guess, state.low, state.high))
        if isinstance(step, steps.GuessAccepted):
            narration = (
                f"The oracle's best cut weighs {number(step.weight, digits)} in G′, so it "
                f"accepts Y = {guess}."
            )
            if steps.GuessAccepted not in self._narrated:
                narration += (
                    " It may have missed a heavier cut, but not by much: its SDP proves that no "
                    f"mix keeps more than {upper_bound(step.state.bound)}."
                )
        else:
            ending = (
                "The last slice takes all of E"
                if step.emptied
                else "E is too small to hold a solution and the points around it"
            )
            narration = f"{ending}: no X holds the listed cuts below Y = {guess}."
            if steps.GuessRefuted not in self._narrated:
                narration += (
                    " So some mix keeps about that much. The next guess is higher, so it undoes "
                    "the slices of this one."
                )
        skipped = step.state.guesses - self._guesses - 1
        self._guesses = step.state.guesses
        later = f"{count(skipped, 'guess', 'guesses')} go by. " if skipped else ""
        return f"{later}{narration} Y now lies between {low} and {high}."

    def _primal(self, step: steps.PrimalSolved) -> None:
        story, chances = self._story, step.probabilities
        used = np.flatnonzero(chances)
        snapshot = story.snapshots.mix(step.sides[used], chances[used])
        narration = (
            f"The search met {count(len(chances), 'cut')}, "
            "and those alone refuted every low guess. A linear program (LP) mixes them: "
            f"{phrases.mix_phrase(used.tolist(), chances[used])}, keeping {number(snapshot.left)}."
        )
        shown = self._table.pictures(
            len(chances), dict(enumerate(chances.tolist())), met=[snapshot.failed]
        )
        shown.append(Picture(self._search))
        story.closing_pictures = [pictures.answer_picture(story), Picture(self._search)]
        story.add("primal", "primal", narration, snapshot, _variables(step)[1:], shown)

    def _add(
        self, kind: str, line: str, text: str, step: steps.EllipsoidStep, side: Side | None = None
    ) -> None:
        story, state = self._story, step.state
        shown = [Picture(self._search, state.guesses - isinstance(step, steps.Violation))]
        mixture = self._mixture(step)
        if kind == "new-cut":
            shown[:0] = self._table.pictures(state.cuts, theirs=mixture, newest=state.cuts - 1)
        if len(self._sets) > 1:
            shown.insert(0, story.picture(self._chart(step)))
        snapshot = pictures.reweighted_snapshot(story, mixture, side)
        story.add(kind, line, text, snapshot, _variables(step), shown)

    def _chart(self, step: steps.EllipsoidStep, sliced: bool = True) -> Chart:
        state, dimensions = step.state, len(self._sets)
        up = self._set_name(state.axis)
        if isinstance(step, steps.FirstEllipsoid):
            return first_chart(state.projection, self._set_name(step.across), up, dimensions)
        inequality = Inequality("weight of the cut in G′", 1, "Y", unit=state.guess)
        if isinstance(step, steps.Violation | steps.GuessRefuted) and step.side is None:
            lowest = Inequality(f"X({self._set_name(int(state.x.argmin()))})", 0, "0", False)
            inequality = Inequality("sum of X", 1, "1") if step.constraint == "sum" else lowest
        after = step.after if sliced and isinstance(step, steps.Violation) else None
        return slice_chart(state.projection, after, inequality, up, dimensions)

    def _question(self, step: steps.Violation | steps.GuessAccepted) -> None:
        """A scene with what the oracle is given, and the question of what it will answer."""
        story, state = self._story, step.state
        right = 2 if isinstance(step, steps.GuessAccepted) else int(step.side is not None)
        self._asked[_ORACLE_ANSWERS[right]] += 1
        if self._asked[_ORACLE_ANSWERS[right]] > _QUESTIONS_OF_A_KIND or not story.k:
            return
        side = self._cuts[max(0, state.cuts - 1)] if step.side is None else step.side
        weights = story.graph.crossing_weights(side)
        losses = [weights[story.graph.touching(each)].sum() for each in self._sets.tolist()]
        whole, lost = float(weights.sum()), float(state.x @ losses)
        digits, spare = _digits_apart(whole - lost, state.guess), _digits_apart(state.x.sum(), 1)
        total, least = number(state.x.sum(), spare), number(state.x.min(), 2)
        guess, kept = number(state.guess, digits), number(whole - lost, digits)
        rest = " (otherwise nobody fails)" * bool(state.x.sum() < 1)
        narration = (
            f"The centre of E is an X whose chances add up to {total}{rest}; the least is {least}. "
            f"The guess is Y = {guess}. The cut shown weighs {number(whole, digits)}, and X "
            f"removes {number(lost, digits)} of that on average."
        )
        facts = [
            f"The chances add up to {total} and the least is {least}. A sum below 1 is allowed: "
            "the rest is the chance that nobody fails.",
            f"In G′ the cut weighs {number(whole, digits)} − {number(lost, digits)} = {kept}, "
            f"against Y = {guess}.",
        ]
        replies = [facts[0], facts[min(right, 1)], facts[min(right, 1)]]
        replies[1] += " The oracle checks that first." * (right == 0)
        snapshot = pictures.reweighted_snapshot(story, self._mixture(step), side)
        shown = [story.picture(self._chart(step, sliced=False))] if len(self._sets) > 1 else []
        story.add("centre", "centre", narration, snapshot, _variables(step)[:1], shown)
        question = "If the oracle finds no heavier cut than this, what does it answer?"
        story.ask(Prediction(question, [right], replies, _ORACLE_ANSWERS))

    def _mixture(self, step: steps.EllipsoidStep) -> Mixture:
        return Mixture(self._sets, np.maximum(step.state.x, 0.0))

    def _set_name(self, place: int) -> str:
        return phrases.failure(self._story, self._sets[place].tolist())

    def _number(self, side: Side | None) -> int:
        return next(
            at for at, cut in enumerate(self._cuts) if side is not None and (cut == side).all()
        )


def _variables(step: steps.EllipsoidStep) -> list[tuple[str, str]]:
    emptied = (isinstance(step, steps.Violation) and step.after is None) or (
        isinstance(step, steps.GuessRefuted) and step.emptied
    )
    return [
        ("Y", number(step.state.guess, _digits_apart(step.state.low, step.state.high))),
        ("slices", f"{step.state.iterations:,}"),
        ("volume of E", "0" if emptied else _volume(step)),
        ("cuts listed", str(step.state.cuts)),
        ("bound", upper_bound(step.state.bound)),
    ]


def _volume(step: steps.EllipsoidStep) -> str:
    """As a share of the first volume, which soon is too small for a float."""
    exponent = step.state.log_volume / math.log(10)
    return (
        f"{100 * 10**exponent:.3g}%"
        if exponent > -4
        else "10" + str(round(exponent)).translate(_RAISED)
    )


def _digits_apart(first: float, second: float) -> int:
    return next((d for d in range(4, 12) if number(first, d) != number(second, d)), 4)
