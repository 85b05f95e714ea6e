"""Algorithm 3: lift out the super-heavy vertices, cut the rest, and put them back."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solvers.adaptive.exact import best_cut
from solvers.adaptive.moving_cut import MovingCut
from solvers.adaptive.stabilize import stabilize
from solvers.arrays import Side
from solvers.graph import ArrayGraph
from solvers.maxcut.relaxation import relax
from solvers.maxcut.rounding import proven_cut
from solvers.problem import ALPHA_SMC, Problem
from solvers.run import Run

# The paper's "constant size" can be over 100 vertices. This much work goes into an exact answer.
_EXACT_EFFORT = 1.0


@dataclass(frozen=True)
class Rest:
    """G_R without its isolated vertices, which can go anywhere, and the failures left for it."""

    graph: ArrayGraph
    kept: Side
    k: int
    largest_degree: float
    edge_limit: float

    @classmethod
    def of(cls, problem: Problem, super_heavy: Sequence[int]) -> "Rest":
        graph, k = problem.graph, problem.k
        degrees = graph.vertex_sums(graph.weights * ~graph.touching(super_heavy))
        largest = float(degrees.max())
        limit = 2 * k * largest / (ALPHA_SMC * problem.epsilon)
        return cls(graph.subgraph(degrees > 0), degrees > 0, k - len(super_heavy), largest, limit)

    @property
    def few_edges(self) -> bool:
        return self.graph.m < self.edge_limit or self.graph.m == 0

    def in_whole_graph(self, side: Side) -> Side:
        whole = np.zeros_like(self.kept)
        whole[self.kept] = side
        return whole


@dataclass(frozen=True)
class ShallowCut:
    """`bound` is on the rest, so also on the whole graph, where the super-heavy set can fail."""

    side: Side
    bound: float
    # Set where the paper has the optimum of the rest and this run did not prove it.
    short_of_exact: bool = False


def shallow_cut(problem: Problem, super_heavy: Sequence[int], rest: Rest, run: Run) -> ShallowCut:
    found = (_exact if rest.few_edges else _goemans_williamson)(rest, run, problem.seed)
    cut = MovingCut(problem.graph, found.side)
    if super_heavy:
        run.record("put-back", cut.side)
        stabilize(cut, problem.k, run, among=problem.graph.mask(super_heavy))
    return ShallowCut(cut.side, found.bound, found.short_of_exact)


def _exact(rest: Rest, run: Run, seed: int) -> ShallowCut:
    """Lines 4 to 6. The guarantee needs only 0.878 here, so that will do if a proof is costly."""
    side, value, bound = np.zeros(rest.graph.n, dtype=np.bool_), 0.0, 0.0
    if rest.k < rest.graph.n:
        quiet = run.part(record=False, report=False)
        best = best_cut(rest.graph, rest.k, quiet, seed, effort=_EXACT_EFFORT)
        bound = best.bound
        if best.value < ALPHA_SMC * bound:
            best = best_cut(
                rest.graph,
                rest.k,
                quiet,
                seed,
                start=best.side,
                ratio=ALPHA_SMC,
                certificate=best.certificate,
            )
        side, value, bound = best.side, best.value, min(bound, best.bound)
    side = rest.in_whole_graph(side)
    run.record("exact", side, value=value, bound=bound)
    return ShallowCut(side, bound, value < bound)


def _goemans_williamson(rest: Rest, run: Run, seed: int) -> ShallowCut:
    quiet = run.part(record=False, report=False)
    relaxation = relax(rest.graph, 0, quiet, seed)
    vectors, bound = relaxation.vectors, relaxation.certificate.bound
    rounded = proven_cut(rest.graph, vectors, bound, quiet, np.random.default_rng(seed))
    side = rest.in_whole_graph(rounded.side)
    run.record("goemans-williamson", side, vectors=vectors, normal=rounded.normal, bound=bound)
    return ShallowCut(side, bound)
