import networkx as nx
import numpy as np
from hypothesis import given, settings

from tests import brute_force
from tests.solvers.oblivious_support import assert_honest, solve
from tests.strategies import FRACTIONAL, UNIT, problems


@settings(max_examples=25)
@given(problems(UNIT | FRACTIONAL))
def test_earns_its_ratio(problem):
    graph, k = problem
    result = solve(graph, k, "sdp-rounding")
    assert result.guarantee.established
    assert_honest(result, graph, brute_force.oblivious_optimum(graph, k))


def test_earns_its_ratio_on_a_graph_with_hubs():
    result = solve(nx.barabasi_albert_graph(150, 3, seed=1), 3, "sdp-rounding")
    assert result.value >= 0.8785 * result.upper_bound


def test_every_cut_comes_from_a_recorded_hyperplane():
    record = solve(nx.petersen_graph(), 1, "sdp-rounding").record
    vectors = record.steps[0].vectors
    cuts = [vectors @ s.normal > 0 for s in record.steps if s.kind == "HyperplaneColumn"]
    assert len(record.sides) > 1
    assert all(any(np.array_equal(side, cut) for cut in cuts) for side in record.sides)
