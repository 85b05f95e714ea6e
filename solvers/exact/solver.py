"""Chooses how to find the best cut and how to prove it."""

import math
from collections.abc import Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass

import numpy as np

from solvers.core.arrays import Side
from solvers.core.blas import single_threaded_blas
from solvers.core.certificate import Certificate
from solvers.core.graph import ArrayGraph
from solvers.core.incumbent import Incumbent
from solvers.core.kernels import CompilationCancelledError, load
from solvers.core.problem import Outcome, Problem
from solvers.core.run import Run
from solvers.exact.components import solve_components
from solvers.exact.contraction import Contraction, reduce_graph
from solvers.exact.cut_table import MOST_GROUPS
from solvers.exact.enumeration import enumerate_cuts
from solvers.exact.node import round_work
from solvers.heuristics.annealing.search import anneal
from solvers.heuristics.greedy import greedy_cut
from solvers.sdp.relaxation import relax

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
        certificate = relax(graph, k, run.subproblem(), seed).certificate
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
    incumbent = Incumbent(ArrayGraph(graph.labels, *edges), k, among, ratio, run)
    if start is not None:
        incumbent.offer(start)
    return prove(incumbent, seed, certificate=certificate, effort=effort, search=start is None)


def prove(
    incumbent: Incumbent,
    seed: int,
    *,
    certificate: Certificate | None = None,
    effort: float = math.inf,
    search: bool = False,
) -> BestCut:
    """Close the gap. With a finite `effort`, give up early if it is clearly not enough.

    Without `search`, the incumbent should hold a good cut already.
    """
    graph, run = incumbent.graph, incumbent.run
    if certificate is not None:
        incumbent.tighten(certificate.bound, "sdp")
    with suppress(CompilationCancelledError):
        if not incumbent.proven and (graph.n <= MOST_GROUPS or not run.should_stop()):
            contraction = reduce_graph(graph)
            if contraction.size <= MOST_GROUPS:
                run.report("proving")
                # The limit takes an import, which a teaching graph need not wait for.
                with single_threaded_blas() if contraction.size > _TINY else nullcontext():
                    enumerate_cuts(incumbent, contraction)
            else:
                if search:
                    _anneal(incumbent, seed, _FIRST_SEARCH_EFFORT)
                if certificate is None and _is_open(incumbent):
                    certificate = _bound_root(incumbent, seed)
                _close_gap(incumbent, contraction, seed, effort, search)
    if search and incumbent.value == 0 and not incumbent.proven:
        incumbent.offer(greedy_cut(graph))
    bound = max(incumbent.bound, incumbent.value)
    return BestCut(
        incumbent.side, incumbent.value, bound, incumbent.proven, certificate, incumbent.nodes
    )


def _is_open(incumbent: Incumbent) -> bool:
    return not incumbent.proven and not incumbent.run.should_stop()


def _anneal(incumbent: Incumbent, seed: int, effort: float) -> None:
    graph, k, run = incumbent.graph, incumbent.k, incumbent.run
    run.report("searching")
    searching = run.part(0.4 * run.seconds_left, steps=False)
    start = incumbent.side if incumbent.value else None
    incumbent.offer(
        anneal(graph, k, searching, seed, start=start, among=incumbent.among, effort=effort)
    )


def _bound_root(incumbent: Incumbent, seed: int) -> Certificate:
    incumbent.run.report("bounding")
    relaxation = relax(incumbent.graph, incumbent.k, incumbent.run, seed, among=incumbent.among)
    incumbent.tighten(relaxation.certificate.bound, "sdp")
    return relaxation.certificate


def _close_gap(
    incumbent: Incumbent, contraction: Contraction, seed: int, effort: float, search: bool
) -> None:
    graph, run = incumbent.graph, incumbent.run
    solved_apart = _is_open(incumbent) and solve_components(
        incumbent, effort, lambda component, share: prove(component, seed, effort=share)
    )
    if search and effort == math.inf and _is_open(incumbent):
        _anneal(incumbent, seed + 1, _SECOND_SEARCH_EFFORT)
    if not _is_open(incumbent) or (solved_apart and incumbent.k == 0):
        return
    work = effort * _WORK_PER_EFFORT
    if (
        contraction.size <= MOST_GROUPS_TO_BRANCH
        and np.count_nonzero(graph.degrees) <= MOST_VERTICES_TO_BRANCH
        and _FEWEST_ROUNDS * round_work(contraction.size, graph.m) < work
    ):
        run.report("proving")
        load(run, "solvers.exact.branch_and_bound")
        from solvers.exact.branch_and_bound import BranchAndBound

        with single_threaded_blas():
            BranchAndBound(incumbent, contraction, seed).search(work)
