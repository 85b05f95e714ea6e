"""The story of column generation, which `exact` and `auto` also use: two players take turns."""

from ftviz.phrases import count, number, upper_bound
from ftviz.walkthrough.budget import thinned
from ftviz.walkthrough.model import Kind, Line
from ftviz.walkthrough.stories.oblivious import pictures, words
from ftviz.walkthrough.story import ANSWER, Story
from solvers.problem import RELATIVE_TOLERANCE
from solvers.steps import Step

MOST_SCENES = 60
_KINDS = {
    "start": Kind("Start", "muted"),
    "bound": Kind("SDP bound", "heavy"),
    "mix": Kind("Mix the cuts", "good"),
    "attack": Kind("Adversary's turn", "bad"),
    "reply": Kind("Our reply", "accent"),
    "tidy": Kind("Simplify", "muted"),
}


def tell_turns(story: Story, first_line: str, opening: str) -> None:
    """`opening` says where the first cut comes from."""
    steps = [step for step in story.steps if step.kind in _KINDS and "numbers" in step.data]
    kinds = [step.kind for step in steps]
    lines = {"start": Line(f"H ← {first_line}")}
    if "bound" in kinds:
        lines["bound"] = Line("bound ← the SDP that allows for failures")
    lines |= {
        "while": Line("while value < bound:"),
        "mix": Line("value ← the best mix of H, by an LP", 1),
        "attack": Line("X ← the adversary's best mix against H", 1),
        "reply": Line("add to H the heaviest cut of G′, what X leaves", 1),
        "lower": Line("if proven heaviest, its weight is a bound", 1),
        ANSWER: Line("return the mix, simplified if possible"),
    }
    story.begin(lines, _KINDS)
    if not steps:
        return
    teller = _Teller(story)
    for at in thinned(kinds, MOST_SCENES * 2 // 3):
        teller.tell(steps[at], opening)


def _closed(step: Step) -> bool:
    return bool(step.data["value"] >= step.data["bound"] * (1 - RELATIVE_TOLERANCE))


class _Teller:
    def __init__(self, story: Story) -> None:
        self._story = story
        self._gap = pictures.Gap(story)
        self._explained: set[str] = set()
        self._value = 0.0

    def tell(self, step: Step, opening: str) -> None:
        if step.kind == "start":
            self._start(step, opening)
        elif step.kind == "bound":
            self._bound(step)
        elif step.kind == "reply":
            self._attack(step)
            self._reply(step)
        else:
            self._mix(step)
        self._value = step.data["value"]

    def _once(self, explanation: str) -> str:
        first = explanation not in self._explained
        self._explained.add(explanation)
        return f" {explanation}" if first else ""

    def _start(self, step: Step, opening: str) -> None:
        story = self._story
        look = pictures.mix_look(story, step)
        narration = f"Cut 1 is {opening}. It weighs {number(look.cut)}"
        if story.k:
            failed = words.failure_in_full(story, look.failed)
            narration += f", and failing {failed} leaves {number(look.left)}"
        if _closed(step):
            narration += ". That is as much as if every edge crossed, so no mix does better."
        elif story.k:
            narration += (
                ". This adversary must choose before our cut is drawn, so drawing one of "
                "several cuts at random may keep more on average."
            )
        else:
            narration += ". Nothing can fail, so mixing cuts will not help."
        variables = pictures.standing_variables(step)
        story.add("start", "start", narration, look, variables, [self._gap.at(step)])

    def _bound(self, step: Step) -> None:
        story, mixture = self._story, step.data["mixture"]
        narration = (
            f"Suppose the adversary {words.strategy(story, mixture)}. A semidefinite program (SDP) "
            f"proves that no cut then keeps more than {upper_bound(step.data['bound'])} on "
            "average, so no mix of cuts does either."
        )
        shown = [*pictures.adversary_pictures(story, mixture), self._gap.at(step)]
        look = pictures.reweighted_look(story, mixture)
        story.add("bound", "bound", narration, look, pictures.standing_variables(step), shown)

    def _mix(self, step: Step) -> None:
        story, data = self._story, step.data
        recipe, value = words.recipe(data["numbers"], data["probabilities"]), number(data["value"])
        if step.kind == "tidy":
            narration = (
                f"Several mixes keep {value}. In place of the one with "
                f"{count(data['before'], 'cut')} we take a simpler one: {recipe}."
            )
        elif data["value"] > self._value:
            narration = (
                f"A linear program (LP) finds the best mix so far: {recipe}. Whatever fails, it "
                f"keeps {value} on average, up from {number(self._value)}."
            )
        else:
            narration = (
                f"The new cut does not help yet: the best mix still keeps {value}. But the "
                "adversary must now guard against that cut too."
            )
        if step.kind == "mix" and _closed(step):
            narration += " That meets the bound, so no mix does better."
        if len(data["numbers"]) > 1:
            narration += self._once("Edges are shaded by their chance of crossing.")
        shown = [
            pictures.mix_picture(story, data["numbers"], data["probabilities"]),
            self._gap.at(step),
        ]
        line = ANSWER if step.kind == "tidy" else "mix"
        look = pictures.mix_look(story, step)
        story.add(step.kind, line, narration, look, pictures.standing_variables(step), shown)

    def _attack(self, step: Step) -> None:
        story, data = self._story, step.data
        if story.k == 0:
            return
        narration = (
            f"The adversary {words.strategy(story, data['mixture'])}. No cut found so far keeps "
            f"more than {number(data['held_to'])} against that."
        )
        narration += self._once(
            "Now count each edge by its chance of surviving. In this reweighted graph G′, a cut "
            "weighs just what it would keep on average."
        )
        before = data | {"known": data["known"] - data["new"], "bound": data["bound_before"]}
        earlier = Step(step.kind, step.number, step.seconds, None, before)
        shown = [*pictures.adversary_pictures(story, data["mixture"]), self._gap.at(earlier)]
        look = pictures.reweighted_look(story, data["mixture"])
        story.add("attack", "attack", narration, look, pictures.standing_variables(earlier), shown)

    def _reply(self, step: Step) -> None:
        story, data = self._story, step.data
        worth, bound = number(data["worth"]), upper_bound(data["bound"])
        found = "The heaviest cut of G′" if data["exact"] else "A search of G′ finds a cut that"
        narration = f"{found} weighs {worth}"
        if data["new"]:
            narration += f", more than any we had, so it joins our list H as cut {data['known']}."
        elif data["exact"] and _closed(step):
            narration += (
                ". Against this adversary no cut keeps more, so no mix can, and ours keeps "
                f"{number(data['value'])} whatever fails."
            )
        else:
            narration += ", no more than the cuts we have."
        if data["new"] and bound != upper_bound(data["bound_before"]):
            narration += (
                f" No mix can do better against this adversary: the bound falls to {bound}."
            )
        variables = [*pictures.standing_variables(step), ("weight in G′", worth)]
        shown = [*pictures.adversary_pictures(story, data["mixture"]), self._gap.at(step)]
        look = pictures.reweighted_look(story, data["mixture"], step.side)
        story.add("reply", "reply" if data["new"] else "lower", narration, look, variables, shown)
