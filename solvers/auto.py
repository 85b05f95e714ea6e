"""The default: search for a good cut, bound the best one, then try to close the gap."""

from solvers.adaptive.campaign import search_and_bound
from solvers.adaptive.climbing import climb
from solvers.adaptive.exact import best_cut
from solvers.adaptive.exact.standing import Standing
from solvers.maxcut.relaxation import relax
from solvers.problem import OBLIVIOUS, Outcome, Problem
from solvers.run import Run

_SMALL = 20


def solve(problem: Problem, run: Run) -> Outcome:
    if problem.adversary == OBLIVIOUS:
        from solvers.oblivious import auto

        return auto.solve(problem, run)
    if problem.graph.n > _SMALL:
        return search_and_bound(problem, run, proving=True)
    graph, k = problem.graph, problem.k
    standing = Standing(graph, k, None, 1.0, run)
    climb(standing)
    certificate = relax(graph, k, run, problem.seed).certificate
    standing.limit(certificate.bound, "sdp")
    best = best_cut(graph, k, run.part(record=False), problem.seed, start=standing.side)
    standing.offer(best.side)
    standing.limit(best.bound, "enumeration")
    return Outcome(standing.side, upper_bound=best.bound, certificate=certificate)
