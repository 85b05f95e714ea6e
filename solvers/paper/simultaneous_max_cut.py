"""A stand-in for SimultaneousMC (Theorem 3.2), whose cited algorithm is far too slow to run.

Algorithm 1 needs only a cut within 0.878 of the best against failures of heavy vertices. This
finds one by search and proves the ratio for the graph at hand, branching if it must.
"""

from dataclasses import replace

from solvers.adversary import worst_failure
from solvers.core.graph import ArrayGraph
from solvers.core.problem import ALPHA_SMC
from solvers.core.run import Run
from solvers.core.steps import HeavySet
from solvers.exact.solver import BestCut, best_cut
from solvers.paper.incremental_cut import IncrementalCut
from solvers.paper.stabilize_cut import moves_of, stabilize_cut

# Up to this size the best cut costs no more than a good one.
_SOLVED_EXACTLY = 20


def simultaneous_max_cut(G: ArrayGraph, H: HeavySet, k: int, run: Run, seed: int) -> BestCut:
    """S̃, with C_{S̃−k×H} as its value. Its bound holds against all failures too."""
    run.report("guarding against heavy failures")
    ratio = 1.0 if G.n <= _SOLVED_EXACTLY else ALPHA_SMC
    found = best_cut(G, k, run.subproblem(), seed, among=H.vertices, ratio=ratio)
    run.report(bound=found.bound)
    # The objective does not care where a vertex that always fails is. Greedy steps cost nothing
    # under any failure (Lemma 2.4), and put it where it helps if a light vertex fails instead.
    S = IncrementalCut(G, found.side)
    for _ in moves_of(stabilize_cut(S, k), S, run):
        pass
    value = worst_failure(G, G.crossing_weights(S.side), k, H.vertices).left
    return replace(found, side=S.side, value=value, proven=value >= ALPHA_SMC * found.bound)
