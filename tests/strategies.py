"""Hypothesis strategies for small graphs."""

from itertools import combinations

import networkx as nx
from hypothesis import strategies as st

UNIT = st.just(1)
WHOLE = st.integers(1, 9)
FRACTIONAL = st.floats(0.01, 10)


@st.composite
def graphs(draw, weights=UNIT, min_vertices=1, max_vertices=8):
    graph = nx.empty_graph(draw(st.integers(min_vertices, max_vertices)))
    for u, v in combinations(graph, 2):
        if draw(st.booleans()):
            graph.add_edge(u, v, weight=draw(weights))
    return graph


@st.composite
def problems(draw, weights=UNIT, min_k=0, max_k=3, max_vertices=8):
    """A graph and a k that suits it."""
    graph = draw(graphs(weights, max(min_k, 1), max_vertices))
    return graph, draw(st.integers(min_k, min(max_k, len(graph))))
