"""Branch and bound, forced on graphs small enough to check."""

import random
from unittest.mock import patch

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solvers.core.incumbent import Incumbent
from solvers.core.run import Run
from solvers.exact import branch_and_bound
from solvers.exact.branch_and_bound import BranchAndBound
from solvers.exact.contraction import reduce_graph
from solvers.exact.node_bound import NodeBounder
from solvers.exact.solver import best_cut
from solvers.exact.twins import Twins
from tests import brute_force
from tests.solvers.oblivious_support import StopAfter, weighted
from tests.solvers.sdp.support import arrays, optimum_among, problems_of_any_scale
from tests.strategies import UNIT, problems


def branch(graph, k, run, among=None):
    """With no cut to start from, a node wrongly discarded loses the optimum."""
    incumbent = Incumbent(arrays(graph), k, among, 1.0, run)
    if not incumbent.proven:
        with patch.object(branch_and_bound, "_GROUPS_TO_ENUMERATE", 2):
            root = NodeBounder(incumbent).root(reduce_graph(incumbent.graph), 0)
            BranchAndBound(incumbent, root, lambda: NodeBounder(incumbent)).search(np.inf)
    return incumbent


@settings(max_examples=150)
@given(problems_of_any_scale(max_vertices=9), st.sampled_from([2, 5, 20, 10**6, 10**6]))
def test_the_tree_agrees_with_brute_force_and_is_safe_when_stopped(problem, polls):
    graph, k = problem
    incumbent = branch(graph, k, Run(stop=StopAfter(polls)))
    optimum = brute_force.adaptive_optimum(graph, k)
    assert incumbent.bound >= optimum * (1 - 1e-14)
    assert incumbent.proven or polls < 10**6
    if incumbent.proven:
        exactness = 0 if incumbent.graph.integral else 1e-9
        assert incumbent.value == pytest.approx(optimum, rel=exactness, abs=0)


@given(problems(UNIT, min_k=1), st.data())
def test_the_tree_keeps_failures_within_among(problem, data):
    graph, k = problem
    among = data.draw(st.lists(st.sampled_from(list(graph)), unique=True))
    assert branch(graph, k, Run(), among).value == optimum_among(graph, k, among)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("most_bytes", [1, 1e8], ids=["depth-first", "best-first"])
def test_the_tree_agrees_with_enumeration_on_larger_graphs(monkeypatch, seed, most_bytes):
    monkeypatch.setattr(branch_and_bound, "_MAX_BYTES", most_bytes)
    graph = nx.gnp_random_graph(19, random.Random(seed).uniform(0.2, 1), seed=seed)
    graph = weighted(graph, seed) if seed % 2 else graph
    k = seed // 2
    expected = best_cut(arrays(graph), k, Run(), 0).value
    assert branch(graph, k, Run()).value == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("seed", range(6))
def test_the_bound_of_a_node_covers_all_its_cuts(seed):
    graph, k, rng = weighted(nx.gnp_random_graph(10, 0.7, seed=seed)), seed % 3, random.Random(seed)
    incumbent = Incumbent(arrays(graph), k, None, 1.0, Run())
    incumbent.offer(best_cut(incumbent.graph, k, Run(), 0).side)
    # Low enough that no node is discarded, and high enough that no weight is capped.
    incumbent.value *= 0.6
    bounder = NodeBounder(incumbent)
    node = bounder.root(reduce_graph(incumbent.graph), 0)
    while (size := node.contraction.size) > 5:
        bounded = bounder.bound(node, np.inf)
        choices = (np.arange(2**size)[::2, None] >> np.arange(size)) & 1 == 1
        sides = [set(np.flatnonzero(side).tolist()) for side in node.contraction.cut(choices)]
        best = max(brute_force.adaptive_value(graph, side, k) for side in sides)
        assert best <= bounded.bound or (bounded.bound == 0 and best < incumbent.cutoff)
        node = bounded.node.tied(*sorted(rng.sample(range(size), 2)), rng.random() < 0.5)


@pytest.mark.parametrize(("among", "children"), [(None, 3), ([0, 1, 2], 2)])
def test_twins_are_settled_by_count_if_they_may_fail_alike(among, children):
    graph = arrays(nx.complete_graph(5))
    ways = Twins(graph, among).children(reduce_graph(graph), (0, 1))
    assert [sum(opposite for *_, opposite in ties) for ties in ways] == list(range(children))


def test_the_cores_do_not_matter_and_the_bound_falls_as_the_tree_closes():
    graph = arrays(weighted(nx.gnp_random_graph(42, 0.5, seed=3)))
    runs = Run(graph.n, workers=1), Run(graph.n, workers=3)
    one, three = (best_cut(graph, 3, run, 0) for run in runs)
    assert (one.nodes, one.bound, one.side.tolist()) == (
        three.nodes,
        three.bound,
        three.side.tolist(),
    )
    steps = runs[0].trace.steps()
    bounds = [step.bound for step in steps if getattr(step, "method", None) == "branching"]
    assert len(bounds) > 2
    assert bounds == sorted(set(bounds), reverse=True)
    assert bounds[-1] == pytest.approx(one.value, rel=1e-9)
