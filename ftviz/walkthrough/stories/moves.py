"""What the stories that move one vertex at a time share: their sentences, variables and charts."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ftviz.phrases import count, number
from ftviz.walkthrough.looks import Look
from ftviz.walkthrough.model import Chart, Picture, Prediction, Series
from ftviz.walkthrough.story import Story
from solvers.adaptive.local_search import target
from solvers.adaptive.moving_cut import MovingCut
from solvers.adaptive.stabilize import greedy_moves
from solvers.steps import Step

_BARS_OF_A_LARGE_GRAPH = 20


@dataclass(frozen=True)
class Moment:
    """The cut after a step, and the vertex that moved to make it."""

    step: Step
    cut: MovingCut
    look: Look
    vertex: int | None

    def before(self) -> MovingCut:
        cut = MovingCut(self.cut.graph, self.cut.side)
        if self.vertex is not None:
            cut.move(self.vertex)
        return cut


class MoveTeller:
    """Adds a scene for a moment, with the variables and the two charts that go with it."""

    def __init__(self, story: Story) -> None:
        self.story = story
        self.moments = [_moment(story, step) for step in story.steps]
        # A question is fair only if the next scene shows the very next move.
        self.asks = story.small and len(story.steps) == story.result.record.steps_taken
        self._target = target(self.moments[0].cut) if story.k == 1 else None
        self._progress = story.chart(self._progress_chart())

    def add(self, moment: Moment, line: str, narration: str, asked: Prediction | None) -> None:
        story = self.story
        variables = [
            ("moves", f"{moment.step.number:,}"),
            ("cut size", number(moment.look.cut)),
            ("φ(S)", number(moment.look.left)),
        ]
        if self._target is not None:
            variables.append(("(m − Δ)/2", number(self._target)))
        if moment.look.critical:
            variables.append(("critical", story.names(moment.look.critical, 4)))
        pictures = [
            story.picture(self._crossing_chart(moment.cut)),
            Picture(self._progress, moment.step.number),
        ]
        story.add(moment.step.kind, line, narration, moment.look, variables, pictures, asked)
        story.closing_variables, story.closing_pictures = variables, pictures

    def opening(self) -> str:
        look = self.moments[0].look
        if look.cut == 0:
            return "We start with no edge crossing, so φ, what the worst failure leaves, is 0."
        return (
            f"We start from the given cut of {count(int(look.cut), 'edge')}. "
            f"What the worst failure leaves, φ, is {number(look.left)}."
        )

    def _progress_chart(self) -> Chart:
        moves = [float(moment.step.number) for moment in self.moments]
        series = [
            Series("line", "cut size", moves, [moment.look.cut for moment in self.moments]),
            Series("line", "φ", moves, [moment.look.left for moment in self.moments], "good"),
        ]
        if self._target is not None:
            series.append(Series("rule", "(m − Δ)/2", [], [self._target], "bad", dashed=True))
        return Chart("Cut size and φ", series, "moves", "edges")

    def _crossing_chart(self, cut: MovingCut) -> Chart:
        title, shown = "Crossing edges at each vertex", np.arange(cut.graph.n)
        if not self.story.small:
            title = f"Crossing edges at the {_BARS_OF_A_LARGE_GRAPH} largest vertices"
            shown = np.argsort(-cut.degrees, kind="stable")[:_BARS_OF_A_LARGE_GRAPH]
        x, crossing = np.arange(len(shown), dtype=float), cut.crossing[shown].astype(float)
        few = greedy_moves(cut, self.story.k)[shown]
        series = [
            Series("bars", "enough", x[~few].tolist(), crossing[~few].tolist()),
            Series("bars", "too few", x[few].tolist(), crossing[few].tolist(), "bad"),
            Series(
                "ticks", "half the degree", x.tolist(), (cut.degrees[shown] / 2).tolist(), "muted"
            ),
        ]
        extent = (-0.5, len(shown) - 0.5, 0.0, float(cut.degrees.max(initial=1)))
        names = [self.story.name(vertex) for vertex in shown.tolist()]
        return Chart(title, series, y_label="edges", categories=names, extent=extent)


def standing(story: Story, cut: MovingCut, vertex: int, verb: str = "has") -> str:
    """As in "v has 1 of its 4 edges crossing"."""
    degree = int(cut.degrees[vertex])
    if degree == 0:
        return f"{story.name(vertex)} {verb} no edges"
    edges = count(degree, "edge")
    return f"{story.name(vertex)} {verb} {cut.crossing[vertex]:,} of its {edges} crossing"


def greedy_sentence(story: Story, before: MovingCut, vertex: int) -> str:
    gain = count(int(before.gains[vertex]), "edge")
    return f"{standing(story, before, vertex, 'had')}, fewer than half, so moving it gains {gain}."


def effect(gain: int) -> str:
    """What a move would do to the size of the cut."""
    if gain == 0:
        return "leave the cut the same size"
    return f"{'gain' if gain > 0 else 'lose'} {count(abs(gain), 'edge')}"


def change(before: float, after: float) -> str:
    if before == after:
        return f"stays at {number(after)}"
    return f"{'rises' if after > before else 'falls'} from {number(before)} to {number(after)}"


def _moment(story: Story, step: Step) -> Moment:
    cut, vertex = MovingCut(story.graph, step.side), step.data.get("vertex")
    look = story.looks.cut(cut.side, failed=None if cut.size else ())
    return Moment(
        step, cut, story.looks.marked(look, moved=[] if vertex is None else [vertex]), vertex
    )
