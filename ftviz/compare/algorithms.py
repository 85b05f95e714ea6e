"""Every algorithm that applies, on one problem."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ftviz.compare.tally import Optimum, Tally
from ftviz.graphs.document import Document, Settings
from ftviz.jobs.job import Control
from ftviz.phrases import listing, number
from ftviz.walkthrough.drawing import draw
from ftviz.walkthrough.model import Drawing, Scene
from ftviz.walkthrough.snapshots import Snapshots
from ftviz.walkthrough.view import choose_view
from solvers import Result
from solvers.internal import CATALOGUE


@dataclass(frozen=True)
class Contest:
    results: dict[str, Result]
    # The algorithms of this adversary that did not run, and why.
    left_out: dict[str, str]
    # One layout for all, and each algorithm's answer on it.
    drawing: Drawing
    scenes: dict[str, Scene]

    @property
    def optimum(self) -> Optimum:
        return Optimum.from_results(self.results.values())


def run_all(control: Control, document: Document, settings: Settings) -> Contest:
    """`settings.time_limit` is for each algorithm. When stopped, this keeps what it has."""
    entrants = {
        name: replace(settings, algorithm=name, start=None)
        for name, entry in CATALOGUE.items()
        if settings.adversary in entry.adversaries
    }
    left_out = {name: why for name, each in entrants.items() if (why := each.obstacle(document))}
    names = [name for name in entrants if name not in left_out]
    results: dict[str, Result] = {}
    for name in names:
        if results and control.stop.is_set():
            left_out[name] = "The comparison was stopped first."
            continue
        control.report(Tally(len(results), len(names), CATALOGUE[name].title))
        results[name] = entrants[name].solve(document, control.stop)
    looks = Snapshots(choose_view(settings.problem(document).graph), settings.k)
    scenes = {name: _answer_scene(looks, result) for name, result in results.items()}
    return Contest(results, left_out, draw(document, looks.view), scenes)


def _answer_scene(looks: Snapshots, result: Result) -> Scene:
    record = result.record
    if len(record.sides) == 1:
        look, subject = looks.cut(record.sides[0]), "The cut has"
    else:
        look = looks.mix(record.sides, record.probabilities)
        subject = f"The mix of {len(record.sides)} cuts has expected"
    narration = f"{subject} weight {number(look.cut)}."
    if result.k:
        names = listing([str(record.problem.graph.labels[vertex]) for vertex in look.failed])
        narration += f" The failure of {names} leaves {number(look.left)}."
    return Scene("answer", 0, narration, look.marks, look.figures)
