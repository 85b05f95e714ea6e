"""The two players' mixed strategies, on the graph and in charts."""

from collections.abc import Sequence

import numpy as np

from ftviz.phrases import number, upper_bound
from ftviz.walkthrough.looks import Look
from ftviz.walkthrough.model import Chart, Picture, Series
from ftviz.walkthrough.progress_chart import value_against_bound
from ftviz.walkthrough.story import Story
from solvers.arrays import Floats, Side
from solvers.maxcut.certificate import Mixture
from solvers.maxcut.mixtures import FailureSets
from solvers.steps import Step

FAILING = "chance of failing"
SURVIVING = "chance of surviving"
_MOST_BARS = 16


def failure_chances(story: Story, mixture: Mixture) -> Floats:
    each = mixture.probabilities.repeat(mixture.sets.shape[1])
    return np.bincount(mixture.sets.ravel(), each, story.graph.n).astype(np.float64)


def with_adversary(story: Story, look: Look, mixture: Mixture) -> Look:
    if story.k == 0:
        return look
    return story.looks.with_vertex_shares(look, failure_chances(story, mixture), FAILING)


def reweighted_look(story: Story, mixture: Mixture, side: Side | None = None) -> Look:
    """G′ under the adversary's strategy, with or without a cut in it."""
    look = story.looks.plain()
    if side is not None:
        # No failure has been drawn yet, so figures of one would mislead.
        look = Look(story.looks.cut(side, failed=()).marks)
    survival = FailureSets(story.graph, mixture.sets).survival(mixture.probabilities)
    return with_adversary(story, story.looks.with_edge_shares(look, survival, SURVIVING), mixture)


def mix_look(story: Story, step: Step, failed: Sequence[int] | None = None) -> Look:
    """The best mix at this step, under its worst failure or else under `failed`."""
    sides = np.array(step.data["cuts"])
    failed = step.data["failure"] if failed is None else failed
    if len(sides) == 1:
        return story.looks.cut(sides[0], failed=failed)
    return story.looks.mix(sides, step.data["probabilities"], failed=failed)


def mix_picture(story: Story, numbers: Sequence[int], probabilities: Floats) -> Picture:
    names = [str(cut + 1) for cut in numbers]
    return _chance_bars(story, "Our mix of cuts", "cut", names, probabilities)


def answer_picture(story: Story) -> Picture:
    """Numbered as the answer lists its cuts, not in the order they were found."""
    chances = story.result.record.probabilities
    names = [str(place + 1) for place in range(len(chances))]
    return _chance_bars(story, "The answer's cuts", "cut", names, chances)


def adversary_pictures(story: Story, mixture: Mixture) -> list[Picture]:
    if story.k == 0:
        return []
    chances = failure_chances(story, mixture)
    vertices = np.arange(story.graph.n) if story.graph.n <= _MOST_BARS else np.flatnonzero(chances)
    names = [story.name(vertex) for vertex in vertices.tolist()]
    return [_chance_bars(story, "The adversary's mix", "vertex", names, chances[vertices])]


class Gap:
    """The value and the bound over the steps that carry a standing."""

    def __init__(self, story: Story) -> None:
        steps = [step for step in story.result.record.steps if "numbers" in step.data]
        x = [step.data["known"] for step in steps]
        values, bounds = ([step.data[key] for step in steps] for key in ("value", "bound"))
        x, values = [*x, x[-1]], [*values, story.result.value]
        bounds = [*bounds, story.result.upper_bound]
        self._chart = story.chart(value_against_bound(x, values, bounds, "cuts found"))
        story.closing_pictures = [answer_picture(story), Picture(self._chart)]

    def at(self, step: Step) -> Picture:
        return Picture(self._chart, step.data["known"])


def standing_variables(step: Step) -> list[tuple[str, str]]:
    return [
        ("cuts found", f"{step.data['known']:,}"),
        ("cuts in the mix", f"{len(step.data['numbers']):,}"),
        ("value", number(step.data["value"])),
        ("bound", upper_bound(step.data["bound"])),
    ]


def _chance_bars(
    story: Story, title: str, x_label: str, names: list[str], chances: Floats
) -> Picture:
    shown = np.sort(np.argsort(-chances, kind="stable")[:_MOST_BARS])
    if len(shown) < len(chances):
        title += f" (the {len(shown)} likeliest)"
    x = [float(at) for at in range(len(shown))]
    bars = Series("bars", "", x, chances[shown].tolist(), "good" if x_label == "cut" else "bad")
    return story.picture(Chart(title, [bars], x_label, "chance", [names[at] for at in shown]))
