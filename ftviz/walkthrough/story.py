"""A story turns the steps of a run into scenes. Each algorithm has its module in `stories`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TypeVar

from ftviz.phrases import join_names
from ftviz.walkthrough.budget import affordable_steps
from ftviz.walkthrough.drawing import shortened
from ftviz.walkthrough.model import Chart, Kind, Line, Picture, Prediction, Scene
from ftviz.walkthrough.snapshots import Snapshot, Snapshots
from ftviz.walkthrough.view import View
from solvers import Result
from solvers.internal import steps

# The key of the pseudocode line, and the kind, of the closing scene.
ANSWER = "answer"
# Up to this size a chart can have a bar for every vertex, and a question a reply for each.
SMALL = 60
_MAX_NAME_LENGTH = 40
_Step = TypeVar("_Step", bound=steps.Step)


class Story:
    """`steps` may have gaps, so each scene must be made from its own step alone."""

    def __init__(self, result: Result, view: View) -> None:
        self.result = result
        self.problem = result.record.problem
        self.graph = self.problem.graph
        self.k = result.k
        self.small = self.graph.n <= SMALL
        self.snapshots = Snapshots(view, result.k)
        self.steps = affordable_steps(result)
        self.lines: dict[str, Line] = {}
        self.kinds: dict[str, Kind] = {}
        self.scenes: list[Scene] = []
        self.charts: list[Chart] = []
        # What the closing scene, which the builder adds, shows beside the answer.
        self.closing_pictures: list[Picture] = []
        self.closing_variables: list[tuple[str, str]] = []
        self.closing_remark = ""
        # Why the scenes stop short of the run's last step, if they do.
        self.omission = ""

    def begin(self, lines: Mapping[str, Line], kinds: Mapping[str, Kind]) -> None:
        """Append lines of pseudocode, under keys for `add`, and name the kinds of scene."""
        self.lines.update(lines)
        self.kinds.update(kinds)

    def add(
        self,
        kind: str,
        line: str,
        narration: str,
        snapshot: Snapshot,
        variables: Iterable[tuple[str, str]] = (),
        pictures: Iterable[Picture] = (),
        prediction: Prediction | None = None,
    ) -> None:
        if kind not in self.kinds:
            raise KeyError(f"The kind of scene {kind!r} was not given to `begin`.")
        self.scenes.append(
            Scene(
                kind,
                list(self.lines).index(line),
                narration,
                snapshot.marks,
                snapshot.figures,
                list(variables),
                list(pictures),
                prediction,
            )
        )

    def ask(self, prediction: Prediction) -> None:
        """Put a question on the latest scene, if the very next step is sure to be shown."""
        if self.small and len(self.steps) == self.result.record.steps_taken:
            self.scenes[-1] = replace(self.scenes[-1], prediction=prediction)

    def recorded(self, kind: type[_Step]) -> list[_Step]:
        """All the run's steps of one class, even those that get no scene."""
        return [step for step in self.result.record.steps if isinstance(step, kind)]

    def shown(self, kind: type[_Step]) -> list[_Step]:
        return [step for step in self.steps if isinstance(step, kind)]

    def chart(self, chart: Chart) -> int:
        """Keep a chart, and return its number for any `Picture` that shows it."""
        self.charts.append(chart)
        return len(self.charts) - 1

    def picture(self, chart: Chart) -> Picture:
        """A chart that needs no cursor."""
        return Picture(self.chart(chart))

    def name(self, vertex: int) -> str:
        return shortened(str(self.graph.labels[vertex]), _MAX_NAME_LENGTH)

    @cached_property
    def all_names(self) -> list[str]:
        """Of a small graph; a large one's charts have no room for names."""
        return [self.name(vertex) for vertex in range(self.graph.n * self.small)]

    def names(self, vertices: Sequence[int], most: int = 6) -> str:
        """As in "a, b and 3 more"."""
        shown = [self.name(vertex) for vertex in vertices[:most]]
        return join_names(shown + [""] * (len(vertices) - len(shown)), most)
