"""For the labs about cuts: their logic in Node, and brute force to compare it with."""

import json
from itertools import product

import networkx as nx

from ftviz.canvas.bundle import FOLDER
from tests.ftviz.labs.node import in_node


def run(lab, function, *arguments):
    """As `in_node`, on a lab's logic.js. `function` may also use `Cut`, `allCuts` and `maxCut`."""
    cuts = json.dumps((FOLDER / "labs/cuts/cut.js").as_uri())
    bound = f"(({{ Cut, allCuts, maxCut }}) => {function})(await import({cuts}))"
    return in_node(f"{lab}/logic.js", bound, *arguments)


def graph_of(drawing):
    graph = nx.empty_graph(len(drawing["names"]))
    graph.add_edges_from(zip(drawing["tails"], drawing["heads"], strict=True))
    return graph


def all_sides(graph):
    return ["".join(bits) for bits in product("01", repeat=len(graph))]


def crossing(graph, side, failed=None):
    """The number of crossing edges that `failed` does not touch."""
    return sum(side[u] != side[v] and failed not in (u, v) for u, v in graph.edges)


def value(graph, side):
    return min(crossing(graph, side, failed) for failed in graph)
