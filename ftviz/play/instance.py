"""The problem instance that a game is played on, and the limits on its size."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from math import comb

import numpy as np

from ftviz import fields
from ftviz.phrases import count, join_names
from ftviz.walkthrough.drawing import shortened
from ftviz.walkthrough.snapshots import Snapshots
from ftviz.walkthrough.view import choose_view
from solvers import InputError
from solvers.internal import ArrayGraph, Side

# Within these the adversary answers in milliseconds, and a person can still aim at a vertex.
MAX_VERTICES = 100
MAX_EDGES = 1000
MAX_FAILURE_SETS = 200_000
MAX_FAILURES = 5


@dataclass(frozen=True)
class Instance:
    graph: ArrayGraph
    k: int

    @cached_property
    def snapshots(self) -> Snapshots:
        return Snapshots(choose_view(self.graph), self.k)

    def names(self, vertices: Iterable[int], most: int = MAX_FAILURES) -> str:
        return join_names(
            [shortened(str(self.graph.labels[vertex]), 24) for vertex in vertices], most
        )

    def side(self, bits: object) -> Side:
        """A cut as the browser writes it: "1" or "0" for each vertex."""
        if not isinstance(bits, str) or len(bits) != self.graph.n or bits.strip("01"):
            raise InputError(f"A cut is a 0 or 1 for each of the {self.graph.n} vertices.")
        return np.array([bit == "1" for bit in bits], dtype=np.bool_)

    def vertices(self, value: object) -> tuple[int, ...]:
        listed = fields.items("The failure set", value, self.k)
        return tuple(sorted({fields.whole("A vertex", v, self.graph.n - 1) for v in listed}))


def bit_string(side: Side) -> str:
    return "".join("1" if inside else "0" for inside in side)


def why_not_playable(graph: ArrayGraph) -> str | None:
    """Why no game can be played on this graph, or None."""
    if graph.m == 0:
        return "This graph has no edges, so there is nothing to cut."
    if graph.n > MAX_VERTICES or graph.m > MAX_EDGES:
        return (
            f"This graph has {count(graph.n, 'vertex', 'vertices')} and {count(graph.m, 'edge')}. "
            f"The games take up to {MAX_VERTICES} vertices and {MAX_EDGES:,} edges."
        )
    return None


def largest_k(graph: ArrayGraph) -> int:
    k = 1
    while k < min(MAX_FAILURES, graph.n - 1) and comb(graph.n, k + 1) <= MAX_FAILURE_SETS:
        k += 1
    return k
