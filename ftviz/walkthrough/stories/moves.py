"""What the stories that move one vertex at a time share: their sentences, variables and charts."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ftviz.phrases import count, number
from ftviz.walkthrough.model import Chart, Picture, Prediction, Series
from ftviz.walkthrough.snapshots import Snapshot
from ftviz.walkthrough.story import Story
from solvers.internal import steps
from solvers.paper import IncrementalCut, greedy_moves, target

_BARS_OF_A_LARGE_GRAPH = 20


@dataclass(frozen=True)
class MoveState:
    """The cut after a step, and the vertex that moved to make it."""

    kind: str
    number: int
    cut: IncrementalCut
    snapshot: Snapshot
    vertex: int | None

    def before(self) -> IncrementalCut:
        cut = IncrementalCut(self.cut.graph, self.cut.side)
        if self.vertex is not None:
            cut.move(self.vertex)
        return cut


class MoveNarrator:
    """Adds a scene for a state, with the variables and the two charts that go with it."""

    def __init__(self, story: Story) -> None:
        self.story = story
        self.states = [_state(story, step) for step in story.steps]
        # A question is fair only if the next scene shows the very next move.
        self.asks = story.small and len(story.steps) == story.result.record.steps_taken
        self._target = target(self.states[0].cut) if story.k == 1 else None
        self._progress = story.chart(self._progress_chart())

    def add(self, state: MoveState, line: str, narration: str, asked: Prediction | None) -> None:
        story = self.story
        variables = [
            ("moves", f"{state.number:,}"),
            ("cut size", number(state.snapshot.cut)),
            ("φ(S)", number(state.snapshot.left)),
        ]
        if self._target is not None:
            variables.append(("(m − Δ)/2", number(self._target)))
        if state.snapshot.critical:
            variables.append(("critical", story.names(state.snapshot.critical, 4)))
        pictures = [
            story.picture(self._crossing_chart(state.cut)),
            Picture(self._progress, state.number),
        ]
        story.add(state.kind, line, narration, state.snapshot, variables, pictures, asked)
        story.closing_variables, story.closing_pictures = variables, pictures

    def opening(self) -> str:
        snapshot = self.states[0].snapshot
        if snapshot.cut == 0:
            return "We start with no edge crossing, so φ, what the worst failure leaves, is 0."
        return (
            f"We start from the given cut of {count(int(snapshot.cut), 'edge')}. "
            f"What the worst failure leaves, φ, is {number(snapshot.left)}."
        )

    def _progress_chart(self) -> Chart:
        moves = [float(state.number) for state in self.states]
        series = [
            Series("line", "cut size", moves, [state.snapshot.cut for state in self.states]),
            Series("line", "φ", moves, [state.snapshot.left for state in self.states], "good"),
        ]
        if self._target is not None:
            series.append(Series("rule", "(m − Δ)/2", [], [self._target], "bad", dashed=True))
        return Chart("Cut size and φ", series, "moves", "edges")

    def _crossing_chart(self, cut: IncrementalCut) -> Chart:
        title, shown = "Crossing edges at each vertex", np.arange(cut.graph.n)
        if not self.story.small:
            title = f"Crossing edges at the {_BARS_OF_A_LARGE_GRAPH} largest vertices"
            shown = np.argsort(-cut.degrees, kind="stable")[:_BARS_OF_A_LARGE_GRAPH]
        x, crossing = np.arange(len(shown), dtype=float), cut.crossing[shown].astype(float)
        few = greedy_moves(cut, self.story.k)[shown]
        # A move must gain k edges, so it is just the bars below this line that have one.
        spare = max(self.story.k - 1, 0)
        limit = f"(degree − {spare})/2" if spare else "half the degree"
        series = [
            Series("bars", "stays", x[~few].tolist(), crossing[~few].tolist()),
            Series("bars", "has a greedy move", x[few].tolist(), crossing[few].tolist(), "bad"),
            Series(
                "ticks", limit, x.tolist(), ((cut.degrees[shown] - spare) / 2).tolist(), "muted"
            ),
        ]
        extent = (-0.5, len(shown) - 0.5, 0.0, float(cut.degrees.max(initial=1)))
        names = [self.story.name(vertex) for vertex in shown.tolist()]
        return Chart(title, series, y_label="edges", categories=names, extent=extent)


def crossing_phrase(story: Story, cut: IncrementalCut, vertex: int, verb: str = "has") -> str:
    """As in "v has 1 of its 4 edges crossing"."""
    degree = int(cut.degrees[vertex])
    if degree == 0:
        return f"{story.name(vertex)} {verb} no edges"
    edges = count(degree, "edge")
    return f"{story.name(vertex)} {verb} {cut.crossing[vertex]:,} of its {edges} crossing"


def greedy_sentence(story: Story, before: IncrementalCut, vertex: int) -> str:
    gain = count(int(before.gains[vertex]), "edge")
    return (
        f"{crossing_phrase(story, before, vertex, 'had')}, fewer than half, so moving it gains "
        f"{gain}."
    )


def effect(gain: int) -> str:
    """What a move would do to the size of the cut."""
    if gain == 0:
        return "leave the cut the same size"
    return f"{'gain' if gain > 0 else 'lose'} {count(abs(gain), 'edge')}"


def change(before: float, after: float) -> str:
    if before == after:
        return f"stays at {number(after)}"
    return f"{'rises' if after > before else 'falls'} from {number(before)} to {number(after)}"


def _state(story: Story, step: steps.Step) -> MoveState:
    assert isinstance(step, steps.FirstCut | steps.Move)
    kind, vertex = (step.rule, step.vertex) if isinstance(step, steps.Move) else ("start", None)
    cut = IncrementalCut(story.graph, step.side)
    snapshot = story.snapshots.cut(cut.side, failed=None if cut.size else ())
    return MoveState(
        kind,
        step.number,
        cut,
        story.snapshots.marked(snapshot, moved=[] if vertex is None else [vertex]),
        vertex,
    )
