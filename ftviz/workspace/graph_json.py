"""A Document as JSON values. The editor in the browser works on the same shape."""

from collections import Counter
from typing import Any

import numpy as np

from ftviz import fields
from ftviz.formats.limits import MAX_EDGES, MAX_VERTICES
from ftviz.graphs.document import Document
from solvers import InputError
from solvers.internal import MAX_TOTAL_WEIGHT, ArrayGraph, Floats, Indices

# Differences and squares of coordinates stay finite.
MAX_COORDINATE = 1e100


def document_to_json(document: Document) -> dict[str, Any]:
    """Vertices and edges keep their order, on which a seeded run depends."""
    graph = document.graph
    stored: dict[str, Any] = {
        "title": document.title,
        "note": document.note,
        "vertices": document.names,
        "tails": graph.tails.tolist(),
        "heads": graph.heads.tolist(),
    }
    if not graph.unweighted:
        stored["weights"] = (
            graph.weights.astype(np.int64) if graph.integral else graph.weights
        ).tolist()
    if document.positions is not None and _in_range(document.positions):
        stored["x"], stored["y"] = document.positions.reshape(-1, 2).T.tolist()
    return stored


def document_from_json(value: object) -> Document:
    stored = fields.record(
        "The graph", value, ("vertices", "tails", "heads"), ("title", "note", "weights", "x", "y")
    )
    names = _names(stored["vertices"])
    edges = len(fields.items("'tails'", stored["tails"], MAX_EDGES))
    tails, heads = (_ends(key, stored[key], edges, len(names)) for key in ("tails", "heads"))
    weights = np.ones(edges)
    if "weights" in stored:
        weights = fields.numbers("'weights'", stored["weights"], edges)
    graph = ArrayGraph.from_edges(names, tails, heads, weights)
    _check_edges(graph)
    return Document(
        graph,
        fields.text("The title", stored.get("title", "Untitled")),
        _positions(stored, len(names)),
        fields.text("The note", stored.get("note", "")),
    )


def _names(value: object) -> list[str]:
    listed = fields.items("'vertices'", value, MAX_VERTICES)
    names = [fields.text("A vertex's name", name) for name in listed]
    if len(set(names)) < len(names):
        repeated = Counter(names).most_common(1)[0][0]
        raise InputError(f"Two vertices have the name {fields.quoted(repeated)}.")
    return names


def _ends(key: str, value: object, edges: int, vertices: int) -> Indices:
    ends = fields.numbers(f"'{key}'", value, edges)
    wrong = np.flatnonzero((ends < 0) | (ends >= vertices) | (ends != np.floor(ends)))
    if len(wrong):
        raise InputError(
            f"Edge {wrong[0] + 1} ends at vertex number {ends[wrong[0]]:g}, "
            f"but there are {vertices:,} vertices, numbered from 0."
        )
    return ends.astype(np.int32)


def _check_edges(graph: ArrayGraph) -> None:
    low, high = np.minimum(graph.tails, graph.heads), np.maximum(graph.tails, graph.heads)
    repeated = np.ones(graph.m, dtype=np.bool_)
    repeated[np.unique(low.astype(np.int64) * graph.n + high, return_index=True)[1]] = False
    for invalid, reason in (
        (low == high, "is a loop"),
        (repeated, "is listed twice"),
        (graph.weights <= 0, "must have a weight above 0"),
    ):
        if invalid.any():
            edge = int(invalid.argmax())
            ends = (fields.quoted(graph.labels[end[edge]]) for end in (graph.tails, graph.heads))
            raise InputError(f"Edge {edge + 1}, from {' to '.join(ends)}, {reason}.")
    if (graph.weights / MAX_TOTAL_WEIGHT).sum() > 1:
        raise InputError(f"The weights add up to over {MAX_TOTAL_WEIGHT:g}.")


def _positions(stored: dict[str, Any], vertices: int) -> Floats | None:
    if "x" not in stored and "y" not in stored:
        return None
    positions = np.column_stack([fields.numbers(f"'{k}'", stored.get(k), vertices) for k in "xy"])
    if not _in_range(positions):
        raise InputError(f"Positions must lie within {MAX_COORDINATE:g} of the origin.")
    return positions if vertices else None


def _in_range(positions: Floats) -> bool:
    return bool((np.abs(positions) <= MAX_COORDINATE).all())
