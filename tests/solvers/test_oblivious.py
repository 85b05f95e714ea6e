"""What holds for every algorithm against the oblivious adversary."""

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests import brute_force
from tests.solvers.oblivious_support import StopAfter, assert_honest, solve, weighted
from tests.strategies import FRACTIONAL, UNIT, problems

RATIOS = {
    "auto": 1,
    "exact": 1,
    "column-generation": 1,
    "sdp-rounding": 0.8785,
    "ellipsoid": 0.8785,
    "random": 0.5,
}
pytestmark = pytest.mark.parametrize("algorithm", RATIOS)


@settings(max_examples=20)
@given(problems(UNIT | FRACTIONAL, max_k=2, max_vertices=6), st.integers(0, 12))
def test_a_run_cut_short_claims_nothing_false(algorithm, problem, polls):
    graph, k = problem
    result = solve(graph, k, algorithm, stop=StopAfter(polls))
    assert_honest(result, graph, brute_force.oblivious_optimum(graph, k))


@pytest.mark.parametrize(
    ("graph", "k", "optimum"),
    [
        (nx.empty_graph(0), 0, 0),
        (nx.empty_graph(1), 1, 0),
        (nx.empty_graph(3), 1, 0),
        (nx.star_graph(4), 1, 0),
        (nx.complete_graph(4), 4, 0),
        (nx.cycle_graph(5), 0, 4),
        (nx.union(nx.cycle_graph([(0, 1), "a", 2.5]), nx.empty_graph([frozenset()])), 1, 2 / 3),
        (nx.disjoint_union(nx.path_graph(2), nx.path_graph(2)), 1, 1),
    ],
)
def test_degenerate_graphs(algorithm, graph, k, optimum):
    result = solve(graph, k, algorithm)
    assert_honest(result, graph, optimum)
    assert result.value >= RATIOS[algorithm] * optimum - 1e-9


@pytest.mark.parametrize("scale", [1e-200, 1e200])
def test_the_unit_of_weight_does_not_matter(algorithm, scale):
    graph = nx.cycle_graph(3)
    nx.set_edge_attributes(graph, scale, "weight")
    result = solve(graph, 1, algorithm)
    assert_honest(result, graph, scale * 2 / 3)
    assert result.value >= RATIOS[algorithm] * scale * 2 / 3 * (1 - 1e-9)


@pytest.mark.parametrize("heavy", [1e6, 1e12, 1e200])
def test_one_edge_that_dwarfs_the_others(algorithm, heavy):
    # A chance p for the heavy edge to cross keeps p · heavy, and 1 − p/2 if one of its ends fails.
    graph = nx.cycle_graph(3)
    graph.edges[0, 1]["weight"] = heavy
    optimum = heavy / (heavy + 0.5)
    result = solve(graph, 1, algorithm)
    assert_honest(result, graph, optimum)
    assert result.value >= RATIOS[algorithm] * optimum * (1 - 1e-9)
    assert result.optimal or RATIOS[algorithm] < 1


def test_the_same_seed_gives_the_same_answer(algorithm):
    graph = weighted(nx.wheel_graph(6))
    first, second = (solve(graph, 1, algorithm, seed=5) for _ in range(2))
    assert (first.cuts, first.upper_bound) == (second.cuts, second.upper_bound)
