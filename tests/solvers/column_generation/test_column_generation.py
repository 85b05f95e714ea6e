"""Graphs with too many cuts to list, whose optima are known in other ways."""

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import solvers
from solvers.core.graph import ArrayGraph
from solvers.exact import cut_table
from solvers.heuristics.crossover import partition_crossover
from tests import brute_force
from tests.solvers.oblivious_support import StopAfter, assert_honest, solve, weighted
from tests.strategies import FRACTIONAL, UNIT, graphs, problems

ALGORITHMS = ["auto", "exact", "column-generation"]


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@settings(max_examples=15)
@given(problems(UNIT | FRACTIONAL), st.integers(0, 60) | st.just(10**9))
def test_the_way_for_large_graphs_agrees_with_brute_force(algorithm, problem, polls):
    graph, k = problem
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(cut_table, "MAX_GROUPS", 0)
        result = solve(graph, k, algorithm, stop=StopAfter(polls))
    assert_honest(result, graph, brute_force.oblivious_optimum(graph, k))
    assert result.optimal or result.stopped == "cancelled"


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_an_odd_cycle_spreads_its_one_uncut_edge(algorithm):
    # Each edge crosses with chance 24/25, and two failures leave 21 edges. One cut keeps only 20.
    optimum = 21 * 24 / 25
    result = solve(nx.cycle_graph(25), 2, algorithm)
    assert result.value == pytest.approx(optimum)
    assert result.optimal
    bounds = [progress.upper_bound for progress in result.record.history]
    assert min(filter(None, bounds)) >= optimum - 1e-7


def test_auto_is_never_below_the_adaptive_answer():
    graph = weighted(nx.gnp_random_graph(26, 0.4, seed=2))
    result = solve(graph, 3, "auto", seed=4)
    assert result.value >= solvers.solve(graph, 3, seed=4).value
    assert result.optimal


def test_a_graph_too_large_to_prove_still_earns_the_ratio():
    result = solve(nx.barabasi_albert_graph(120, 4, seed=1), 3, "column-generation")
    assert result.guarantee.established
    assert 0.8785 * result.record.certificate.bound <= result.value < result.upper_bound


@given(graphs(FRACTIONAL), st.integers(0, 999))
def test_taking_the_gains_of_another_cut_beats_both(graph, seed):
    first, second = np.random.default_rng(seed).random((2, len(graph))) < 0.5
    merged = partition_crossover(ArrayGraph.from_networkx(graph), first, second)
    *parents, child = (
        brute_force.left_after(graph, set(np.flatnonzero(side))) for side in (first, second, merged)
    )
    assert child >= max(parents) - 1e-9
