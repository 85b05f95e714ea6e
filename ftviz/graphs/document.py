"""The graph a person is working on, and the settings it is solved with."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

import solvers
from solvers.internal import ArrayGraph, Floats, Problem, Progress, StopSignal, find_algorithm

if TYPE_CHECKING:
    import networkx as nx


@dataclass(frozen=True, eq=False)
class Document:
    """A graph whose labels are distinct strings. `title` and `note` are plain text."""

    graph: ArrayGraph
    title: str
    # One (x, y) row a vertex, in any units, y pointing down; None leaves the layout to us.
    positions: Floats | None = None
    note: str = ""

    @classmethod
    def from_networkx(cls, graph: nx.Graph, title: str, note: str = "") -> Document:
        """Positions come from the `x` and `y` attributes, if every vertex has them."""
        arrays = ArrayGraph.from_networkx(graph)
        named = ArrayGraph(tuple(map(str, graph)), arrays.tails, arrays.heads, arrays.weights)
        points = [(data.get("x"), data.get("y")) for _, data in graph.nodes(data=True)]
        placed = bool(points) and all(None not in point for point in points)
        return cls(named, title, np.array(points, dtype=np.float64) if placed else None, note)

    @cached_property
    def names(self) -> list[str]:
        return [str(label) for label in self.graph.labels]

    @cached_property
    def fingerprint(self) -> str:
        """Equal for equal names, edges and weights in equal order, wherever they are drawn."""
        digest = hashlib.sha256(json.dumps(self.names).encode())
        for column in (self.graph.tails, self.graph.heads, self.graph.weights):
            digest.update(column.tobytes())
        return digest.hexdigest()[:24]

    @property
    def drawing_key(self) -> tuple[str, str, int | None]:
        """Equal for equal graphs with the same title and positions."""
        positions = None if self.positions is None else hash(self.positions.tobytes())
        return self.fingerprint, self.title, positions


@dataclass(frozen=True)
class Settings:
    """The arguments of `solvers.solve`, in a form that can be compared and stored."""

    k: int = 1
    adversary: str = "adaptive"
    algorithm: str = "auto"
    time_limit: float | None = None
    seed: int = 0
    epsilon: float = 0.1
    ignore_weights: bool = False
    start: tuple[str, ...] | None = None

    def problem(self, document: Document) -> Problem:
        graph = document.graph.without_weights() if self.ignore_weights else document.graph
        start = None if self.start is None else graph.side_of(self.start)
        return Problem(graph, self.k, self.adversary, self.epsilon, self.seed, start)

    def obstacle(self, document: Document) -> str | None:
        """Why the algorithm does not apply to this graph and these settings, or None."""
        return find_algorithm(self.algorithm).obstacle(self.problem(document))

    def solve(
        self,
        document: Document,
        stop: StopSignal | None = None,
        on_progress: Callable[[Progress], None] | None = None,
    ) -> solvers.Result:
        return solvers.solve(
            document.graph,
            self.k,
            self.adversary,
            self.algorithm,
            self.time_limit,
            self.seed,
            self.epsilon,
            weight=None if self.ignore_weights else "weight",
            start=self.start,
            stop=stop,
            on_progress=on_progress,
        )


def ordered_names(graph: ArrayGraph, labels: Iterable[Hashable]) -> list[str]:
    """The labels as strings, in the graph's vertex order."""
    return [str(label) for label in sorted(labels, key=graph.index.__getitem__)]
