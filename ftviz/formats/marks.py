"""What an answer says about each vertex, to be saved with the graph."""

from __future__ import annotations

from collections.abc import Collection, Hashable
from dataclasses import dataclass

import numpy as np

from solvers import Result
from solvers.internal import ArrayGraph, critical_vertices

Value = bool | int | float
Attributes = dict[str, list[Value]]


@dataclass(frozen=True)
class Marks:
    """Each mark is the vertices that carry it, by name, or None to leave the attribute out."""

    side: Collection[Hashable] | None = None
    failed: Collection[Hashable] | None = None
    critical: Collection[Hashable] | None = None
    heavy: Collection[Hashable] | None = None
    super_heavy: Collection[Hashable] | None = None
    # For a distribution of cuts: each edge's chance of crossing. `side` is the likeliest cut.
    crossing: Collection[float] | None = None

    def of_vertices(self, graph: ArrayGraph) -> Attributes:
        """`side` is 1 or 0; the others are true or false."""
        attributes: Attributes = {}
        for name in ("side", "failed", "critical", "heavy", "super_heavy"):
            if (marked := getattr(self, name)) is not None:
                attributes[name] = (
                    graph.side_of(marked).astype(int if name == "side" else bool).tolist()
                )
        return attributes


def marks_of(result: Result) -> Marks:
    record = result.record
    graph = record.problem.graph
    chances = graph.crossing_chances(record.sides, record.probabilities)
    critical = critical_vertices(graph, graph.weights * chances, result.k)
    return Marks(
        side=result.cuts[int(np.argmax(record.probabilities))][0],
        failed=result.failure_set,
        critical=graph.labels_of(critical),
        heavy=result.details.get("heavy"),
        super_heavy=result.details.get("super_heavy"),
        crossing=chances.tolist() if len(result.cuts) > 1 else None,
    )
