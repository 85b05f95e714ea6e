"""What a uniform random cut keeps against each adversary."""

from typing import Any

import solvers
from ftviz.labs.drawings import drawing_json, placed_graph
from ftviz.labs.model import Lab

_PLACES = {"a": 0, "b": 1, "c": 1 + 1j, "d": 1j}
_GRAPHS = {
    "4-cycle": "ab bc cd da",
    "One diagonal": "ab bc cd da ac",
    "Complete": "ab bc cd da ac bd",
}


def _data() -> dict[str, Any]:
    return {"graphs": [_graph(title, edges) for title, edges in _GRAPHS.items()]}


def _graph(title: str, edges: str) -> dict[str, Any]:
    document = placed_graph(_PLACES, edges.split())
    optimum = {
        adversary: round(solvers.solve(document.graph, 1, adversary, "exact").value, 9)
        for adversary in ("oblivious", "adaptive")
    }
    return {"title": title, "drawing": drawing_json(document), "optimum": optimum}


LAB = Lab(
    name="coins",
    title="A cut by coin tosses",
    idea="A random cut keeps half the optimum, unless the adversary sees the coins.",
    parts=("Toss the coins", "Every cut"),
    entry="labs/coins/coins.js",
    sheets=("charts/charts.css", "labs/cuts/cuts.css", "labs/coins/coins.css"),
    data=_data,
)
