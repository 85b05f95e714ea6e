"""A graph exactly as a file lists it, before loops, repeats and weights are dealt with."""

from __future__ import annotations

import math
from array import array
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ftviz.formats import limits
from ftviz.formats.model import FormatError, quoted
from ftviz.phrases import count

WEIGHT_NAMES = ("weight", "value")


@dataclass
class Column:
    """One attribute of the edges: its values, and whose they are unless every edge has one."""

    values: list[object] = field(default_factory=list)
    edges: array[int] | None = None
    # What an edge without a value has, where the file or its format says.
    default: object = None
    # Only the first values: enough to offer the column as the weight, not to use it.
    is_sample: bool = False


class Listing:
    """Vertices are known by the file's ids, and numbered in the order they turn up."""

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
        self.mirrored = False
        self.separator: str | None = None
        self.line_of: Callable[[int], int] = self.lines.__getitem__

    def vertex(self, key: str, line: int | None = None) -> int:
        position = self.index.get(key)
        if position is None:
            position = self.index[key] = len(self.index)
            limits.check_vertices(position + 1, line)
        return position

    def number_vertices(self, amount: int, line: int | None, first: int = 1) -> None:
        limits.check_vertices(amount, line)
        self.index = {str(first + position): position for position in range(amount)}

    def numbered(self, word: str, line: int, first: int = 1) -> int:
        """The vertex with this number, among those that `number_vertices` declared."""
        position = whole_number(word, "a vertex number", line) - first
        if not 0 <= position < len(self.index):
            declared = count(len(self.index), "vertex is", "vertices are")
            raise FormatError(
                f"It names vertex {position + first}, but only {declared} declared, "
                f"numbered from {first}.",
                line,
            )
        return position

    def place(self, vertex: int, x: object, y: object, *, y_up: bool = False) -> None:
        """Positions are a nicety, so one that is not a pair of numbers is passed over."""
        try:
            across, down = float(str(x)), float(str(y))
        except ValueError:
            return
        if math.isfinite(across * across + down * down):
            self.points[vertex] = (across, 0.0 - down if y_up else down)

    def add_edge(
        self, tail: int, head: int, line: int, attributes: Mapping[str, object] | None = None
    ) -> None:
        edge = len(self.tails)
        if edge >= limits.MOST_EDGES:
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
            # Weight and weight are one attribute.
            for other, column in self.columns.items() if name.lower() in WEIGHT_NAMES else ():
                if other.lower() == name.lower():
                    return column
            if len(self.columns) >= limits.MOST_ATTRIBUTES:
                raise FormatError(
                    f"The edges are over the limit of {limits.MOST_ATTRIBUTES:,} attributes.", line
                )
            self.columns[name] = Column(edges=array("i"))
        return self.columns[name]

    def set_weights(self, values: Iterable[object], name: str = "weight") -> None:
        """One value for each edge, from a format that has a fixed place for weights."""
        self.columns[name] = Column(list(values))
        self.unnamed_weight = name


def whole_number(word: str, meaning: str, line: int) -> int:
    """A count or a vertex number. 3.0 and 3.000e+00, as numerical software writes, are 3."""
    if word.isdecimal() and len(word) < 19:
        return int(word)
    try:
        value = float(word)
    except ValueError:
        value = math.nan
    if not (value >= 0 and value.is_integer()) or "_" in word:
        raise FormatError(f"Expected {meaning}, but found {quoted(word)}.", line)
    return int(value)


def check_promise(promised: int, found: int, things: str, line: int) -> None:
    """Hold a file to the count in its header; `line` is where the list ends."""
    if found < promised:
        raise FormatError(
            f"The header promises {promised:,} {things}, but the file ends after {found:,}. "
            "It seems to be cut short.",
            line,
        )
    if found > promised:
        raise FormatError(
            f"The header promises {promised:,} {things}, but the file has {found:,}.", line
        )
