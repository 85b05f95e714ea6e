"""Cycle and clique inequalities, forced on graphs small enough to check."""

import math
from itertools import product
from unittest.mock import patch

import cvxpy as cp
import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solvers import solve
from solvers.core.incumbent import Incumbent
from solvers.core.inequalities import Inequalities
from solvers.core.run import Run
from solvers.exact import branch_and_bound
from solvers.exact.branch_and_bound import BranchAndBound
from solvers.exact.contraction import reduce_graph
from solvers.exact.cutting_planes import root as root_module
from solvers.exact.cutting_planes.dual import Dual
from solvers.exact.cutting_planes.node_bound import SparseBounder, SparseNode
from solvers.exact.cutting_planes.relaxation import Relaxation
from solvers.exact.cutting_planes.root import Root
from solvers.exact.cutting_planes.separation import Separator
from solvers.exact.solver import best_cut
from tests import brute_force
from tests.solvers.oblivious_support import StopAfter, weighted
from tests.solvers.sdp.support import arrays, optimum_among, problems_of_any_scale


def all_cuts(graph):
    return graph.crossing(np.array(list(product([False, True], repeat=graph.n)))).astype(float)


def nothing(*_):
    return Inequalities()


@pytest.mark.parametrize("seed", range(12))
def test_every_row_found_is_violated_and_holds_for_all_cuts(seed):
    rng = np.random.default_rng(seed)
    graph = arrays(nx.gnp_random_graph(9, 0.85, seed=seed))
    separator, x = Separator(graph, np.ones(graph.m, bool)), rng.uniform(0.45, 1, graph.m)
    x = np.where(graph.crossing(rng.random(graph.n) < 0.5), 1 - x, x)
    for rows in separator.cycles(x, 1e-6, True, rng), separator.cliques(x, 1e-6, rng):
        assert len(rows) > 0
        assert rows.violations(x).min() > 0
        # Each is valid, and no lower limit would be.
        assert (np.max([rows.violations(cut) for cut in all_cuts(graph)], axis=0) == 0).all()


@pytest.mark.parametrize("seed", range(4))
def test_the_lp_of_cycles_is_that_of_all_triangles(seed):
    """The cycle inequalities are the triangle inequalities' projection on the graph's edges."""
    graph = arrays(weighted(nx.gnp_random_graph(11, 0.6, seed=seed), seed))
    x, lost = cp.Variable((11, 11), symmetric=True), cp.Variable()
    a, b, c = np.array([t for t in product(range(11), repeat=3) if len(set(t)) == 3]).T
    shares = cp.multiply(graph.weights, x[graph.tails, graph.heads])
    rows = [x[a, b] <= x[a, c] + x[c, b], x[a, b] + x[a, c] + x[c, b] <= 2]
    rows += [cp.sum(shares[graph.touching([v])]) <= lost for v in range(11)]
    expected = cp.Problem(cp.Maximize(cp.sum(shares) - lost), rows).solve(cp.HIGHS)
    relaxation = Relaxation(Incumbent(graph, 1, None, 1.0, Run()), reduce_graph(graph), 0)
    iterate = relaxation.first_iterate()
    with patch.object(Separator, "cliques", nothing):
        for _ in range(40):
            iterate = relaxation.advance(iterate, relaxation.root, Run())
    bound = Dual(relaxation, iterate, relaxation.root, 0).certificate(Run(), 0.0).bound
    assert expected * (1 - 1e-7) <= bound <= expected * 1.001


@settings(max_examples=60)
@given(
    problems_of_any_scale(max_vertices=8),
    st.sampled_from(["cycles", "cliques", "work"]),
    st.booleans(),
    st.sampled_from([2, 20, 200, 10**6]),
)
def test_the_root_bounds_mixes_too_however_it_is_stopped(problem, without, linear, polls):
    graph, k = problem
    incumbent = Incumbent(arrays(graph), k, None, 1.0, Run(stop=StopAfter(polls)))
    contraction = reduce_graph(incumbent.graph)
    if incumbent.proven or contraction.size == 1 or incumbent.bound < 1e-280:
        return
    with (
        patch.object(Separator, without, nothing, create=True),
        patch.object(root_module, "_MAX_EDGES_PER_VERTEX_FOR_LP", 100 * linear),
    ):
        Root(incumbent, contraction, 0).solve(incumbent.run, 5e7)
    assert incumbent.bound >= brute_force.adaptive_optimum(graph, k) * (1 - 1e-14)
    if (certificate := incumbent.certificate) is not None:
        surviving = incumbent.graph.weights * certificate.mixture.survival(incumbent.graph)
        best_reply = (all_cuts(incumbent.graph) @ surviving).max()
        assert certificate.rounded_bound(incumbent.graph) >= best_reply * (1 - 1e-14)


