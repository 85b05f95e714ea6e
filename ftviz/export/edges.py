"""Edges by what the cut and the failure do to them, as in ftviz/canvas/graph/look.js."""

import math
from collections import defaultdict
from collections.abc import Sequence

from ftviz.export.sheet import Lines, Paint, Point, Shape
from ftviz.walkthrough.model import Drawing, Marks
from ftviz.walkthrough.palette import Palette

# Bottom to top: the palette's role, and the width as a multiple of a crossing edge's.
_STYLES = {
    "faint": ("idle", 0.4),
    "idle": ("idle", 0.45),
    "plain": ("muted", 0.6),
    "shaded": ("crossing", 1.0),
    "crossing": ("crossing", 1.0),
    "lost": ("lost", 0.9),
}
# Beyond so many edges, those that survive turn translucent and stop hiding one another.
_MOST_OPAQUE = 400


def has_cut(marks: Marks) -> bool:
    return bool(marks.side.strip("-"))


def weights_differ(drawing: Drawing) -> bool:
    return len(set(drawing.weights or ())) > 1


def edge_states(drawing: Drawing, marks: Marks) -> list[str]:
    failed, lifted, cut = set(marks.failed), set(marks.lifted), has_cut(marks)
    states = []
    for edge, (u, v) in enumerate(zip(drawing.tails, drawing.heads, strict=True)):
        hit = u in failed or v in failed
        if u in lifted or v in lifted:
            states.append("faint")
        elif cut and marks.side[u] + marks.side[v] in ("01", "10"):
            states.append("lost" if hit else "crossing")
        elif not cut and marks.edge_shares:
            states.append("lost" if hit and marks.edge_shares[edge] > 0 else "shaded")
        else:
            states.append("faint" if hit else "idle" if cut else "plain")
    return states


def edge_paint(state: str, stroke: float, palette: Palette, opacity: float = 1) -> Paint:
    role, factor = _STYLES[state]
    dash = (max(4, 2.2 * stroke), max(3, 1.5 * stroke)) if state == "lost" else None
    opacity *= 0.45 if state == "faint" else 1
    return Paint(None, palette[role], stroke * factor, dash, opacity)


def edge_shapes(
    drawing: Drawing, marks: Marks, places: Sequence[Point], stroke: float, palette: Palette
) -> list[Shape]:
    """`stroke` is the width of a crossing edge."""
    cut, shares = has_cut(marks), marks.edge_shares
    weights = drawing.weights if weights_differ(drawing) else None
    heaviest = max(weights) if weights else 1
    veil = min(1, _MOST_OPAQUE / max(1, len(drawing.tails))) ** 0.45
    groups: dict[tuple[str, float, float], list[list[Point]]] = defaultdict(list)
    for edge, state in enumerate(edge_states(drawing, marks)):
        width, opacity = 1.0, 1.0 if state == "lost" else veil
        if shares:
            width = 0.3 + 1.1 * shares[edge]
            opacity *= 1 if cut else 0.16 + 0.84 * shares[edge]
        elif weights:
            width = 0.45 + 1.35 * math.sqrt(weights[edge] / heaviest)
        ends = [places[drawing.tails[edge]], places[drawing.heads[edge]]]
        groups[state, round(width, 2), round(opacity, 2)].append(ends)
    order = sorted(groups, key=lambda key: (list(_STYLES).index(key[0]), key))
    return [
        Lines(groups[state, width, opacity], edge_paint(state, stroke * width, palette, opacity))
        for state, width, opacity in order
    ]
