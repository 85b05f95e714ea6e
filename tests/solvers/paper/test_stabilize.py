import threading

import networkx as nx
from hypothesis import given

import solvers
from solvers.core.graph import ArrayGraph
from solvers.paper.incremental_cut import IncrementalCut
from solvers.paper.stabilize_cut import greedy_moves
from tests.brute_force import adaptive_optimum, adaptive_value, all_cuts, left_after, payoffs
from tests.move_rules import cuts, k_greedy
from tests.strategies import graphs, problems


@given(cuts())
def test_lemma_2_4_a_greedy_step_gains_k_and_never_lowers_the_value(case):
    graph, side, k = case
    arrays = ArrayGraph.from_networkx(graph)
    movable = set(greedy_moves(IncrementalCut(arrays, arrays.side_of(side)), k).nonzero()[0])
    assert movable == k_greedy(graph, side, k)
    for v in movable:
        assert left_after(graph, side ^ {v}) >= left_after(graph, side) + k
        assert adaptive_value(graph, side ^ {v}, k) >= adaptive_value(graph, side, k)


@given(cuts())
def test_corollary_2_5_the_result_is_stable_and_no_worse(case):
    graph, start, k = case
    result = solvers.solve(graph, k, algorithm="stabilize", start=start)
    assert not k_greedy(graph, result.cuts[0][0], k)
    assert result.cut_weight >= left_after(graph, start) + k * result.details["moves"]
    assert adaptive_value(graph, start, k) <= result.value
    assert result.value <= adaptive_optimum(graph, k) <= result.upper_bound


@given(problems(min_k=1))
def test_corollary_2_5_some_optimal_cut_is_stable(problem):
    graph, k = problem
    best = all_cuts(graph)[payoffs(graph, k).min(axis=1).argmax()]
    result = solvers.solve(graph, k, algorithm="stabilize", start=best)
    assert result.value == adaptive_optimum(graph, k)


@given(graphs())
def test_with_no_failure_it_ends_with_half_the_edges(graph):
    result = solvers.solve(graph, 0, algorithm="stabilize")
    assert result.value >= graph.number_of_edges() / 2
    assert result.guarantee is None


def test_a_cancelled_run_does_not_call_its_cut_stable():
    stop = threading.Event()
    stop.set()
    result = solvers.solve(nx.petersen_graph(), algorithm="stabilize", stop=stop)
    assert (result.stopped, result.details["stable"]) == ("cancelled", False)


def test_a_graph_with_no_vertices_is_stable():
    assert solvers.solve(nx.Graph(), 0, algorithm="stabilize").details["stable"]
