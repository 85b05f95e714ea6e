"""Which part of a graph is drawn: all of it, or the vertices that matter and their surroundings."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ftviz.phrases import count
from solvers.internal import ArrayGraph, Indices, Mask

MAX_VERTICES = 25_000
MAX_EDGES = 125_000
REDUCED_VERTICES = 300
REDUCED_EDGES = 1_200
_MIN_CENTRES = 8
_MAX_CENTRES = 60


@dataclass(frozen=True, eq=False)
class View:
    """The drawn vertices and edges of `whole`, as ascending positions in it."""

    whole: ArrayGraph
    vertices: Indices
    edges: Indices
    note: str = ""

    @property
    def reduced(self) -> bool:
        return bool(self.note)

    @cached_property
    def graph(self) -> ArrayGraph:
        if not self.reduced:
            return self.whole
        return ArrayGraph.from_edges(
            (self.whole.labels[vertex] for vertex in self.vertices),
            self._position[self.whole.tails[self.edges]],
            self._position[self.whole.heads[self.edges]],
            self.whole.weights[self.edges],
        )

    def drawn(self, vertices: Iterable[int]) -> list[int]:
        """Where these vertices of the whole graph are in the drawing, if they are in it."""
        positions = self._position[np.fromiter(vertices, dtype=np.intp)]
        return sorted(positions[positions >= 0].tolist())

    @cached_property
    def _position(self) -> Indices:
        position = np.full(self.whole.n, -1, dtype=np.int32)
        position[self.vertices] = np.arange(len(self.vertices))
        return position


def fits(graph: ArrayGraph) -> bool:
    return graph.n <= MAX_VERTICES and graph.m <= MAX_EDGES


def choose_view(graph: ArrayGraph, focus: Iterable[int] = ()) -> View:
    """The whole graph if it fits; else `focus`, most important first, and what is around it."""
    if fits(graph):
        return View(graph, np.arange(graph.n, dtype=np.int32), np.arange(graph.m, dtype=np.int32))
    marked = list(dict.fromkeys(focus))[:_MAX_CENTRES]
    busiest = np.argsort(-graph.degrees, kind="stable")[:_MIN_CENTRES].tolist()
    centres = list(dict.fromkeys(marked + busiest))[: max(len(marked), _MIN_CENTRES)]
    kept = _surroundings(graph, centres)
    edges = _edges_nearest(graph, kept, centres)
    which = "failed, critical, heavy and best-connected" if marked else "best-connected"
    note = (
        f"Reduced view: {int(kept.sum()):,} of {count(graph.n, 'vertex', 'vertices')} and "
        f"{len(edges):,} of {count(graph.m, 'edge')}, around the {which} vertices. "
        "All figures are those of the whole graph."
    )
    return View(graph, np.flatnonzero(kept).astype(np.int32), edges, note)


def _surroundings(graph: ArrayGraph, centres: list[int]) -> Mask:
    """Grow a ring at a time, giving each vertex of the last ring an equal share of the room."""
    starts, neighbours, _ = graph.adjacency
    kept = graph.mask(centres)
    ring, room = centres, REDUCED_VERTICES - len(centres)
    while ring and room > 0:
        share, grown = max(1, room // len(ring)), []
        for vertex in ring:
            around = neighbours[starts[vertex] : starts[vertex + 1]]
            new = around[~kept[around]]
            new = new[:: max(1, len(new) // share)][: min(share, room)]
            kept[new] = True
            room -= len(new)
            grown += new.tolist()
        ring = grown
    return kept


def _edges_nearest(graph: ArrayGraph, kept: Mask, centres: list[int]) -> Indices:
    """Edges among the kept vertices; if they are too many, those at the centres come first."""
    inside = np.flatnonzero(kept[graph.tails] & kept[graph.heads])
    inside = np.random.default_rng(0).permutation(inside)
    order = np.argsort(~graph.touching(centres)[inside], kind="stable")
    return np.sort(inside[order[:REDUCED_EDGES]]).astype(np.int32)
