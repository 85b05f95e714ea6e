"""Algorithm 4 (Theorem 1.4): half the optimum against one failure, one move at a time."""

from collections import Counter

from solvers.core.arrays import Mask
from solvers.core.problem import Guarantee, Outcome, Problem
from solvers.core.run import BestCuts, Run
from solvers.core.steps import FirstCut, MoveRule
from solvers.paper.incremental_cut import IncrementalCut
from solvers.paper.stabilize_cut import LocalSearch, greedy_moves, moves_of, stabilize_cut

_MOVES_PER_REPORT = 100


def local_search(S: IncrementalCut) -> LocalSearch:
    if S.max_degree <= 2:  # 2
        yield from stabilize_cut(S, 1)
        return
    goal = target(S)
    while S.value < goal:  # 4
        rule, vertices = allowed_moves(S, goal)
        v = int(vertices.argmax())
        yield rule, v
        S.move(v)  # 6, 8, 10, 13


def target(S: IncrementalCut) -> float:
    """(m − Δ)/2. No cut keeps more than twice this."""
    return (S.graph.m - S.max_degree) / 2


def allowed_moves(S: IncrementalCut, goal: float) -> tuple[MoveRule, Mask]:
    """The first type of step that exists below the target, and every vertex that can take it."""
    phi, greedy = S.value, greedy_moves(S, 1)
    # A move raises φ by at most its gain plus 1, so far from the target there is no type 0.
    if greedy.any() and phi + S.gains.max() + 1 < goal:
        return "type-1", greedy

    phi_after, neutral = S.values_after_moving(), S.gains == 0
    if (type_0 := phi_after >= goal).any():  # 5
        return "type-0", type_0
    if greedy.any():  # 7
        return "type-1", greedy
    if (build_up := neutral & (phi_after >= phi) & _opens_greedy_move(S)).any():  # 9
        return "build-up", build_up
    if (type_2 := neutral & (phi_after > phi)).any():  # 12
        return "type-2", type_2
    raise AssertionError("Algorithm 4 has no move below its target: a bug in ftviz.")


def _opens_greedy_move(S: IncrementalCut) -> Mask:
    """At a stable cut, the v for which some w has d_{S⊕v}(w) < d(w)/2."""
    return S.count_neighbours(S.gains >= -1, S.graph.crossing(S.side)) > 0


def _report(S: IncrementalCut, run: Run) -> None:
    cuts = BestCuts([S.side.copy()], [int(S.crossing.argmax())])
    run.report("moving vertices", value=S.value, cuts=cuts)


def solve(problem: Problem, run: Run) -> Outcome:
    S = IncrementalCut(problem.graph, problem.start)
    _report(S, run)
    run.record(FirstCut(S.side.copy()))
    made: Counter[str] = Counter()
    for move in moves_of(local_search(S), S, run):
        run.record(move)
        made[move.rule] += 1
        if made.total() % _MOVES_PER_REPORT == 0:
            _report(S, run)
    by_kind = dict(made) if S.max_degree > 2 else {}
    details = {"target": target(S), "moves": made.total(), "moves_by_kind": by_kind}
    return Outcome(S.side, guarantee=_guarantee(S), details=details)


def _guarantee(S: IncrementalCut) -> Guarantee:
    if S.max_degree <= 2 and not greedy_moves(S, 1).any():
        reason = "With no degree above 2, a stable cut keeps at least half the optimum."
    elif S.max_degree > 2 and S.value >= target(S):
        reason = f"It reached (m − Δ)/2 = {target(S):.10g}, which is at least half the optimum."
    else:
        return Guarantee(0.5, False, "Stopped early, so half the optimum is not established.")
    return Guarantee(0.5, True, reason)
