"""The oblivious optimum: column generation from the best single cut, with exact replies."""

from __future__ import annotations

import math

from solvers.adaptive.exact import best_cut
from solvers.arrays import Side
from solvers.maxcut.relaxation import relax
from solvers.oblivious.enumeration import AllCuts, can_enumerate
from solvers.oblivious.opening import open_by_search, open_with
from solvers.oblivious.turns import take_turns
from solvers.problem import Outcome, Problem
from solvers.run import Run

_UNFINISHED = (
    "No proof was reached: the graph is too large, or its weights too uneven. "
    "This is the best mix found, with the best bound."
)


def solve(problem: Problem, run: Run, effort: float = math.inf) -> Outcome:
    if can_enumerate(problem.graph):
        standing = open_with(problem, run, _best_single_cut(problem, run))
    else:
        standing = open_by_search(problem, run)
    take_turns(standing, problem.seed, effort, prove=True)
    if standing.certificate is None and not run.should_stop():
        # The proof above cannot be stored, but this weaker bound can be checked by anyone.
        relaxation = relax(problem.graph, problem.k, run, problem.seed, effort=0.1)
        standing.certify(relaxation.certificate)
    if standing.proven or run.cut_short or effort < math.inf:
        return standing.outcome()
    return standing.outcome(unfinished=_UNFINISHED)


def _best_single_cut(problem: Problem, run: Run) -> Side:
    graph = problem.graph
    # Its bounds hold for single cuts only, so they must not be reported.
    best = best_cut(graph, problem.k, run.part(record=False, report=False), problem.seed)
    # Where every cut is worthless alone, a maximum cut is the best to mix from.
    return best.side if best.value > 0 else AllCuts(graph).heaviest(graph.weights)[0]
