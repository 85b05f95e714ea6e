"""Enumeration of all cuts, with failure sets generated only as they are needed."""

import numpy as np

from solvers.core.arrays import Floats
from solvers.core.incumbent import Incumbent
from solvers.core.repeatable import first_largest
from solvers.exact.contraction import Contraction
from solvers.exact.cut_table import CutTable

# If so many cuts are left after so many failures, each is bounded by a greedy failure of its own.
_ROUNDS_BEFORE_GREEDY = 12
_MANY_CUTS = 100
_MAX_VERTICES_FOR_OWN_FAILURES = 100
_CUTS_AT_ONCE = 2048


def enumerate_cuts(
    incumbent: Incumbent, contraction: Contraction, *, bounds_all: bool = True
) -> bool:
    """Offer the contraction's best cut. False if the run stopped first.

    A cut's bound is the least that any failure seen so far leaves of it. The cut with the highest
    bound is scored, and its worst failure lowers the others' bounds. `bounds_all` says that the
    contraction holds an optimal cut, so that the highest bound holds for the whole problem.
    """
    graph = incumbent.graph
    table = CutTable(graph, contraction)
    codes, bounds = np.arange(table.size), np.full(table.size, np.inf)
    failure, rounds = incumbent.failure, 0
    while True:
        rounds += 1
        if rounds == _ROUNDS_BEFORE_GREEDY and len(codes) > _MANY_CUTS:
            _lower_by_greedy_failures(incumbent, contraction, codes, bounds)
        surviving = graph.weights * ~graph.touching(failure)
        np.minimum(bounds, table.weights(surviving, codes), out=bounds)
        top = first_largest(bounds)
        if bounds[top] >= incumbent.cutoff:
            failure = incumbent.offer(table.cuts(codes[top])).vertices
        bounds[top] = 0.0
        unpruned = bounds >= incumbent.cutoff
        codes, bounds = codes[unpruned], bounds[unpruned]
        if bounds_all:
            margin = 1.0 if graph.integral else 1 + 1e-12
            incumbent.tighten_unpruned(float(bounds.max(initial=0.0)) * margin, "enumeration")
        if not len(codes) or incumbent.run.should_stop():
            return not len(codes)


def _lower_by_greedy_failures(
    incumbent: Incumbent, contraction: Contraction, codes: np.ndarray, bounds: Floats
) -> None:
    """In every cut, fail the vertex with the heaviest crossing edges, k times over."""
    whole = incumbent.graph
    present = whole.degrees > 0
    if present.sum() > _MAX_VERTICES_FOR_OWN_FAILURES:
        return
    graph = whole.subgraph(present)
    groups, flips = contraction.groups[present], contraction.flips[present]
    table = CutTable(graph, Contraction(groups, flips, contraction.size))
    may_fail = (present if incumbent.among is None else whole.mask(incumbent.among))[present]
    matrix = np.zeros((graph.n, graph.n))
    matrix[graph.tails, graph.heads] = matrix[graph.heads, graph.tails] = graph.weights
    for first in range(0, len(codes), _CUTS_AT_ONCE):
        if incumbent.run.should_stop():
            return
        some = slice(first, first + _CUTS_AT_ONCE)
        inside = table.cuts(codes[some]).astype(np.float64)
        outside, rows = 1 - inside, np.arange(len(inside))
        for _ in range(min(incumbent.k, int(may_fail.sum()))):
            degrees = inside * (outside @ matrix) + outside * (inside @ matrix)
            failed = np.where(may_fail, degrees, -1.0).argmax(axis=1)
            inside[rows, failed] = outside[rows, failed] = 0.0
        left = np.einsum("ij,ij->i", inside, outside @ matrix)
        np.minimum(bounds[some], left, out=bounds[some])
