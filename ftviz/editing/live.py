"""What the editor shows beside a drawing: its best cut, or why it cannot be edited."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

import solvers
from ftviz.document import Document, Settings
from ftviz.editing.entries import MOST_EDGES_EDITED, MOST_VERTICES_EDITED, editable
from ftviz.phrases import count, number, upper_bound
from ftviz.play.table import Table
from ftviz.walkthrough.drawing import draw
from ftviz.walkthrough.model import Marks
from ftviz.walkthrough.serialise import to_json
from ftviz.workspace.graph_json import document_to_json
from solvers.graph import ArrayGraph

# Up to here the optimum takes milliseconds, so it is found on the page's own thread.
MOST_VERTICES_SOLVED = 16
_TIME_LIMIT = 0.5


def live_answer(document: Document, settings: Settings) -> dict[str, Any] | None:
    """Against the adaptive adversary. It carries its graph, by which the browser checks it."""
    if not editable(document):
        return None
    marks, figures, sentence = _answer(document, settings)
    graph = document_to_json(replace(document, positions=None))
    return {"graph": graph, "marks": to_json(marks), "figures": figures, "sentence": sentence}


def _answer(document: Document, settings: Settings) -> tuple[Marks, list[tuple[str, str]], str]:
    graph = settings.problem(document).graph
    if graph.m == 0:
        return Marks(), [], "Draw an edge, and the best cut appears here with its worst failure."
    if graph.n > MOST_VERTICES_SOLVED:
        return (
            Marks(),
            [],
            (
                f"Graphs of up to {MOST_VERTICES_SOLVED} vertices are solved as you draw. "
                f"This one has {graph.n}: solve it in Explore."
            ),
        )
    result = _solved(graph, settings.k)
    table = Table(graph, settings.k)
    hopeless = result.upper_bound == 0
    # Where every cut is as bad as any other, the heaviest says more than the empty one.
    side = (_solved(graph, 0) if hopeless else result).record.sides[0]
    # The first vertex keeps its colour, so that the picture does not flip from edit to edit.
    look = table.looks.cut(np.equal(side, side[0]))
    figures = [("Cut", look.cut), ("Lost", look.removed), ("Left", look.left)]
    proof = (
        "Proven optimal."
        if result.optimal
        else f"At most {upper_bound(result.upper_bound)} is possible."
    )
    if hopeless:
        sentence = f"No cut survives {count(settings.k, 'failure')}, not even this maximum cut."
    elif settings.k == 0:
        sentence = f"With no failures this is plain Max-Cut. {proof}"
    else:
        sentence = f"Its worst failure is {table.names(look.failed)}. {proof}"
    return look.marks, [(label, number(value)) for label, value in figures], sentence


def _solved(graph: ArrayGraph, k: int) -> solvers.Result:
    return solvers.solve(graph, k, algorithm="exact", time_limit=_TIME_LIMIT)


def why_not_editable(document: Document) -> str:
    if editable(document):
        return ""
    graph = document.graph
    return (
        f"“{document.title}” has {count(graph.n, 'vertex', 'vertices')} and "
        f"{count(graph.m, 'edge')}, and the editor takes up to {MOST_VERTICES_EDITED} vertices and "
        f"{MOST_EDGES_EDITED:,} edges. It is unchanged, and Explore can solve it. Undo goes back "
        "to the graph you had before."
    )


def tidy_layout(document: Document) -> dict[str, Any]:
    drawing = draw(replace(document, positions=None))
    return {"names": document.names, "x": drawing.x, "y": drawing.y}
