from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ftviz.phrases import number
from ftviz.play.cutting import hint
from ftviz.play.instance import Instance, bit_string, largest_k, why_not_playable
from ftviz.play.mixing import Mix, draws
from ftviz.play.positions import feedback_for, initial_position
from solvers import InputError, solve
from solvers.core.graph import ArrayGraph
from tests import brute_force
from tests.strategies import UNIT, WHOLE, problems

PROBLEMS = problems(UNIT | WHOLE, min_k=1, max_k=2, max_vertices=7)


def instance_for(graph, k=1):
    return Instance(ArrayGraph.from_networkx(graph), k)


def play(game, instance, result, **position):
    return feedback_for(game, instance, initial_position(game, instance) | position, result)


def any_cut(data, graph):
    side = data.draw(st.sets(st.sampled_from(list(graph))))
    return side, "".join("01"[vertex in side] for vertex in graph)


@given(PROBLEMS, st.data())
def test_a_cut_is_answered_by_a_worst_failure_and_wins_only_at_the_optimum(problem, data):
    graph, k = problem
    side, bits = any_cut(data, graph)
    feedback = play("cut", instance_for(graph, k), solve(graph, k, algorithm="exact"), side=bits)
    value, optimum = (
        brute_force.adaptive_value(graph, side, k),
        brute_force.adaptive_optimum(graph, k),
    )
    assert brute_force.left_after(graph, side, feedback.marks.failed) == value
    assert dict(feedback.figures)["Your cut"] == number(brute_force.left_after(graph, side))
    assert dict(feedback.figures)["Left"] == number(value)
    assert feedback.score.won == (value == optimum > 0)


