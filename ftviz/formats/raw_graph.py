"""A graph exactly as a file lists it, before loops, repeats and weights are dealt with."""

from __future__ import annotations

import math
from array import array
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ftviz.formats import limits, progress
from ftviz.formats.model import FormatError, quoted
from ftviz.phrases import count

WEIGHT_NAMES = ("weight", "value")
# The attributes that hold a position, and whether the second grows upwards.
_COORDINATES = (("x", "y", False), ("longitude", "latitude", True), ("lon", "lat", True))


@dataclass
class Column:
    """One attribute of the edges: its values, and their edges unless every edge has one."""

    values: list[object] = field(default_factory=list)
    edges: array[int] | None = None
    # The value of an edge that has none, if the file or its format defines one.
    default: object = None
    # Only the first values: enough to offer the column as the weight, not to use it.
    is_sample: bool = False


class RawGraph:
    """A multigraph whose vertices are the file's ids, numbered in order of first appearance."""

    def __init__(self) -> None:
        self.index: dict[str, int] = {}
        self.labels: dict[int, str] = {}
        self.points: dict[int, tuple[float, float]] = {}
        self.tails, self.heads, self.lines = array("i"), array("i"), array("i")
        self.columns: dict[str, Column] = {}
        # The column that is the weight by its place rather than by its name.
        self.unnamed_weight: str | None = None
        self.directed = False
        # Every edge is expected once each way, so that is not worth a notice.
        self.symmetric = False
        self.separator: str | None = None
        self.line_of: Callable[[int], int] = self.lines.__getitem__
        progress.current().edge_lists.append((self.tails, self.lines))

    def vertex(self, key: str, line: int | None = None) -> int:
        position = self.index.get(key)
        if position is None:
            position = self.index[key] = len(self.index)
            limits.check_vertices(position + 1, line)
        return position

    def number_vertices(self, amount: int, line: int | None, first: int = 1) -> None:
        limits.check_vertices(amount, line)
        self.index = {str(first + position): position for position in range(amount)}

    def numbered(self, token: str, line: int, first: int = 1) -> int:
        """The vertex with this number, among those that `number_vertices` declared."""
        position = whole_number(token, "a vertex number", line) - first
        if not 0 <= position < len(self.index):
            declared = count(len(self.index), "vertex is", "vertices are")
            raise FormatError(
                f"It names vertex {position + first}, but only {declared} declared, "
                f"numbered from {first}.",
                line,
            )
        return position

    def describe(
        self, vertex: int, attributes: Mapping[str, object], *, y_up: bool = False
    ) -> None:
        """Take a label and a position from the usual attributes, in any case."""
        known = {name.lower(): value for name, value in attributes.items()}
        for label in (known.get("label"), known.get("name")):
            if isinstance(label, str | int | float) and label != "":
                self.labels[vertex] = str(label)
                break
        for x_key, y_key, upwards in _COORDINATES:
            if x_key in known and y_key in known:
                self.place(vertex, known[x_key], known[y_key], y_up=y_up or upwards)
                break

    def place(self, vertex: int, x: object, y: object, *, y_up: bool = False) -> None:
        """Set a vertex's position. Positions are optional, so an invalid one is ignored."""
        try:
            x_value, y_value = float(str(x)), float(str(y))
        except ValueError:
            return
        if math.isfinite(x_value * x_value + y_value * y_value):
            self.points[vertex] = (x_value, 0.0 - y_value if y_up else y_value)

    def add_edge(
        self, tail: int, head: int, line: int, attributes: Mapping[str, object] | None = None
    ) -> None:
        edge = len(self.tails)
        if edge >= limits.MAX_EDGES:
            limits.check_edges(edge + 1, line)
        self.tails.append(tail)
        self.heads.append(head)
        self.lines.append(line)
        if attributes:
            self.describe_edge(edge, attributes, line)

    def describe_edge(
        self, edge: int, attributes: Mapping[str, object], line: int | None = None
    ) -> None:
        for name, value in attributes.items():
            column = self.columns.get(name) or self.column(name, line)
            column.values.append(value)
            if column.edges is not None:
                column.edges.append(edge)

    def add_edges(self, tails: ArrayLike, heads: ArrayLike, lines: ArrayLike) -> None:
        """`lines` is one line for all the edges, or one for each."""
        each = np.broadcast_to(lines, np.shape(tails))
        if len(each):
            limits.check_edges(len(self.tails) + len(each), int(each[-1]))
        for column, values in ((self.tails, tails), (self.heads, heads), (self.lines, each)):
            column.frombytes(np.asarray(values, dtype=np.intc).tobytes())

    def column(self, name: str, line: int | None = None) -> Column:
        if name not in self.columns:
            # The weight attribute's name is case-insensitive.
            for other, column in self.columns.items() if name.lower() in WEIGHT_NAMES else ():
                if other.lower() == name.lower():
                    return column
            if len(self.columns) >= limits.MAX_ATTRIBUTES:
                raise FormatError(
                    f"The edges are over the limit of {limits.MAX_ATTRIBUTES:,} attributes.", line
                )
            self.columns[name] = Column(edges=array("i"))
        return self.columns[name]

    def set_weights(self, values: Iterable[object], name: str = "weight") -> None:
        """One value for each edge, from a format that has a fixed place for weights."""
        self.columns[name] = Column(list(values))
        self.unnamed_weight = name


def whole_number(token: str, meaning: str, line: int) -> int:
    """A count or a vertex number. 3.0 and 3.000e+00, as numerical software writes, are 3."""
    if token.isdecimal() and len(token) < 19:
        return int(token)
    try:
        value = float(token)
    except ValueError:
        value = math.nan
    if not (value >= 0 and value.is_integer()) or "_" in token:
        raise FormatError(f"Expected {meaning}, but found {quoted(token)}.", line)
    return int(value)


def check_count(expected: int, found: int, noun: str, line: int) -> None:
    """Check a count against the one in the header. `line` is where the list ends."""
    if found < expected:
        raise FormatError(
            f"The header declares {expected:,} {noun}, but the file ends after {found:,}. "
            "It seems to be cut short.",
            line,
        )
    if found > expected:
        raise FormatError(
            f"The header declares {expected:,} {noun}, but the file has {found:,}.", line
        )
