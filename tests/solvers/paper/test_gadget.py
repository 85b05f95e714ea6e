import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers import InputError
from solvers.core.graph import ArrayGraph
from solvers.paper.gadget import add_gadget, find_gadget
from tests.brute_force import (
    adaptive_optimum,
    adaptive_value,
    all_cuts,
    left_after,
    max_cut,
    oblivious_optimum,
)
from tests.strategies import FRACTIONAL, UNIT, graphs

SMALL = graphs(UNIT, max_vertices=4) | graphs(FRACTIONAL, max_vertices=4)


def gadget_of(graph, anchor=0):
    return add_gadget(ArrayGraph.from_networkx(graph), anchor)


@given(graphs(UNIT, max_vertices=6) | graphs(FRACTIONAL, max_vertices=6), st.data())
def test_observation_5_1_the_centre_is_critical_and_leaves_the_original_cut(graph, data):
    joined = gadget_of(graph, data.draw(st.integers(0, len(graph) - 1))).graph.to_networkx()
    for side in all_cuts(graph):
        assert adaptive_value(joined, side | {"u*"}, 1) == pytest.approx(left_after(graph, side))
    anywhere = {v for v in joined if data.draw(st.booleans())}
    assert left_after(joined, anywhere, {"u*"}) == pytest.approx(left_after(graph, anywhere))


@given(SMALL)
def test_lemma_5_2_both_optima_equal_the_maximum_cut_of_the_original(graph):
    joined = gadget_of(graph).graph.to_networkx()
    assert adaptive_optimum(joined, 1) == pytest.approx(max_cut(graph))
    assert oblivious_optimum(joined, 1) == pytest.approx(max_cut(graph))


@given(SMALL, st.integers(0, 100))
def test_the_way_back_loses_nothing(graph, seed):
    gadget = gadget_of(graph)
    joined = gadget.graph.to_networkx()
    sides = np.random.default_rng(seed).random((3, gadget.graph.n)) < 0.5
    back = left_after(graph, set(gadget.cut_of_original(sides).nonzero()[0]))
    for side in sides:
        assert back >= left_after(joined, gadget.graph.labels_of(side.nonzero()[0]), {"u*"}) - 1e-9


@given(SMALL, st.randoms())
def test_it_is_recognised_in_any_vertex_order(graph, random):
    joined = gadget_of(graph).graph.to_networkx()
    shuffled = nx.empty_graph(random.sample(list(joined), len(joined)))
    shuffled.add_edges_from(joined.edges(data=True))
    found = find_gadget(ArrayGraph.from_networkx(shuffled))
    assert nx.is_isomorphic(found.original.to_networkx(), graph)


def test_names_never_collide():
    once = gadget_of(nx.path_graph(["u1", "u*'", "x"])).graph
    twice = add_gadget(once).graph
    assert len(set(twice.labels)) == twice.n == 15
    assert find_gadget(twice).original.labels == once.labels


@pytest.mark.parametrize(
    "damage",
    [
        lambda graph: graph.add_edge("u1", "u2"),
        lambda graph: graph.remove_node("u1"),
        lambda graph: graph.add_edge("u*", "u1", weight=0.5),
        lambda graph: nx.relabel_nodes(graph, {"u*": "hub"}, copy=False),
    ],
)
def test_a_damaged_gadget_is_not_recognised(damage):
    joined = gadget_of(nx.cycle_graph(4)).graph.to_networkx()
    damage(joined)
    assert find_gadget(ArrayGraph.from_networkx(joined)) is None


@pytest.mark.parametrize(
    ("graph", "message"),
    [(nx.Graph(), "at least one vertex"), (nx.Graph([(0, 1, {"weight": 9e304})]), "too large")],
)
def test_graphs_that_cannot_take_it(graph, message):
    with pytest.raises(InputError, match=message):
        gadget_of(graph)
