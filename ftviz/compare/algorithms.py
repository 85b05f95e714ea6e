"""Every algorithm that applies, on one problem."""

from dataclasses import dataclass, replace

import numpy as np

from ftviz.compare.common import BatchProgress, Optimum
from ftviz.compare.difference import aligned
from ftviz.graphs.document import Document, Settings
from ftviz.jobs.job import Control
from ftviz.jobs.preview import Previewer
from ftviz.large_k import has_no_answer
from ftviz.phrases import count, join_names, number
from ftviz.walkthrough.model import Drawing, Scene
from ftviz.walkthrough.snapshots import Snapshots, known_failure
from ftviz.walkthrough.view import View
from solvers import Result
from solvers.internal import CATALOGUE, Indices, component_labels


@dataclass(frozen=True)
class Pair:
    left: Scene
    right: Scene
    # The vertices of the whole graph that change sides; None if either answer is a mix.
    differing: list[int] | None


@dataclass(frozen=True)
class Comparison:
    results: dict[str, Result]
    # The algorithms of this adversary that have no answer, and why.
    skipped: dict[str, str]
    # One layout for all, and each algorithm's answer on it.
    drawing: Drawing
    scenes: dict[str, Scene]
    view: View
    # The connected component of each vertex.
    components: Indices

    @property
    def optimum(self) -> Optimum:
        return Optimum.from_results(self.results.values())

    def pair(self, left: str, right: str) -> Pair:
        """Two answers, the right cut aligned with the left, and their differences marked."""
        first, second = self.results[left].record.sides, self.results[right].record.sides
        if len(first) > 1 or len(second) > 1:
            return Pair(self.scenes[left], self.scenes[right], None)
        side = aligned(second[0], first[0], self.components)
        differing = np.flatnonzero(side != first[0]).tolist()
        differs = self.view.drawn(differing)
        letters = "".join(np.where(side[self.view.vertices], "1", "0"))
        one, other = self.scenes[left], self.scenes[right]
        return Pair(
            replace(one, marks=replace(one.marks, differs=differs)),
            replace(other, marks=replace(other.marks, differs=differs, side=letters)),
            differing,
        )


def run_all(control: Control, document: Document, settings: Settings) -> Comparison:
    """`settings.time_limit` is for each algorithm. A stopped run keeps the results so far."""
    candidates = {
        name: replace(settings, algorithm=name, start=None)
        for name, entry in CATALOGUE.items()
        if settings.adversary in entry.adversaries
    }
    skipped = {name: why for name, each in candidates.items() if (why := each.obstacle(document))}
    names = [name for name in candidates if name not in skipped]
    previewer = Previewer(control, document, settings)
    results: dict[str, Result] = {}
    scenes: dict[str, Scene] = {}
    for name in names:
        if results and control.stop.is_set():
            skipped[name] = "The comparison was stopped first."
            continue
        control.report(BatchProgress(names.index(name), len(names), CATALOGUE[name].title))
        result = candidates[name].solve(document, control.stop)
        # The first is kept in any case, so that there is a bound and a picture.
        if results and has_no_answer(result):
            skipped[name] = "It ended before the worst failure of its cut was found."
            continue
        results[name] = result
        scenes[name] = _answer_scene(previewer.snapshots, results[name])
        if name == max(results, key=lambda name: results[name].value):
            previewer.show(scenes[name].marks)
    graph = document.graph
    components = component_labels(graph.n, graph.tails, graph.heads)
    view = previewer.snapshots.view
    return Comparison(results, skipped, previewer.drawing, scenes, view, components)


def _answer_scene(looks: Snapshots, result: Result) -> Scene:
    record, failed = result.record, known_failure(result)
    if len(record.sides) == 1:
        look, subject = looks.cut(record.sides[0], failed=failed), "The cut has"
    else:
        look = looks.mix(record.sides, record.probabilities, failed=failed)
        subject = f"The mix of {count(len(record.sides), 'cut')} has expected"
    narration = f"{subject} weight {number(look.cut)}."
    if has_no_answer(result):
        narration = result.details["unfinished"]
    elif result.k:
        names = join_names([str(record.problem.graph.labels[vertex]) for vertex in look.failed])
        narration += f" The failure of {names} leaves {number(look.left)}."
    return Scene("answer", 0, narration, look.marks, look.figures)
