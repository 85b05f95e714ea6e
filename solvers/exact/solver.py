"""Chooses how to find the best cut and how to prove it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from solvers.adversary import is_many
from solvers.core.arrays import Side
from solvers.core.blas import single_threaded_blas
from solvers.core.certificate import Certificate, stronger
from solvers.core.graph import ArrayGraph
from solvers.core.incumbent import Incumbent
from solvers.core.kernels import CompilationCancelledError, load
from solvers.core.problem import Outcome, Problem
from solvers.core.run import Run
from solvers.exact.branch_and_bound import BranchAndBound
from solvers.exact.contraction import Contraction, reduce_graph
from solvers.exact.cut_table import MAX_GROUPS
from solvers.exact.decomposition import solve_apart
from solvers.exact.enumeration import enumerate_cuts
from solvers.exact.node import round_work
from solvers.heuristics.annealing.search import anneal
from solvers.heuristics.greedy import greedy_cut
from solvers.sdp.relaxation import relax

if TYPE_CHECKING:
    from solvers.exact.cutting_planes.root import Root

# The dense tree has matrices over the groups and over the vertices that have edges.
_MAX_DENSE_GROUPS, _MAX_DENSE_VERTICES = 800, 2000
_VERY_FEW_GROUPS, _FEW_GROUPS = 60, 120
_DENSE_EDGES_PER_GROUP, _DENSE_SHARE = 5, 1 / 16
# On few groups the tree is quick, so the root gets only this effort for each.
_ROOT_EFFORT_PER_GROUP = 0.003
_SDP_SHARE, _SDP_EFFORT_FOR_MANY = 0.3, 0.1
_ROOT_SHARE, _ROOT_EFFORT = 0.7, 60.0
# About the nanoseconds for four rounds of cutting planes, and the least scale that they work at.
_MIN_WORK_PER_EDGE, _MIN_SCALE = 20_000, 1e-280
# Counted work is about a nanosecond a unit on each of two cores.
_WORK_PER_EFFORT = 1.6e9
_TINY = 14
_FIRST_SEARCH_EFFORT = 0.15
_SECOND_SEARCH_EFFORT = 2.0
# Work for fewer rounds of bounding than this is not worth starting.
_MIN_ROUNDS, _MIN_SPARSE_ROUNDS = 60, 20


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
    details = {"nodes": best.nodes}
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
    if certificate is not None:
        incumbent.tighten(certificate.bound, "sdp")
    prove(incumbent, seed, effort=effort, search=start is None, has_sdp=certificate is not None)
    if (found := incumbent.certificate) is not None:
        numbers = np.flatnonzero(present).astype(np.int32)[found.inequalities.edges]
        found = replace(found, inequalities=replace(found.inequalities, edges=numbers))
        certificate = stronger(certificate, found)
    side, value, bound = incumbent.side, incumbent.value, incumbent.bound
    return BestCut(side, value, max(bound, value), incumbent.proven, certificate, incumbent.nodes)


def prove(
    incumbent: Incumbent,
    seed: int,
    *,
    effort: float = math.inf,
    search: bool = False,
    has_sdp: bool = False,
) -> None:
    """Close the gap. With a finite `effort`, give up early if it is clearly not enough.

    Without `search`, the incumbent should hold a good cut already.
    """
    with suppress(CompilationCancelledError):
        if not enumerate_if_small(incumbent) and is_open(incumbent):
            if search:
                _anneal(incumbent, seed, _FIRST_SEARCH_EFFORT)
            if not has_sdp and is_open(incumbent):
                add_sdp_bound(incumbent, seed)
            ample = _ROOT_EFFORT + _MIN_WORK_PER_EDGE * incumbent.graph.m / 1e9
            root = add_cutting_planes(incumbent, seed, _ROOT_SHARE, min(effort, ample))
            close_gap(incumbent, root, seed, effort, search)
    if search and incumbent.value == 0 and not incumbent.proven:
        incumbent.offer(greedy_cut(incumbent.graph))


def is_open(incumbent: Incumbent) -> bool:
    return not incumbent.proven and not incumbent.run.should_stop()


def enumerate_if_small(incumbent: Incumbent) -> bool:
    """Returns whether the reduced graph had few enough cuts."""
    graph, run = incumbent.graph, incumbent.run
    if incumbent.proven or (graph.n > MAX_GROUPS and run.should_stop()):
        return False
    contraction = reduce_graph(graph)
    if contraction.size <= MAX_GROUPS:
        run.report("proving")
        # The limit takes an import, which a teaching graph need not wait for.
        with single_threaded_blas() if contraction.size > _TINY else nullcontext():
            enumerate_cuts(incumbent, contraction)
    return contraction.size <= MAX_GROUPS


def add_sdp_bound(incumbent: Incumbent, seed: int) -> None:
    graph, k, run = incumbent.graph, incumbent.k, incumbent.run
    run.report("bounding")
    # With many failures each round is slow, and cutting planes find the better mixture.
    effort = _SDP_EFFORT_FOR_MANY if is_many(graph.n, k) else 1.0
    relaxation = relax(
        graph, k, run, seed, among=incumbent.among, effort=effort, time_share=_SDP_SHARE
    )
    incumbent.add_certificate(relaxation.certificate)


def add_cutting_planes(
    incumbent: Incumbent,
    seed: int,
    share: float,
    effort: float,
    *,
    always: bool = False,
    hurried: bool = False,
) -> Root | None:
    """Tighten the bound in `share` of the time left, if that buys a few rounds.

    Unless `always`, a small dense graph is left to the dense tree, which has every triangle.
    """
    graph, run = incumbent.graph, incumbent.run
    work = min(effort, share * run.seconds_left) * 1e9
    if not is_open(incumbent) or work < _MIN_WORK_PER_EDGE * graph.m:
        return None
    contraction = reduce_graph(graph)
    dense = contraction.size <= _FEW_GROUPS and _is_dense(graph, contraction)
    if contraction.size == 1 or incumbent.bound < _MIN_SCALE or (dense and not always):
        return None
    if contraction.size <= _FEW_GROUPS:
        effort = min(effort, _ROOT_EFFORT_PER_GROUP * contraction.size)
    run.report("bounding")
    load(run, "solvers.exact.cutting_planes.root")
    from solvers.exact.cutting_planes.root import Root

    with single_threaded_blas():
        root = Root(incumbent, contraction, seed)
        root.solve(run.part(share * run.seconds_left), effort * 1e9, hurried=hurried)
        if is_open(incumbent) and root.is_near and not root.converged and root.work < effort * 1e9:
            root.solve(run.part(_ROOT_SHARE * run.seconds_left), effort * 1e9)
    return root


def close_gap(
    incumbent: Incumbent, root: Root | None, seed: int, effort: float, search: bool = False
) -> None:
    """Solve blocks apart, and then branch."""
    in_reach = root is None or root.is_near or effort == math.inf
    solved_apart = is_open(incumbent) and solve_apart(
        incumbent, effort, lambda part, share: prove(part, seed, effort=share), in_reach
    )
    if search and effort == math.inf and is_open(incumbent):
        _anneal(incumbent, seed + 1, _SECOND_SEARCH_EFFORT)
    if in_reach and is_open(incumbent) and not (solved_apart and incumbent.k == 0):
        with single_threaded_blas():
            _branch(incumbent, root, seed, effort * _WORK_PER_EFFORT)


def _anneal(incumbent: Incumbent, seed: int, effort: float) -> None:
    graph, k, run = incumbent.graph, incumbent.k, incumbent.run
    run.report("searching")
    searching = run.part(0.4 * run.seconds_left, steps=False)
    start = incumbent.side if incumbent.value else None
    incumbent.offer(
        anneal(graph, k, searching, seed, start=start, among=incumbent.among, effort=effort)
    )


def _is_dense(graph: ArrayGraph, contraction: Contraction) -> bool:
    between = contraction.groups[graph.tails] != contraction.groups[graph.heads]
    return bool(between.sum() > _DENSE_EDGES_PER_GROUP * contraction.size)


def _branch(incumbent: Incumbent, root: Root | None, seed: int, work: float) -> None:
    graph, run = incumbent.graph, incumbent.run
    contraction = reduce_graph(graph)
    fits = contraction.size <= _MAX_DENSE_GROUPS
    fits &= bool(np.count_nonzero(graph.degrees) <= _MAX_DENSE_VERTICES)
    if root is not None and not (fits and _suits_dense_tree(root)):
        start = root.node()
        if _MIN_SPARSE_ROUNDS * root.relaxation.work(start.iterate) < work:
            run.report("proving")
            BranchAndBound(incumbent, start, root.bounder).search(work)
    elif fits and _MIN_ROUNDS * round_work(contraction.size, graph.m) < work:
        run.report("proving")
        load(run, "solvers.exact.node_bound")
        from solvers.exact.node_bound import NodeBounder

        node = NodeBounder(incumbent).root(contraction, seed)
        BranchAndBound(incumbent, node, lambda: NodeBounder(incumbent)).search(work)


def _suits_dense_tree(root: Root) -> bool:
    """Its triangles on all pairs pay off in a graph that is small, or has edges on many pairs."""
    size = root.relaxation.root.size
    if size <= _FEW_GROUPS:
        return size <= _VERY_FEW_GROUPS or root.node().iterate.vectors is not None
    return bool(root.relaxation.core.sum() > _DENSE_SHARE * size**2)
