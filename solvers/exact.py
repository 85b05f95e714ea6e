"""`exact`: the optimum against either adversary, with a proof."""

from solvers.problem import ADAPTIVE, Outcome, Problem
from solvers.run import Run


def solve(problem: Problem, run: Run) -> Outcome:
    if problem.adversary == ADAPTIVE:
        from solvers.adaptive import exact as adaptive

        return adaptive.solve(problem, run)
    from solvers.oblivious import exact as oblivious

    return oblivious.solve(problem, run)
