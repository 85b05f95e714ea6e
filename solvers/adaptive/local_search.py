"""Algorithm 4: half the optimum against one failure, by moving one vertex at a time."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from solvers.adaptive.moving_cut import MovingCut
from solvers.adaptive.stabilize import greedy_moves, stabilize
from solvers.arrays import Side
from solvers.problem import Guarantee, Outcome, Problem
from solvers.run import Run

TYPE_0, TYPE_1, BUILD_UP, TYPE_2 = MOVE_KINDS = ("type-0", "type-1", "build-up", "type-2")
_MOVES_PER_REPORT = 100
_STOPPED = Guarantee(0.5, False, "Stopped early, so half the optimum is not established.")


@dataclass(frozen=True)
class Moves:
    """The first kind of move that exists at a cut, and every vertex that can make it."""

    kind: str
    vertices: Side


def solve(problem: Problem, run: Run) -> Outcome:
    cut = MovingCut(problem.graph, problem.start)
    run.report("moving vertices", value=cut.value)
    run.record("start", cut.side)
    if only_stabilizes(cut):
        stable = stabilize(cut, 1, run)
        reason = "With no degree above 2, a stable cut keeps at least half the optimum."
        return _outcome(cut, Counter(), Guarantee(0.5, True, reason) if stable else _STOPPED, run)

    goal = target(cut)
    made: Counter[str] = Counter()
    while cut.value < goal:
        if run.should_stop():
            return _outcome(cut, made, _STOPPED, run)
        moves = allowed_moves(cut, goal)
        vertex = int(moves.vertices.argmax())
        cut.move(vertex)
        run.record(moves.kind, cut.side, vertex=vertex)
        made[moves.kind] += 1
        if made.total() % _MOVES_PER_REPORT == 0:
            run.report(value=cut.value)
    reason = f"It reached (m − Δ)/2 = {goal:.10g}, which is at least half the optimum."
    return _outcome(cut, made, Guarantee(0.5, True, reason), run)


def only_stabilizes(cut: MovingCut) -> bool:
    """Line 2: on paths and cycles the target can be out of reach."""
    return bool(cut.degrees.max(initial=0) <= 2)


def target(cut: MovingCut) -> float:
    """(m − Δ)/2. No cut keeps more than twice this."""
    return (cut.graph.m - int(cut.degrees.max(initial=0))) / 2


def allowed_moves(cut: MovingCut, goal: float) -> Moves:
    """Lines 5 to 13, for a cut whose value is below the target `goal`."""
    value, greedy = cut.value, greedy_moves(cut, 1)
    # A move raises φ by at most its gain plus 1, so far from the target this settles it.
    if greedy.any() and value + cut.gains.max() + 1 < goal:
        return Moves(TYPE_1, greedy)

    after = cut.values_after_moving()
    neutral = cut.gains == 0
    if (reaching := after >= goal).any():
        return Moves(TYPE_0, reaching)
    if greedy.any():
        return Moves(TYPE_1, greedy)
    if (opening := neutral & (after >= value) & opens_greedy_move(cut)).any():
        return Moves(BUILD_UP, opening)
    if (rising := neutral & (after > value)).any():
        return Moves(TYPE_2, rising)
    raise AssertionError("Algorithm 4 has no move below its target: a bug in ftviz.")


def opens_greedy_move(cut: MovingCut) -> Side:
    """At a stable cut: the vertices whose move leaves a neighbour with under half crossing."""
    opens: Side = np.greater(cut.count_neighbours(cut.gains >= -1, cut.graph.crossing(cut.side)), 0)
    return opens


def _outcome(cut: MovingCut, made: Counter[str], guarantee: Guarantee, run: Run) -> Outcome:
    details = {"target": target(cut), "moves": run.trace.count - 1, "moves_by_kind": dict(made)}
    return Outcome(cut.side, guarantee=guarantee, details=details)
