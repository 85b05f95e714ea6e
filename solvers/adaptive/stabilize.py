"""StabilizeCut (section 2): take k-greedy steps until there is none."""

from solvers.adaptive.moving_cut import MovingCut
from solvers.arrays import Side
from solvers.problem import Outcome, Problem
from solvers.run import Run

GREEDY = "greedy"


def solve(problem: Problem, run: Run) -> Outcome:
    cut = MovingCut(problem.graph, problem.start)
    run.report("stabilising")
    run.record("start", cut.side)
    stable = stabilize(cut, problem.k, run)
    return Outcome(cut.side, details={"stable": stable, "moves": run.trace.count - 1})


def greedy_moves(cut: MovingCut, k: int) -> Side:
    """The vertices with d_S(v) ≤ (d(v) − k)/2.

    With k = 0 a move that gains nothing could be repeated for ever, so it counts as k = 1.
    """
    return cut.gains >= max(k, 1)


def stabilize(cut: MovingCut, k: int, run: Run, among: Side | None = None) -> bool:
    """Move the first such vertex (of `among`) while there is one. False if stopped before that."""
    while True:
        movable = greedy_moves(cut, k) if among is None else greedy_moves(cut, k) & among
        if not movable.any():
            return True
        if run.should_stop():
            return False
        vertex = int(movable.argmax())
        cut.move(vertex)
        run.record(GREEDY, cut.side, vertex=vertex)
