"""The story of the ellipsoid method."""

import math
from itertools import combinations

import numpy as np

from ftviz.phrases import count, number, upper_bound
from ftviz.walkthrough.budget import thinned
from ftviz.walkthrough.looks import Look
from ftviz.walkthrough.model import Kind, Line, Picture
from ftviz.walkthrough.stories.oblivious import pictures, words
from ftviz.walkthrough.stories.oblivious.ellipse import ellipse_chart, search_chart
from ftviz.walkthrough.story import ANSWER, Story
from solvers.maxcut.certificate import Mixture
from solvers.oblivious.separation import FEASIBLE, KNOWN_CUT, NEW_CUT, SIGN, SUM
from solvers.steps import Step

_MOST_SCENES = 44
# Later guesses only add digits.
_GUESSES_TOLD = 6
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LINES = {
    "start": Line("E ← a ball around all the adversary's plans X"),
    "search": Line("binary search: can it hold every cut to Y?"),
    "centre": Line("test X ← the centre of E, again and again:", 1),
    "invalid": Line("X is no set of chances: shrink E", 2),
    KNOWN_CUT: Line("a cut in H beats Y in G′: shrink E", 2),
    NEW_CUT: Line("a new cut does: add it to H, shrink E", 2),
    FEASIBLE: Line("none does: accept Y, guess lower", 2),
    "infeasible": Line("E is used up: refute Y, guess higher", 2),
    "primal": Line("mix the cuts in H by an LP"),
    ANSWER: Line("return the mix"),
}
_KINDS = {
    "start": Kind("Start", "muted"),
    "shrink": Kind("Ellipsoid step", "muted"),
    NEW_CUT: Kind("New cut", "accent"),
    FEASIBLE: Kind("Y accepted", "bad"),
    "infeasible": Kind("Y refuted", "good"),
    "primal": Kind("Final LP", "heavy"),
}


def tell(story: Story) -> None:
    story.begin(_LINES, _KINDS)
    teller = _Teller(story)
    last = story.result.details["guesses"]
    steps = [
        step
        for step in story.steps
        if step.kind == NEW_CUT or not _GUESSES_TOLD < step.data["guesses"] < last
    ]
    for at in thinned([step.kind for step in steps], _MOST_SCENES):
        teller.tell(steps[at])


