"""What a story module writes on: the run's steps come in, and scenes go out."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from ftviz.phrases import listing
from ftviz.walkthrough.budget import affordable_steps
from ftviz.walkthrough.drawing import shortened
from ftviz.walkthrough.looks import Look, Looks
from ftviz.walkthrough.model import Chart, Kind, Line, Picture, Prediction, Scene
from ftviz.walkthrough.view import View
from solvers.result import Result

# The key of the pseudocode line, and the kind, of the closing scene.
ANSWER = "answer"
# Up to this size a chart can have a bar for every vertex, and a question a reply for each.
SMALL = 60
_LONGEST_NAME = 40


class Story:
    """`steps` may have gaps, so each scene must be told from its own step alone."""

    def __init__(self, result: Result, view: View) -> None:
        self.result = result
        self.problem = result.record.problem
        self.graph = self.problem.graph
        self.k = result.k
        self.small = self.graph.n <= SMALL
        self.looks = Looks(view, result.k)
        self.steps = affordable_steps(result)
        self.lines: dict[str, Line] = {}
        self.kinds: dict[str, Kind] = {}
        self.scenes: list[Scene] = []
        self.charts: list[Chart] = []
        # What the closing scene, which the builder adds, shows beside the answer.
        self.closing_pictures: list[Picture] = []
        self.closing_variables: list[tuple[str, str]] = []
        self.closing_remark = ""

    def begin(self, lines: Mapping[str, Line], kinds: Mapping[str, Kind]) -> None:
        """Append lines of pseudocode, under keys for `add`, and name the kinds of scene."""
        self.lines.update(lines)
        self.kinds.update(kinds)

    def add(
        self,
        kind: str,
        line: str,
        narration: str,
        look: Look,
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
                look.marks,
                look.figures,
                list(variables),
                list(pictures),
                prediction,
            )
        )

    def chart(self, chart: Chart) -> int:
        """Keep a chart, and return its number for any `Picture` that shows it."""
        self.charts.append(chart)
        return len(self.charts) - 1

    def picture(self, chart: Chart) -> Picture:
        """A chart that needs no cursor."""
        return Picture(self.chart(chart))

    def name(self, vertex: int) -> str:
        return shortened(str(self.graph.labels[vertex]), _LONGEST_NAME)

    def names(self, vertices: Sequence[int], most: int = 6) -> str:
        """As in "a, b and 3 more"."""
        shown = [self.name(vertex) for vertex in vertices[:most]]
        return listing(shown + [""] * (len(vertices) - len(shown)), most)
