"""Small random graphs that are easy to read, and their cuts."""

from __future__ import annotations

import random
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import combinations
from typing import TypeVar

import numpy as np

from ftviz.exercises.model import Vertices, braces
from ftviz.graphs.document import Document
from ftviz.walkthrough.model import Marks
from solvers import evaluate
from solvers.internal import ArrayGraph, Side, component_labels

T = TypeVar("T")
Point = tuple[int, int]
Edge = tuple[int, int]
# Without d, k, m and n, which are symbols, and l and o, which look like digits.
NAMES = "abcefghijpqrs"
# How near an edge may pass to a vertex, in a grid of cells 100 wide.
_CLEARANCE = 34


class Draws:
    """Python keeps only `random()` the same from version to version, so all draws go through it."""

    def __init__(self, seed: str) -> None:
        self._random = random.Random(seed).random

    def between(self, low: int, high: int) -> int:
        return low + int(self._random() * (high - low + 1))

    def choice(self, options: Sequence[T]) -> T:
        return options[self.between(0, len(options) - 1)]

    def shuffled(self, items: Iterable[T]) -> list[T]:
        return sorted(items, key=lambda _: self._random())

    def distribution(self, outcomes: int, denominator: int) -> list[Fraction]:
        """Positive probabilities, each a multiple of 1/denominator."""
        ends = [0, *sorted(self.shuffled(range(1, denominator))[: outcomes - 1]), denominator]
        return [Fraction(ends[i + 1] - ends[i], denominator) for i in range(outcomes)]


def document_of(
    points: Sequence[tuple[float, float]], edges: Iterable[Edge], weights: Sequence[int] = ()
) -> Document:
    tails, heads = zip(*sorted(edges), strict=True)
    graph = ArrayGraph.from_edges(NAMES[: len(points)], tails, heads, weights or [1] * len(tails))
    return Document(graph, "An exercise", np.array(points, dtype=np.float64))


def plane_graph(draws: Draws, n: int, m: int, heaviest: int = 1) -> Document:
    """Connected, and drawn with no two edges meeting. Integer geometry is the same everywhere."""
    columns, rows = (2, 2) if n <= 4 else (3, 2) if n == 5 else (3, 3) if n == 6 else (4, 3)
    cells = [(100 * column, 100 * row) for column in range(columns) for row in range(rows)]
    while True:
        chosen = sorted(draws.shuffled(cells)[:n])
        points = [(x + draws.between(-20, 20), y + draws.between(-20, 20)) for x, y in chosen]
        edges: list[Edge] = []
        for edge in draws.shuffled(combinations(range(n), 2)):
            if len(edges) < m and _is_clear(edge, edges, points):
                edges.append(edge)
        if len(edges) == m:
            document = document_of(points, edges, [draws.between(1, heaviest) for _ in edges])
            if not component_labels(n, document.graph.tails, document.graph.heads).any():
                return document


def _is_clear(edge: Edge, edges: list[Edge], points: list[Point]) -> bool:
    def area(u: int, v: int, w: int) -> int:
        (ux, uy), (vx, vy), (wx, wy) = points[u], points[v], points[w]
        return (vx - ux) * (wy - uy) - (vy - uy) * (wx - ux)

    u, v = edge
    (ux, uy), (vx, vy) = points[u], points[v]
    squared_length = (vx - ux) ** 2 + (vy - uy) ** 2
    for w, (x, y) in enumerate(points):
        beside = 0 < (x - ux) * (vx - ux) + (y - uy) * (vy - uy) < squared_length
        if beside and area(u, v, w) ** 2 < _CLEARANCE**2 * squared_length:
            return False
    return not any(
        area(u, v, a) * area(u, v, b) < 0 and area(a, b, u) * area(a, b, v) < 0 for a, b in edges
    )


def on_circle(degrees: Iterable[float]) -> list[tuple[float, float]]:
    """Anticlockwise from the right, with y pointing down."""
    return [(np.cos(angle), -np.sin(angle)) for angle in np.radians(list(degrees))]


def hub_graph(draws: Draws, paths: Iterable[str]) -> tuple[Document, int]:
    """A hub with paths around it. In a path, "1" is a vertex joined to the hub and "0" one not."""
    rim = [(place, bit) for path in draws.shuffled(paths) for place, bit in enumerate(path)]
    hub, *outer = draws.shuffled(range(len(rim) + 1))
    edges = [(hub, v) for v, (_, bit) in zip(outer, rim, strict=True) if bit == "1"]
    edges += [(outer[i - 1], outer[i]) for i, (place, _) in enumerate(rim) if place]
    places = dict(zip(outer, on_circle(360 * i / len(rim) for i in range(len(rim))), strict=True))
    points = [places.get(v, (0, 0)) for v in range(len(rim) + 1)]
    return document_of(points, [(min(edge), max(edge)) for edge in edges]), hub


@dataclass(frozen=True)
class Cut:
    """A cut of a graph with whole weights."""

    document: Document
    vertices: Vertices

    def __str__(self) -> str:
        return braces(self.document, self.vertices)

    @cached_property
    def side(self) -> Side:
        return self.document.graph.mask(self.vertices)

    @cached_property
    def weights(self) -> list[int]:
        """Each edge's weight if it crosses, else 0."""
        return [int(weight) for weight in self.document.graph.crossing_weights(self.side)]

    @property
    def size(self) -> int:
        return sum(self.weights)

    @cached_property
    def crossing(self) -> list[int]:
        """d_S(v) for each v."""
        return [int(d) for d in self.document.graph.vertex_sums(np.array(self.weights, float))]

    @property
    def critical(self) -> list[int]:
        return [v for v, d in enumerate(self.crossing) if d == max(self.crossing)]

    def left(self, *failed: int) -> int:
        return int(np.dot(self.weights, ~self.document.graph.touching(failed)))

    def value(self, k: int = 1) -> int:
        graph = self.document.graph
        return int(evaluate(graph, graph.labels_of(self.vertices), k).value)

    def moved(self, vertex: int) -> Cut:
        return Cut(self.document, self.vertices ^ {vertex})

    def marks(self) -> Marks:
        return Marks("".join("01"[int(inside)] for inside in self.side))

    def account(self) -> str:
        """How its value against one failure comes about."""
        worst = self.critical[0]
        return (
            f"{self} cuts {self.size}, and the failure of {self.document.names[worst]} removes "
            f"{self.crossing[worst]}, which leaves {self.left(worst)}"
        )


def random_cut(draws: Draws, document: Document) -> Cut:
    n = document.graph.n
    return Cut(document, frozenset(draws.shuffled(range(n))[: draws.between(n // 3, n // 2)]))


def all_cuts(document: Document) -> list[Cut]:
    """Every cut once, by its smaller side."""
    n = document.graph.n
    sides = (side for size in range(n // 2 + 1) for side in combinations(range(n), size))
    return [Cut(document, frozenset(side)) for side in sides if 2 * len(side) < n or 0 in side]


def degrees(document: Document) -> list[int]:
    return [int(degree) for degree in document.graph.degrees]


def edge_names(document: Document) -> list[str]:
    return [document.names[u] + document.names[v] for u, v, _ in document.graph.edge_list()]


def where(mask: Iterable[object]) -> list[int]:
    return [position for position, chosen in enumerate(mask) if chosen]
