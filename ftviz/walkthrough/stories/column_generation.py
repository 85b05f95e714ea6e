"""The story of column generation, which `exact` and `auto` use too."""

from dataclasses import replace

from ftviz.phrases import count, number, upper_bound
from ftviz.walkthrough.budget import thinned
from ftviz.walkthrough.model import Kind, Line, Picture
from ftviz.walkthrough.stories.oblivious import phrases, pictures
from ftviz.walkthrough.stories.oblivious.game_table import GameTable
from ftviz.walkthrough.story import ANSWER, Story
from solvers.internal import RELATIVE_TOLERANCE, Side, steps

MAX_SCENES = 60
_KINDS = {
    "start": Kind("Start", "muted"),
    "bound": Kind("SDP bound", "heavy"),
    "mix": Kind("Mix the cuts", "good"),
    "dual": Kind("Adversary's odds", "bad"),
    "pricing": Kind("New cut (pricing)", "accent"),
    "simplify": Kind("Simplify", "muted"),
}


def narrate(story: Story, *, from_best_cut: bool = False) -> None:
    shown = story.shown(steps.MixStep)
    enumerated = any(step.enumerated for step in story.recorded(steps.FirstColumn))
    if from_best_cut:
        first_line = opening = "the best single cut"
        opening += "" if enumerated and story.result.stopped is None else " that was found"
    elif enumerated:
        first_line = opening = "a maximum cut"
    else:
        first_line, opening = "a good cut", "the best single cut that a quick search finds"
    lines = {"start": Line(f"start the list of cuts with {first_line}")}
    if story.shown(steps.SdpBound):
        lines["bound"] = Line("bound ← the SDP that allows for failures")
    lines |= {
        "while": Line("while value < bound:"),
        "mix": Line("master LP: value ← the best mix P of the list", 1),
        "dual": Line("its dual: X ← the adversary's best odds", 1),
        "pricing": Line("pricing: list the cut that does best against X", 1),
        "lower": Line("if it is proven best, it gives a bound", 1),
        ANSWER: Line("return the mix, simplified if possible"),
    }
    story.begin(lines, _KINDS)
    if not shown:
        return
    narrator = _Narrator(story)
    for at in thinned([step.kind for step in shown], MAX_SCENES * 2 // 3):
        narrator.narrate(shown[at], opening)


def _closed(step: steps.MixStep) -> bool:
    return step.state.value >= step.state.bound * (1 - RELATIVE_TOLERANCE)


def _known_cuts(story: Story) -> dict[int, Side]:
    """Those that a step shows. Cuts that are added in batches are known only if they get mixed."""
    cuts: dict[int, Side] = {}
    for step in story.recorded(steps.MixStep):
        cuts.update(zip(step.state.numbers, step.state.sides, strict=True))
        if isinstance(step, steps.Priced) and step.added:
            cuts[step.state.columns - 1] = step.side
    return cuts


class _Narrator:
    def __init__(self, story: Story) -> None:
        self._story = story
        self._gap = pictures.Gap(story)
        self._table = GameTable(story, _known_cuts(story))
        self._explained: set[str] = set()
        self._value = 0.0

    def narrate(self, step: steps.MixStep, opening: str) -> None:
        match step:
            case steps.FirstColumn():
                self._start(step, opening)
            case steps.SdpBound():
                self._bound(step)
            case steps.Priced():
                self._dual(step)
                self._priced(step)
            case _:
                self._mix(step)
        self._value = step.state.value

    def _under_our_mix(self, state: steps.MixState) -> list[Picture]:
        ours = dict(zip(state.numbers, state.probabilities.tolist(), strict=True))
        return self._table.pictures(state.columns, ours, met=[state.failure])

    def _once(self, explanation: str) -> str:
        first = explanation not in self._explained
        self._explained.add(explanation)
        return f" {explanation}" if first else ""

    def _start(self, step: steps.MixStep, opening: str) -> None:
        story = self._story
        snapshot = pictures.mix_snapshot(story, step.state)
        narration = f"Cut 1 is {opening}. It weighs {number(snapshot.cut)}"
        if story.k:
            failed = phrases.failure_in_full(story, snapshot.failed)
            narration += f", and failing {failed} leaves {number(snapshot.left)}"
        if _closed(step):
            narration += ". That is as much as if every edge crossed, so no mix does better."
        elif story.k:
            narration += (
                ". This adversary must choose before our cut is drawn, so drawing one of "
                "several cuts at random may keep more on average."
            )
        else:
            narration += ". Nothing can fail, so mixing cuts will not help."
        variables = pictures.mix_variables(step.state)
        shown = [*self._under_our_mix(step.state), self._gap.at(step.state)]
        story.add("start", "start", narration, snapshot, variables, shown)

    def _bound(self, step: steps.SdpBound) -> None:
        story, mixture = self._story, step.mixture
        narration = (
            f"Suppose the adversary {phrases.strategy(story, mixture)}. A semidefinite program "
            f"(SDP) proves that no cut then keeps more than {upper_bound(step.state.bound)} on "
            "average, so no mix of cuts does either."
        )
        shown = [*pictures.adversary_pictures(story, mixture), self._gap.at(step.state)]
        snapshot = pictures.reweighted_snapshot(story, mixture)
        story.add("bound", "bound", narration, snapshot, pictures.mix_variables(step.state), shown)

    def _mix(self, step: steps.MixStep) -> None:
        story = self._story
        mix, value = (
            phrases.mix_phrase(step.state.numbers, step.state.probabilities),
            number(step.state.value),
        )
        simplified = isinstance(step, steps.Simplified)
        if isinstance(step, steps.Simplified):
            narration = (
                f"Several mixes keep {value}. In place of the one with "
                f"{count(step.cuts_before, 'cut')} we take a simpler one: {mix}."
            )
        elif step.state.value > self._value:
            narration = (
                f"A linear program (LP) finds the best mix so far: {mix}. Whatever fails, it "
                f"keeps {value} on average, up from {number(self._value)}."
            )
        else:
            narration = (
                f"The new cut does not help yet: the best mix still keeps {value}. But the "
                "adversary must now guard against that cut too."
            )
        if not simplified and _closed(step):
            narration += " That meets the bound, so no mix does better."
        if len(step.state.numbers) > 1:
            narration += self._once("Edges are shaded by their chance of crossing.")
        shown = [*self._under_our_mix(step.state), self._gap.at(step.state)]
        kind, line = ("simplify", ANSWER) if simplified else ("mix", "mix")
        snapshot = pictures.mix_snapshot(story, step.state)
        story.add(kind, line, narration, snapshot, pictures.mix_variables(step.state), shown)

    def _dual(self, step: steps.Priced) -> None:
        story = self._story
        if story.k == 0:
            return
        narration = (
            f"The adversary {phrases.strategy(story, step.mixture)}. No cut found so far keeps "
            f"more than {number(step.known_best)} against that."
        )
        narration += self._once(
            "Now count each edge by its chance of surviving. In this reweighted graph G′, a cut "
            "weighs just what it would keep on average."
        )
        earlier = replace(
            step.state, columns=step.state.columns - step.added, bound=step.bound_before
        )
        shown = [*self._table.pictures(earlier.columns, theirs=step.mixture), self._gap.at(earlier)]
        snapshot = pictures.reweighted_snapshot(story, step.mixture)
        story.add("dual", "dual", narration, snapshot, pictures.mix_variables(earlier), shown)

    def _priced(self, step: steps.Priced) -> None:
        story = self._story
        weight, bound = number(step.weight), upper_bound(step.state.bound)
        found = "The heaviest cut of G′" if step.exact else "A search of G′ finds a cut that"
        narration = f"{found} weighs {weight}"
        if step.added:
            narration += (
                f", more than any we had, so it joins the list as cut {step.state.columns}."
            )
        elif step.exact and _closed(step):
            narration += (
                ". Against this adversary no cut keeps more, so no mix can, and ours keeps "
                f"{number(step.state.value)} whatever fails."
            )
        else:
            narration += ", no more than the cuts we have."
        if step.added and bound != upper_bound(step.bound_before):
            narration += (
                f" No mix can do better against this adversary: the bound falls to {bound}."
            )
        variables = [*pictures.mix_variables(step.state), ("weight in G′", weight)]
        known = step.state.columns
        table = self._table.pictures(
            known, None, step.mixture, (), known - 1 if step.added else None
        )
        shown = [*table, self._gap.at(step.state)]
        snapshot = pictures.reweighted_snapshot(story, step.mixture, step.side)
        story.add(
            "pricing", "pricing" if step.added else "lower", narration, snapshot, variables, shown
        )
