import networkx as nx
import numpy as np
import pytest
from hypothesis import given

import solvers
from tests import brute_force
from tests.solvers.oblivious_support import StopAfter, published
from tests.strategies import FRACTIONAL, UNIT, problems


@published
def test_known_values_of_a_uniform_cut(name, k, figures):
    result = solvers.solve(brute_force.small_graph(name), k, "oblivious", "random")
    assert result.value == pytest.approx(figures["random_oblivious"])
    assert result.details["uniform_oblivious"] == pytest.approx(figures["random_oblivious"])
    assert result.details["uniform_adaptive"] == pytest.approx(figures["random_adaptive_mean"])
    assert result.details["uniform_adaptive_exact"]


@given(problems(UNIT | FRACTIONAL))
def test_half_the_optimum_against_the_oblivious_adversary(problem):
    graph, k = problem
    result = solvers.solve(graph, k, "oblivious", "random")
    assert result.guarantee.established
    assert result.value >= brute_force.oblivious_optimum(graph, k) / 2 - 1e-7
    for u, v in graph.edges:
        assert sum(p for side, p in result.cuts if (u in side) != (v in side)) == 0.5


def test_only_a_quarter_against_the_adaptive_adversary():
    graph = nx.cycle_graph(4)
    result = solvers.solve(graph, 1, "adaptive", "random")
    assert result.details["uniform_adaptive"] == brute_force.adaptive_optimum(graph, 1) / 4
    assert result.guarantee is None


@given(problems(UNIT | FRACTIONAL))
def test_the_adaptive_mean_is_that_of_all_cuts(problem):
    graph, k = problem
    result = solvers.solve(graph, k, "adaptive", "random")
    [(side, _)] = result.cuts
    assert result.value == pytest.approx(brute_force.adaptive_value(graph, side, k))
    mean = brute_force.payoffs(graph, k).min(axis=1).mean()
    assert result.details["uniform_adaptive"] == pytest.approx(mean)


@given(problems(UNIT))
def test_the_histograms_have_the_stated_means(problem):
    details = solvers.solve(*problem, "adaptive", "random").details
    histogram = details["histogram"]
    for adversary in ("adaptive", "oblivious"):
        assert sum(histogram[adversary]) == pytest.approx(1)
        mean = np.dot(histogram["values"], histogram[adversary])
        assert mean == pytest.approx(details[f"uniform_{adversary}"])


@pytest.mark.parametrize(("edges", "k", "weight"), [(20, 1, 1), (20, 1, 1e200), (100, 4, 1)])
def test_an_estimate_is_within_its_error(edges, k, weight):
    # In a matching the crossing edges are binomial, and all but surely k of them are removed.
    graph = nx.Graph((2 * i, 2 * i + 1, {"weight": weight}) for i in range(edges))
    details = solvers.solve(graph, k, "adaptive", "random").details
    error = details["uniform_adaptive_error"] / weight
    assert not details["uniform_adaptive_exact"]
    assert error == pytest.approx((edges / 4 / details["cuts_surveyed"]) ** 0.5, rel=0.1)
    assert abs(details["uniform_adaptive"] / weight - (edges / 2 - k)) < 4 * error


def test_an_enumeration_cut_short_is_not_called_exact():
    result = solvers.solve(nx.complete_graph(16), 1, "adaptive", "random", stop=StopAfter(0))
    assert not result.details["uniform_adaptive_exact"]
    assert result.details["uniform_adaptive_error"] > 0


def test_a_list_that_was_not_finished_earns_no_guarantee():
    result = solvers.solve(nx.cycle_graph(2500), 1, "oblivious", "random", stop=StopAfter(0))
    assert not result.guarantee.established
