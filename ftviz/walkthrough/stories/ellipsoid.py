"""The story of the ellipsoid method."""

import math
from itertools import combinations

import numpy as np

from ftviz.phrases import count, number, upper_bound
from ftviz.walkthrough.budget import thinned
from ftviz.walkthrough.model import Kind, Line, Picture
from ftviz.walkthrough.stories.oblivious import phrases, pictures
from ftviz.walkthrough.stories.oblivious.ellipse import ellipse_chart, search_chart
from ftviz.walkthrough.story import ANSWER, Story
from solvers.internal import Mixture, Side, steps

_MOST_SCENES = 44
# Later guesses only add digits.
_GUESSES_SHOWN = 6
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LINES = {
    "start": Line("E ← a ball around the adversary's mixed strategies X"),
    "search": Line("binary search: can it hold every cut to Y?"),
    "centre": Line("test X ← the centre of E, again and again:", 1),
    "invalid": Line("X is not a probability distribution: shrink E", 2),
    "known-cut": Line("a cut in H beats Y in G′: shrink E", 2),
    "new-cut": Line("a new cut does: add it to H, shrink E", 2),
    "feasible": Line("none does: accept Y, guess lower", 2),
    "infeasible": Line("E is used up: refute Y, guess higher", 2),
    "primal": Line("mix the cuts in H by an LP"),
    ANSWER: Line("return the mix"),
}
_KINDS = {
    "start": Kind("Start", "muted"),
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
    for at in thinned([step.kind for step in shown], _MOST_SCENES):
        narrator.narrate(shown[at])


class _Narrator:
    def __init__(self, story: Story) -> None:
        self._story = story
        self._sets = np.array(list(combinations(range(story.graph.n), story.k)), dtype=np.int32)
        (first,) = story.recorded(steps.FirstEllipsoid)
        self._plane = [phrases.failure(story, vertices) for vertices in first.plane]
        states = [step.state for step in story.recorded(steps.EllipsoidStep)]
        self._search = story.chart(search_chart(states))
        self._narrated: set[type] = set()
        self._guesses = 0

    def narrate(self, step: steps.EllipsoidStep) -> None:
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
            "We seek the adversary's best mixed strategy. "
            f"A strategy X gives each of the {len(self._sets)} {phrases.failure_sets(story)} a "
            "chance of failing. The ellipsoid E holds every strategy not yet ruled out; the chart "
            "shows two of its dimensions."
        )
        if story.k == 0:
            narration = (
                "Nothing can fail, so the adversary has one strategy and this is plain Max-Cut."
            )
        self._add("start", "start", narration, step)
        narration = (
            f"Is there a strategy that holds every cut to Y = {number(step.state.guess)} on "
            "average? To "
            "test X, count each edge by its chance of surviving X, and ask Goemans-Williamson for "
            "a heavy cut of this reweighted graph G′. That test is the oracle, Algorithm 5."
        )
        self._add("start", "search", narration, step)

    def _invalid(self, step: steps.Violation) -> str:
        x = step.state.x
        if step.constraint == "sum":
            fault = f"has chances that add up to {number(x.sum() - 1, 2)} more than 1"
        else:
            name = phrases.failure_in_full(self._story, self._sets[x.argmin()].tolist())
            fault = f"gives {name} a chance of {number(x.min(), 2)}, below 0"
        return f"The centre of E {fault}. {self._shrinking(step)}"

    def _violated(self, step: steps.Violation) -> str:
        digits = _digits_apart(step.weight, step.state.guess)
        weight, guess = number(step.weight, digits), number(step.state.guess, digits)
        if step.constraint == "new-cut":
            found = f"The oracle adds cut {step.state.cuts} to our list H. It weighs {weight} in G′"
        else:
            found = f"A cut already in H weighs {weight} in G′"
        return f"{found}, more than Y = {guess}. {self._shrinking(step)}"

    def _shrinking(self, step: steps.Violation) -> str:
        if step.after is None:
            return "That rules out every strategy in E."
        if self._narrated <= {steps.FirstEllipsoid}:
            return (
                "That rules out at least half of E, and E becomes the smallest ellipsoid around "
                "the rest."
            )
        return f"E shrinks to {_volume(step)} of the volume of the first ball."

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
            ending = "Nothing is left of E" if step.emptied else "E is too small to hold a strategy"
            narration = f"{ending}: no strategy holds the cuts in H below Y = {guess}."
            if steps.GuessRefuted not in self._narrated:
                narration += " So some mix keeps about that much. The next guess gets E as it was."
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
        shown = [pictures.mix_picture(story, used.tolist(), chances[used]), Picture(self._search)]
        story.closing_pictures = [pictures.answer_picture(story), Picture(self._search)]
        story.add("primal", "primal", narration, snapshot, _variables(step)[1:], shown)

    def _add(
        self, kind: str, line: str, text: str, step: steps.EllipsoidStep, side: Side | None = None
    ) -> None:
        story, state = self._story, step.state
        shown = [Picture(self._search, state.guesses - isinstance(step, steps.Violation))]
        if len(self._plane) == 2:
            after = step.after if isinstance(step, steps.Violation) else None
            shown.insert(0, story.picture(ellipse_chart(state.projection, after, *self._plane)))
        mixture = Mixture(self._sets, np.maximum(state.x, 0.0))
        snapshot = pictures.reweighted_snapshot(story, mixture, side)
        story.add(kind, line, text, snapshot, _variables(step), shown)


def _variables(step: steps.EllipsoidStep) -> list[tuple[str, str]]:
    return [
        ("Y", number(step.state.guess, _digits_apart(step.state.low, step.state.high))),
        ("failed tests", f"{step.state.iterations:,}"),
        ("volume of E", _volume(step)),
        ("cuts in H", str(step.state.cuts)),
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
