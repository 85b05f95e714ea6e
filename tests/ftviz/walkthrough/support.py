"""Solving a networkx graph and building its walkthrough in one call."""

import networkx as nx

from ftviz.graphs.document import Document, Settings
from ftviz.walkthrough.build import build_walkthrough

AWKWARD_NAMES = [
    "<img src=x onerror=…>",
    "</script>",
    "$x_1$",
    "**a**",
    "=1+1",
    "a\\b{c}",
    "Zoë",
]


def narrated(graph, stop=None, **settings):
    document = Document.from_networkx(graph, "A graph")
    result = Settings(**settings).solve(document, stop)
    return document, result, build_walkthrough(document, result)


def awkward_wheel():
    return nx.relabel_nodes(nx.wheel_graph(len(AWKWARD_NAMES)), dict(enumerate(AWKWARD_NAMES)))


def side_of(marks):
    return {vertex for vertex, letter in enumerate(marks.side) if letter == "1"}
