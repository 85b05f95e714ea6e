"""Why a star turns any Max-Cut instance into a fault-tolerant one with the same optimum."""

import cmath
from typing import Any

from ftviz.labs.drawings import drawing_json, placed_graph
from ftviz.labs.model import Lab

# In its maximum cut a and b have four crossing edges each, which a small star cannot match.
_PLACES = {"a": 1.8 - 2.3j, "b": 1.8 + 2.3j, "c": 0, "d": 1.2, "e": 2.4, "f": 3.6}
_EDGES = "ac ad ae af bc bd be bf cd ef"
_CENTRE = 5.2


def _data() -> dict[str, Any]:
    return {
        "original": drawing_json(placed_graph(_PLACES, _EDGES.split())),
        "joined": [_with_star(leaves) for leaves in range(len(_PLACES) + 1)],
    }


def _with_star(count: int) -> Any:
    angles = [0.66 * (i - (count - 1) / 2) for i in range(count)]
    leaves = {f"u{i}": _CENTRE + cmath.rect(1.9, angle) for i, angle in enumerate(angles, 1)}
    star = [("u*", name) for name in ("f", *leaves)]
    return drawing_json(placed_graph(_PLACES | {"u*": _CENTRE} | leaves, [*_EDGES.split(), *star]))


LAB = Lab(
    name="gadget",
    title="The hardness gadget",
    idea="A large star's centre is the worst failure, and what it leaves is a plain Max-Cut.",
    parts=("The centre fails", "Converting back"),
    entry="labs/gadget/gadget.js",
    sheets=("charts/charts.css", "labs/cuts/cuts.css"),
    data=_data,
)
