import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import solvers
from solvers.core.run import Run
from solvers.sdp.relaxation import relax
from solvers.sdp.rounding import hyperplane_cuts, proven_cut
from tests import brute_force
from tests.solvers.oblivious_support import StopAfter
from tests.solvers.sdp.support import arrays, problems_of_any_scale


def solve(graph, k, adversary="adaptive", **options):
    return solvers.solve(graph, k, adversary, "goemans-williamson", **options)


def test_an_sdp_optimum_of_rank_one_is_rounded_exactly():
    graph = nx.Graph()
    graph.add_weighted_edges_from(
        [("a", "x", 1), ("a", "y", 2), ("b", "x", 3), ("b", "y", 1), ("c", "y", 2)]
    )
    result = solve(graph, 0)
    assert (result.value, result.optimal) == (9, True)


@settings(max_examples=60)
@given(problems_of_any_scale(), st.sampled_from([0, 2, 10**6]))
def test_only_an_earned_guarantee_is_given(problem, polls):
    graph, k = problem
    result = solve(graph, k, stop=StopAfter(polls))
    optimum = brute_force.adaptive_optimum(graph, k)
    assert result.upper_bound >= optimum * (1 - 1e-12)
    assert not (result.guarantee.established and k > 0)
    if result.guarantee.established:
        assert result.value >= 0.8785 * optimum
    if polls > 2:
        assert result.cut_weight >= 0.8785 * brute_force.max_cut(graph)
        assert result.guarantee.established == (k == 0)


@pytest.mark.parametrize("adversary", ["adaptive", "oblivious"])
@pytest.mark.parametrize(("n", "solver"), [(10, "cvxpy"), (60, "low-rank")])
def test_the_recorded_hyperplanes_make_the_recorded_cuts(n, solver, adversary):
    result = solve(nx.gnp_random_graph(n, 0.4, seed=1), 1, adversary)
    first, *draws = result.record.steps
    assert result.details["sdp_solver"] == solver
    for step in draws:
        assert np.array_equal(step.side, first.vectors @ step.normal > 0)
    kept = [step for step in draws if step.heaviest_so_far][-1]
    assert np.array_equal(kept.side, result.record.sides[0])
    assert kept.weight == result.cut_weight


def test_a_hyperplane_parts_two_vectors_in_proportion_to_their_angle():
    vectors = np.array([[1, 0], [np.cos(2), np.sin(2)]])
    sides, _ = hyperplane_cuts(vectors, 20_000, np.random.default_rng(0))
    assert (sides[:, 0] != sides[:, 1]).mean() == pytest.approx(2 / np.pi, abs=0.015)


def test_a_cut_is_called_proven_only_if_it_reaches_its_share_of_the_bound():
    graph = arrays(nx.petersen_graph())
    relaxation, rng = relax(graph, 0, Run(), 0), np.random.default_rng(0)
    rounded = proven_cut(graph, relaxation.vectors, relaxation.certificate.bound, Run(), rng)
    assert rounded.proven
    assert rounded.weight == graph.crossing(rounded.side).sum() >= 11
    assert not proven_cut(graph, relaxation.vectors, 15, Run(), rng).proven
