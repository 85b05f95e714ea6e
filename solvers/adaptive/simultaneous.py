"""A stand-in for Simultaneous Max-Cut, whose cited algorithm is far too slow to run.

Algorithm 1 needs only a cut within 0.878 of the best against failures of heavy vertices. This
finds one by search and proves the ratio for the graph at hand, branching if it must.
"""

from collections.abc import Sequence
from dataclasses import replace

from solvers.adaptive.exact import BestCut, best_cut
from solvers.adaptive.moving_cut import MovingCut
from solvers.adaptive.stabilize import stabilize
from solvers.adversary import worst_failure
from solvers.problem import ALPHA_SMC, Problem
from solvers.run import Run

# Up to this size the best cut costs no more than a good one.
_SOLVED_EXACTLY = 20


def simultaneous_max_cut(problem: Problem, heavy: Sequence[int], run: Run) -> BestCut:
    """Its bound allows for fewer failure sets than the problem has, so it bounds that too."""
    graph, k = problem.graph, problem.k
    quiet = run.part(record=False, report=False)
    ratio = 1.0 if graph.n <= _SOLVED_EXACTLY else ALPHA_SMC
    found = best_cut(graph, k, quiet, problem.seed, among=heavy, ratio=ratio)
    # The objective does not care where a vertex that always fails is. Greedy steps cost nothing
    # under any failure (Lemma 2.4), and put it where it helps if a light vertex fails instead.
    cut = MovingCut(graph, found.side)
    stabilize(cut, k, quiet)
    value = worst_failure(graph, graph.crossing_weights(cut.side), k, heavy).left
    return replace(found, side=cut.side, value=value, proven=value >= ALPHA_SMC * found.bound)
