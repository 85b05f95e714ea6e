import networkx as nx
from hypothesis import given

from solvers.core.graph import ArrayGraph, component_labels
from tests.strategies import UNIT, graphs


def components_of(network):
    graph = ArrayGraph.from_networkx(network)
    labels = component_labels(graph.n, graph.tails, graph.heads).tolist()
    return [
        graph.labels_of(v for v in range(graph.n) if labels[v] == label)
        for label in range(max(labels, default=-1) + 1)
    ]


@given(graphs(UNIT, min_vertices=0))
def test_components_are_those_of_networkx_in_the_same_order(network):
    assert components_of(network) == list(nx.connected_components(network))


def test_long_paths_and_many_components():
    for seed in range(5):
        network = nx.gnm_random_graph(2000, 1100, seed=seed)
        assert components_of(network) == list(nx.connected_components(network))
