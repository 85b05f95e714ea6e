"""The SDP as it is written on paper, in cvxpy. For small graphs: it lists every failure set."""

import warnings
from itertools import combinations

import numpy as np

from solvers.core.arrays import Floats
from solvers.core.graph import ArrayGraph
from solvers.core.mixtures import Mixture
from solvers.core.run import Run
from solvers.sdp.dual import DualSlack
from solvers.sdp.matrices import unit_rows
from solvers.sdp.relaxation import Relaxation, relax

# The interior-point solver is the more exact, but its time grows with the sixth power of n.
_MAX_VERTICES_FOR_CLARABEL = 30
# Smaller eigenvalues are the solver's error, which a square root would magnify.
_NOISE = 1e-6


def solve_with_cvxpy(graph: ArrayGraph, k: int = 0) -> Relaxation:
    """Maximise the least Σ w(uv) (1 − X_uv) / 2 that a failure leaves, over X ⪰ 0 with X_vv = 1.

    The bound is certified afresh from the solution: the solver's status proves nothing.
    """
    import cvxpy as cp

    if graph.total_weight == 0:
        return relax(graph, k, Run(), 0)
    sets = list(combinations(range(graph.n), k))
    surviving = np.array([~graph.touching(each) for each in sets]) * (
        graph.weights / graph.weights.max()
    )
    gram = cp.Variable((graph.n, graph.n), PSD=True)
    worst = cp.Variable()
    failures = surviving @ (1 - gram[graph.tails, graph.heads]) / 2 >= worst
    program = cp.Problem(cp.Maximize(worst), [failures, cp.diag(gram) == 1])
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Solution may be inaccurate")
        try:
            program.solve(cp.CLARABEL if graph.n <= _MAX_VERTICES_FOR_CLARABEL else cp.SCS)
        except cp.SolverError:
            return relax(graph, k, Run(), 0)
    if gram.value is None:
        return relax(graph, k, Run(), 0)
    vectors = square_root(gram.value)
    mixture = Mixture.normalised(np.array(sets, dtype=np.int32), np.atleast_1d(failures.dual_value))
    return Relaxation(
        vectors, DualSlack(graph, mixture, vectors).certificate(Run(), 1e-6), graph, k
    )


def square_root(gram: Floats) -> Floats:
    """The rows of the semidefinite square root, as unit vectors.

    Optima are singular, so Cholesky's method would fail. This root is unique, so it does not
    depend on the signs and basis that the eigenvectors happen to have.
    """
    values, directions = np.linalg.eigh(gram)
    vectors = directions * np.sqrt(np.maximum(values - _NOISE, 0.0)) @ directions.T
    return np.asarray(unit_rows(vectors), dtype=np.float64)
