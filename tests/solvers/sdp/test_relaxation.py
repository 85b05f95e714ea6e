import subprocess
import sys

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from threadpoolctl import threadpool_info

from solvers.core.blas import single_threaded_blas
from solvers.core.mixtures import Mixture
from solvers.core.run import Run
from solvers.sdp.cvxpy_model import solve_with_cvxpy
from solvers.sdp.dual import DualSlack
from solvers.sdp.matrices import unit_rows
from solvers.sdp.relaxation import relax
from tests import brute_force
from tests.solvers.oblivious_support import StopAfter, published, weighted
from tests.solvers.sdp.support import arrays, bound_by_formula, problems_of_any_scale
from tests.strategies import FRACTIONAL, problems


@published
def test_the_bound_covers_both_optima_and_is_within_the_rounding_ratio(name, k, figures):
    bound = relax(arrays(brute_force.small_graph(name)), k, Run(), 0).certificate.bound
    assert figures["oblivious"] - 1e-7 <= bound <= figures["oblivious"] / 0.878


@settings(max_examples=80)
@given(problems_of_any_scale(), st.sampled_from([0, 1, 3, 10, 50, 10**6]))
def test_the_bound_is_never_below_the_optimum_however_early_it_stops(problem, polls):
    graph, k = problem
    relaxation = relax(arrays(graph), k, Run(stop=StopAfter(polls)), 0)
    assert relaxation.certificate.bound >= brute_force.adaptive_optimum(graph, k)
    assert relaxation.certificate.bound >= relaxation.value * (1 - 1e-12)
    assert np.linalg.norm(relaxation.vectors, axis=1) == pytest.approx(1)


@given(problems(FRACTIONAL, min_k=1), st.integers(0, 1000))
def test_any_vectors_and_any_mixture_certify_a_bound_on_the_oblivious_optimum(problem, seed):
    graph, k = problem
    rng = np.random.default_rng(seed)
    sets = np.array([rng.permutation(len(graph))[:k] for _ in range(4)], dtype=np.int32)
    vectors = unit_rows(rng.standard_normal((len(graph), 3)))
    slack = DualSlack(arrays(graph), Mixture.normalised(sets, rng.random(4)), vectors)
    certificate = slack.certificate(Run(), 1e-4)
    assert certificate.bound >= brute_force.oblivious_optimum(graph, k) * (1 - 1e-9)
    assert certificate.bound >= bound_by_formula(arrays(graph), certificate) - 1e-12


@pytest.mark.parametrize(
    ("graph", "k"),
    [
        (nx.gnp_random_graph(24, 0.4, seed=1), 0),
        (nx.gnp_random_graph(24, 0.4, seed=2), 1),
        (weighted(nx.barabasi_albert_graph(20, 3, seed=3)), 2),
        (nx.petersen_graph(), 3),
    ],
)
def test_the_bound_is_within_a_thousandth_of_the_stated_sdp(graph, k):
    stated = solve_with_cvxpy(arrays(graph), k)
    assert stated.certificate.bound == pytest.approx(stated.value, rel=1e-4)
    assert (
        stated.value <= relax(arrays(graph), k, Run(), 0).certificate.bound <= stated.value * 1.001
    )


def test_an_odd_cycle_has_its_known_sdp_value():
    bound = relax(arrays(nx.cycle_graph(5)), 0, Run(), 0).certificate.bound
    assert 0 <= bound - 2.5 * (1 + np.cos(np.pi / 5)) < 2e-3


@pytest.mark.parametrize("polls", [40, 10**6])
def test_a_graph_too_large_for_dense_eigenvalues_gets_a_bound_that_they_confirm(polls):
    graph = arrays(nx.barabasi_albert_graph(600, 3, seed=1))
    relaxation = relax(graph, 2, Run(stop=StopAfter(polls)), 0)
    assert relaxation.certificate.bound >= bound_by_formula(graph, relaxation.certificate)
    assert polls == 40 or relaxation.certificate.bound < relaxation.value * 1.002


def test_an_edge_that_dwarfs_the_rest_does_not_spoil_the_bound():
    graph = nx.complete_graph(9)
    graph.add_edge(0, 1, weight=1e200)
    assert 16 <= relax(arrays(graph), 1, Run(), 0).certificate.bound < 16.1


def test_failures_stay_within_among():
    graph = arrays(nx.wheel_graph(9))
    certificate = relax(graph, 2, Run(), 0, among=[3, 4, 6]).certificate
    assert set(certificate.mixture.sets.ravel().tolist()) <= {3, 4, 6}
    assert certificate.bound > relax(graph, 2, Run(), 0).certificate.bound + 1


def test_the_same_seed_gives_the_same_vectors_and_a_start_is_used():
    graph = arrays(nx.gnp_random_graph(30, 0.3, seed=1))
    first = relax(graph, 1, Run(), 5)
    assert np.array_equal(first.vectors, relax(graph, 1, Run(), 5).vectors)
    stopped = relax(graph, 1, Run(stop=StopAfter(0)), 6, start=first.vectors)
    assert stopped.value > 0.98 * first.value


def test_an_edge_that_always_fails_keeps_exactly_nothing():
    graph = arrays(nx.path_graph(4))
    sets = np.array([[0, 1], [1, 3], [0, 2]], dtype=np.int32)
    weights = Mixture.normalised(sets, np.array([0.1, 0.2, 0.7])).survival(graph)
    assert weights[:2].tolist() == [0, 0]
    assert weights[2] == pytest.approx(0.1)


def test_blas_gets_its_threads_back_when_the_last_user_leaves():
    def threads():
        return {pool["filepath"]: pool["num_threads"] for pool in threadpool_info()}

    with single_threaded_blas():
        pass
    before = threads()
    first, second = single_threaded_blas(), single_threaded_blas()
    first.__enter__()
    second.__enter__()
    first.__exit__(None, None, None)
    assert threads() != before or set(before.values()) == {1}
    second.__exit__(None, None, None)
    assert threads() == before


def test_small_graphs_are_bounded_and_proven_without_a_compiler_or_cvxpy():
    program = (
        "import sys, networkx, solvers\n"
        "result = solvers.solve(networkx.gnp_random_graph(16, 0.5, seed=1), 3, algorithm='exact')\n"
        "print(result.optimal, {'numba', 'cvxpy'} & set(sys.modules))"
    )
    printed = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert printed.stdout.strip() == "True set()", printed.stderr
