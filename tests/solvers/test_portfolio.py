import subprocess
import sys

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers import portfolio, solve
from tests import brute_force
from tests.solvers.oblivious_support import StopAfter
from tests.strategies import FRACTIONAL, UNIT, WHOLE, problems


@pytest.fixture(params=["climbing", "annealing"])
def search(request, monkeypatch):
    if request.param == "annealing":
        solve(nx.complete_graph(5), algorithm="anneal")
        monkeypatch.setattr(portfolio, "_MAX_VERTICES_FOR_HILL_CLIMBING", -1)
    return request.param


@pytest.mark.parametrize("weights", [UNIT, FRACTIONAL], ids=["unit", "fractional"])
def test_it_proves_the_optimum(search, weights):
    @given(problems(weights, max_k=8))
    def check(problem):
        result = solve(*problem)
        assert result.value == pytest.approx(brute_force.adaptive_optimum(*problem))
        assert result.optimal
        assert result.details["search"] == search

    check()


def test_a_run_cut_short_claims_nothing_false(search):
    @given(problems(WHOLE, max_vertices=9), st.integers(0, 40))
    def check(problem, polls):
        graph, k = problem
        result, optimum = (
            solve(graph, k, stop=StopAfter(polls)),
            brute_force.adaptive_optimum(*problem),
        )
        assert result.value == brute_force.adaptive_value(graph, result.cuts[0][0], k)
        assert result.value == optimum or not result.optimal
        bounds = [at.upper_bound for at in result.record.history if at.upper_bound is not None]
        assert min(bounds) >= optimum

    check()


def test_a_teaching_graph_shows_hill_climbing_a_bound_and_a_proof():
    steps = solve(nx.petersen_graph(), 1).record.steps
    kinds = [getattr(step, "method", step.kind) for step in steps]
    assert kinds == ["every-edge", *["BetterCut"] * (len(steps) - 3), "sdp", "enumeration"]
    assert 3 <= kinds.count("BetterCut") <= 9


def test_a_proof_ends_a_timed_run_with_the_same_answer():
    graph = nx.gnp_random_graph(30, 0.4, seed=0)
    timed, untimed = solve(graph, 2, time_limit=3600), solve(graph, 2)
    assert (timed.optimal, timed.stopped) == (True, None)
    assert timed.cuts == untimed.cuts


def test_a_bipartite_graph_is_proven_by_the_first_cut():
    result = solve(nx.grid_2d_graph(40, 40), 3, time_limit=3600)
    assert (result.value, result.optimal) == (2 * 40 * 39 - 12, True)
    assert [step.kind for step in result.record.steps] == ["BetterBound", "BetterCut"]


def test_the_oblivious_adversary_gets_a_mix():
    assert solve(nx.cycle_graph(3), 1, "oblivious").value == pytest.approx(2 / 3)


def test_teaching_graphs_need_no_compiler():
    script = (
        "import sys, networkx, solvers\n"
        "graph = networkx.gnp_random_graph(16, 0.5, seed=0)\n"
        "for k in 0, 1, 3, 8: solvers.evaluate(graph, solvers.solve(graph, k).cuts[0][0], k)\n"
        "print(sorted({'numba', 'cvxpy'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"
