"""The hardness gadget on a document: add it, remove it, and map a result to the original."""

from dataclasses import dataclass

import numpy as np

from ftviz.graphs.document import Document
from ftviz.phrases import number
from solvers import Result
from solvers.internal import Floats
from solvers.paper import add_gadget, find_gadget

_SUFFIX = " with the hardness gadget"
_NOTE = (
    "A star has been added. With k = 1 the adversary fails its centre, so the optimum, against "
    "either adversary, is the maximum cut of the original graph."
)
_WEIGHTED_NOTE = " Each new edge weighs as much as the heaviest old one."


@dataclass(frozen=True)
class OriginalCut:
    """A cut of the original graph: one side by name, its weight, and a sentence about it."""

    original: Document
    side: tuple[str, ...]
    weight: float
    sentence: str


def with_gadget(document: Document) -> Document:
    """The star goes to the right of the drawing, joined to the vertex nearest to it."""
    anchor, positions = 0, document.positions
    if positions is not None and len(positions):
        anchor = int(positions[:, 0].argmax())
        positions = np.vstack([positions, _star_positions(positions, anchor)])
    graph = add_gadget(document.graph, anchor).graph
    note = _NOTE if graph.unweighted else _NOTE + _WEIGHTED_NOTE
    return Document(graph, document.title + _SUFFIX, positions, note)


def without_gadget(document: Document) -> Document | None:
    """The original graph, or None if this one has no intact gadget."""
    gadget = find_gadget(document.graph)
    if gadget is None:
        return None
    positions = None if document.positions is None else document.positions[gadget.kept]
    has_suffix = document.title.endswith(_SUFFIX)
    title = document.title.removesuffix(_SUFFIX) if has_suffix else "The graph without its gadget"
    return Document(gadget.original, title, positions)


def original_cut(document: Document, result: Result) -> OriginalCut | None:
    """What a result for `document` gives in the original graph, or None without a gadget."""
    original = without_gadget(document)
    # The graph as it was solved, which may be without its weights.
    gadget = find_gadget(result.record.problem.graph)
    if original is None or gadget is None:
        return None
    side = gadget.cut_of_original(result.record.sides)
    weight = float(gadget.original.crossing_weights(side).sum())
    sentence = f"Without the star, this gives a cut of weight {number(weight)} in the original."
    if result.k != 1:
        sentence += " The gadget ties the two optima together only for k = 1."
    elif result.optimal:
        sentence += " The answer is optimal, so that is a maximum cut."
    names = tuple(original.names[vertex] for vertex in np.flatnonzero(side))
    return OriginalCut(original, names, weight, sentence)


def _star_positions(positions: Floats, anchor: int) -> Floats:
    """The centre, then the leaves on an arc that stays open towards the graph."""
    radius = float(np.ptp(positions, axis=0).max()) / 2 or 1.0
    middle = (positions[:, 1].min() + positions[:, 1].max()) / 2
    centre = np.array([positions[anchor, 0] + 1.1 * radius, middle])
    leaves = len(positions)
    half_angle = min(0.35 * (leaves - 1), 2.0)
    angles = np.linspace(-half_angle, half_angle, leaves)
    return np.vstack([centre, centre + radius * np.column_stack([np.cos(angles), np.sin(angles)])])
