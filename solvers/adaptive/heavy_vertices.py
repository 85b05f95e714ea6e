"""Algorithm 1: 0.878 − ε of the optimum against k failures, on unweighted graphs."""

import math
from contextlib import suppress

from solvers.adaptive.heavy_set import ShallowTest, heavy_set, shallow_test, super_heavy_set
from solvers.adaptive.shallow_cut import Rest, shallow_cut
from solvers.adaptive.simultaneous import simultaneous_max_cut
from solvers.adversary import worst_failure
from solvers.arrays import Side
from solvers.compiled import CompilationCancelledError
from solvers.problem import ALPHA_SMC, Guarantee, Outcome, Problem
from solvers.run import Run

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


def solve(problem: Problem, run: Run) -> Outcome:
    graph, k, epsilon = problem.graph, problem.k, problem.epsilon
    heavy = heavy_set(graph.degrees, k, epsilon)
    run.record("order", size=k)
    for size in range(k + 1, heavy.size + 1):
        run.record("heavy", size=size)
    run.record("enough", size=heavy.size)

    run.report("guarding against heavy failures")
    guarded = simultaneous_max_cut(problem, heavy.vertices, run)
    side, bound = guarded.side, guarded.bound
    run.record("simultaneous", side, value=guarded.value, bound=bound, proven=guarded.proven)
    test = shallow_test(graph.degrees, heavy, guarded.value, epsilon)
    run.record("shallow-test", side, test=test)

    super_heavy, rest, stand_in = [], None, _STAND_IN
    if test.shallow:
        super_heavy = super_heavy_set(graph.degrees, heavy, guarded.value)
        rest = Rest.of(problem, super_heavy)
        run.record("super-heavy", side, left=guarded.value)
        run.record("rest")
        run.report("solving the shallow case", bound=bound)
        with suppress(CompilationCancelledError):
            shallow = shallow_cut(problem, super_heavy, rest, run)
            bound = min(bound, shallow.bound)
            stand_in += _SHORT_OF_EXACT * shallow.short_of_exact
            # A run that was stopped half way keeps the better of its two cuts.
            if not run.cut_short or _value(problem, shallow.side) >= _value(problem, side):
                side = shallow.side

    branch = _branch(test, rest)
    return Outcome(
        side,
        upper_bound=bound,
        certificate=guarded.certificate,
        guarantee=_guarantee(_value(problem, side), bound, epsilon, branch),
        details={
            "heavy": graph.labels_of(heavy.vertices),
            "super_heavy": graph.labels_of(super_heavy),
            "shallow": test.shallow,
            "branch": branch,
            "stand_in": stand_in,
        },
    )


def _value(problem: Problem, side: Side) -> float:
    return worst_failure(problem.graph, problem.graph.crossing_weights(side), problem.k).left


def _branch(test: ShallowTest, rest: Rest | None) -> str:
    if rest is None:
        return "light-degree" if test.light_degree > test.degree_limit else "large-cut"
    return "exact" if rest.few_edges else "goemans-williamson"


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
