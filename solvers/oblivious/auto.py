"""`auto` against the oblivious adversary: the adaptive answer, then whatever mixing adds to it."""

from __future__ import annotations

import math
from dataclasses import replace

from solvers.oblivious import exact
from solvers.oblivious.enumeration import can_enumerate
from solvers.oblivious.opening import add_bound, open_with
from solvers.oblivious.turns import take_turns
from solvers.problem import ADAPTIVE, Outcome, Problem
from solvers.run import Run

# Counted work for mixing, in seconds or so, when no time limit is given.
_EFFORT = 2.0
_SHARE_FOR_SINGLE_CUT = 0.7


def solve(problem: Problem, run: Run) -> Outcome:
    if can_enumerate(problem.graph):
        return exact.solve(problem, run)
    from solvers import auto

    quiet = run.part(_SHARE_FOR_SINGLE_CUT * run.seconds_left, record=False, report=False)
    single = auto.solve(replace(problem, adversary=ADAPTIVE), quiet)
    standing = open_with(problem, run, single.sides)
    add_bound(standing, problem.seed, single.certificate)
    take_turns(standing, problem.seed, _EFFORT if run.seconds_left == math.inf else math.inf)
    return standing.outcome()