@given(PROBLEMS, st.data())
def test_following_the_hints_wins_within_half_as_many_moves_as_vertices(problem, data):
    graph, k = problem
    instance, best = instance_for(graph, k), solve(graph, k, algorithm="exact")
    side, _ = any_cut(data, graph)
    for _ in range(len(graph) // 2):
        advice = hint(instance, instance.graph.side_of(side), best)
        if advice.vertex is not None:
            before = brute_force.adaptive_value(graph, side, k)
            side ^= {advice.vertex}
            assert ("rises" in advice.text) == (brute_force.adaptive_value(graph, side, k) > before)
    assert brute_force.adaptive_value(graph, side, k) == brute_force.adaptive_optimum(graph, k)


@pytest.mark.parametrize("game", ["cut", "mix"])
def test_play_goes_on_unscored_while_the_solver_works(game):
    feedback = play(game, instance_for(nx.cycle_graph(5)), None, hinted=True)
    assert feedback.score is None
    assert "still working" in feedback.hint


@given(PROBLEMS, st.data())
def test_an_attack_is_ranked_as_brute_force_ranks_it(problem, data):
    graph, k = problem
    instance, result = instance_for(graph, k), solve(graph, k, algorithm="random")
    side = result.cuts[0][0]
    picked = data.draw(st.permutations(list(graph)))[:k]
    lefts = sorted(brute_force.left_after(graph, side, f) for f in combinations(graph, k))
    feedback = play("attack", instance, result, picked=picked, revealed=True)
    mine = brute_force.left_after(graph, side, picked)
    assert dict(feedback.figures)["Left"] == number(mine)
    assert feedback.score.won == (mine == lefts[0] and result.cut_weight > 0)
    assert [row.figure for row in feedback.rows] == [f"leaves {left}" for left in lefts[:5]]
    for rank, row in enumerate(feedback.rows):
        shown = play("attack", instance, result, picked=picked, revealed=True, shown=rank)
        assert brute_force.left_after(graph, side, shown.marks.failed) == lefts[rank]
        assert row.label.startswith("Next") == (rank > 0 and lefts[rank] > lefts[rank - 1])


def test_the_worst_set_is_secret_until_asked_for():
    graph = nx.star_graph(4)
    instance, result = instance_for(graph), solve(graph, 0)
    feedback = play("attack", instance, result)
    assert (feedback.score, feedback.rows, feedback.marks.failed, feedback.marks.critical) == (
        None,
        [],
        [],
        [],
    )
    assert play("attack", instance, result, picked=[2], hinted=True).marks.moved == [0]


@given(PROBLEMS, st.data())
def test_a_mix_is_scored_as_brute_force_scores_it(problem, data):
    graph, k = problem
    shares = data.draw(st.lists(st.sampled_from([0.1, 0.5, 1]), min_size=1, max_size=4))
    sides, bits = zip(*(any_cut(data, graph) for _ in shares), strict=True)
    cuts = [(side, share / sum(shares)) for side, share in zip(sides, shares, strict=True)]
    best = solve(graph, k, "oblivious", "exact")
    feedback = play(
        "mix", instance_for(graph, k), best, sides=list(bits), shares=shares, hinted=True
    )
    value = brute_force.oblivious_value(graph, cuts, k)
    assert float(dict(feedback.figures)["Left"]) == pytest.approx(value, rel=1e-3)
    optimum = brute_force.oblivious_optimum(graph, k)
    assert feedback.score.won == (optimum > 0 and value > optimum - 1e-7)
    assert feedback.hint.startswith("No hint") == (value > optimum - 1e-7)


def test_the_triangle_goes_from_nothing_to_two_thirds():
    graph = nx.complete_graph(3)
    instance, best = instance_for(graph), solve(graph, 1, "oblivious", "exact")
    cuts = ["100", "010", "001"]
    results = [play("mix", instance, best, sides=cuts[:n], shares=[0.5] * n) for n in (1, 2, 3)]
    assert [dict(feedback.figures)["Left"] for feedback in results] == ["0", "0.5", "0.6667"]
    assert [feedback.score.stars for feedback in results] == [0, 1, 3]


def test_the_solvers_own_mix_wins():
    graph = nx.petersen_graph()
    best = solve(graph, 1, "oblivious", "exact")
    sides = [bit_string(side) for side in best.record.sides]
    shares = best.record.probabilities.tolist()
    assert play("mix", instance_for(graph), best, sides=sides, shares=shares).score.won


def test_sampled_rounds_carry_on_and_converge():
    instance = instance_for(nx.complete_graph(3))
    position = {"sides": ["100", "010", "001"], "shares": [0.5] * 3, "seed": 4}
    few, more, many = (play("mix", instance, None, rounds=n, **position) for n in (10, 20, 10_000))
    assert more.chart.series[1].y[:10] == pytest.approx(few.chart.series[1].y)
    assert few.chart.series[1].y[-1] == pytest.approx(np.mean(few.chart.series[2].y))
    assert set(more.chart.series[2].y) == {0, 1}
    assert many.chart.series[1].y[-1] == pytest.approx(2 / 3, abs=0.02)


def test_cuts_are_drawn_by_their_probabilities():
    drawn = draws(Mix(np.zeros((3, 2), dtype=bool), np.array([0.2, 0, 0.6])), 10_000, seed=0)
    assert np.bincount(drawn) / 10_000 == pytest.approx([0.25, 0, 0.75], abs=0.02)
    assert 1 not in drawn


@pytest.mark.parametrize(
    ("game", "position"),
    [
        ("cut", {"side": "01"}),
        ("cut", {"side": "0x1"}),
        ("attack", {"picked": [3]}),
        ("attack", {"picked": [0, 1]}),
        ("mix", {"sides": [], "shares": []}),
        ("mix", {"shares": [-1]}),
        ("mix", {"shown": 1}),
        ("mix", {"rounds": 10**9}),
    ],
)
def test_a_position_that_is_invalid_is_refused(game, position):
    graph = nx.complete_graph(3)
    with pytest.raises(InputError):
        play(game, instance_for(graph), solve(graph, algorithm="exact"), **position)


def test_the_games_report_their_limits():
    assert "no edges" in why_not_playable(instance_for(nx.empty_graph(3)).graph)
    assert "101 vertices" in why_not_playable(instance_for(nx.path_graph(101)).graph)
    assert why_not_playable(instance_for(nx.les_miserables_graph()).graph) is None
    assert [largest_k(instance_for(nx.path_graph(n)).graph) for n in (2, 3, 12, 100)] == [
        1,
        2,
        5,
        3,
    ]
