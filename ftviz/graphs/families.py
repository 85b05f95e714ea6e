"""The graphs of each generator family, with positions where the family has a natural drawing."""

import math
from collections.abc import Hashable, Sequence

import networkx as nx

from solvers import InputError

HUB = "hub"


def hub_with_triangles(triangles: int, spokes: int) -> nx.Graph:
    graph = star(2 * triangles + spokes)
    graph.add_edges_from((2 * i + 1, 2 * i + 2) for i in range(triangles))
    return graph


def star(leaves: int) -> nx.Graph:
    graph = nx.Graph()
    graph.add_node(HUB, x=0.0, y=0.0)
    graph.add_edges_from((HUB, leaf) for leaf in range(1, leaves + 1))
    return _on_a_circle(graph, range(1, leaves + 1))


def wheel(vertices: int) -> nx.Graph:
    graph = star(vertices - 1)
    nx.add_cycle(graph, range(1, vertices))
    return graph


def cycle(vertices: int) -> nx.Graph:
    names = range(1, vertices + 1)
    return _on_a_circle(nx.cycle_graph(names), names)


def complete(vertices: int) -> nx.Graph:
    names = range(1, vertices + 1)
    return _on_a_circle(nx.complete_graph(names), names)


def grid(columns: int, rows: int) -> nx.Graph:
    graph = nx.grid_2d_graph(rows, columns)
    for (row, column), data in graph.nodes(data=True):
        data.update(x=column, y=row)
    return _numbered(graph)


def bipartite(left: int, right: int, probability: float, seed: int) -> nx.Graph:
    if probability == 1:
        graph = nx.complete_bipartite_graph(left, right)
    else:
        graph = nx.bipartite.random_graph(left, right, _safe_probability(probability), seed)
    for vertex, data in graph.nodes(data=True):
        rank, count = (vertex, left) if vertex < left else (vertex - left, right)
        data.update(x=0.8 * (vertex >= left), y=(rank + 0.5) / count)
    return _numbered(graph)


def random(vertices: int, probability: float, seed: int) -> nx.Graph:
    return _numbered(nx.fast_gnp_random_graph(vertices, _safe_probability(probability), seed))


def regular(vertices: int, degree: int, seed: int) -> nx.Graph:
    if degree >= vertices:
        raise InputError(f"The degree must be below the number of vertices, {vertices}.")
    if vertices * degree % 2:
        raise InputError(
            f"No graph has {vertices} vertices of degree {degree}, since every edge has two ends. "
            "Make one of the two numbers even."
        )
    # Random pairing almost never completes a dense graph, so draw the edges that are missing.
    if 2 * degree > vertices:
        return nx.complement(regular(vertices, vertices - 1 - degree, seed))
    return _numbered(nx.random_regular_graph(degree, vertices, seed))


def preferential(vertices: int, links: int, seed: int) -> nx.Graph:
    if links >= vertices:
        raise InputError(f"Edges per new vertex must be below the number of vertices, {vertices}.")
    return _numbered(nx.barabasi_albert_graph(vertices, links, seed))


def _safe_probability(probability: float) -> float:
    """networkx divides by log(1 - p), which rounds to 0 for a tiny p."""
    return probability if 1 - probability < 1 else 0.0


def _numbered(graph: nx.Graph) -> nx.Graph:
    return nx.convert_node_labels_to_integers(graph, first_label=1)


def _on_a_circle(graph: nx.Graph, vertices: Sequence[Hashable]) -> nx.Graph:
    for rank, vertex in enumerate(vertices):
        angle = 2 * math.pi * rank / len(vertices)
        graph.nodes[vertex].update(x=math.sin(angle), y=-math.cos(angle))
    return graph
