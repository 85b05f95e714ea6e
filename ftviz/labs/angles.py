"""Where 0.878 comes from: the SDP's arrows and a random line (Goemans and Williamson 1995)."""

from typing import Any

import networkx as nx

from ftviz.labs.model import Lab
from solvers import solve


def _data() -> dict[str, Any]:
    names = list("abcde")
    n = len(names)
    side, _ = solve(nx.cycle_graph(n), k=0, algorithm="exact").cuts[0]
    return {
        "names": names,
        "edges": [(v, (v + 1) % n) for v in range(n)],
        # Directions in degrees. On an odd cycle the SDP's optimum lies in a plane, evenly spread.
        "best": [(90 + v * 180 * (n - 1) / n) % 360 for v in range(n)],
        "maximumCut": [90 if v in side else 270 for v in range(n)],
    }


LAB = Lab(
    name="angles",
    title="Where 0.878 comes from",
    idea="A random line splits two arrows with a chance of at least 0.878 times their credit.",
    parts=("A random line", "The worst angle", "A whole graph"),
    entry="labs/angles/lab.js",
    sheets=("labs/frame/drawing.css",),
    data=_data,
)
