from hypothesis import given

from solvers.core.graph import ArrayGraph
from solvers.paper.incremental_cut import IncrementalCut
from tests.brute_force import adaptive_value, left_after
from tests.move_rules import crossing_degree, cuts


def moving(graph, side):
    arrays = ArrayGraph.from_networkx(graph)
    return IncrementalCut(arrays, arrays.side_of(side))


@given(cuts())
def test_observation_2_3_a_move_changes_the_cut_as_it_changes_the_crossing_degree(case):
    graph, side, _ = case
    cut = moving(graph, side)
    for v in graph:
        gain, moved = cut.gains[v], side ^ {v}
        assert gain == left_after(graph, moved) - left_after(graph, side)
        assert gain == crossing_degree(graph, moved, v) - crossing_degree(graph, side, v)
        cut.move(v)
        side = moved
        assert cut.size == left_after(graph, side)
        assert cut.crossing.tolist() == [crossing_degree(graph, side, u) for u in graph]


@given(cuts())
def test_the_value_after_each_move_is_exact_and_looking_changes_nothing(case):
    graph, side, _ = case
    cut = moving(graph, side)
    expected = [adaptive_value(graph, side ^ {v}, 1) for v in graph]
    assert cut.values_after_moving().tolist() == expected
    assert cut.value == adaptive_value(graph, side, 1)
    assert set(cut.side.nonzero()[0]) == side
