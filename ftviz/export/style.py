"""How a drawing's marks style each vertex and edge.

ftviz/canvas/graph/style.js does the same for the screen, and tests/ftviz/export/test_parity.py
compares the two.
"""

import json
import math
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from ftviz.canvas.bundle import FOLDER
from ftviz.export.shapes import Paint
from ftviz.phrases import number
from ftviz.walkthrough.model import Drawing, Marks
from ftviz.walkthrough.palette import Palette
from ftviz.walkthrough.serialise import rounded_shares

RULES: dict[str, Any] = json.loads((FOLDER / "shared/drawing-rules.json").read_bytes())


@dataclass(frozen=True)
class Appearance:
    side: str = "none"
    marks: frozenset[str] = frozenset()
    share: float = 0

    @property
    def faded(self) -> bool:
        return not self.marks.isdisjoint(("failed", "lifted"))


class LegendEntry(NamedTuple):
    label: str
    kind: Literal["side", "edge", "mark", "scale"]
    value: str


class GraphStyle:
    """The graph after the failure."""

    def __init__(self, drawing: Drawing, marks: Marks) -> None:
        self.drawing, self.marks = drawing, marks
        count = len(drawing.names)
        self.has_cut = bool(marks.side.strip("-"))
        self.sides = [{"1": "a", "0": "b"}.get(c, "none") for c in marks.side or "-" * count]
        self.edge_shares = rounded_shares(marks.edge_shares or [])
        self.weights_differ = len(set(drawing.weights or ())) > 1
        self._heaviest = max(drawing.weights or [1])
        self._failed, self._lifted = set(marks.failed), set(marks.lifted)
        self.edges = [self._edge_class(edge) for edge in range(len(drawing.tails))]

    def appearances(self) -> list[Appearance]:
        marks: list[set[str]] = [set() for _ in self.sides]
        for mark in RULES["vertex_marks"]:
            for vertex in getattr(self.marks, mark):
                marks[vertex].add(mark)
        shares = rounded_shares(self.marks.vertex_shares or [0] * len(marks))
        return [
            Appearance(side, frozenset(its), math.ceil(share * 200 - 1e-6) / 200)
            for side, its, share in zip(self.sides, marks, shares, strict=True)
        ]

    def width_factor(self, edge: int) -> float:
        """The factor by which an edge's share, or else its weight, widens it."""
        if self.edge_shares:
            return 0.3 + 1.1 * self.edge_shares[edge]
        if not self.drawing.weights or not self.weights_differ:
            return 1
        return 0.45 + 1.35 * math.sqrt(self.drawing.weights[edge] / self._heaviest)

    def opacity_factor(self, edge: int) -> float:
        return 1 if self.has_cut or not self.edge_shares else 0.16 + 0.84 * self.edge_shares[edge]

    def edge_labels(self) -> list[str]:
        """On a small graph, the shares that shade the edges, or else their weights."""
        if len(self.edges) > RULES["labels"]["max_edge_labels"]:
            return []
        if self.edge_shares and not self.has_cut:
            return [f"{100 * share:.3g}%" for share in self.edge_shares]
        return [number(weight, 3) for weight in self.drawing.weights or ()]

    def legend(self) -> list[LegendEntry]:
        """One entry for each mark in use."""
        marks, entries = self.marks, []
        for side, rule in RULES["sides"].items():
            if self.has_cut and side in self.sides:
                entries.append(LegendEntry(rule["label"], "side", side))
        for edge_class, label in RULES["edge_names"].items():
            if edge_class in self.edges:
                entries.append(LegendEntry(label, "edge", edge_class))
        if self.edge_shares:
            label = marks.edge_shares_label or "chance of crossing"
            entries.append(LegendEntry(label, "scale", "width" if self.has_cut else "opacity"))
        elif self.weights_differ:
            entries.append(LegendEntry("weight", "scale", "width"))
        for mark, label in RULES["vertex_marks"].items():
            if getattr(marks, mark):
                entries.append(LegendEntry(label, "mark", mark))
        if marks.vertex_shares:
            entries.append(LegendEntry(marks.vertex_shares_label or "share", "scale", "halo"))
        return entries

    def _edge_class(self, edge: int) -> str:
        u, v = self.drawing.tails[edge], self.drawing.heads[edge]
        if u in self._lifted or v in self._lifted:
            return "faint"
        hit = u in self._failed or v in self._failed
        if self.has_cut:
            crosses = {self.sides[u], self.sides[v]} == {"a", "b"}
            return "non_crossing" if not crosses else "lost" if hit else "crossing"
        if self.edge_shares:
            return "lost" if hit and self.edge_shares[edge] > 0 else "shaded"
        return "faint" if hit else "plain"


def edge_paint(edge_class: str, base_width: float, opacity: float, palette: Palette) -> Paint:
    """`base_width` is that of a crossing edge."""
    rule, lost = RULES["edges"][edge_class], edge_class == "lost"
    width = max(1.5 if lost else 0.7, base_width * rule["width"])
    dash = (max(3, 2 * width),) * 2 if lost else None
    return Paint(None, palette[rule["colour"]], width, dash, opacity * rule["opacity"])


def base_edge_width(drawing: Drawing, radius: float, font_size: float) -> float:
    """The width of a crossing edge in pixels: thinner where there are many."""
    crowding: float = min(1, (60 / max(1, len(drawing.tails))) ** 0.25)
    basis = max(radius, font_size) if len(drawing.names) <= 30 else radius
    return min(max(basis * 0.2 * crowding, 0.7), font_size / 4)


def vertex_radius(drawing: Drawing, spacing: float, font_size: float) -> float:
    """As large as the spacing of the vertices allows. Long names need room beside them."""
    count = len(drawing.names)
    least = 0.45 * font_size if count <= 60 else 3.5 if count <= 500 else 1.8
    long_names = sum(len(name) > 5 for name in drawing.names) > 0.4 * count
    share, most = (0.27, 0.9) if long_names else (0.38, 1.3 if count <= 16 else 1.1)
    return math.floor(4 * min(max(share * spacing, least), most * font_size) + 0.5) / 4
