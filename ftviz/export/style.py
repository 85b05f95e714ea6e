"""How a drawing's marks style each vertex and edge.

ftviz/canvas/graph/style.js does the same for the screen, and tests/ftviz/export/test_parity.py
compares the two.
"""

import json
import math
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple

from ftviz.canvas.bundle import FOLDER
from ftviz.export.shapes import Paint
from ftviz.phrases import number
from ftviz.walkthrough.display import DEFAULT_DISPLAY, Display
from ftviz.walkthrough.model import Drawing, Marks
from ftviz.walkthrough.palette import Palette
from ftviz.walkthrough.serialise import rounded_shares

RULES: dict[str, Any] = json.loads((FOLDER / "shared/drawing-rules.json").read_bytes())


@dataclass(frozen=True)
class Appearance:
    side: str = "none"
    marks: frozenset[str] = frozenset()
    share: float = 0
    removed: bool = False
    dimmed: bool = False

    @property
    def faded(self) -> bool:
        return self.removed or "lifted" in self.marks


class LegendEntry(NamedTuple):
    label: str
    kind: Literal["side", "edge", "mark", "scale"]
    value: str


class GraphStyle:
    def __init__(self, drawing: Drawing, marks: Marks, display: Display = DEFAULT_DISPLAY) -> None:
        self.drawing, self.marks, self.display = drawing, marks, display
        names = drawing.names
        self.has_cut = bool(marks.side.strip("-"))
        self.in_two_sides = self.has_cut and display.layout == "sides"
        self.sides = [{"1": "a", "0": "b"}.get(c, "none") for c in marks.side or "-" * len(names)]
        self.degrees = Counter(drawing.tails + drawing.heads)
        self.edge_shares = rounded_shares(marks.edge_shares or [])
        self.weights_differ = len(set(drawing.weights or ())) > 1
        self.isolated = names.index(display.isolated) if display.isolated in names else None
        self._has_crossings = self.has_cut or bool(self.edge_shares)
        self._heaviest = max(drawing.weights or [1])
        self._failed, self._lifted = set(marks.failed), set(marks.lifted)
        self.edges = [self._edge_class(edge) for edge in range(len(drawing.tails))]

    @cached_property
    def appearances(self) -> list[Appearance]:
        marks: list[set[str]] = [set() for _ in self.sides]
        for mark in RULES["vertex_marks"]:
            for vertex in getattr(self.marks, mark):
                marks[vertex].add(mark)
        shares = rounded_shares(self.marks.vertex_shares or [0] * len(marks))
        return [
            Appearance(
                side,
                frozenset(its),
                math.ceil(share * 200 - 1e-6) / 200,
                removed=self.display.after and "failed" in its,
            )
            if self.neighbourhood is None or vertex in self.neighbourhood
            else Appearance(side, dimmed=True)
            for vertex, (side, its, share) in enumerate(zip(self.sides, marks, shares, strict=True))
        ]

    @cached_property
    def sizes(self) -> list[float] | None:
        """Each vertex's weighted degree or loss as a share of the largest; None for equal sizes."""
        drawing, by_loss = self.drawing, self.display.size == "loss"
        if self.display.size == "equal" or (by_loss and not self._has_crossings):
            return None
        totals = [0.0] * len(self.sides)
        for edge, ends in enumerate(zip(drawing.tails, drawing.heads, strict=True)):
            amount = self._weight(edge) * (self._crossing_chance(edge) if by_loss else 1)
            for vertex in ends:
                totals[vertex] += amount
        largest = max(totals, default=0) or 1
        return [total / largest for total in totals]

    def width_factor(self, edge: int) -> float:
        """The factor by which an edge's share, or else its weight, widens it."""
        if self.edge_shares:
            return 0.3 + 1.1 * self.edge_shares[edge]
        if not self.drawing.weights or not self.weights_differ:
            return 1
        return 0.45 + 1.35 * math.sqrt(self.drawing.weights[edge] / self._heaviest)

    def opacity_factor(self, edge: int) -> float:
        return 1 if self.has_cut or not self.edge_shares else 0.16 + 0.84 * self.edge_shares[edge]

    @property
    def labels_edges(self) -> bool:
        """As chosen, or else on a small graph that has figures to show."""
        if self.display.edge_labels is not None:
            return self.display.edge_labels
        figures = self.drawing.weights or (self.edge_shares and not self.has_cut)
        return bool(figures) and len(self.edges) <= RULES["labels"]["max_edge_labels"]

    def edge_label(self, edge: int) -> str:
        """The share that shades the edge, or else its weight."""
        if self.edge_shares and not self.has_cut:
            return f"{100 * self.edge_shares[edge]:.3g}%"
        return number(self._weight(edge), 3)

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
            if any(not self.appearances[vertex].dimmed for vertex in getattr(marks, mark)):
                before = mark == "failed" and not self.display.after
                entries.append(LegendEntry("about to fail" if before else label, "mark", mark))
        if marks.vertex_shares:
            entries.append(LegendEntry(marks.vertex_shares_label or "share", "scale", "halo"))
        if self.sizes is not None:
            entries.append(LegendEntry(self.display.size, "scale", "size"))
        return entries

    def _weight(self, edge: int) -> float:
        return self.drawing.weights[edge] if self.drawing.weights else 1

    def _crossing_chance(self, edge: int) -> float:
        if not self.has_cut:
            return self.edge_shares[edge] if self.edge_shares else 0
        u, v = self.drawing.tails[edge], self.drawing.heads[edge]
        return {self.sides[u], self.sides[v]} == {"a", "b"}

    @cached_property
    def neighbourhood(self) -> set[int] | None:
        """The isolated vertex, its neighbours and whatever is selected."""
        if self.isolated is None:
            return None
        edges = zip(self.drawing.tails, self.drawing.heads, strict=True)
        ends = (vertex for edge in edges if self.isolated in edge for vertex in edge)
        return {self.isolated, *ends, *self.marks.selected}

    def _edge_class(self, edge: int) -> str:
        u, v = self.drawing.tails[edge], self.drawing.heads[edge]
        lifted = u in self._lifted or v in self._lifted
        failed = u in self._failed or v in self._failed
        crosses, hit = not lifted and self._crossing_chance(edge) > 0, failed and self.display.after
        if self.display.edges != "all" and self._has_crossings:
            kept = {
                "crossing": crosses and not hit,
                "non_crossing": not crosses,
                "lost": crosses and failed,
            }
            if not kept[self.display.edges]:
                return "hidden"
        if self.isolated not in (None, u, v):
            return "dimmed"
        if lifted:
            return "faint"
        if crosses and hit:
            return "lost"
        if self.has_cut:
            return "crossing" if crosses else "non_crossing"
        return "shaded" if self.edge_shares else "faint" if hit else "plain"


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


