"""The two players' mixed strategies, on the graph and in charts."""

from collections.abc import Sequence

import numpy as np

from ftviz.phrases import number, upper_bound
from ftviz.walkthrough.model import Chart, Picture, Series
from ftviz.walkthrough.progress_chart import value_against_bound
from ftviz.walkthrough.snapshots import Snapshot
from ftviz.walkthrough.story import Story
from solvers.internal import Floats, Mixture, Side, steps

FAILING = "chance of failing"
SURVIVING = "chance of surviving"
_MAX_BARS = 16


def with_adversary(story: Story, snapshot: Snapshot, mixture: Mixture) -> Snapshot:
    if story.k == 0:
        return snapshot
    return story.snapshots.with_vertex_shares(
        snapshot, mixture.failure_chances(story.graph), FAILING
    )


def reweighted_snapshot(story: Story, mixture: Mixture, side: Side | None = None) -> Snapshot:
    """G′ under the adversary's strategy, with or without a cut in it."""
    snapshot = story.snapshots.plain()
    if side is not None:
        # No failure has been drawn yet, so figures of one would mislead.
        snapshot = Snapshot(story.snapshots.cut(side, failed=()).marks)
    survival = mixture.survival(story.graph)
    return with_adversary(
        story, story.snapshots.with_edge_shares(snapshot, survival, SURVIVING), mixture
    )


def mix_snapshot(
    story: Story, state: steps.MixState, failed: Sequence[int] | None = None
) -> Snapshot:
    """The best mix so far, under its worst failure or else under `failed`."""
    sides = np.array(state.sides)
    failed = state.failure if failed is None else failed
    if len(sides) == 1:
        return story.snapshots.cut(sides[0], failed=failed)
    return story.snapshots.mix(sides, state.probabilities, failed=failed)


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
    chances = mixture.failure_chances(story.graph)
    vertices = np.arange(story.graph.n) if story.graph.n <= _MAX_BARS else np.flatnonzero(chances)
    names = [story.name(vertex) for vertex in vertices.tolist()]
    return [_chance_bars(story, "The adversary's mix", "vertex", names, chances[vertices])]


class Gap:
    """The chart of the value and the bound as columns are added."""

    def __init__(self, story: Story) -> None:
        states = [step.state for step in story.recorded(steps.MixStep)]
        x = [state.columns for state in [*states, states[-1]]]
        values = [*(state.value for state in states), story.result.value]
        bounds = [*(state.bound for state in states), story.result.upper_bound]
        self._chart = story.chart(value_against_bound(x, values, bounds, "cuts found"))
        story.closing_pictures = [answer_picture(story), Picture(self._chart)]

    def at(self, state: steps.MixState) -> Picture:
        return Picture(self._chart, state.columns)


def mix_variables(state: steps.MixState) -> list[tuple[str, str]]:
    return [
        ("cuts found", f"{state.columns:,}"),
        ("cuts in the mix", f"{len(state.numbers):,}"),
        ("value", number(state.value)),
        ("bound", upper_bound(state.bound)),
    ]


def _chance_bars(
    story: Story, title: str, x_label: str, names: list[str], chances: Floats
) -> Picture:
    shown = np.sort(np.argsort(-chances, kind="stable")[:_MAX_BARS])
    if len(shown) < len(chances):
        title += f" (the {len(shown)} likeliest)"
    x = [float(at) for at in range(len(shown))]
    bars = Series("bars", "", x, chances[shown].tolist(), "good" if x_label == "cut" else "bad")
    return story.picture(Chart(title, [bars], x_label, "chance", [names[at] for at in shown]))
