import threading
from itertools import combinations_with_replacement, pairwise

import networkx as nx
import pytest
from hypothesis import example, given

import solvers
from solvers.core.graph import ArrayGraph
from solvers.paper.algorithm4_local_search import allowed_moves
from solvers.paper.incremental_cut import IncrementalCut
from tests.brute_force import adaptive_optimum, adaptive_value, all_cuts, payoffs, small_graph
from tests.move_rules import (
    crossing_degree,
    cuts,
    excess,
    hub_graphs,
    k_greedy,
    largest_degree,
    next_moves,
    target,
)


def search(graph, **options):
    return solvers.solve(graph, algorithm="local-search", **options)


def stuck_cuts(graph):
    """The stable cuts below the target."""
    values = payoffs(graph, 1).min(axis=1)
    below = [side for side, v in zip(all_cuts(graph), values, strict=True) if v < target(graph)]
    return [side for side in below if not k_greedy(graph, side, 1)]


def assert_follows_the_listing(graph, result):
    for before, step in pairwise(result.record.steps):
        side = frozenset(before.side.nonzero()[0].tolist())
        kind, vertices = next_moves(graph, side)
        assert adaptive_value(graph, side, 1) < target(graph)
        assert (step.kind, step.vertex) == (kind, min(vertices))
    assert result.value >= target(graph)


@given(cuts(max_k=1))
def test_theorem_1_4_half_the_optimum_from_any_start(case):
    graph, start, _ = case
    result = search(graph, start=start)
    assert result.guarantee.established
    assert adaptive_optimum(graph, 1) <= min(2 * result.value, result.upper_bound)
    if largest_degree(graph) > 2:
        assert_follows_the_listing(graph, result)


@given(hub_graphs(max_vertices=9))
@example(small_graph("all_four_step_types"))
def test_every_stuck_cut_has_the_moves_of_the_listing_and_gets_out(graph):
    arrays = ArrayGraph.from_networkx(graph)
    for side in stuck_cuts(graph) if largest_degree(graph) > 2 else []:
        rule, movable = allowed_moves(IncrementalCut(arrays, arrays.side_of(side)), target(graph))
        assert (rule, set(movable.nonzero()[0])) == next_moves(graph, side)
        assert_follows_the_listing(graph, search(graph, start=side))


@given(hub_graphs(max_vertices=9))
@example(small_graph("five_triangles"))
def test_lemma_3_6_a_stuck_cut_has_one_critical_vertex_with_a_neutral_neighbour(graph):
    for side in stuck_cuts(graph):
        (u,) = solvers.evaluate(graph, side).critical
        others = sum(excess(graph, side, v) for v in graph if v != u)
        slack = largest_degree(graph) - graph.degree[u] / 2
        assert crossing_degree(graph, side, u) > others + slack
        assert any(excess(graph, side, w) == 0 for w in graph[u] if (w in side) != (u in side))


def test_every_stable_cut_of_paths_and_cycles_keeps_half_the_optimum():
    pieces = [nx.path_graph(n) for n in (2, 3, 5)] + [nx.cycle_graph(n) for n in (3, 4, 5)]
    for pair in combinations_with_replacement(pieces, 2):
        graph = nx.disjoint_union(*pair)
        values = payoffs(graph, 1).min(axis=1)
        for side, value in zip(all_cuts(graph), values, strict=True):
            assert 2 * value >= values.max() or k_greedy(graph, side, 1)


def test_on_a_triangle_the_target_is_out_of_reach_but_the_guarantee_holds():
    result = search(nx.cycle_graph(3))
    assert result.value == 0 < result.details["target"]
    assert result.guarantee.established


def test_all_four_kinds_of_step():
    steps = search(small_graph("all_four_step_types")).record.steps
    expected = ["FirstCut", "type-1", "type-1", "build-up", "type-1", "type-2", "type-0"]
    assert [step.kind for step in steps] == expected


def test_a_larger_graph_reaches_its_target():
    graph = nx.barabasi_albert_graph(2000, 4, seed=1)
    result = search(graph)
    assert result.value >= target(graph)
    assert sum(result.details["moves_by_kind"].values()) == result.details["moves"]


@pytest.mark.parametrize("graph", [nx.petersen_graph(), nx.cycle_graph(8)])
def test_a_cancelled_run_earns_no_guarantee(graph):
    stop = threading.Event()
    stop.set()
    result = search(graph, stop=stop)
    assert result.stopped == "cancelled"
    assert not result.guarantee.established
