"""The default: search for a good cut, bound the best one, then try to close the gap."""

import math
from functools import partial

from solvers.adaptive.campaign import certify, outcome_of, search_and_bound
from solvers.adaptive.climbing import climb
from solvers.adaptive.exact import prove
from solvers.adaptive.exact.standing import Standing
from solvers.maxcut.certificate import Certificate
from solvers.problem import OBLIVIOUS, Outcome, Problem
from solvers.run import Run

# Up to here every cut can be scored in a moment, so nothing has to be compiled.
_MOST_VERTICES_TO_CLIMB = 20
# Up to here the opening search has as good as surely found the optimum, so the proof gets the rest.
_MOST_VERTICES_TO_PERSIST = 120
_PROVING_EFFORT = 2.0
_PROVING_SHARE = 0.5


def solve(problem: Problem, run: Run) -> Outcome:
    if problem.adversary == OBLIVIOUS:
        from solvers.oblivious import auto

        return auto.solve(problem, run)
    if problem.graph.n > _MOST_VERTICES_TO_CLIMB:
        return search_and_bound(problem, run, partial(_try_to_prove, seed=problem.seed))
    run.report("searching")
    standing = Standing(problem.graph, problem.k, None, 1.0, run)
    climb(standing)
    certificate = certify(standing, run, problem.seed)
    prove(standing, problem.seed, certificate=certificate)
    return outcome_of(standing, certificate, "climbing")


def _try_to_prove(standing: Standing, certificate: Certificate, seed: int) -> None:
    """A finite effort lets the proof give up where it has no hope, leaving time to search."""
    run = standing.run
    effort = _PROVING_EFFORT
    if run.seconds_left < math.inf:
        if (standing.graph.degrees > 0).sum() <= _MOST_VERTICES_TO_PERSIST:
            effort = math.inf
        else:
            standing.run = run.part(_PROVING_SHARE * run.seconds_left)
            effort = run.seconds_left
    try:
        prove(standing, seed, certificate=certificate, effort=effort)
    finally:
        standing.run = run
