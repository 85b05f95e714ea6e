"""StabilizeCut (Corollary 2.5): take k-greedy steps until there is none."""

from collections.abc import Iterator

from solvers.core.arrays import Mask
from solvers.core.problem import Outcome, Problem
from solvers.core.run import Run
from solvers.core.steps import FirstCut, Move, MoveRule
from solvers.paper.incremental_cut import IncrementalCut

# A local search yields each move just before it makes it, so that it can be watched and stopped.
LocalSearch = Iterator[tuple[MoveRule, int]]


def stabilize_cut(S: IncrementalCut, k: int, among: Mask | bool = True) -> LocalSearch:
    while (greedy := greedy_moves(S, k) & among).any():
        v = int(greedy.argmax())
        yield "greedy", v
        S.move(v)


def greedy_moves(S: IncrementalCut, k: int) -> Mask:
    """The vertices with d_S(v) ≤ (d(v) − k)/2.

    With k = 0 a move that gains nothing could be repeated for ever, so it counts as k = 1.
    """
    return S.gains >= max(k, 1)


def moves_of(search: LocalSearch, S: IncrementalCut, run: Run) -> Iterator[Move]:
    """Run a local search on S until it ends or the run stops."""
    for rule, v in search:
        if run.should_stop():
            return
        after = S.side.copy()
        after[v] ^= True
        yield Move(rule, v, after)


def solve(problem: Problem, run: Run) -> Outcome:
    S = IncrementalCut(problem.graph, problem.start)
    run.report("stabilising")
    run.record(FirstCut(S.side.copy()))
    for move in moves_of(stabilize_cut(S, problem.k), S, run):
        run.record(move)
    stable = not greedy_moves(S, problem.k).any()
    return Outcome(S.side, details={"stable": stable, "moves": run.trace.count - 1})
