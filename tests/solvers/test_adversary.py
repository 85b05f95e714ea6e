from fractions import Fraction
from itertools import combinations
from math import comb

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers.adversary import branching, critical_vertices, failures, worst_failure, worst_failures
from solvers.core.graph import ArrayGraph
from tests.strategies import FRACTIONAL, UNIT, WHOLE, graphs

WEIGHTS = {
    "unit": UNIT,
    "whole": WHOLE,
    "fractional": FRACTIONAL,
    "near ties": st.integers(0, 9).map(lambda step: 0.5 + step * 2.0**-24),
    "tiny": WHOLE.map(lambda weight: weight * 2.0**-660),
    "huge": WHOLE.map(lambda weight: weight * 2.0**660),
    "mixed": st.sampled_from([1, 1, 1, 2, 1e18]),
}


@pytest.fixture(params=["enumeration", "branching", "strong bounds", "integer program"])
def method(request, monkeypatch):
    if request.param != "enumeration":
        monkeypatch.setattr(failures, "can_enumerate", lambda items, size: False)
    if request.param == "strong bounds":
        monkeypatch.setattr(branching, "_FIRST_SLICE", 0)
        monkeypatch.setattr(branching, "_LATER_SLICE", 25)
    if request.param == "integer program":
        monkeypatch.setattr(failures, "FEW_FAILURES", 0)
        monkeypatch.setattr(failures, "_DENSE", 2)
        monkeypatch.setattr(failures, "_FEW_ITEMS", 0)
        monkeypatch.setattr(branching, "_FIRST_SLICE", 0)
    return request.param


def lefts(graph, k, among):
    edges = graph.edge_list()
    return {
        failed: sum(w for u, v, w in edges if u not in failed and v not in failed)
        for failed in combinations(among, k)
    }


@pytest.mark.parametrize("kind", WEIGHTS)
def test_ranked_failures_and_critical_vertices_match_brute_force(method, kind):
    most = 6 if method == "integer program" else 1000

    @given(graphs(WEIGHTS[kind], min_vertices=4, max_vertices=10), st.randoms(), st.booleans())
    def check(network, random, restricted):
        graph = ArrayGraph.from_networkx(network)
        among = random.sample(range(graph.n), graph.n - 2) if restricted else None
        allowed = sorted(among or range(graph.n))
        k, count = random.randint(0, len(allowed)), random.choice([1, 3, most])
        expected = lefts(graph, k, allowed)
        least = min(expected.values())
        failures = worst_failures(graph, graph.weights, k, count, among)
        ranked = sorted(expected.values())[:count]
        assert [f.left for f in failures] == pytest.approx(ranked, rel=1e-10, abs=0)
        assert [expected[f.vertices] for f in failures] == pytest.approx(ranked, rel=1e-10, abs=0)
        assert len({f.vertices for f in failures}) == len(failures)
        tied = {v for s, left in expected.items() if left <= least * (1 + 1e-11) for v in s}
        assert critical_vertices(graph, graph.weights, k, among) == tuple(sorted(tied))

    check()


@pytest.mark.parametrize("seed", range(6))
def test_branching_agrees_with_listing_on_dense_graphs(seed, monkeypatch):
    graph = ArrayGraph.from_networkx(nx.random_regular_graph(8 + seed, 16, seed))
    weights = 1 + (seed % 3) * np.random.default_rng(seed).random(graph.m) / 8

    def answers():
        return [
            (worst_failure(graph, weights, k).left, critical_vertices(graph, weights, k))
            for k in range(3, 14)
        ]

    listed = answers()
    monkeypatch.setattr(failures, "can_enumerate", lambda items, size: False)
    monkeypatch.setattr(branching, "_FIRST_SLICE", 0)
    assert answers() == listed


@pytest.mark.parametrize(
    ("network", "k", "left", "critical"),
    [
        (nx.complete_graph(60), 10, comb(50, 2), 60),
        (nx.complete_graph(60), 57, 3, 60),
        (nx.complete_bipartite_graph(30, 40), 10, 20 * 40, 30),
        (nx.grid_2d_graph(20, 20), 10, 760 - 40, 18 * 18),
        (nx.cycle_graph(300), 10, 280, 300),
        (nx.cycle_graph(300), 297, 0, 300),
        (nx.star_graph(400), 10, 0, 401),
    ],
)
def test_graphs_where_everything_ties(network, k, left, critical):
    graph = ArrayGraph.from_networkx(network)
    assert worst_failure(graph, graph.weights, k).left == left
    assert len(critical_vertices(graph, graph.weights, k)) == critical


def test_a_huge_edge_does_not_hide_which_end_hurts_more(method):
    network = nx.Graph([(1, 2), (1, 3), (4, 5), (5, 6), (7, 8)])
    network.add_edge(0, 1, weight=1e18)
    graph = ArrayGraph.from_networkx(nx.relabel_nodes(network, str))
    failure = worst_failure(graph, graph.weights, 2)
    assert (graph.labels_of(failure.vertices), failure.left) == ({"1", "5"}, 1)
    assert critical_vertices(graph, graph.weights, 2) == failure.vertices


def test_rounding_noise_does_not_split_a_tie():
    graph = ArrayGraph.from_edges(range(5), [0, 2, 2], [1, 3, 4], [0.3, 0.1, 0.2])
    assert Fraction(0.1) + Fraction(0.2) != Fraction(0.3)
    assert critical_vertices(graph, graph.weights, 1) == (0, 1, 2)


def test_ties_go_to_the_earliest_vertices():
    graph = ArrayGraph.from_networkx(nx.cycle_graph(6))
    ranked = worst_failures(graph, graph.weights, 2, 3)
    assert [failure.vertices for failure in ranked] == [(0, 2), (0, 3), (0, 4)]


def test_a_hasty_search_gives_distinct_sets_that_may_not_be_the_worst(monkeypatch):
    graph = ArrayGraph.from_networkx(nx.random_regular_graph(20, 40, seed=0))
    monkeypatch.setattr(branching, "_FIRST_SLICE", 0)
    monkeypatch.setattr(branching, "_LATER_SLICE", 25)
    hasty = worst_failures(graph, graph.weights, 10, 30, exact=False)
    assert len({frozenset(failure.vertices) for failure in hasty}) == 30
    assert all(len(set(failure.vertices)) == 10 for failure in hasty)
    assert hasty[-1].left > worst_failures(graph, graph.weights, 10, 30)[-1].left
