"""Theorem 1.2: solve the dual with Algorithm 5, then the primal over the cuts that it met."""

import importlib

import numpy as np

from solvers.adversary import worst_failure
from solvers.core.blas import single_threaded_blas
from solvers.core.guarantee import measured_guarantee, reaches_ratio
from solvers.core.kernels import LOADING
from solvers.core.problem import Outcome, Problem
from solvers.core.run import BestCuts, Run
from solvers.paper.algorithm5_separation_oracle import separate
from solvers.paper.binary_search import BinarySearch, Decision
from solvers.paper.ellipsoid_steps import Recorder
from solvers.paper.linear_programs import solve_primal
from solvers.paper.scaling import ScaledDual

_STAND_IN = (
    "The paper's oracle rounds the SDP by a derandomised method that is too slow to run. Here "
    "seeded hyperplanes are drawn until a cut provably has 0.8785 of the SDP's bound."
)
# The search ends at the first precision, or goes on to the second if the ratio is not yet shown.
_PRECISIONS = 1e-4, 1e-7


def solve(problem: Problem, run: Run) -> Outcome:
    with run.off_the_clock(LOADING):
        importlib.import_module("cvxpy")
    G, rng = problem.graph, np.random.default_rng(problem.seed)
    scaled = ScaledDual(G, problem.k)
    dual = scaled.dual
    search = BinarySearch(dual, lambda X, Y: separate(dual, X, Y, run, rng), scaled.highest)
    recorder = Recorder(search, scaled, run)
    with single_threaded_blas():
        for precision in _PRECISIONS:
            _solve_dual(search, precision, scaled, recorder, run)
            if not dual.sides:
                dual.collect(rng.random(G.n) < 0.5)
            H, P = np.array(dual.sides), solve_primal(dual.cut_weights, dual.losses)
            F = worst_failure(G, G.weights * G.crossing_chances(H, P), problem.k)
            run.report("mixing", value=F.left, cuts=BestCuts(list(H), F.vertices, P.tolist()))
            recorder.primal(H, P)
            if reaches_ratio(F.left, scaled.certificate.bound):
                break
    details = {
        "stand_in": _STAND_IN,
        "dimensions": len(dual.failure_sets),
        "guesses": search.guesses,
        "ellipsoid_steps": recorder.iterations,
        "cuts_generated": len(dual.sides),
    }
    bound = scaled.certificate.bound
    return Outcome(H, P, bound, scaled.certificate, measured_guarantee(F.left, bound), details)


def _solve_dual(
    search: BinarySearch, precision: float, scaled: ScaledDual, recorder: Recorder, run: Run
) -> None:
    run.report("searching", bound=scaled.certificate.bound)
    events = search.narrow(precision)
    while not run.should_stop() and (event := next(events, None)):
        if not isinstance(event, Decision):
            recorder.iteration(event)
            continue
        if not event.last.answer.violated:
            scaled.certify(event.last.ellipsoid.centre)
            run.report(bound=scaled.certificate.bound)
        recorder.decision(event)
