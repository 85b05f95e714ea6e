"""Why Algorithm 1 need only plan for the failure of a few heavy vertices."""

import cmath
import math
from string import ascii_lowercase
from typing import Any

import numpy as np

from ftviz.graphs.document import Document
from ftviz.labs.drawings import drawing_json, placed_graph
from ftviz.labs.model import Lab

_SIZES = range(50, 1001, 50)
_HUB_DEGREES = range(3, 17)
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))


def _data() -> dict[str, Any]:
    return {
        "network": drawing_json(_network()),
        "sizes": list(_SIZES),
        "hubs": [drawing_json(_hub(degree)) for degree in _HUB_DEGREES],
    }


def _network() -> Document:
    """The model adds one vertex at a time, so the first n vertices are its graph of size n.

    They fill a disc from the middle outwards (Vogel's spiral). Within each step of the size, a
    vertex takes the free place nearest to its earlier neighbours, which keeps edges short.
    """
    import networkx as nx

    graph = nx.barabasi_albert_graph(_SIZES[-1], 2, seed=1)
    spiral = [cmath.rect(math.sqrt(v + 0.5), v * _GOLDEN_ANGLE) for v in graph]
    places = spiral[: _SIZES.start]
    for size in _SIZES[1:]:
        free = spiral[len(places) : size]
        for v in range(len(places), size):
            middle = sum(places[w] for w in graph[v] if w < v) / 2
            places.append(free.pop(int(np.abs(np.array(free) - middle).argmin())))
    named = {str(v): place for v, place in enumerate(places)}
    return placed_graph(named, [(str(u), str(v)) for u, v in graph.edges])


def _hub(degree: int) -> Document:
    """A hub u with `degree` neighbours, and three edges that avoid it."""
    rim = {
        name: -1j * cmath.rect(1, 2 * math.pi * i / degree)
        for i, name in enumerate(ascii_lowercase[:degree])
    }
    places = {"u": 0, "x": -0.35 - 1.6j, "y": 0.35 - 1.6j, "z": 1.65 * rim["c"]} | rim
    return placed_graph(places, ["ax", "ay", "cz", *(("u", name) for name in rim)])


LAB = Lab(
    name="heavy",
    title="Why heavy vertices suffice",
    idea="Few vertices are heavy, and the failure of any other costs only a share ε of the value.",
    parts=("Few are heavy", "Light failures cost little", "The shallow case"),
    entry="labs/heavy/heavy.js",
    sheets=("charts/charts.css", "labs/cuts/cuts.css", "labs/heavy/heavy.css"),
    data=_data,
)