class _Teller:
    def __init__(self, story: Story) -> None:
        self._story = story
        steps = story.result.record.steps
        self._sets = np.array(list(combinations(range(story.graph.n), story.k)), dtype=np.int32)
        self._plane = [words.failure(story, vertices) for vertices in steps[0].data["plane"]]
        self._search = story.chart(search_chart(list(steps)))
        self._told: set[str] = set()
        self._guesses = 0

    def tell(self, step: Step) -> None:
        if step.kind == "start":
            self._start(step)
        elif step.kind == "primal":
            self._primal(step)
        elif step.kind in (FEASIBLE, "infeasible"):
            self._add(step.kind, step.kind, self._verdict(step), step)
        elif step.kind in (SUM, SIGN):
            self._add("shrink", "invalid", self._invalid(step), step)
        else:
            kind = NEW_CUT if step.kind == NEW_CUT else "shrink"
            self._add(kind, step.kind, self._broken(step), step)
        self._told.add(step.kind)

    def _start(self, step: Step) -> None:
        story, data = self._story, step.data
        if data["high"] == 0:
            narration = "The adversary can remove every edge, so there is nothing to search for."
            self._add("start", "start", narration, step)
            return
        narration = (
            "We seek the adversary's best plan. "
            f"A plan X gives each of the {len(self._sets)} {words.failure_sets(story)} a "
            "chance of failing. The ellipsoid E holds every plan not yet ruled out; the chart "
            "shows two of its dimensions."
        )
        if story.k == 0:
            narration = "Nothing can fail, so the adversary has one plan and this is plain Max-Cut."
        self._add("start", "start", narration, step)
        narration = (
            f"Is there a plan that holds every cut to Y = {number(data['guess'])} on average? To "
            "test X, count each edge by its chance of surviving X, and ask Goemans-Williamson for "
            "a heavy cut of this reweighted graph G′. That test is the oracle, Algorithm 5."
        )
        self._add("start", "search", narration, step)

    def _invalid(self, step: Step) -> str:
        x = step.data["x"]
        if step.kind == SUM:
            fault = f"has chances that add up to {number(x.sum() - 1, 2)} more than 1"
        else:
            name = words.failure_in_full(self._story, self._sets[x.argmin()].tolist())
            fault = f"gives {name} a chance of {number(x.min(), 2)}, below 0"
        return f"The centre of E {fault}. {self._shrinking(step)}"

    def _broken(self, step: Step) -> str:
        data = step.data
        digits = _digits_apart(data["weight"], data["guess"])
        weight, guess = number(data["weight"], digits), number(data["guess"], digits)
        if step.kind == NEW_CUT:
            found = f"The oracle adds cut {data['known']} to our list H. It weighs {weight} in G′"
        else:
            found = f"A cut already in H weighs {weight} in G′"
        return f"{found}, more than Y = {guess}. {self._shrinking(step)}"

    def _shrinking(self, step: Step) -> str:
        if step.data["after"] is None:
            return "That rules out every plan in E."
        if self._told <= {"start"}:
            return (
                "That rules out at least half of E, and E becomes the smallest ellipsoid around "
                "the rest."
            )
        return f"E shrinks to {_volume(step)} of the volume of the first ball."

    def _verdict(self, step: Step) -> str:
        data = step.data
        digits = _digits_apart(data["low"], data["high"])
        guess, low, high = (number(data[key], digits) for key in ("guess", "low", "high"))
        if step.kind == FEASIBLE:
            narration = (
                f"The oracle's best cut weighs {number(data['weight'], digits)} in G′, so it "
                f"accepts Y = {guess}."
            )
            if FEASIBLE not in self._told:
                narration += (
                    " It may have missed a heavier cut, but not by much: its SDP proves that no "
                    f"mix keeps more than {upper_bound(data['bound'])}."
                )
        else:
            ending = "Nothing is left of E" if data["emptied"] else "E is too small to hold a plan"
            narration = f"{ending}: no plan holds the cuts in H below Y = {guess}."
            if "infeasible" not in self._told:
                narration += " So some mix keeps about that much. The next guess gets E as it was."
        skipped = data["guesses"] - self._guesses - 1
        self._guesses = data["guesses"]
        later = f"{count(skipped, 'guess', 'guesses')} go by. " if skipped else ""
        return f"{later}{narration} Y now lies between {low} and {high}."

    def _primal(self, step: Step) -> None:
        story, chances = self._story, step.data["probabilities"]
        used = np.flatnonzero(chances)
        look = story.looks.mix(step.data["cuts"][used], chances[used])
        narration = (
            f"The search met {count(len(chances), 'cut')}, "
            "and those alone refuted every low guess. A linear program (LP) mixes them: "
            f"{words.recipe(used.tolist(), chances[used])}, keeping {number(look.left)}."
        )
        shown = [pictures.mix_picture(story, used.tolist(), chances[used]), Picture(self._search)]
        story.closing_pictures = [pictures.answer_picture(story), Picture(self._search)]
        story.add("primal", "primal", narration, look, _variables(step)[1:], shown)

    def _add(self, kind: str, line: str, narration: str, step: Step) -> None:
        story, data = self._story, step.data
        settled = data["guesses"] - (step.kind not in ("start", FEASIBLE, "infeasible"))
        shown = [Picture(self._search, settled)]
        if len(self._plane) == 2:
            chart = ellipse_chart(data["shadow"], data.get("after"), *self._plane)
            shown.insert(0, story.picture(chart))
        story.add(kind, line, narration, self._look(step), _variables(step), shown)

    def _look(self, step: Step) -> Look:
        plan = Mixture(self._sets, np.maximum(step.data["x"], 0.0))
        return pictures.reweighted_look(self._story, plan, step.side)


def _variables(step: Step) -> list[tuple[str, str]]:
    data = step.data
    return [
        ("Y", number(data["guess"], _digits_apart(data["low"], data["high"]))),
        ("failed tests", f"{data['steps']:,}"),
        ("volume of E", _volume(step)),
        ("cuts in H", str(data["known"])),
        ("bound", upper_bound(data["bound"])),
    ]


def _volume(step: Step) -> str:
    """As a share of the first volume, which soon is too small for a float."""
    exponent = step.data["log_volume"] / math.log(10)
    return (
        f"{100 * 10**exponent:.3g}%"
        if exponent > -4
        else "10" + str(round(exponent)).translate(_RAISED)
    )


def _digits_apart(first: float, second: float) -> int:
    return next((d for d in range(4, 12) if number(first, d) != number(second, d)), 4)
