"""`auto` against the oblivious adversary: the adaptive answer, then whatever mixing adds to it."""

from __future__ import annotations

import math
from dataclasses import replace

from solvers import auto
from solvers.oblivious import exact
from solvers.oblivious.enumeration import can_enumerate
from solvers.oblivious.opening import add_bound, open_with
from solvers.oblivious.turns import take_turns
from solvers.problem import ADAPTIVE, Outcome, Problem
from solvers.run import Run

# Counted work for mixing, in seconds or so, when no time limit is given.
_EFFORT = 2.0
# With less time than this allows, the single cut is still improving faster than a mix would.
_VERTICES_MIXED_A_SECOND = 1200


def solve(problem: Problem, run: Run) -> Outcome:
    effort = _EFFORT if run.seconds_left == math.inf else math.inf
    if can_enumerate(problem.graph):
        return exact.solve(problem, run, 2 * effort)
    opening = run.part(_share_for_single_cut(problem, run) * run.seconds_left, record=False)
    single = auto.solve(replace(problem, adversary=ADAPTIVE), _WithoutBounds(opening))
    standing = open_with(problem, run, single.sides)
    add_bound(standing, problem.seed, single.certificate)
    if problem.k == 0:
        # With nothing to fear, no mix beats its best cut.
        standing.lower_bound_to(single.upper_bound)
    else:
        take_turns(standing, problem.seed, effort)
    return standing.outcome()


def _share_for_single_cut(problem: Problem, run: Run) -> float:
    """The larger the graph, the more a longer search gains and the less mixing does."""
    if problem.k == 0 or problem.graph.n > _VERTICES_MIXED_A_SECOND * run.seconds_left:
        return 1.0
    return 0.3 if problem.graph.n <= 150 else 0.7 if problem.graph.n <= 500 else 0.9


class _WithoutBounds(Run):
    """The same run, deaf to bounds: one that holds for single cuts need not hold for mixes."""

    def __init__(self, run: Run) -> None:
        vars(self).update(vars(run))

    def report(
        self, phase: str | None = None, *, value: float | None = None, bound: float | None = None
    ) -> None:
        super().report(phase, value=value)
