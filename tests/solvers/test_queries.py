"""`vertex_table`, `worst_failures` and `value_after`, against enumeration."""

import dataclasses
import pickle
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import solvers
from tests.brute_force import left_after
from tests.strategies import FRACTIONAL, UNIT, WHOLE, problems


@st.composite
def answers(draw):
    """A graph, k, an answer of any of the three kinds, and its cuts."""
    graph, k = draw(problems(UNIT | WHOLE | FRACTIONAL, max_vertices=7))
    kind = draw(st.sampled_from(["adaptive", "oblivious", "evaluation"]))
    if kind == "evaluation":
        side = frozenset(draw(st.sets(st.sampled_from(list(graph)))))
        return graph, k, solvers.evaluate(graph, side, k), [(side, 1.0)]
    result = solvers.solve(graph, k, kind)
    return graph, k, result, result.cuts


def expected_left(graph, cuts, failed):
    return sum(probability * left_after(graph, side, failed) for side, probability in cuts)


@given(answers(), st.integers(0, 40))
def test_worst_failures_are_the_worst_in_order(case, count):
    graph, k, answer, cuts = case
    lefts = sorted(expected_left(graph, cuts, failed) for failed in combinations(graph, k))
    ranked = answer.worst_failures(count)
    assert [left for _, left in ranked] == pytest.approx(lefts[:count])
    assert len({failed for failed, _ in ranked}) == len(ranked)
    assert ranked[:1] == [(answer.failure_set, answer.value)][:count]
    for failed, left in ranked:
        assert (len(failed), left) == (k, pytest.approx(expected_left(graph, cuts, failed)))


@given(answers(), st.data())
def test_value_after_any_number_of_failures(case, data):
    graph, _, answer, cuts = case
    failed = data.draw(st.lists(st.sampled_from(list(graph))))
    assert answer.value_after(failed) == pytest.approx(expected_left(graph, cuts, set(failed)))
    assert answer.value_after(answer.failure_set) == answer.value


@given(answers())
def test_the_vertex_table(case):
    graph, k, answer, cuts = case
    table = answer.vertex_table()
    worst = [
        failed
        for failed in combinations(graph, k)
        if expected_left(graph, cuts, failed) <= answer.value + 1e-12
    ]
    assert table.index.tolist() == list(graph)
    assert table.columns.tolist() == ["side", "degree", "loss", "failed", "critical"]
    for vertex, row in table.iterrows():
        assert row["side"] == (vertex in cuts[0][0])
        assert row["degree"] == pytest.approx(graph.degree(vertex, weight="weight"))
        loss = expected_left(graph, cuts, ()) - expected_left(graph, cuts, {vertex})
        assert row["loss"] == pytest.approx(loss, abs=1e-9)
        assert row["failed"] == (vertex in answer.failure_set)
        assert row["critical"] == any(vertex in failed for failed in worst)


def test_tuples_and_mixed_labels_stay_as_they_are():
    grid = solvers.solve(nx.grid_2d_graph(2, 2)).vertex_table()
    assert (grid.index.nlevels, grid.index[1]) == (1, (0, 1))
    mixed = solvers.evaluate(nx.path_graph([1, "1", 2.5]), [1]).vertex_table()
    assert mixed.index.tolist() == [1, "1", 2.5]


def test_changing_a_table_changes_nothing_else():
    result = solvers.solve(nx.petersen_graph())
    table = result.vertex_table()
    table.loc[0, "degree"] = 99
    assert result.vertex_table().loc[0, "degree"] == 3


@pytest.mark.parametrize(
    ("question", "argument", "words"),
    [
        ("value_after", {"x"}, "no vertex 'x'"),
        ("value_after", "ab", "collection"),
        ("value_after", 3, "collection"),
        ("worst_failures", -1, "whole number"),
        ("worst_failures", 2.5, "whole number"),
    ],
)
def test_bad_arguments_are_named(question, argument, words):
    with pytest.raises(solvers.InputError, match=words):
        getattr(solvers.evaluate(nx.path_graph("abc"), "a"), question)(argument)


def test_an_evaluation_keeps_its_four_fields_and_survives_pickling():
    evaluation = solvers.evaluate(nx.path_graph("abc"), "b")
    by_hand = solvers.Evaluation(*dataclasses.astuple(evaluation))
    assert by_hand == evaluation == solvers.Evaluation(0, 2, frozenset("b"), frozenset("b"))
    assert pickle.loads(pickle.dumps(evaluation)).value_after({"a"}) == 1
    with pytest.raises(solvers.InputError, match="evaluate"):
        by_hand.vertex_table()
