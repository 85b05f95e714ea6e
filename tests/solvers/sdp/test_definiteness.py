from unittest.mock import patch

import networkx as nx
import numpy as np
import pytest
from scipy.sparse import csr_array, eye_array

from solvers.core.certificate import PROBE_MARGIN, RANDOM_PROBE
from solvers.core.run import Run
from solvers.sdp import definiteness, dual
from solvers.sdp.relaxation import relax
from tests.solvers.oblivious_support import StopAfter
from tests.solvers.sdp.support import arrays, bound_by_formula

GRAPHS = {
    "sparse": nx.barabasi_albert_graph(700, 2, seed=1),
    "dense": nx.gnp_random_graph(600, 0.1, seed=1),
    "grid": nx.grid_2d_graph(25, 25),
}


@pytest.fixture(params=GRAPHS, scope="module")
def with_least_eigenvalue(request):
    """Makes a matrix whose eigenvalues run from the given one to less than 2 above it."""
    matrix = nx.to_scipy_sparse_array(GRAPHS[request.param], dtype=float)
    values = np.linalg.eigvalsh(matrix.toarray())
    identity = eye_array(len(values), format="csr")
    scaled = (matrix - values[0] * identity) * (1.99 / (values[-1] - values[0]))
    return lambda least: scaled + least * identity


def test_the_factorisation_tells_definite_from_barely_not(with_least_eigenvalue):
    assert definiteness.has_cholesky_factor(with_least_eigenvalue(1e-9), Run())
    assert not definiteness.has_cholesky_factor(with_least_eigenvalue(-1e-9), Run())


def test_the_probe_finds_a_barely_negative_eigenvalue(with_least_eigenvalue):
    assert definiteness.passes_random_probe(with_least_eigenvalue(0.01), 2.01, 0.01, Run())
    assert not definiteness.passes_random_probe(with_least_eigenvalue(-1e-9), 2.01, 0.01, Run())


def test_a_stopped_test_proves_nothing(with_least_eigenvalue):
    matrix = with_least_eigenvalue(0.1)
    assert not definiteness.has_cholesky_factor(matrix, Run(stop=StopAfter(0)))
    assert not definiteness.passes_random_probe(matrix, 2.1, 0.01, Run(stop=StopAfter(5)))


def test_too_much_fill_falls_back_on_the_probe(monkeypatch):
    monkeypatch.setattr(definiteness, "MAX_DENSE_ROWS", 10)
    graph = arrays(GRAPHS["sparse"])
    relaxation = relax(graph, 1, Run(), 0)
    certificate = relaxation.certificate
    assert certificate.proof == RANDOM_PROBE
    assert bound_by_formula(graph, certificate) <= certificate.bound
    assert certificate.bound < relaxation.value * (1 + PROBE_MARGIN)


@pytest.mark.parametrize("most_dense_rows", [10, 4000])
def test_a_wrong_eigenvalue_estimate_cannot_make_the_bound_unsafe(monkeypatch, most_dense_rows):
    monkeypatch.setattr(definiteness, "MAX_DENSE_ROWS", most_dense_rows)
    monkeypatch.setattr(dual, "_lanczos_least_eigenvalue", lambda *_: 0.0)
    graph = arrays(GRAPHS["sparse"])
    certificate = relax(graph, 0, Run(), 0, effort=0.01).certificate
    assert bound_by_formula(graph, certificate) <= certificate.bound < graph.m


def test_no_matrix_can_be_made_to_suit_the_probe():
    """Hide a negative direction from the vectors that the probe drew for another matrix."""
    rows, drawn, make = 40, [], np.random.default_rng

    def spy(seed):
        drawn.append(make(seed).standard_normal((rows, 8)))
        return make(seed)

    with patch.object(np.random, "default_rng", spy):
        assert definiteness.passes_random_probe(csr_array(np.eye(rows)), 2.0, 0.5, Run())
    hidden = np.linalg.svd(drawn[0].T)[2][-1]
    forged = csr_array(np.eye(rows) - 1.01 * np.outer(hidden, hidden))
    assert not definiteness.passes_random_probe(forged, 2.0, 0.5, Run())
