"""Algorithm 1 (Theorem 1.1): 0.878 − ε of the optimum against k failures, without weights."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from solvers.adversary import worst_failure
from solvers.core import steps
from solvers.core.arrays import Side
from solvers.core.graph import ArrayGraph
from solvers.core.problem import ALPHA_SMC, Guarantee, Outcome, Problem
from solvers.core.run import Run
from solvers.exact.solver import BestCut
from solvers.paper.algorithm2_heavy_vertices import heavy_vertices
from solvers.paper.algorithm3_shallow_ft_cut import ShallowCut, shallow_ft_cut, super_heavy_vertices
from solvers.paper.simultaneous_max_cut import simultaneous_max_cut

BRANCHES = {
    "light-degree": "The case is not shallow: a light vertex has degree above 3k.",
    "large-cut": "The case is not shallow: the cut stays large when heavy vertices fail.",
    "exact": "The case is shallow, with few enough edges for the exact solver.",
    "goemans-williamson": "The case is shallow, with enough edges for Goemans-Williamson.",
}
_STAND_IN = (
    "A search with a proven bound replaces the paper's Simultaneous Max-Cut algorithm, which "
    "cannot be run in practice."
)
_SHORT_OF_EXACT = " The paper's brute force was replaced likewise, and did not prove its optimum."


@dataclass(frozen=True)
class AdaptiveCut:
    """What Algorithm 1 computes. Its answer is Ŝ if there is one, and otherwise S̃."""

    H: steps.HeavySet
    S_tilde: BestCut
    test: steps.ShallowTest
    H_hat: steps.SuperHeavySet | None = None
    S_hat: ShallowCut | None = None


def adaptive_cut(G: ArrayGraph, k: int, epsilon: float, run: Run, seed: int) -> AdaptiveCut:
    H = heavy_vertices(G.degrees, k, epsilon)  # 3
    S_tilde = simultaneous_max_cut(G, H, k, run, seed)  # 4
    test = shallow_test(G, H, S_tilde.value, k, epsilon)
    if test.shallow:  # 5
        H_hat = super_heavy_vertices(G, H, S_tilde.value, k, epsilon)
        return AdaptiveCut(H, S_tilde, test, H_hat, shallow_ft_cut(G, H_hat, k, run, seed))  # 6
    return AdaptiveCut(H, S_tilde, test)  # 8


def shallow_test(
    G: ArrayGraph, H: steps.HeavySet, C: float, k: int, epsilon: float
) -> steps.ShallowTest:
    """(H, S̃) is shallow if no vertex outside H has degree above 3k, and C_{S̃−k×H} < 3k²/ε."""
    light_degree = float(G.degrees[H.order[H.size]]) if H.size < G.n else 0.0
    return steps.ShallowTest(light_degree, 3 * k, C, 3 * k**2 / epsilon)


def solve(problem: Problem, run: Run) -> Outcome:
    graph = problem.graph
    found = adaptive_cut(graph, problem.k, problem.epsilon, run, problem.seed)
    run.record(*_steps(found))
    side, bound, stand_in = found.S_tilde.side, found.S_tilde.bound, _STAND_IN
    if (shallow := found.S_hat) is not None:
        bound = min(bound, shallow.rest.bound)
        if isinstance(shallow.rest, steps.ExactRestCut) and shallow.rest.value < shallow.rest.bound:
            stand_in += _SHORT_OF_EXACT
        # A run that was stopped half way keeps the better of its two cuts.
        if not run.cut_short or _value(problem, shallow.side) >= _value(problem, side):
            side = shallow.side
    branch = _branch(found)
    return Outcome(
        side,
        upper_bound=bound,
        certificate=found.S_tilde.certificate,
        guarantee=_guarantee(_value(problem, side), bound, problem.epsilon, branch),
        details={
            "heavy": graph.labels_of(found.H.vertices),
            "super_heavy": graph.labels_of(found.H_hat.vertices if found.H_hat else ()),
            "shallow": found.test.shallow,
            "branch": branch,
            "stand_in": stand_in,
        },
    )


def _steps(found: AdaptiveCut) -> Iterator[steps.Step]:
    yield steps.HeavySetStarted(found.H)
    yield from map(steps.HeavyVertexAdded, range(found.H.k + 1, found.H.size + 1))
    yield steps.HeavySetClosed(found.H.size)
    yield steps.SimultaneousCut(found.S_tilde.side, found.S_tilde.value, found.S_tilde.bound)
    yield found.test
    if found.H_hat and found.S_hat:
        yield from (found.H_hat, found.S_hat.rest, *found.S_hat.moves)


def _value(problem: Problem, side: Side) -> float:
    return worst_failure(problem.graph, problem.graph.crossing_weights(side), problem.k).left


def _branch(found: AdaptiveCut) -> str:
    if found.H_hat is None:
        return "light-degree" if found.test.light_degree > found.test.degree_limit else "large-cut"
    return "exact" if found.H_hat.few_edges else "goemans-williamson"


def _guarantee(value: float, bound: float, epsilon: float, branch: str) -> Guarantee:
    """The proofs of Lemmas 3.4 and 3.5 reach the ratio of the subroutines' bounds, not only of
    the optimum. So the ratio is checked on the answer itself, and a finished run always passes.
    """
    ratio = max(0.0, round(ALPHA_SMC - epsilon, 12))
    whole_bound = math.floor(bound + 1e-6)
    if value >= ratio * whole_bound:
        evidence = f"The cut keeps {value:.0f} and no cut keeps more than {whole_bound}."
        return Guarantee(ratio, True, f"{BRANCHES[branch]} {evidence}")
    missing = f"The run ended before {ratio:g} of the optimum was established."
    return Guarantee(ratio, False, f"{BRANCHES[branch]} {missing}")
