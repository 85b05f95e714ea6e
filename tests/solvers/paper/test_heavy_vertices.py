import math
import threading
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import solvers
from solvers.core.graph import ArrayGraph
from solvers.paper import super_heavy_vertices
from solvers.paper.algorithm2_heavy_vertices import heavy_vertices as heavy_set
from tests.brute_force import adaptive_optimum, all_cuts, left_after, payoffs, small_graph
from tests.move_rules import hub_graphs, k_greedy
from tests.strategies import problems

EPSILONS = st.sampled_from([0.01, 0.1, 0.3, 0.5, 0.8, 0.99])
CASES = (
    problems(min_k=1, max_vertices=9)
    | st.tuples(hub_graphs(), st.just(1))
    | st.tuples(hub_graphs(hubs=2), st.integers(1, 2))
)


def heavy_vertices(graph, k=1, epsilon=0.1, **options):
    return solvers.solve(graph, k, algorithm="heavy-vertices", epsilon=epsilon, **options)


def rounds_of_algorithm_2(k, epsilon):
    return 4 * (3 * k**2 + k) / (epsilon * 0.878)


@given(CASES, EPSILONS)
def test_theorem_1_1_the_ratio_is_reached_and_established(case, epsilon):
    graph, k = case
    result, optimum = heavy_vertices(graph, k, epsilon), adaptive_optimum(graph, k)
    assert (0.878 - epsilon) * optimum <= result.value <= optimum <= result.upper_bound
    assert result.guarantee.established
    assert result.guarantee.ratio == pytest.approx(max(0, 0.878 - epsilon))
    if result.details["branch"] == "exact":
        assert result.value == optimum


@pytest.mark.parametrize(
    ("graph", "epsilon", "branch", "heavy", "super_heavy", "value"),
    [
        (nx.complete_graph(12), 0.8, "light-degree", 9, set(), 30),
        (small_graph("petersen"), 0.5, "large-cut", 1, set(), 9),
        (small_graph("five_triangles"), 0.1, "exact", 1, set(), 5),
        (small_graph("hub14_three_rims"), 0.1, "exact", 1, {0}, 3),
        (small_graph("hub16_five_rims"), 0.5, "goemans-williamson", 1, {0}, 5),
        (nx.star_graph(30), 0.1, "exact", 1, {0}, 0),
        (nx.empty_graph(3), 0.1, "exact", 1, set(), 0),
    ],
)
def test_every_branch(graph, epsilon, branch, heavy, super_heavy, value):
    result = heavy_vertices(graph, 1, epsilon)
    details = result.details
    assert (details["branch"], details["super_heavy"], result.value) == (branch, super_heavy, value)
    assert details["heavy"] == set(range(heavy))
    assert details["shallow"] == (branch in ("exact", "goemans-williamson"))
    assert "Simultaneous Max-Cut" in details["stand_in"]


@given(st.lists(st.integers(0, 60), min_size=3, max_size=300), st.integers(1, 3), EPSILONS)
def test_lemma_3_3_the_heavy_set_is_the_largest_degrees_and_bounded(degrees, k, epsilon):
    heavy = heavy_set(np.array(degrees, dtype=float), k, epsilon)
    assert k <= heavy.size <= math.ceil(rounds_of_algorithm_2(k, epsilon)) + k
    assert heavy.order == sorted(range(len(degrees)), key=lambda v: -degrees[v])
    sigma = sum(degrees[v] - 3 * k for v in heavy.vertices[k:]) / 4
    for light in heavy.order[heavy.size :]:
        assert degrees[light] <= max(3 * k, epsilon * 0.878 / k * sigma + 1e-9)


@pytest.mark.parametrize("k", [1, 2])
def test_lemma_3_3_is_tight_and_needs_its_rounds_rounded_up(k):
    size = heavy_set(np.full(1000, 3.0 * k + 1), k, 0.1).size
    assert size == math.ceil(rounds_of_algorithm_2(k, 0.1)) + k > rounds_of_algorithm_2(k, 0.1) + k


@pytest.mark.parametrize(
    ("graph", "epsilon"), [(nx.complete_graph(12), 0.8), (nx.petersen_graph(), 0.4)]
)
def test_lemma_3_4_holds_for_every_cut_the_subroutine_may_return_stable_or_not(graph, epsilon):
    heavy = sorted(heavy_vertices(graph, 1, epsilon).details["heavy"])
    table = payoffs(graph, 1)
    guarded, values = table[:, heavy].min(axis=1), table.min(axis=1)
    allowed = guarded >= 0.878 * guarded.max()
    assert len(heavy) < len(graph)
    assert any(k_greedy(graph, all_cuts(graph)[row], 1) for row in np.flatnonzero(allowed)[:50])
    assert values[allowed].min() >= (0.878 - epsilon) * values.max()


@pytest.mark.parametrize(("spokes", "k"), [(12, 1), (14, 2)])
def test_lemma_3_5_a_super_heavy_vertex_is_in_every_worst_failure(spokes, k):
    graph = nx.star_graph(spokes)
    graph.add_edges_from([(1, 2), (3, 4), (5, 6)])
    result = heavy_vertices(graph, k)
    assert result.details["super_heavy"] == {0}
    for failed in combinations(range(1, spokes + 1), k):
        assert left_after(graph, result.cuts[0][0], failed) > result.value


def test_a_poor_cut_cannot_make_more_than_k_vertices_super_heavy():
    graph = ArrayGraph.from_networkx(nx.disjoint_union_all(map(nx.star_graph, (20, 30, 25))))
    heavy = heavy_set(graph.degrees, 2, 0.1)
    assert super_heavy_vertices(graph, heavy, 0, 2, 0.1).vertices == [21, 52]


@pytest.mark.parametrize("k", [1, 3])
def test_the_guarantee_is_established_beyond_enumeration(k):
    result = heavy_vertices(nx.karate_club_graph(), k, weight=None)
    assert result.guarantee.established
    assert result.value >= 0.778 * result.upper_bound


def test_a_cancelled_run_claims_only_what_its_bound_shows():
    stop = threading.Event()
    stop.set()
    result = heavy_vertices(nx.complete_graph(30), 2, stop=stop)
    assert result.stopped == "cancelled"
    assert result.upper_bound >= 15 * 13
    assert not result.guarantee.established
