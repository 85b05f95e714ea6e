"""Every algorithm that applies, on one problem."""

from dataclasses import dataclass, replace

from ftviz.compare.common import BatchProgress, Optimum
from ftviz.graphs.document import Document, Settings
from ftviz.jobs.job import Control
from ftviz.phrases import join_names, number
from ftviz.walkthrough.drawing import draw
from ftviz.walkthrough.model import Drawing, Scene
from ftviz.walkthrough.snapshots import Snapshots
from ftviz.walkthrough.view import choose_view
from solvers import Result
from solvers.internal import CATALOGUE


@dataclass(frozen=True)
class Comparison:
    results: dict[str, Result]
    # The algorithms of this adversary that did not run, and why.
    skipped: dict[str, str]
    # One layout for all, and each algorithm's answer on it.
    drawing: Drawing
    scenes: dict[str, Scene]

    @property
    def optimum(self) -> Optimum:
        return Optimum.from_results(self.results.values())


def run_all(control: Control, document: Document, settings: Settings) -> Comparison:
    """`settings.time_limit` is for each algorithm. A stopped run keeps the results so far."""
    candidates = {
        name: replace(settings, algorithm=name, start=None)
        for name, entry in CATALOGUE.items()
        if settings.adversary in entry.adversaries
    }
    skipped = {name: why for name, each in candidates.items() if (why := each.obstacle(document))}
    names = [name for name in candidates if name not in skipped]
    results: dict[str, Result] = {}
    for name in names:
        if results and control.stop.is_set():
            skipped[name] = "The comparison was stopped first."
            continue
        control.report(BatchProgress(len(results), len(names), CATALOGUE[name].title))
        results[name] = candidates[name].solve(document, control.stop)
    looks = Snapshots(choose_view(settings.problem(document).graph), settings.k)
    scenes = {name: _answer_scene(looks, result) for name, result in results.items()}
    return Comparison(results, skipped, draw(document, looks.view), scenes)


def _answer_scene(looks: Snapshots, result: Result) -> Scene:
    record = result.record
    if len(record.sides) == 1:
        look, subject = looks.cut(record.sides[0]), "The cut has"
    else:
        look = looks.mix(record.sides, record.probabilities)
        subject = f"The mix of {len(record.sides)} cuts has expected"
    narration = f"{subject} weight {number(look.cut)}."
    if result.k:
        names = join_names([str(record.problem.graph.labels[vertex]) for vertex in look.failed])
        narration += f" The failure of {names} leaves {number(look.left)}."
    return Scene("answer", 0, narration, look.marks, look.figures)
