"""The moves of StabilizeCut and Algorithm 4, spelled out. Shares no code with `solvers`."""

import networkx as nx
from hypothesis import strategies as st

from tests.brute_force import adaptive_value
from tests.strategies import problems


def crossing_degree(graph, side, v):
    return sum((u in side) != (v in side) for u in graph[v])


def excess(graph, side, v):
    return crossing_degree(graph, side, v) - graph.degree[v] / 2


def k_greedy(graph, side, k):
    return {v for v in graph if crossing_degree(graph, side, v) <= (graph.degree[v] - k) / 2}


def largest_degree(graph):
    return max(degree for _, degree in graph.degree)


def target(graph):
    return (graph.number_of_edges() - largest_degree(graph)) / 2


def next_moves(graph, side):
    """The kind of step Algorithm 4 takes at this cut, and every vertex that may take it."""
    now = adaptive_value(graph, side, 1)
    after = {v: adaptive_value(graph, side ^ {v}, 1) for v in graph}
    neutral = {v for v in graph if excess(graph, side, v) == 0}
    kinds = {
        "type-0": {v for v in graph if after[v] >= target(graph)},
        "type-1": {v for v in graph if excess(graph, side, v) < 0},
        "build-up": {v for v in neutral if after[v] >= now and k_greedy(graph, side ^ {v}, 1)},
        "type-2": {v for v in neutral if after[v] > now},
    }
    return next((kind, vertices) for kind, vertices in kinds.items() if vertices)


@st.composite
def cuts(draw, min_k=1, max_k=3):
    """An unweighted graph, one side of a cut of it, and a k."""
    graph, k = draw(problems(min_k=min_k, max_k=max_k))
    return graph, frozenset(v for v in graph if draw(st.booleans())), k


@st.composite
def hub_graphs(draw, hubs=1, max_vertices=11):
    """Sparse graphs under one or more hubs: where stable cuts get stuck and cases are shallow."""
    n = draw(st.integers(hubs + 4, max_vertices))
    graph = nx.empty_graph(n)
    for hub in range(hubs):
        missed = draw(st.sets(st.integers(1, n - 1), max_size=2 + 3 * hub))
        graph.add_edges_from((hub, v) for v in range(hub + 1, n) if v not in missed)
    pairs = st.lists(st.integers(hubs, n - 1), min_size=2, max_size=2, unique=True)
    graph.add_edges_from(draw(st.lists(pairs, max_size=n)))
    return graph
