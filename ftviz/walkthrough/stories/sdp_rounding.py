"""The story of SDP rounding."""

import numpy as np

from ftviz.phrases import number, upper_bound
from ftviz.walkthrough.budget import thinned
from ftviz.walkthrough.hyperplane import hyperplane_chart, vectors_chart
from ftviz.walkthrough.model import Kind, Line
from ftviz.walkthrough.stories.oblivious import pictures, words
from ftviz.walkthrough.story import ANSWER, Story
from solvers.arrays import Floats
from solvers.maxcut.certificate import Mixture
from solvers.steps import Step

_MOST_SCENES = 30
_LINES = {
    "vectors": Line("SDP: a unit vector for each vertex"),
    "bound": Line("bound ← the SDP's dual"),
    "repeat": Line("repeat while it helps:"),
    "hyperplane": Line("split the vectors by random hyperplanes", 1),
    "keep": Line("keep the cut that best answers the adversary", 1),
    "mix": Line("value ← the best mix of those kept, by an LP", 1),
    ANSWER: Line("return the mix; check value ≥ 0.8785 · bound"),
}
_KINDS = {
    "vectors": Kind("SDP", "heavy"),
    "hyperplane": Kind("Hyperplane", "accent"),
    "mix": Kind("Mix the cuts", "good"),
}


def tell(story: Story) -> None:
    story.begin(_LINES, _KINDS)
    first = story.result.record.steps[0].data
    vectors = first["vectors"]
    _vectors(story, vectors, first["mixture"], first["bound"])
    gap = pictures.Gap(story)
    steps = [step for step in story.steps if step.kind != "vectors"]
    for at in thinned([step.kind for step in steps], _MOST_SCENES):
        if steps[at].kind == "hyperplane":
            _hyperplane(story, steps[at], vectors, gap)
        else:
            _mix(story, steps[at], gap)


def _vectors(story: Story, vectors: Floats, mixture: Mixture, bound: float) -> None:
    chart = story.picture(vectors_chart(vectors))
    aim = "what the worst failure leaves" if story.k else "the total"
    narration = (
        "In place of a side, each vertex gets a unit vector. An edge counts in full if its ends "
        "point opposite ways, and not at all if they agree. A semidefinite program (SDP) turns "
        f"the {story.graph.n:,} vectors to make {aim} as large as it can."
    )
    story.add("vectors", "vectors", narration, story.looks.plain(), [], [chart])
    narration = (
        "A cut is a choice of vectors too, all pointing left or right. So the SDP gives a bound: "
        f"if the adversary {words.strategy(story, mixture)}, no cut keeps more than "
        f"{upper_bound(bound)} on average."
    )
    look = pictures.reweighted_look(story, mixture)
    shown = [chart, *pictures.adversary_pictures(story, mixture)]
    story.add("vectors", "bound", narration, look, [("bound", upper_bound(bound))], shown)


def _hyperplane(story: Story, step: Step, vectors: Floats, gap: pictures.Gap) -> None:
    assert step.side is not None
    data, look = step.data, story.looks.cut(step.side)
    inside = int(np.count_nonzero(step.side))
    split = f"{inside:,} of the {story.graph.n:,} vectors on one side"
    if data["draws"] == 1:
        narration = (
            f"A random hyperplane puts {split}: that is cut 1, of weight {number(look.cut)}. The "
            "wider the angle of an edge, the likelier it is to cross."
        )
    else:
        narration = (
            f"Of a fresh batch of hyperplanes, this one best answers the adversary. It puts "
            f"{split} and gives cut {data['known']}, of weight {number(look.cut)}."
        )
    if story.k:
        narration += f" Alone it would keep {number(look.left)}."
    variables = [("hyperplanes", f"{data['draws']:,}"), *pictures.standing_variables(step)]
    shown = [story.picture(hyperplane_chart(vectors, data["normal"])), gap.at(step)]
    line = "hyperplane" if data["draws"] == 1 else "keep"
    story.add("hyperplane", line, narration, look, variables, shown)


def _mix(story: Story, step: Step, gap: pictures.Gap) -> None:
    data = step.data
    recipe = words.recipe(data["numbers"], data["probabilities"])
    narration = (
        f"A linear program (LP) finds the best mix so far: {recipe}. Whatever fails, it keeps "
        f"{number(data['value'])} on average, {data['value'] / data['bound']:.1%} of the bound. "
        f"In answer the adversary {words.strategy(story, data['mixture'])}."
    )
    # Of equally harmful failures, show the one that the sentence names.
    mixture = data["mixture"]
    look = pictures.mix_look(story, step, mixture.sets[mixture.probabilities.argmax()].tolist())
    if look.left > data["value"] * (1 + 1e-9):
        look = pictures.mix_look(story, step)
    look = pictures.with_adversary(story, look, mixture)
    shown = [pictures.mix_picture(story, data["numbers"], data["probabilities"]), gap.at(step)]
    story.add("mix", "mix", narration, look, pictures.standing_variables(step), shown)
