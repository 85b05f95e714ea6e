"""What networkx, scipy, pandas and numpy write is read as the graph that they were given."""

import io
import json
import random

import networkx as nx
import numpy as np
import pytest
import scipy.io

from tests.ftviz.formats.helpers import read, shape


def saved(write, **options):
    def save(graph):
        buffer = io.BytesIO()
        write(graph, buffer, **options)
        return buffer.getvalue()

    return save


def market(convert):
    return saved(lambda graph, buffer: scipy.io.mmwrite(buffer, convert(graph)))


def savetxt(**options):
    return saved(lambda graph, buffer: np.savetxt(buffer, nx.to_numpy_array(graph), **options))


def as_json(convert):
    return lambda graph: json.dumps(convert(graph))


# The writer, the number of its first vertex, and what it keeps besides the edges.
WRITERS = {
    "edgelist": (saved(nx.write_edgelist), 0, "weights"),
    "weighted edgelist": (saved(nx.write_weighted_edgelist), 0, "weights"),
    "adjlist": (saved(nx.write_adjlist), 0, "vertices"),
    "gml": (saved(nx.write_gml), 0, "vertices weights"),
    "graphml": (saved(nx.write_graphml_xml), 0, "vertices weights"),
    "gexf": (saved(nx.write_gexf), 0, "vertices weights"),
    "pajek": (saved(nx.write_pajek), 0, "vertices weights"),
    "graph6": (lambda graph: nx.to_graph6_bytes(graph, header=False), 0, "vertices"),
    "sparse6": (lambda graph: nx.to_sparse6_bytes(graph, header=False), 0, "vertices"),
    "node-link": (as_json(lambda g: nx.node_link_data(g, edges="edges")), 0, "vertices weights"),
    "adjacency data": (as_json(nx.adjacency_data), 0, "vertices weights"),
    "cytoscape": (as_json(nx.cytoscape_data), 0, "vertices weights"),
    "dict of dicts": (as_json(nx.to_dict_of_dicts), 0, "vertices weights"),
    "sparse market": (market(nx.to_scipy_sparse_array), 1, "vertices weights"),
    "full market": (market(nx.to_numpy_array), 1, "vertices weights"),
    "savetxt": (savetxt(), 1, "vertices weights"),
    "savetxt with commas": (savetxt(fmt="%g", delimiter=","), 1, "vertices weights"),
    "pandas edges": (lambda graph: nx.to_pandas_edgelist(graph).to_csv(), 0, "weights"),
    "pandas matrix": (lambda g: nx.to_pandas_adjacency(g).to_csv(), 0, "vertices weights"),
    "pandas matrix, German": (
        lambda graph: nx.to_pandas_adjacency(graph).to_csv(sep=";", decimal=","),
        0,
        "vertices weights",
    ),
    "pandas matrix, no index": (
        lambda graph: nx.to_pandas_adjacency(graph).to_csv(index=False),
        0,
        "vertices weights",
    ),
}


@pytest.mark.parametrize("writer", WRITERS)
def test_random_graphs(writer, rounds=25):
    save, first, keeps = WRITERS[writer]
    for seed in range(rounds):
        rng = random.Random(seed)
        graph = nx.gnp_random_graph(rng.choice([3, 4, 5, 8, 16, 17, 64]), rng.random() / 2, seed)
        graph.add_edge(0, 2)
        if "weights" in keeps:
            choices = rng.choice([[1], [1, 2, 3], [0.5, 1.25, 1e-7, 300]])
            nx.set_edge_attributes(graph, {e: rng.choice(choices) for e in graph.edges}, "weight")
        names = {str(v + first) for v in graph if "vertices" in keeps or graph.degree(v)}
        edges = {
            frozenset((str(u + first), str(v + first))): weight
            for u, v, weight in graph.edges(data="weight", default=1)
        }
        assert shape(read(save(graph))) == (names, edges), save(graph)[:300]
