"""Python code that solves the same graph with the same settings."""

import math
import textwrap
from dataclasses import replace

from ftviz.graphs.document import Document, Settings
from solvers import Result

# A larger graph is read from this file, which holds it as node-link JSON.
GRAPH_FILE = "graph.json"
_MAX_INLINE = 400
_WIDTH = 88
_ENDINGS = {"cancelled": "was cancelled", "time-limit": "ran out of time"}


def needs_graph_file(document: Document) -> bool:
    return document.graph.n + document.graph.m > _MAX_INLINE


def python_snippet(document: Document, settings: Settings, result: Result) -> str:
    if result.stopped:
        seconds = math.ceil(result.seconds * 100) / 100
        settings = replace(settings, time_limit=min(settings.time_limit or math.inf, seconds))
        remark = (
            f"This run {_ENDINGS[result.stopped]} after {seconds:g} s, with the value "
            f"{result.value:.10g}. Another may get further or less far, and give another answer."
        )
    else:
        remark = f"Prints the value {result.value:.10g} first."
    lines = [
        *_graph_lines(document),
        "",
        *_call("result = solvers.solve(", ["graph", *_arguments(settings)], ")"),
        *textwrap.wrap(remark, _WIDTH, initial_indent="# ", subsequent_indent="# "),
        "print(result.value, result.upper_bound, result.optimal)",
        "print(result.failure_set, result.cuts)",
    ]
    return "\n".join(lines) + "\n"


def _graph_lines(document: Document) -> list[str]:
    if needs_graph_file(document):
        return ["import ftviz", "import solvers", "", f"graph = ftviz.read_graph({GRAPH_FILE!r})"]
    graph, names = document.graph, document.names
    if graph.unweighted:
        adding = "graph.add_edges_from(["
        edges = [repr((names[u], names[v])) for u, v, _ in graph.edge_list()]
    else:
        adding = "graph.add_weighted_edges_from(["
        edges = [repr((names[u], names[v], weight)) for u, v, weight in graph.edge_list()]
    return [
        "import networkx as nx",
        "import solvers",
        "",
        "graph = nx.Graph()",
        *_call("graph.add_nodes_from([", list(map(repr, names)), "])"),
        *_call(adding, edges, "])"),
    ]


def _arguments(settings: Settings) -> list[str]:
    chosen: dict[str, object] = {
        name: getattr(settings, name) for name in ("k", "adversary", "algorithm", "seed")
    }
    for name in ("time_limit", "epsilon"):
        if getattr(settings, name) != getattr(Settings, name):
            chosen[name] = getattr(settings, name)
    if settings.ignore_weights:
        chosen["weight"] = None
    if settings.start is not None:
        chosen["start"] = list(settings.start)
    return [f"{name}={value!r}" for name, value in chosen.items()]


def _call(opening: str, items: list[str], closing: str) -> list[str]:
    """On one line if it fits, else with the items flowing over indented lines."""
    if len(whole := opening + ", ".join(items) + closing) <= _WIDTH:
        return [whole]
    rows = [""]
    for item in items:
        if rows[-1] and len(rows[-1]) + len(item) + 5 > _WIDTH:
            rows.append("")
        rows[-1] += f" {item},"
    return [opening, *(f"   {row}" for row in rows), closing]
