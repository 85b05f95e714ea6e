import json
from dataclasses import replace

import networkx as nx
import numpy as np

import solvers
from ftviz.results.writing import fingerprint, result_to_json
from solvers.core.graph import ArrayGraph


def test_names_are_strings_in_the_order_of_the_graph():
    graph = nx.path_graph([9, "b", 2, "a", 5])
    stored = result_to_json(solvers.solve(graph, 0, algorithm="exact"))
    assert stored["cuts"][0]["side"] in (["9", "2", "5"], ["b", "a"])
    assert (stored["format"], stored["vertices"], stored["edges"], stored["value"]) == (1, 5, 4, 4)


def test_details_become_strict_json():
    details = {"heavy": frozenset({2, 0}), "rows": (np.float64("inf"), np.arange(2), np.True_)}
    result = replace(solvers.solve(nx.path_graph(3), algorithm="exact"), details=details)
    stored = json.loads(json.dumps(result_to_json(result), allow_nan=False))
    assert stored["details"] == {"heavy": ["0", "2"], "rows": [None, [0, 1], True]}


def test_the_fingerprint_ignores_order_but_not_weights_or_names():
    def of(*edges):
        graph = nx.Graph()
        graph.add_weighted_edges_from(edges)
        return fingerprint(ArrayGraph.from_networkx(graph))

    original = of(("a", "b", 1), ("b", "c", 2))
    assert original == of(("c", "b", 2), ("b", "a", 1))
    assert original != of(("a", "b", 2), ("b", "c", 1))
    assert original != of(("a", "b", 1), ("b", "d", 2))
