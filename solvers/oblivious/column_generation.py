"""Column generation: the practical form of the ellipsoid argument, for graphs of any size."""

from __future__ import annotations

import math

from solvers.oblivious.enumeration import AllCuts, can_enumerate
from solvers.oblivious.guarantee import measured_guarantee
from solvers.oblivious.opening import open_by_search, open_with
from solvers.oblivious.turns import take_turns
from solvers.problem import Outcome, Problem
from solvers.run import Run

# Counted work, in seconds or so, when no time limit is given.
_EFFORT = 5.0


def solve(problem: Problem, run: Run) -> Outcome:
    graph = problem.graph
    if can_enumerate(graph):
        standing = open_with(problem, run, AllCuts(graph).heaviest(graph.weights)[0])
    else:
        standing = open_by_search(problem, run)
    take_turns(standing, problem.seed, _EFFORT if run.seconds_left == math.inf else math.inf)
    return standing.outcome(measured_guarantee(standing.mix.value, standing.bound))
