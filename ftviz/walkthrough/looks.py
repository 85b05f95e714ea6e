"""How a cut or a mix of cuts looks under attack: its marks and its figures, made together."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ftviz.walkthrough.model import Figures, Marks
from ftviz.walkthrough.view import View
from solvers.adversary import critical_vertices, failure_of, worst_failure
from solvers.arrays import Floats, Side
from solvers.graph import ArrayGraph

CHANCE_OF_CROSSING = "chance of crossing"
_MOST_FAULTS = 10
_FEW_VERTICES = 20


@dataclass(frozen=True)
class Look:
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
class Looks:
    """Makes looks for one view and one k. Every argument is in terms of the whole graph."""

    view: View
    k: int

    def plain(self) -> Look:
        """The graph with no cut."""
        return Look(Marks())

    def cut(
        self, side: Side, *, failed: Sequence[int] | None = None, placed: Side | None = None
    ) -> Look:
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
    ) -> Look:
        """A distribution over the rows of `sides`: edges shaded, figures in expectation."""
        return self.chances(self.view.whole.crossing_chances(sides, probabilities), failed=failed)

    def chances(self, chances: Floats, *, failed: Sequence[int] | None = None) -> Look:
        """Like `mix`, from each edge's chance of crossing."""
        shares = chances[self.view.edges].tolist()
        marks = Marks(edge_shares=shares, edge_shares_label=CHANCE_OF_CROSSING)
        return self._attacked(marks, self.view.whole.weights * chances, failed)

    def marked(self, look: Look, **vertices: Iterable[int]) -> Look:
        """Set any of the marks moved, heavy, super_heavy, lifted and critical."""
        drawn = {mark: self.view.drawn(chosen) for mark, chosen in vertices.items()}
        return replace(look, marks=replace(look.marks, **drawn))  # type: ignore[arg-type]

    def with_edge_shares(self, look: Look, shares: Floats, label: str) -> Look:
        drawn = np.clip(shares[self.view.edges], 0, 1).tolist()
        return replace(look, marks=replace(look.marks, edge_shares=drawn, edge_shares_label=label))

    def with_vertex_shares(self, look: Look, shares: Floats, label: str) -> Look:
        drawn = np.clip(shares[self.view.vertices], 0, 1).tolist()
        marks = replace(look.marks, vertex_shares=drawn, vertex_shares_label=label)
        return replace(look, marks=marks)

    def _attacked(self, marks: Marks, weights: Floats, failed: Sequence[int] | None) -> Look:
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
        return Look(marks, figures, failure.vertices, critical)


def affordable_critical(graph: ArrayGraph, weights: Floats, k: int) -> tuple[int, ...]:
    """The critical vertices, or none where finding them all would cost more than the search."""
    if k == 0 or not weights.any() or (k > _MOST_FAULTS and graph.n > _FEW_VERTICES):
        return ()
    return critical_vertices(graph, weights, k)
