"""LP duality on the table of cuts against failures (Section 4 of the paper)."""

from typing import Any

import networkx as nx

from ftviz.labs.model import Lab
from solvers import evaluate


def triangle_game() -> dict[str, Any]:
    """`table[s][f]` is what is left of the cut {s} when vertex f fails."""
    graph = nx.Graph()
    graph.add_weighted_edges_from([(0, 1, 2), (1, 2, 3), (0, 2, 4)])
    remainders = [graph.subgraph(set(graph) - {f}) for f in graph]
    table = [[evaluate(rest, {s} & set(rest), k=0).value for rest in remainders] for s in graph]
    return {"names": list("abc"), "edges": list(graph.edges(data="weight")), "table": table}


LAB = Lab(
    name="game-table",
    title="A floor and a ceiling",
    idea="Our mix of cuts proves a floor, the adversary's odds prove a ceiling, and the two meet.",
    parts=("Floor", "Ceiling", "They meet", "The LP and its dual"),
    entry="labs/game-table/lab.js",
    sheets=("labs/frame/drawing.css", "labs/game-table/table.css"),
    data=triangle_game,
)
