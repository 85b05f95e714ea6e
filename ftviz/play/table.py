"""What the games share: the graph at stake, the reply, and the reading of a position."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from math import comb

import numpy as np

from ftviz import fields
from ftviz.phrases import count, join_names
from ftviz.play.score import Score
from ftviz.walkthrough.drawing import shortened
from ftviz.walkthrough.model import Chart, Marks
from ftviz.walkthrough.snapshots import Snapshots
from ftviz.walkthrough.view import choose_view
from solvers import InputError
from solvers.internal import ArrayGraph, Side

# Within these the adversary answers in milliseconds, and a person can still aim at a vertex.
MOST_VERTICES = 100
MOST_EDGES = 1000
MOST_FAILURE_SETS = 200_000
MOST_FAILURES = 5


@dataclass(frozen=True)
class Option:
    """A line in a game's list: one of the worst failure sets, or one cut of a mix."""

    label: str
    figure: str


@dataclass(frozen=True)
class Reply:
    """Plain text and marks, ready to show."""

    marks: Marks
    # (label, text); the last is the one that is scored.
    figures: list[tuple[str, str]]
    sentence: str
    # None until there is something to score against.
    score: Score | None = None
    hint: str = ""
    options: list[Option] = field(default_factory=list)
    chart: Chart | None = None
    # What the picture shows, where that is not simply the player's position.
    caption: str = ""


@dataclass(frozen=True)
class Table:
    graph: ArrayGraph
    k: int

    @cached_property
    def looks(self) -> Snapshots:
        return Snapshots(choose_view(self.graph), self.k)

    def names(self, vertices: Iterable[int], most: int = MOST_FAILURES) -> str:
        return join_names(
            [shortened(str(self.graph.labels[vertex]), 24) for vertex in vertices], most
        )

    def side(self, letters: object) -> Side:
        """A cut as the browser writes it: "1" or "0" for each vertex."""
        if not isinstance(letters, str) or len(letters) != self.graph.n or letters.strip("01"):
            raise InputError(f"A cut is a 0 or 1 for each of the {self.graph.n} vertices.")
        return np.array([letter == "1" for letter in letters], dtype=np.bool_)

    def vertices(self, value: object) -> tuple[int, ...]:
        listed = fields.items("The failure set", value, self.k)
        return tuple(sorted({fields.whole("A vertex", v, self.graph.n - 1) for v in listed}))


def letters_of(side: Side) -> str:
    return "".join("1" if inside else "0" for inside in side)


def obstacle(graph: ArrayGraph) -> str | None:
    """Why no game can be played on this graph, or None."""
    if graph.m == 0:
        return "This graph has no edges, so there is nothing to cut."
    if graph.n > MOST_VERTICES or graph.m > MOST_EDGES:
        return (
            f"This graph has {count(graph.n, 'vertex', 'vertices')} and {count(graph.m, 'edge')}. "
            f"The games take up to {MOST_VERTICES} vertices and {MOST_EDGES:,} edges."
        )
    return None


def largest_k(graph: ArrayGraph) -> int:
    k = 1
    while k < min(MOST_FAILURES, graph.n - 1) and comb(graph.n, k + 1) <= MOST_FAILURE_SETS:
        k += 1
    return k
