"""What the editor shows beside a drawing: its best cut, or why it cannot be edited."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

import solvers
from ftviz.editing.entries import MAX_EDGES_EDITED, MAX_VERTICES_EDITED, editable
from ftviz.graphs.document import Document, Settings
from ftviz.jobs.job import Control
from ftviz.phrases import count, number, upper_bound
from ftviz.play.instance import Instance
from ftviz.walkthrough.drawing import draw
from ftviz.walkthrough.model import Marks
from ftviz.walkthrough.serialise import to_json
from ftviz.walkthrough.snapshots import known_failure
from ftviz.workspace.graph_json import document_to_json
from solvers.internal import StopSignal

# Up to here the optimum takes milliseconds, so it is found on the page's own thread.
MAX_VERTICES_INLINE = 12
MAX_VERTICES_SOLVED = 40
_TIME_LIMIT = 2.0

Figures = list[tuple[str, str]]


def needs_worker(document: Document) -> bool:
    graph = document.graph
    return graph.m > 0 and MAX_VERTICES_INLINE < graph.n <= MAX_VERTICES_SOLVED


def live_answer(
    document: Document, settings: Settings, stop: StopSignal | None = None
) -> dict[str, Any]:
    """The best cut against the adaptive adversary, and the graph that it belongs to."""
    marks, figures, sentence = _answer(Instance(settings.problem(document).graph, settings.k), stop)
    graph = document_to_json(replace(document, positions=None))
    return {"graph": graph, "marks": to_json(marks), "figures": figures, "sentence": sentence}


def live_answer_job(control: Control, document: Document, settings: Settings) -> dict[str, Any]:
    return live_answer(document, settings, control.stop)


def _answer(instance: Instance, stop: StopSignal | None) -> tuple[Marks, Figures, str]:
    graph = instance.graph
    if graph.m == 0:
        return Marks(), [], "Draw an edge, and the best cut appears here with its worst failure."
    if graph.n > MAX_VERTICES_SOLVED:
        limit = f"Graphs of up to {MAX_VERTICES_SOLVED} vertices are solved as you draw."
        return Marks(), [], f"{limit} This one has {graph.n:,}: solve it in Explore."
    result = solvers.solve(graph, instance.k, time_limit=_TIME_LIMIT, stop=stop)
    side = result.record.sides[0]
    # The first vertex keeps its colour, so that the picture does not flip from edit to edit.
    snapshot = instance.snapshots.cut(np.equal(side, side[0]), failed=known_failure(result))
    figures = [("Cut", snapshot.cut), ("Lost", snapshot.removed), ("Left", snapshot.left)]
    shown = [(label, number(value)) for label, value in figures]
    return snapshot.marks, shown, _sentence(instance, result, snapshot.failed)


def _sentence(instance: Instance, result: solvers.Result, failed: tuple[int, ...]) -> str:
    if result.upper_bound == 0:
        return f"No cut survives {count(instance.k, 'failure')}, not even one this heavy."
    bound = upper_bound(result.upper_bound)
    proof = "Proven optimal." if result.optimal else f"Best found; no cut leaves over {bound}."
    if instance.k == 0:
        return f"With no failures this is plain Max-Cut. {proof}"
    return f"Its worst failure is {instance.names(failed)}. {proof}"


def why_not_editable(document: Document) -> str:
    if editable(document):
        return ""
    graph = document.graph
    return (
        f"“{document.title}” has {count(graph.n, 'vertex', 'vertices')} and "
        f"{count(graph.m, 'edge')}, and the editor takes up to {MAX_VERTICES_EDITED} vertices and "
        f"{MAX_EDGES_EDITED:,} edges. It is unchanged, and Explore can solve it. Undo goes back "
        "to the graph you had before."
    )


def tidy_layout(document: Document) -> dict[str, Any]:
    drawing = draw(replace(document, positions=None))
    return {"names": document.names, "x": drawing.x, "y": drawing.y}
