"""Graphs that fall into pieces. Branching on the pieces together would multiply their trees."""

import math
from collections.abc import Sequence

import numpy as np

from solvers.adaptive.exact.contraction import component_labels
from solvers.adaptive.exact.standing import Standing
from solvers.graph import ArrayGraph

METHOD = "components"
_EFFORT_PER_PIECE = 1e-3
# With failures the pieces give a bound that may not be tight, so only quick ones are solved.
_MOST_VERTICES_IN_QUICK_PIECE = 50


def solve_pieces(standing: Standing, seed: int, effort: float) -> bool:
    """Bound the graph by the sum of its pieces' optima, and offer their cuts. False if it is whole.

    The adversary may always strike each component as often as the best cut's worst failure does.
    If there is one component, that very failure may break it up.
    """
    from solvers.adaptive.exact.best import best_cut

    graph, run = standing.graph, standing.run
    largest = graph.n if standing.k == 0 else _MOST_VERTICES_IN_QUICK_PIECE
    failed = graph.mask(standing.failure)
    may_fail = graph.mask(range(graph.n) if standing.among is None else standing.among)
    pieces = _pieces(graph, (), largest)
    if not pieces and standing.k > 0:
        pieces = _pieces(graph, standing.failure, largest)
    if not 0 < len(pieces) * _EFFORT_PER_PIECE <= effort:
        return False
    run.report("proving")
    quiet = run.part(record=False, report=False)
    side, bounds = standing.side.copy(), []
    for edges in pieces:
        if run.should_stop():
            return False
        both_ends = np.concatenate([graph.tails[edges], graph.heads[edges]])
        vertices, renumbered = np.unique(both_ends, return_inverse=True)
        tails, heads = renumbered.reshape(2, -1)
        best = best_cut(
            ArrayGraph.from_edges(range(len(vertices)), tails, heads, graph.weights[edges]),
            int(failed[vertices].sum()),
            quiet,
            seed,
            among=np.flatnonzero(may_fail[vertices]).tolist(),
            start=side[vertices],
            effort=effort * len(edges) / graph.m / 2,
        )
        side[vertices] = best.side
        bounds.append(best.bound)
        standing.nodes += best.nodes
    standing.offer(side)
    standing.limit(math.fsum(bounds) * (1.0 if graph.integral else 1 + 1e-15), METHOD)
    return True


def _pieces(graph: ArrayGraph, failed: Sequence[int], largest: int) -> list[np.ndarray]:
    """The edges of each component that `failed` leaves, if there are several and none is large."""
    alive = np.flatnonzero(~graph.touching(failed))
    rest = ArrayGraph(graph.labels, graph.tails[alive], graph.heads[alive], graph.weights[alive])
    labels = component_labels(rest)
    sizes = np.bincount(labels)
    if np.count_nonzero(sizes > 1) < 2 or sizes.max() > largest:
        return []
    owners = labels[rest.tails]
    order = np.argsort(owners, kind="stable")
    return np.split(alive[order], np.flatnonzero(np.diff(owners[order])) + 1)
