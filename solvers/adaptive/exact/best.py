"""Chooses how to find the best cut and how to prove it."""

import math
from collections.abc import Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass

import numpy as np

from solvers.adaptive.exact import enumeration
from solvers.adaptive.exact.contraction import Contraction, free_choices
from solvers.adaptive.exact.pieces import solve_pieces
from solvers.adaptive.exact.standing import Standing
from solvers.adaptive.exact.subproblem import round_work
from solvers.adaptive.greedy import greedy_cut
from solvers.arrays import Side
from solvers.compiled import CompilationCancelledError, load
from solvers.graph import ArrayGraph
from solvers.maxcut.blas import single_threaded_blas
from solvers.maxcut.certificate import Certificate
from solvers.maxcut.relaxation import relax
from solvers.problem import Outcome, Problem
from solvers.run import Run

# The tree works on dense matrices, over the groups and over the vertices that have edges.
MOST_GROUPS_TO_BRANCH = 800
MOST_VERTICES_TO_BRANCH = 2000
# Counted work is about a nanosecond a unit on each of two cores.
_WORK_PER_EFFORT = 1.6e9
_TINY = 14
_FIRST_SEARCH_EFFORT = 0.15
_SECOND_SEARCH_EFFORT = 2.0
# Work for fewer rounds of bounding than this is not worth starting.
_FEWEST_ROUNDS = 60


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
    graph, k, seed = problem.graph, problem.k, problem.seed
    best = best_cut(graph, k, run, seed)
    certificate = best.certificate
    if certificate is None and not run.should_stop():
        # An enumeration cannot be stored, but anyone can check this weaker bound.
        certificate = relax(graph, k, run.part(report=False), seed).certificate
    details: dict[str, int | str] = {"nodes": best.nodes}
    if not best.proven and not run.should_stop():
        details["unfinished"] = (
            f"The graph is too large for a proof: branching takes about {MOST_GROUPS_TO_BRANCH} "
            "vertices at most. This is the best cut found, with a valid bound."
        )
    return Outcome(best.side, upper_bound=best.bound, certificate=certificate, details=details)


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
    """A cut within `ratio` of the best against k failures within `among`, and a valid bound.

    A `start` replaces the annealing, and a `certificate` the first SDP. `effort` caps the counted
    work of the proof, at about that many seconds on two cores. Weights may be 0.
    """
    present = graph.weights > 0
    edges = graph.tails[present], graph.heads[present], graph.weights[present]
    standing = Standing(ArrayGraph(graph.labels, *edges), k, among, ratio, run)
    if start is not None:
        standing.offer(start)
    return prove(standing, seed, certificate=certificate, effort=effort, search=start is None)


def prove(
    standing: Standing,
    seed: int,
    *,
    certificate: Certificate | None = None,
    effort: float = math.inf,
    search: bool = False,
) -> BestCut:
    """Close the gap. With a finite `effort`, give up early if there is no hope.

    Without `search`, the standing should hold a good cut already.
    """
    graph, run = standing.graph, standing.run
    if certificate is not None:
        standing.limit(certificate.bound, "sdp")
    with suppress(CompilationCancelledError):
        if not standing.settled and (graph.n <= enumeration.MOST_GROUPS or not run.should_stop()):
            family = free_choices(graph)
            if family.size <= enumeration.MOST_GROUPS:
                run.report("proving")
                # The limit takes an import, which a teaching graph need not wait for.
                with single_threaded_blas() if family.size > _TINY else nullcontext():
                    enumeration.enumerate_cuts(standing, family)
            else:
                if search:
                    _anneal(standing, seed, _FIRST_SEARCH_EFFORT)
                if certificate is None and _is_open(standing):
                    certificate = _bound_root(standing, seed)
                _close_gap(standing, family, seed, effort, search)
    if search and standing.value == 0 and not standing.settled:
        standing.offer(greedy_cut(graph))
    bound = max(standing.bound, standing.value)
    return BestCut(
        standing.side, standing.value, bound, standing.settled, certificate, standing.nodes
    )


def _is_open(standing: Standing) -> bool:
    return not standing.settled and not standing.run.should_stop()


def _anneal(standing: Standing, seed: int, effort: float) -> None:
    from solvers.adaptive.anneal import search

    graph, k, run = standing.graph, standing.k, standing.run
    run.report("searching")
    searching = run.part(0.4 * run.seconds_left, record=False)
    start = standing.side if standing.value else None
    standing.offer(
        search(graph, k, searching, seed, start=start, among=standing.among, effort=effort)
    )


def _bound_root(standing: Standing, seed: int) -> Certificate:
    standing.run.report("bounding")
    relaxation = relax(standing.graph, standing.k, standing.run, seed, among=standing.among)
    standing.limit(relaxation.certificate.bound, "sdp")
    return relaxation.certificate


def _close_gap(
    standing: Standing, family: Contraction, seed: int, effort: float, search: bool
) -> None:
    graph, run = standing.graph, standing.run
    solved_apart = _is_open(standing) and solve_pieces(standing, seed, effort)
    if search and effort == math.inf and _is_open(standing):
        _anneal(standing, seed + 1, _SECOND_SEARCH_EFFORT)
    if not _is_open(standing) or (solved_apart and standing.k == 0):
        return
    work = effort * _WORK_PER_EFFORT
    if (
        family.size <= MOST_GROUPS_TO_BRANCH
        and np.count_nonzero(graph.degrees) <= MOST_VERTICES_TO_BRANCH
        and _FEWEST_ROUNDS * round_work(family.size, graph.m) < work
    ):
        run.report("proving")
        load(run, "solvers.adaptive.exact.tree")
        from solvers.adaptive.exact.tree import Tree

        with single_threaded_blas():
            Tree(standing, family, seed).grow(work)
