"""`exact` as users meet it."""

from unittest.mock import patch

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import solvers
from solvers.core.incumbent import Incumbent
from solvers.core.run import Run
from solvers.exact import enumeration
from solvers.exact.decomposition import solve_apart
from solvers.exact.solver import best_cut, prove
from tests import brute_force
from tests.solvers.oblivious_support import StopAfter, published, weighted
from tests.solvers.sdp.support import arrays, optimum_among, problems_of_any_scale
from tests.strategies import WHOLE, problems


def solve(graph, k, **options):
    return solvers.solve(graph, k, algorithm="exact", **options)


@published
def test_the_published_optima_are_proven(name, k, figures):
    result = solve(brute_force.small_graph(name), k)
    assert (result.value, result.optimal) == (figures["adaptive"], True)


@settings(max_examples=120)
@given(problems_of_any_scale(), st.sampled_from([0, 1, 2, 4, 10**6, 10**6]))
def test_no_bound_is_too_low_and_optimal_is_never_wrong(problem, polls):
    graph, k = problem
    result = solve(graph, k, stop=StopAfter(polls))
    optimum = brute_force.adaptive_optimum(graph, k)
    bounds = [each.upper_bound for each in result.record.history if each.upper_bound is not None]
    assert min(*bounds, result.upper_bound) >= optimum * (1 - 1e-14)
    assert result.optimal or polls < 10**6
    if result.optimal:
        exactness = 0 if arrays(graph).integral else 1e-9
        assert result.value == pytest.approx(optimum, rel=exactness, abs=0)


@given(problems(WHOLE, max_vertices=7), st.sampled_from([1.0, 0.878, 0.5]), st.data())
def test_among_and_ratio(problem, ratio, data):
    graph, k = problem
    among = data.draw(st.lists(st.sampled_from(list(graph)), unique=True))
    found = best_cut(arrays(graph), k, Run(), 0, among=among, ratio=ratio)
    assert found.proven
    assert ratio * found.bound <= found.value <= optimum_among(graph, k, among) <= found.bound


@given(problems_of_any_scale(), st.data())
def test_greedy_failures_never_rule_out_the_best_cut(problem, data):
    graph, k = problem
    among = data.draw(st.lists(st.sampled_from(list(graph)), unique=True))
    with patch.multiple(enumeration, _ROUNDS_BEFORE_GREEDY=1, _MANY_CUTS=0):
        found = best_cut(arrays(graph), k, Run(), 0, among=among)
    assert found.value == pytest.approx(optimum_among(graph, k, among), rel=1e-9, abs=0)


def test_edges_of_weight_zero_count_for_nothing():
    graph = arrays(nx.complete_graph(5))
    found = best_cut(graph.reweighted(graph.weights * (graph.heads < 3) * 0.3), 0, Run(), 0)
    assert (found.value, found.bound) == pytest.approx((0.6, 0.6))


def test_hanging_trees_and_isolated_vertices_need_no_search():
    graph = nx.petersen_graph()
    nx.add_path(graph, [0, *range(10, 3000)])
    graph.add_nodes_from(range(3000, 6000))
    result = solve(graph, 0)
    assert (result.value, result.optimal, result.details["nodes"]) == (12 + 2990, True, 0)


@pytest.mark.parametrize(("k", "optimum"), [(0, 360), (1, 357)])
def test_components_are_solved_apart(k, optimum):
    result = solve(nx.disjoint_union_all([nx.petersen_graph()] * 30), k)
    assert (result.value, result.optimal) == (optimum, True)
    assert result.details["nodes"] == 0


@given(problems(WHOLE, max_vertices=4), problems(WHOLE, max_k=1, max_vertices=5), st.booleans())
def test_the_bound_from_components_is_valid(first, second, joined):
    graph, k = nx.disjoint_union(first[0], second[0]), min(first[1] + second[1], 3)
    if joined:
        graph.add_edges_from([("hub", vertex) for vertex in graph], weight=5)
    incumbent = Incumbent(arrays(graph), k, None, 1.0, Run())
    solve_apart(incumbent, float("inf"), lambda component, _: prove(component, 0))
    assert incumbent.value <= brute_force.adaptive_optimum(graph, k) <= incumbent.bound


@pytest.mark.parametrize(("n", "k", "optimum"), [(18, 6, 3 * 9), (30, 3, 12 * 15)])
def test_in_a_complete_graph_the_adversary_thins_one_half(n, k, optimum):
    result = solve(nx.complete_graph(n), k)
    assert (result.value, result.optimal) == (optimum, True)


def test_a_finite_effort_gives_up_with_a_valid_bound():
    graph = arrays(weighted(nx.gnp_random_graph(50, 0.5, seed=1)))
    hasty, full = (best_cut(graph, 2, Run(), 0, effort=effort) for effort in (0.03, 100))
    assert full.proven
    assert not hasty.proven
    assert hasty.bound > full.value >= hasty.value


@given(
    st.lists(problems(WHOLE, max_k=0, max_vertices=4), min_size=2, max_size=3), st.integers(0, 2)
)
def test_blocks_solved_apart_give_the_maximum_cut_of_what_a_failure_leaves(parts, k):
    """Each part has a triangle, and shares one vertex with the others."""
    graph = nx.Graph()
    for number, (part, _) in enumerate(parts):
        part = nx.compose(nx.cycle_graph(3), nx.convert_node_labels_to_integers(part))
        graph.update(nx.relabel_nodes(part, {v: f"{number}.{v}" if v else "joint" for v in part}))
    incumbent = Incumbent(arrays(graph), k, None, 1.0, Run())
    rest = graph.subgraph(set(graph) - incumbent.graph.labels_of(incumbent.failure))
    if solve_apart(incumbent, float("inf"), lambda part, _: prove(part, 0)):
        assert incumbent.bound <= brute_force.max_cut(rest)
    assert incumbent.value <= brute_force.adaptive_optimum(graph, k) <= incumbent.bound
    assert incumbent.proven or k > 0