def branch(graph, k, run, vectors, among=None):
    """With no cut to start from, a node wrongly discarded loses the optimum."""
    incumbent = Incumbent(arrays(graph), k, among, 1.0, run)
    if incumbent.proven or incumbent.bound < 1e-280:
        return None
    relaxation = Relaxation(incumbent, reduce_graph(incumbent.graph), 0)
    iterate = relaxation.first_iterate()
    node = SparseNode(relaxation.root, relaxation.with_vectors(iterate) if vectors else iterate)
    with patch.object(branch_and_bound, "_GROUPS_TO_ENUMERATE", 2):
        BranchAndBound(incumbent, node, lambda: SparseBounder(incumbent, relaxation)).search(
            math.inf
        )
    return incumbent


@settings(max_examples=40)
@given(
    problems_of_any_scale(max_vertices=7), st.booleans(), st.sampled_from([5, 100, 10**6, 10**6])
)
def test_branch_and_cut_agrees_with_brute_force_and_is_safe_when_stopped(problem, vectors, polls):
    graph, k = problem
    if (incumbent := branch(graph, k, Run(stop=StopAfter(polls)), vectors)) is None:
        return
    optimum = brute_force.adaptive_optimum(graph, k)
    assert incumbent.bound >= optimum * (1 - 1e-14)
    assert incumbent.proven or polls < 10**6
    if incumbent.proven:
        exactness = 0 if incumbent.graph.integral else 1e-9
        assert incumbent.value == pytest.approx(optimum, rel=exactness, abs=0)


@pytest.mark.parametrize("seed", range(6))
def test_reduced_cost_fixing_keeps_every_cut_that_beats_the_cutoff(seed):
    network = weighted(nx.gnp_random_graph(10, 0.45, seed=seed), seed)
    graph, k = arrays(network), seed % 3
    sides = np.array(list(product([False, True], repeat=graph.n)))[: 2 ** (graph.n - 1)]
    values = np.array(
        [brute_force.adaptive_value(network, set(np.flatnonzero(s)), k) for s in sides]
    )
    incumbent = Incumbent(graph, k, None, 1.0, Run())
    incumbent.value = 0.97 * values.max()
    relaxation = Relaxation(incumbent, reduce_graph(graph), 0)
    iterate = relaxation.first_iterate()
    node = SparseNode(relaxation.root, relaxation.with_vectors(iterate) if seed > 2 else iterate)
    bounded = SparseBounder(incumbent, relaxation).bound(node, math.inf)
    assert bounded.bound >= values.max()
    lower, upper = relaxation.bounds(bounded.node.contraction)
    good = graph.crossing(sides[values >= incumbent.cutoff])[:, relaxation.core]
    assert ((lower[relaxation.core] <= good) & (good <= upper[relaxation.core])).all()
    assert bounded.node.contraction.size < relaxation.root.size or seed > 0


def test_branch_and_cut_keeps_failures_within_among():
    graph, among = nx.petersen_graph(), [0, 1, 5]
    assert branch(graph, 2, Run(), False, among).value == optimum_among(graph, 2, among)


@pytest.mark.parametrize("adversary", ["adaptive", "oblivious"])
def test_a_long_chain_of_cliques_is_proven_without_a_search(adversary):
    """K5 has a cut of 6 edges. The hub's failure takes only its own edges."""
    graph = nx.compose_all(nx.complete_graph(range(4 * at, 4 * at + 5)) for at in range(220))
    graph.add_edges_from((1, f"leaf {number}") for number in range(20))
    result = solve(graph, 1, adversary)
    assert (result.value, result.optimal) == (219 * 6 + 4, True)
    assert result.record.certificate.bound < result.value + 1


def test_the_inequalities_name_the_callers_edges_where_some_weigh_nothing():
    graph = arrays(nx.triangular_lattice_graph(5, 10))
    graph = graph.reweighted(1.0 * (np.arange(graph.m) % 9 > 0))
    found = best_cut(graph, 0, Run(), 0)
    assert found.proven
    assert len(found.certificate.inequalities) > 0
    assert graph.weights[found.certificate.inequalities.edges].all()
