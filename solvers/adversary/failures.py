"""The worst failures of given edge weights.

Ties are settled the same way every time; on small graphs, in favour of the earliest vertices.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from math import comb

import numpy as np

from solvers.adversary.deadline import FEW_FAILURES, Deadline
from solvers.adversary.enumeration import best_choices, can_enumerate, used_items
from solvers.adversary.selection import Selection
from solvers.core.arrays import Floats, Indices, Mask
from solvers.core.graph import ArrayGraph
from solvers.core.kernels import load
from solvers.core.run import Run

# Failures tie when they differ by less than this share of the total weight: rounding noise.
_TIE = 1e-13
# When less than this share is left, that noise could hide a real difference in what is left.
_SMALL_SHARE = 1e-2
_FEW_ITEMS = 300
_DENSE = 0.3


@dataclass(frozen=True)
class Failure:
    vertices: tuple[int, ...]
    removed: float
    left: float


def failure_of(graph: ArrayGraph, weights: Floats, vertices: Sequence[int]) -> Failure:
    """What failing `vertices` does to the edge weights `weights`."""
    failed = graph.mask(vertices)
    lost = failed.take(graph.tails) | failed.take(graph.heads)
    return Failure(tuple(sorted(vertices)), float(weights[lost].sum()), float(weights[~lost].sum()))


def worst_failure(
    graph: ArrayGraph, weights: Floats, k: int, among: Sequence[int] | None = None
) -> Failure:
    return worst_failures(graph, weights, k, 1, among)[0]


def harmful_failure(
    graph: ArrayGraph, weights: Floats, k: int, among: Sequence[int] | None = None
) -> Failure:
    """The worst failure where k is small, and otherwise a bad one that is quick to find.

    What any failure leaves is an upper bound on what the worst one does.
    """
    return worst_failures(graph, weights, k, 1, among, exact=not is_many(graph.n, k))[0]


def worst_failures(
    graph: ArrayGraph,
    weights: Floats,
    k: int,
    count: int,
    among: Sequence[int] | None = None,
    *,
    exact: bool = True,
) -> list[Failure]:
    """The `count` most harmful sets of k vertices (from `among`, if given), worst first.

    If `among` has fewer than k vertices, they all fail. With `exact` off, a search that proves
    hard stops after a fixed amount of work, so its sets are harmful but may not be the worst.
    An exact search that runs out of time raises WorstFailureNotFoundError.
    """
    allowed = _allowed(graph, among)
    if count < 1:
        return []
    if k == 0 or k >= len(allowed):
        return [failure_of(graph, weights, allowed[:k].tolist())]
    capped = weights
    while True:
        sets = _worst_sets(_selection(graph, capped, k), allowed, count, exact)
        failures = sorted((failure_of(graph, weights, s) for s in sets), key=lambda f: f.left)
        left = failures[-1].left
        if left == 0 or (lower := _capped(capped, left)) is capped:
            return failures
        capped = lower


def critical_vertices(
    graph: ArrayGraph, weights: Floats, k: int, among: Sequence[int] | None = None
) -> tuple[int, ...]:
    """The vertices that belong to some worst failure set."""
    allowed = _allowed(graph, among)
    worst = worst_failure(graph, weights, k, among)
    if k == 0 or k >= len(allowed):
        return worst.vertices
    capped = _capped(weights, worst.left) if worst.left else (weights > 0).astype(np.float64)
    selection = _selection(graph, capped, k)
    candidates = _candidates(selection, allowed, selection.value(graph.mask(worst.vertices)))
    if k > 1 and len(candidates) > k:
        candidates = candidates[_used_items(selection.restricted(candidates))]
    return tuple(candidates.tolist())


def load_adversary(run: Run, graph: ArrayGraph, k: int) -> None:
    """Load the compiled search off the run's clock, if this graph and k may need it."""
    if 1 < k < graph.n and not can_enumerate(graph.n, k):
        load(run, "solvers.adversary.branching")
        if k > FEW_FAILURES:
            load(run, "solvers.adversary.integer_program")


def is_many(n: int, k: int) -> bool:
    """Whether k failures among n vertices are so many that an exact search can be slow."""
    return min(k, n - k) > FEW_FAILURES


def _allowed(graph: ArrayGraph, among: Sequence[int] | None) -> Indices:
    if among is None:
        return np.arange(graph.n, dtype=np.int32)
    return np.unique(np.asarray(among, dtype=np.int32))


