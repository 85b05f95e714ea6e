"""A snapshot is a cut or a mix under one failure: its marks and its figures, made together."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ftviz.walkthrough.model import Figures, Marks
from ftviz.walkthrough.view import View
from solvers import Result
from solvers.internal import (
    FEW_FAILURES,
    ArrayGraph,
    Floats,
    Mask,
    Side,
    critical_vertices,
    failure_of,
    worst_failure,
)

CHANCE_OF_CROSSING = "chance of crossing"
_FEW_VERTICES = 20


@dataclass(frozen=True)
class Snapshot:
    """`marks` are of the drawing; `failed` and `critical` are vertices of the whole graph."""

    marks: Marks
    figures: Figures | None = None
    failed: tuple[int, ...] = ()
    critical: tuple[int, ...] = ()

    @property
    def cut(self) -> float:
        return self.figures.cut if self.figures else 0.0

    @property
    def removed(self) -> float:
        return self.figures.removed if self.figures else 0.0

    @property
    def left(self) -> float:
        return self.figures.left if self.figures else 0.0


@dataclass(frozen=True)
class Snapshots:
    """Makes snapshots for one view and one k. Every argument is in terms of the whole graph."""

    view: View
    k: int

    def plain(self) -> Snapshot:
        """The graph with no cut."""
        return Snapshot(Marks())

    def cut(
        self, side: Side, *, failed: Sequence[int] | None = None, placed: Mask | None = None
    ) -> Snapshot:
        """A cut under its worst failure, with its critical vertices, or else under `failed`.

        Edges at vertices that are not `placed` do not count.
        """
        graph = self.view.whole
        weights = graph.crossing_weights(side)
        letters = side.astype(np.uint8) + np.uint8(ord("0"))
        if placed is not None:
            weights = weights * (placed[graph.tails] & placed[graph.heads])
            letters[~placed] = ord("-")
        marks = Marks(side=letters[self.view.vertices].tobytes().decode())
        return self._attacked(marks, weights, failed)

    def mix(
        self, sides: Side, probabilities: Floats, *, failed: Sequence[int] | None = None
    ) -> Snapshot:
        """A distribution over the rows of `sides`: edges shaded, figures in expectation."""
        return self.chances(self.view.whole.crossing_chances(sides, probabilities), failed=failed)

    def chances(self, chances: Floats, *, failed: Sequence[int] | None = None) -> Snapshot:
        """Like `mix`, from each edge's chance of crossing."""
        shares = chances[self.view.edges].tolist()
        marks = Marks(edge_shares=shares, edge_shares_label=CHANCE_OF_CROSSING)
        return self._attacked(marks, self.view.whole.weights * chances, failed)

    def marked(self, snapshot: Snapshot, **vertices: Iterable[int]) -> Snapshot:
        """Set any of the marks moved, heavy, super_heavy, lifted and critical."""
        drawn = {mark: self.view.drawn(chosen) for mark, chosen in vertices.items()}
        return replace(snapshot, marks=replace(snapshot.marks, **drawn))  # type: ignore[arg-type]

    def with_edge_shares(self, snapshot: Snapshot, shares: Floats, label: str) -> Snapshot:
        drawn = np.clip(shares[self.view.edges], 0, 1).tolist()
        return replace(
            snapshot, marks=replace(snapshot.marks, edge_shares=drawn, edge_shares_label=label)
        )

    def with_vertex_shares(self, snapshot: Snapshot, shares: Floats, label: str) -> Snapshot:
        drawn = np.clip(shares[self.view.vertices], 0, 1).tolist()
        marks = replace(snapshot.marks, vertex_shares=drawn, vertex_shares_label=label)
        return replace(snapshot, marks=marks)

    def _attacked(self, marks: Marks, weights: Floats, failed: Sequence[int] | None) -> Snapshot:
        graph = self.view.whole
        critical: tuple[int, ...] = ()
        if failed is None:
            failure = worst_failure(graph, weights, self.k)
            critical = affordable_critical(graph, weights, self.k)
        else:
            failure = failure_of(graph, weights, failed)
        marks = replace(
            marks, failed=self.view.drawn(failure.vertices), critical=self.view.drawn(critical)
        )
        figures = Figures(float(weights.sum()), failure.removed, failure.left)
        return Snapshot(marks, figures, failure.vertices, critical)


def can_search_again(graph: ArrayGraph, k: int) -> bool:
    """Whether the adversary's search is quick enough to repeat for more than one failure."""
    return k <= FEW_FAILURES or graph.n <= _FEW_VERTICES


def known_failure(result: Result) -> tuple[int, ...] | None:
    """The result's worst failure, where a snapshot should not search for it again."""
    record = result.record
    return None if can_search_again(record.problem.graph, result.k) else record.failure


def affordable_critical(graph: ArrayGraph, weights: Floats, k: int) -> tuple[int, ...]:
    """The critical vertices, or none where finding them all would cost more than the search."""
    if k == 0 or not weights.any() or not can_search_again(graph, k):
        return ()
    return critical_vertices(graph, weights, k)
