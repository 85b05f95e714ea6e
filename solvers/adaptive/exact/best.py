"""Chooses how to find the best cut and how to prove it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from solvers.adaptive.exact import enumeration
from solvers.adaptive.exact.contraction import free_choices
from solvers.adaptive.exact.standing import Standing
from solvers.arrays import Side
from solvers.graph import ArrayGraph
from solvers.maxcut.certificate import Certificate
from solvers.maxcut.relaxation import relax
from solvers.problem import Outcome, Problem
from solvers.run import Run


@dataclass(frozen=True)
class BestCut:
    """`proven`: `value` is at least the asked share of `bound`, which is valid in any case."""

    side: Side
    value: float
    bound: float
    proven: bool
    certificate: Certificate | None
    nodes: int


def solve(problem: Problem, run: Run) -> Outcome:
    best = best_cut(problem.graph, problem.k, run, problem.seed)
    return Outcome(best.side, upper_bound=best.bound, certificate=best.certificate)


def best_cut(
    graph: ArrayGraph,
    k: int,
    run: Run,
    seed: int,
    *,
    among: Sequence[int] | None = None,
    start: Side | None = None,
    ratio: float = 1.0,
    certificate: Certificate | None = None,
    effort: float = math.inf,
) -> BestCut:
    present = graph.weights > 0
    graph = ArrayGraph(
        graph.labels, graph.tails[present], graph.heads[present], graph.weights[present]
    )
    standing = Standing(graph, k, among, ratio, run)
    if start is not None:
        standing.offer(start)
    family = free_choices(graph)
    if not standing.settled:
        if family.size <= enumeration.MOST_GROUPS:
            enumeration.enumerate_cuts(standing, family)
        else:
            relaxation = relax(graph, k, run, seed, among=among)
            certificate = relaxation.certificate
            standing.limit(certificate.bound, "sdp")
            for column in relaxation.vectors.T:
                standing.offer(column > 0)
    bound = max(standing.bound, standing.value)
    return BestCut(standing.side, standing.value, bound, standing.settled, certificate, 0)
