"""The exact adversary: the k vertices that touch the most weight."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from solvers.arrays import Floats
from solvers.graph import ArrayGraph


@dataclass(frozen=True)
class Failure:
    vertices: tuple[int, ...]
    removed: float
    left: float


def failure_of(graph: ArrayGraph, weights: Floats, vertices: Sequence[int]) -> Failure:
    """What failing `vertices` does to the edge weights `weights`."""
    lost = graph.touching(vertices)
    return Failure(tuple(sorted(vertices)), float(weights[lost].sum()), float(weights[~lost].sum()))


def worst_failures(
    graph: ArrayGraph, weights: Floats, k: int, count: int, among: Sequence[int] | None = None
) -> list[Failure]:
    """The `count` most harmful sets of k vertices (from `among`, if given), worst first."""
    sets = combinations(range(graph.n) if among is None else among, k)
    return sorted((failure_of(graph, weights, s) for s in sets), key=lambda f: f.left)[:count]


def worst_failure(
    graph: ArrayGraph, weights: Floats, k: int, among: Sequence[int] | None = None
) -> Failure:
    return worst_failures(graph, weights, k, 1, among)[0]


def critical_vertices(graph: ArrayGraph, weights: Floats, k: int) -> tuple[int, ...]:
    """The vertices that belong to some worst failure set."""
    failures = worst_failures(graph, weights, k, 10**9)
    least = failures[0].left * (1 + 1e-12)
    return tuple(sorted({v for f in failures if f.left <= least for v in f.vertices}))