def vertex_radius(drawing: Drawing, spacing: float, closest: float, font_size: float) -> float:
    """As large as the usual and the least distance between vertices allow."""
    count = len(drawing.names)
    least = (
        0.45 * font_size if count <= 60 else 3.5 if count <= 500 else 1.8 if count <= 3000 else 0.75
    )
    long_names = sum(len(name) > (3 if count > 40 else 5) for name in drawing.names) > 0.4 * count
    share, most = 0.38, 1.3 if count <= 16 else 1.1
    if long_names or count > RULES["labels"]["max_names"]:
        share, most = 0.19 if 40 < count <= RULES["labels"]["max_names"] else 0.27, 0.9
    wanted = min(max(share * spacing, least), most * font_size)
    return _in_quarters(min(max(0.4 * closest, wanted / 2), wanted))


def scaled_radius(share: float, radius: float, count: int) -> float:
    """The radius of a vertex whose figure is `share` of the largest."""
    small = count <= RULES["labels"]["max_names"]
    least, most = (
        (0.3 * radius, radius)
        if small
        else (0.5 * radius, max(radius, min(max(2.5 * radius, 7), 12)))
    )
    return _in_quarters(least + (most - least) * math.sqrt(share))


def _in_quarters(pixels: float) -> float:
    return math.floor(4 * pixels + 0.5) / 4
