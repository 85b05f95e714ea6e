import math

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solvers.core.errors import NotApplicableError
from solvers.core.graph import ArrayGraph
from solvers.core.run import Run
from solvers.paper.algorithm5_separation_oracle import separate
from solvers.paper.ellipsoid_method import Ellipsoid, log_simplex_volume
from solvers.paper.linear_programs import DualLP
from tests import brute_force
from tests.solvers.oblivious_support import StopAfter, assert_honest, solve, weighted
from tests.strategies import FRACTIONAL, UNIT, problems


def heaviest_cut(graph, k, x):
    """The left side of the dual's constraint (6), for the cut that makes it largest."""
    whole, left = brute_force.payoffs(graph, 0), brute_force.payoffs(graph, k)
    return float((whole[:, 0] - (whole - left) @ x).max())


@settings(max_examples=12)
@given(problems(UNIT | FRACTIONAL, min_k=1, max_k=2, max_vertices=6))
def test_theorem_1_2(problem):
    graph, k = problem
    result = solve(graph, k, "ellipsoid")
    assert result.guarantee.established
    assert result.guarantee.ratio == 0.8785
    assert_honest(result, graph, brute_force.oblivious_optimum(graph, k))


@pytest.mark.parametrize(
    ("graph", "k"), [(nx.petersen_graph(), 1), (weighted(nx.gnp_random_graph(8, 0.6, 1)), 2)]
)
def test_the_mix_is_worth_every_refuted_guess(graph, k):
    result = solve(graph, k, "ellipsoid")
    refuted = [step.state.guess for step in result.record.steps if step.kind == "GuessRefuted"]
    assert result.value >= max(refuted) * (1 - 1e-4)
    assert result.guarantee.established
    assert_honest(result, graph, brute_force.oblivious_optimum(graph, k))
    assert "hyperplanes" in result.details["stand_in"]


@given(problems(FRACTIONAL, min_k=1, max_k=2, max_vertices=7), st.integers(0, 999))
def test_lemma_4_1(problem, seed):
    graph, k = problem
    rng = np.random.default_rng(seed)
    dual = DualLP(ArrayGraph.from_networkx(graph), k)
    x = rng.dirichlet(np.ones(len(dual.failure_sets) + 1))[1:]
    needed = heaviest_cut(graph, k, x)
    for share in (0.95, 1.001, 0.87):
        y = share * needed + 1e-9
        answer = separate(dual, x, y, Run(), rng)
        if answer.violated is None:
            assert needed <= y / 0.8785
        else:
            assert needed > y
            assert answer.normal @ x > answer.limit
            # The constraint is a true one: a feasible point keeps it.
            other = rng.dirichlet(np.ones(len(x)))
            assert answer.normal @ other - answer.limit <= heaviest_cut(graph, k, other) - y + 1e-9


@pytest.mark.parametrize(("x", "kind"), [([0.5, 0.5, 0.1], "sum"), ([0.5, -0.1, 0.1], "sign")])
def test_the_oracle_refuses_what_is_not_a_distribution(x, kind):
    dual = DualLP(ArrayGraph.from_networkx(nx.cycle_graph(3)), 1)
    answer = separate(dual, np.array(x), 100.0, Run(), np.random.default_rng(0))
    assert answer.violated == kind
    assert answer.normal @ x > answer.limit
    assert (np.eye(3) @ answer.normal <= answer.limit).all()


@given(st.integers(1, 6), st.integers(0, 999))
def test_a_step_keeps_the_allowed_part_and_loses_volume(dimensions, seed):
    rng = np.random.default_rng(seed)
    body = Ellipsoid(rng.normal(size=dimensions), rng.normal(size=(dimensions,) * 2), 0.0)
    normal = rng.normal(size=dimensions)
    width = np.linalg.norm(normal @ body.axes)
    limit = normal @ body.centre - rng.uniform(0, 0.5) * width
    smaller = body.cut(normal, limit)
    rim = rng.normal(size=(500, dimensions))
    points = body.centre + rim / np.linalg.norm(rim, axis=1, keepdims=True) @ body.axes.T
    allowed = points[points @ normal <= limit]
    radii = np.linalg.norm(np.linalg.solve(smaller.axes, (allowed - smaller.centre).T), axis=0)
    assert radii.max() <= 1 + 1e-6
    shrinkage = np.linalg.slogdet(smaller.axes)[1] - np.linalg.slogdet(body.axes)[1]
    assert smaller.log_volume == pytest.approx(shrinkage)
    assert shrinkage <= -1 / (2 * (dimensions + 1))
    assert body.cut(normal, normal @ body.centre - 1.01 * width) is None


def test_the_first_ball_holds_the_simplex():
    corners = np.vstack([np.zeros(5), np.eye(5)])
    assert np.linalg.norm(corners - Ellipsoid.around_simplex(5).centre, axis=1).max() <= 1
    assert math.exp(log_simplex_volume(2)) == pytest.approx(0.5 / math.pi)


def test_a_run_stopped_at_once_earns_no_guarantee():
    result = solve(nx.cycle_graph(3), 1, "ellipsoid", stop=StopAfter(0))
    assert not result.guarantee.established


def test_too_many_failure_sets_point_to_column_generation():
    with pytest.raises(NotApplicableError, match="column-generation"):
        solve(nx.cycle_graph(14), 3, "ellipsoid")
