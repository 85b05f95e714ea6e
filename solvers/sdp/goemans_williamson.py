"""Goemans and Williamson's algorithm (1995) for plain Max-Cut. It ignores failures."""

import numpy as np

from solvers.adversary import worst_failure
from solvers.core.graph import ArrayGraph
from solvers.core.kernels import load
from solvers.core.problem import ALPHA_GW, Guarantee, Outcome, Problem
from solvers.core.run import Run
from solvers.core.steps import Hyperplane, Vectors
from solvers.sdp.cvxpy_model import solve_with_cvxpy
from solvers.sdp.matrices import edge_shares
from solvers.sdp.relaxation import Relaxation, relax
from solvers.sdp.rounding import hyperplane_cuts

MAX_VERTICES_FOR_CVXPY = 24
# At least so many hyperplanes are drawn, and more while none has reached 0.8785 of the bound.
_HYPERPLANES = 64
_MAX_HYPERPLANES = 2000
# These are shown even when they are no improvement.
_FIRST_HYPERPLANES = 5


def solve(problem: Problem, run: Run) -> Outcome:
    graph = problem.graph
    run.report("bounding")
    relaxation, solver = _solve_sdp(graph, run, problem.seed)
    vectors, bound = relaxation.vectors, relaxation.certificate.bound
    run.record(Vectors(vectors, edge_shares(graph, vectors), relaxation.certificate.mixture, bound))
    run.report("rounding", bound=bound)
    rng = np.random.default_rng(problem.seed)
    best, heaviest, draws = graph.mask(()), -1.0, 0
    while draws < (_HYPERPLANES if heaviest >= ALPHA_GW * bound else _MAX_HYPERPLANES):
        (side,), (normal,) = hyperplane_cuts(vectors, 1, rng)
        weight = float(graph.crossing_weights(side).sum())
        draws += 1
        if weight > heaviest or draws <= _FIRST_HYPERPLANES:
            run.record(Hyperplane(side, normal, weight, draws, weight > heaviest))
        if weight > heaviest:
            best, heaviest = side, weight
        if run.should_stop():
            break
    # Only now: a heavier cut may be worth less after the failure, so no earlier value would hold.
    run.report(value=worst_failure(graph, graph.crossing_weights(best), problem.k).left)
    return Outcome(
        best,
        certificate=relaxation.certificate,
        guarantee=_guarantee(problem.k, heaviest >= ALPHA_GW * bound),
        details={"max_cut_bound": bound, "hyperplanes": draws, "sdp_solver": solver},
    )


def _solve_sdp(graph: ArrayGraph, run: Run, seed: int) -> tuple[Relaxation, str]:
    if graph.n > MAX_VERTICES_FOR_CVXPY or graph.m == 0 or run.should_stop():
        return relax(graph, 0, run, seed), "low-rank"
    load(run, "cvxpy")
    return solve_with_cvxpy(graph), "cvxpy"


def _guarantee(k: int, reached: bool) -> Guarantee:
    if k > 0:
        earned = f"has at least {ALPHA_GW} of the maximum cut weight" if reached else "was chosen"
        reason = f"The cut {earned} before anything fails. Nothing is promised of what is left."
        return Guarantee(0.0, False, reason)
    if reached:
        return Guarantee(ALPHA_GW, True, f"The cut weighs at least {ALPHA_GW} of the SDP bound.")
    return Guarantee(ALPHA_GW, False, f"The run ended before a cut had {ALPHA_GW} of the bound.")
