import networkx as nx
import numpy as np
import pytest
from scipy.spatial.distance import pdist

from ftviz.walkthrough.layout import force_layout
from ftviz.walkthrough.layout.ordering import linear_ranks
from solvers.core.graph import ArrayGraph

GRAPHS = {
    "two vertices": nx.empty_graph(2),
    "complete": nx.complete_graph(9),
    "twins": nx.complete_bipartite_graph(2, 12),
    "karate": nx.karate_club_graph(),
    "many components": nx.gnm_random_graph(300, 160, seed=1),
    "large star": nx.star_graph(400),
    "large and dense": nx.gnm_random_graph(600, 6_000, seed=1),
}


def placed(graph):
    return force_layout(ArrayGraph.from_networkx(graph))


@pytest.mark.parametrize("name", GRAPHS)
def test_vertices_keep_apart_and_land_in_the_same_place_whatever_the_edge_order(name):
    points = placed(GRAPHS[name])
    even_spacing = np.ptp(points, axis=0).max() / np.sqrt(len(points))
    assert pdist(points).min() > 0.12 * even_spacing
    graph = ArrayGraph.from_networkx(GRAPHS[name])
    backwards = ArrayGraph(graph.labels, graph.heads[::-1], graph.tails[::-1], graph.weights)
    assert (points == force_layout(backwards)).all()


@pytest.mark.parametrize("size", [(4, 6), (15, 25)])
def test_a_grid_unfolds_and_lies_on_its_long_side(size):
    graph = nx.grid_2d_graph(*size)
    points = placed(graph)
    assert np.corrcoef(pdist(points), pdist(np.array(graph)))[0, 1] > 0.97
    width, height = np.ptp(points, axis=0)
    assert width > 1.3 * height


def test_components_do_not_overlap():
    graph = nx.disjoint_union_all([nx.wheel_graph(n) for n in (12, 7, 7, 5)] + [nx.empty_graph(4)])
    points = placed(graph)
    for members in map(list, nx.connected_components(graph)):
        low, high = points[members].min(axis=0), points[members].max(axis=0)
        assert ((low <= points) & (points <= high)).all(axis=1).sum() == len(members)


def test_the_body_fills_the_picture_whatever_its_tail_and_isolated_vertices():
    graph = nx.barabasi_albert_graph(400, 6, seed=0)
    nx.add_path(graph, [0, *range(400, 425)])
    graph.add_nodes_from(range(425, 600))
    points = placed(graph)
    cells = ((points - points.min(axis=0)) / np.ptp(points, axis=0) * 7.999).astype(int)
    assert len(np.unique(cells[:400], axis=0)) > 0.6 * 64


@pytest.mark.parametrize("graph", [nx.path_graph(40), nx.ladder_graph(20), nx.grid_2d_graph(3, 30)])
def test_neighbours_are_close_in_the_order_however_the_vertices_are_listed(graph):
    listed = list(graph)
    shuffled = nx.empty_graph(
        [listed[at] for at in np.random.default_rng(0).permutation(len(listed))]
    )
    shuffled.add_edges_from(graph.edges)
    arrays = ArrayGraph.from_networkx(shuffled)
    ranks = linear_ranks(arrays)
    assert sorted(ranks) == list(range(len(graph)))
    assert np.abs(ranks[arrays.tails] - ranks[arrays.heads]).max() <= max(
        dict(graph.degree).values()
    )