def _capped(weights: Floats, left: float) -> Floats:
    """Cap weights so large that `left` would vanish in rounding. The worst sets stay the same."""
    if left >= _SMALL_SHARE * weights.sum() or weights.max() <= 2 * left:
        return weights
    return np.minimum(weights, 2 * left)


def _selection(graph: ArrayGraph, weights: Floats, k: int) -> Selection:
    weights = np.asarray(weights, dtype=np.float64)
    total = float(weights.sum())
    tolerance = _TIE * (total or 1.0)
    if tolerance > 0.25 and total < 2**50 and (weights == np.floor(weights)).all():
        tolerance = 0.25
    degrees = graph.vertex_sums(weights)
    return Selection(degrees, graph.tails, graph.heads, weights, k, tolerance, total)


def _largest(gains: Floats, allowed: Indices, count: int) -> Indices:
    """The `count` allowed vertices of largest degree, in falling order."""
    gains = gains[allowed]
    if len(allowed) > max(count, 200):
        high = np.flatnonzero(gains >= np.partition(gains, -count)[-count])
        allowed, gains = allowed[high], gains[high]
    return allowed[np.argsort(-gains, kind="stable")[:count]]


def _candidates(selection: Selection, allowed: Indices, removed: float) -> Indices:
    """The vertices whose degree could make them part of a failure that removes `removed`."""
    gains = selection.gains
    others = gains[_largest(gains, allowed, selection.size)[:-1]].sum()
    return allowed.compress(gains[allowed] >= removed - others - selection.tolerance)


def _worst_sets(selection: Selection, allowed: Indices, count: int, exact: bool) -> list[list[int]]:
    gains, k = selection.gains, selection.size
    if k == 1 and count == 1:
        degrees = gains[allowed]
        return [[int(allowed[np.argmax(degrees >= degrees.max() - selection.tolerance)])]]
    largest = _largest(gains, allowed, k + count - 1)
    if k == 1:
        return [[vertex] for vertex in largest.tolist()]
    candidates = allowed
    if len(largest) == k + count - 1:
        # The k - 1 largest and any later one make `count` sets that remove at least this.
        chosen = np.zeros(selection.items, dtype=np.bool_)
        chosen[largest] = True
        together = chosen.take(selection.tails) & chosen.take(selection.heads)
        shared = selection.penalties[together].sum()
        if count == 1 and shared == 0:
            return [largest.tolist()]
        removed = gains[largest[: k - 1]].sum() + gains[largest[-1]] - shared
        candidates = _candidates(selection, allowed, removed)
    if len(candidates) == k:
        return [candidates.tolist()]
    choices = _best_choices(selection.restricted(candidates), count, exact)
    return [candidates[choice].tolist() for choice in choices]


def _best_choices(selection: Selection, count: int, exact: bool) -> Mask:
    if count > 1:
        count = min(count, comb(selection.items, selection.size))
    if can_enumerate(selection.items, selection.size):
        return best_choices(selection, count)
    import solvers.adversary.branching as branching

    deadline = Deadline(selection.size)
    if not is_many(selection.items, selection.size):
        return branching.best_choices(selection, count, deadline, exact=exact)
    import solvers.adversary.integer_program as integer_program
    import solvers.adversary.tabu_search as tabu_search

    if not exact:
        return tabu_search.good_choices(selection, count)
    if not _suits_integer_program(selection):
        return branching.best_choices(selection, count, deadline)
    # Setting up the program takes longer than an easy search.
    with suppress(branching.WorkLimitError):
        slices = 1 if selection.items <= _FEW_ITEMS else 0
        return branching.best_choices(selection, count, deadline, slices)
    return integer_program.best_choices(selection, count, deadline)


def _used_items(selection: Selection) -> Mask:
    if can_enumerate(selection.items, selection.size):
        return used_items(selection)
    if is_many(selection.items, selection.size) and _suits_integer_program(selection):
        import solvers.adversary.integer_program as integer_program

        return integer_program.used_items(selection, Deadline(selection.size))
    import solvers.adversary.branching as branching

    return branching.used_items(selection, Deadline(selection.size))


def _suits_integer_program(selection: Selection) -> bool:
    """Where dense pairs have odd cycles its LP is weak, and the cliques of branching do better."""
    sparse = len(selection.penalties) < _DENSE * comb(selection.items, 2)
    return sparse or selection.bipartition is not None
