"""Chooses how to find the best cut and how to prove it."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from solvers.adaptive.exact import enumeration
from solvers.adaptive.exact.contraction import Contraction, free_choices
from solvers.adaptive.exact.pieces import pieces
from solvers.adaptive.exact.standing import Standing
from solvers.adaptive.exact.subproblem import round_work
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
_EFFORT_PER_PIECE = 1e-3
# Work for fewer rounds of bounding than this is not worth starting.
_FEWEST_ROUNDS = 60
# With failures the pieces give a bound that may not be tight, so only quick ones are solved.
_MOST_VERTICES_IN_QUICK_PIECE = 50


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
            f"The graph is too large for a proof: branching takes up to {MOST_GROUPS_TO_BRANCH} "
            "vertices. This is the best cut that annealing found, with the SDP bound."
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
    family = free_choices(standing.graph)
    if start is not None:
        standing.offer(start)
    elif family.size > enumeration.MOST_GROUPS and not standing.settled:
        _anneal(standing, seed, 2.0 if ratio == 1 and effort == math.inf else 0.2)
    return _prove(standing, family, seed, certificate, effort)


def prove(
    standing: Standing,
    seed: int,
    *,
    certificate: Certificate | None = None,
    effort: float = math.inf,
) -> BestCut:
    """Close the gap of a good cut. With a finite `effort`, give up early if there is no hope."""
    return _prove(standing, None, seed, certificate, effort)


def _anneal(standing: Standing, seed: int, effort: float) -> None:
    from solvers.adaptive.anneal import search

    run = standing.run
    run.report("searching")
    searching = run.part(0.4 * run.seconds_left, record=False)
    standing.offer(
        search(standing.graph, standing.k, searching, seed, among=standing.among, effort=effort)
    )


def _prove(
    standing: Standing,
    family: Contraction | None,
    seed: int,
    certificate: Certificate | None,
    effort: float,
) -> BestCut:
    graph, run = standing.graph, standing.run
    if certificate is not None:
        standing.limit(certificate.bound, "sdp")
    if not standing.settled and (graph.n <= enumeration.MOST_GROUPS or not run.should_stop()):
        family = family or free_choices(graph)
        with suppress(CompilationCancelledError):
            if family.size <= enumeration.MOST_GROUPS:
                run.report("proving")
                enumeration.enumerate_cuts(standing, family)
            else:
                if certificate is None:
                    run.report("bounding")
                    certificate = relax(
                        graph, standing.k, run, seed, among=standing.among
                    ).certificate
                    standing.limit(certificate.bound, "sdp")
                _close_gap(standing, family, seed, effort)
    bound = max(standing.bound, standing.value)
    return BestCut(
        standing.side, standing.value, bound, standing.settled, certificate, standing.nodes
    )


def _close_gap(standing: Standing, family: Contraction, seed: int, effort: float) -> None:
    graph, run = standing.graph, standing.run
    if standing.settled or run.should_stop():
        return
    solved_apart = _solve_pieces(standing, seed, effort)
    if standing.settled or (solved_apart and standing.k == 0) or run.should_stop():
        return
    vertices = np.count_nonzero(graph.degrees)
    fits = family.size <= MOST_GROUPS_TO_BRANCH and vertices <= MOST_VERTICES_TO_BRANCH
    if fits and _FEWEST_ROUNDS * round_work(family.size, graph.m) < effort * _WORK_PER_EFFORT:
        run.report("proving")
        load(run, "solvers.adaptive.exact.tree")
        from solvers.adaptive.exact.tree import Tree

        with single_threaded_blas():
            Tree(standing, family, seed).grow(effort * _WORK_PER_EFFORT)


def _solve_pieces(standing: Standing, seed: int, effort: float) -> bool:
    """If the best cut's worst failure leaves several components, their maximum cuts are a bound.

    Branching on them together would multiply their trees.
    """
    graph, run = standing.graph, standing.run
    largest = MOST_VERTICES_TO_BRANCH if standing.k == 0 else _MOST_VERTICES_IN_QUICK_PIECE
    parts = pieces(graph, standing.failure, largest, effort / _EFFORT_PER_PIECE)
    if parts is None:
        return False
    run.report("proving")
    quiet = run.part(record=False, report=False)
    side, bounds = standing.side.copy(), []
    for vertices, piece in parts:
        if run.should_stop():
            return False
        share = effort * piece.m / graph.m / 2
        best = best_cut(piece, 0, quiet, seed, start=side[vertices], effort=share)
        side[vertices] = best.side
        bounds.append(best.bound)
        standing.nodes += best.nodes
    standing.offer(side)
    standing.limit(math.fsum(bounds) * (1.0 if graph.integral else 1 + 1e-15), "components")
    return True
