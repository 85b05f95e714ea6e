"""What the Answer panel is given, against enumeration."""

import threading
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers.sdp import definiteness
from tests import brute_force
from tests.ftviz.walkthrough.support import narrated, side_of
from tests.strategies import FRACTIONAL, UNIT, WHOLE, problems

CASES = problems(UNIT | WHOLE | FRACTIONAL, min_k=1, max_vertices=7)
RUNS = st.sampled_from(
    [("auto", "adaptive"), ("auto", "oblivious"), ("random", "adaptive"), ("exact", "adaptive")]
)


@given(CASES, RUNS)
def test_ranks_and_ties_are_those_of_all_failures(case, run):
    graph, k = case
    _, result, walkthrough = narrated(graph, k=k, algorithm=run[0], adversary=run[1])
    analysis = walkthrough.analysis
    lefts = sorted(result.value_after(map(str, failed)) for failed in combinations(graph, k))
    assert [each.left for each in analysis.failures] == pytest.approx(lefts[:10])
    for each in analysis.failures:
        assert each.rank == 1 + sum(left < each.left - 1e-9 for left in lefts)
        assert each.tied == (sum(abs(left - each.left) <= 1e-9 for left in lefts) > 1)
    tied = sum(left <= result.value + 1e-9 for left in lefts)
    if tied == 1:
        assert "tie" not in analysis.ties + walkthrough.answer.sentence
    else:
        assert analysis.ties.startswith((f"{tied} ", "At least 31 " if tied >= 31 else f"{tied} "))


def test_all_ties_of_single_failures_are_counted():
    walkthrough = narrated(nx.cycle_graph(40), algorithm="local-search", start=("0", "2"))[2]
    ties = walkthrough.analysis.ties.split()[0]
    assert int(ties) == len(walkthrough.analysis.critical) > 11
    assert f"one of {ties} vertices that tie" in walkthrough.answer.sentence


@given(CASES)
def test_the_compared_cut_is_a_maximum_cut_turned_towards_the_answer(case):
    graph, k = case
    _, result, walkthrough = narrated(graph, k=k)
    comparison = walkthrough.analysis.comparison
    assert (comparison is None) == (graph.number_of_edges() == 0)
    if comparison:
        side, answer = side_of(comparison), set(map(int, result.cuts[0][0]))
        assert brute_force.left_after(graph, side) == pytest.approx(brute_force.max_cut(graph))
        left = brute_force.left_after(graph, side, comparison.failed)
        assert left == pytest.approx(brute_force.adaptive_value(graph, side, k))
        assert all(2 * len((side ^ answer) & c) <= len(c) for c in nx.connected_components(graph))


def test_only_a_proven_cut_is_called_a_maximum_cut():
    graph = nx.gnm_random_graph(90, 300, seed=1)
    sentence = narrated(graph, algorithm="local-search")[2].analysis.comparison.sentence
    assert sentence.startswith("The heaviest cut that a short search finds")


def test_a_cancelled_run_waits_for_no_further_search():
    stop = threading.Event()
    stop.set()
    assert (
        narrated(nx.complete_graph(9), stop, algorithm="local-search")[2].analysis.comparison
        is None
    )


@given(CASES, RUNS)
def test_the_odds_shown_hold_every_cut_to_the_bound_unless_a_search_is_named(case, run):
    graph, k = case
    _, result, walkthrough = narrated(graph, k=k, algorithm=run[0], adversary=run[1])
    proof = walkthrough.analysis.proof
    best = max(
        sum(
            probability * brute_force.left_after(graph, side, failed)
            for failed, probability in zip(proof.sets, proof.probabilities, strict=True)
        )
        for side in brute_force.all_cuts(graph)
    )
    assert sum(proof.probabilities) == pytest.approx(1)
    assert (proof.heading == "Why nothing does better") == result.optimal
    if best > result.upper_bound * (1 + 1e-6) + 1e-9:
        assert run[1] == "adaptive"
        assert any(words in proof.steps[3] for words in ("ruled out", "rounds down", "is 0"))


@pytest.mark.parametrize(
    ("graph", "settings", "words"),
    [
        (nx.path_graph(6), {}, "a count of edges"),
        (nx.petersen_graph(), {}, "scoring every cut"),
        (nx.petersen_graph(), {"algorithm": "goemans-williamson", "k": 0}, "Cholesky"),
        (nx.petersen_graph(), {"adversary": "oblivious"}, "LP duality"),
    ],
)
def test_the_kind_of_proof_is_named(graph, settings, words):
    assert words in narrated(graph, **settings)[2].analysis.proof.kind


def test_the_randomised_test_is_named(monkeypatch):
    monkeypatch.setattr(definiteness, "MAX_DENSE_ROWS", 10)
    graph = nx.gnm_random_graph(300, 3000, seed=1)
    proof = narrated(graph, algorithm="goemans-williamson", k=0)[2].analysis.proof
    assert "randomised test" in proof.kind
