"""Why Algorithm 4 reaches half the optimum, from a cut where no single move helps."""

from typing import Any

from ftviz.labs.drawings import drawing_json, placed_graph
from ftviz.labs.model import Lab

_PLACES = {"u": 0, "a": 3j, "b": 2.2, "c": 2.2 + 3j, "p": -1.3 + 1.5j, "q": 3.8, "r": 3.8 + 3j}
_EDGES = "ua ub uc ab ac bc up pa qb rc qr"


def _data() -> dict[str, Any]:
    side = "".join("1" if name in "upqr" else "0" for name in _PLACES)
    return {"drawing": drawing_json(placed_graph(_PLACES, _EDGES.split())), "side": side}


LAB = Lab(
    name="stuck",
    title="When no single move helps",
    idea="Below (m − Δ)/2 local search always has a step, so it reaches half the optimum.",
    parts=("Try every move", "The target", "Why a move exists", "Why it ends"),
    entry="labs/stuck/stuck.js",
    sheets=("charts/charts.css", "labs/cuts/cuts.css", "labs/stuck/stuck.css"),
    data=_data,
)
