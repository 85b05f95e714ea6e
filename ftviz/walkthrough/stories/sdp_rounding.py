"""The story of SDP rounding."""

import numpy as np

from ftviz.phrases import number, upper_bound
from ftviz.walkthrough.budget import thinned
from ftviz.walkthrough.hyperplane import hyperplane_chart, vectors_chart
from ftviz.walkthrough.model import Kind, Line
from ftviz.walkthrough.stories.oblivious import phrases, pictures
from ftviz.walkthrough.story import ANSWER, Story
from solvers.internal import Floats, Mixture, steps

_MAX_SCENES = 30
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


def narrate(story: Story) -> None:
    story.begin(_LINES, _KINDS)
    (first,) = story.recorded(steps.Vectors)
    _vectors(story, first.vectors, first.mixture, first.bound)
    if not (later := story.shown(steps.MixStep)):
        return
    gap = pictures.Gap(story)
    for at in thinned([step.kind for step in later], _MAX_SCENES):
        match step := later[at]:
            case steps.HyperplaneColumn():
                _hyperplane(story, step, first.vectors, gap)
            case steps.MasterSolved():
                _mix(story, step, gap)


def _vectors(story: Story, vectors: Floats, mixture: Mixture, bound: float) -> None:
    chart = story.picture(vectors_chart(vectors, story.all_names))
    aim = "what the worst failure leaves" if story.k else "the total"
    narration = (
        "In place of a side, each vertex gets a unit vector. An edge counts in full if its ends "
        "point opposite ways, and not at all if they agree. A semidefinite program (SDP) turns "
        f"the {story.graph.n:,} vectors to make {aim} as large as it can."
    )
    story.add("vectors", "vectors", narration, story.snapshots.plain(), [], [chart])
    narration = (
        "A cut is a choice of vectors too, all pointing left or right. So the SDP gives a bound: "
        f"if the adversary {phrases.strategy(story, mixture)}, no cut keeps more than "
        f"{upper_bound(bound)} on average."
    )
    snapshot = pictures.reweighted_snapshot(story, mixture)
    shown = [chart, *pictures.adversary_pictures(story, mixture)]
    story.add("vectors", "bound", narration, snapshot, [("bound", upper_bound(bound))], shown)


def _hyperplane(
    story: Story, step: steps.HyperplaneColumn, vectors: Floats, gap: pictures.Gap
) -> None:
    snapshot = story.snapshots.cut(step.side)
    inside = int(np.count_nonzero(step.side))
    split = f"{inside:,} of the {story.graph.n:,} vectors on one side"
    if step.draws == 1:
        narration = (
            f"A random hyperplane puts {split}: that is cut 1, of weight "
            f"{number(snapshot.cut)}. The "
            "wider the angle of an edge, the likelier it is to cross."
        )
    else:
        narration = (
            f"Of a fresh batch of hyperplanes, this one best answers the adversary. It puts "
            f"{split} and gives cut {step.state.columns}, of weight {number(snapshot.cut)}."
        )
    if story.k:
        narration += f" Alone it would keep {number(snapshot.left)}."
    variables = [("hyperplanes", f"{step.draws:,}"), *pictures.mix_variables(step.state)]
    shown = [
        story.picture(hyperplane_chart(vectors, step.normal, story.all_names)),
        gap.at(step.state),
    ]
    line = "hyperplane" if step.draws == 1 else "keep"
    story.add("hyperplane", line, narration, snapshot, variables, shown)


def _mix(story: Story, step: steps.MasterSolved, gap: pictures.Gap) -> None:
    mix = phrases.mix_phrase(step.state.numbers, step.state.probabilities)
    narration = (
        f"A linear program (LP) finds the best mix so far: {mix}. Whatever fails, it keeps "
        f"{number(step.state.value)} on average, {step.state.value / step.state.bound:.1%} of "
        "the bound. "
        f"In answer the adversary {phrases.strategy(story, step.mixture)}."
    )
    # Of equally harmful failures, show the one that the sentence names.
    mixture = step.mixture
    snapshot = pictures.mix_snapshot(
        story, step.state, mixture.sets[mixture.probabilities.argmax()].tolist()
    )
    if snapshot.left > step.state.value * (1 + 1e-9):
        snapshot = pictures.mix_snapshot(story, step.state)
    snapshot = pictures.with_adversary(story, snapshot, mixture)
    shown = [
        pictures.mix_picture(story, step.state.numbers, step.state.probabilities),
        gap.at(step.state),
    ]
    story.add("mix", "mix", narration, snapshot, pictures.mix_variables(step.state), shown)
