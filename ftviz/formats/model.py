"""The reader's options, results and errors."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ftviz.graphs.document import Document
from ftviz.phrases import join_names
from solvers import InputError

AUTO = "auto"

FORMATS = {
    "edge-list": "Edge list",
    "csv": "CSV",
    "tsv": "TSV",
    "xlsx": "Excel workbook",
    "matrix": "Adjacency matrix",
    "adjacency-list": "Adjacency list",
    "sif": "Cytoscape SIF",
    "gset": "Gset / rudy",
    "dimacs": "DIMACS",
    "matrix-market": "Matrix Market",
    "metis": "METIS",
    "pajek": "Pajek",
    "gml": "GML",
    "graphml": "GraphML",
    "gexf": "GEXF",
    "json": "JSON",
    "dot": "DOT",
    "graph6": "graph6",
    "sparse6": "sparse6",
}

REPEATS = {
    AUTO: "Automatic",
    "sum": "Add them up",
    "max": "Keep the largest",
    "min": "Keep the smallest",
    "mean": "Take the mean",
    "first": "Keep the first",
}


@dataclass(frozen=True)
class ReadOptions:
    """Overrides for what the reader would otherwise detect."""

    format: str | None = None
    # A column or attribute by name, a column by its number from 1, or None to ignore weights.
    weight: str | int | None = AUTO
    repeats: str = AUTO
    # Among several graphs or sheets, and among the files of an archive: a name, or a number from 1.
    graph: str | int | None = None
    member: str | int | None = None
    encoding: str | None = None
    # Tables: whether a row names the columns, and the two columns that hold the ends of an edge.
    header: bool | None = None
    ends: tuple[str | int, str | int] | None = None
    decimal: str | None = None
    # Name vertices by their ids even where the file gives them labels.
    ids: bool = False
    # The content of a second file, with a table of the vertices.
    vertices: bytes | None = field(default=None, repr=False)


class ListedEdge(NamedTuple):
    """An edge as the file lists it, before loops and repeats are dealt with."""

    line: int | None
    source: str
    target: str
    weight: float


@dataclass
class Detected:
    """What the reader detected, and the alternatives that the user can choose."""

    format: str | None = None
    encoding: str | None = None
    members: Sequence[str] = ()
    member: int = 0
    graphs: Sequence[str] = ()
    graph: int = 0
    header: bool | None = None
    columns: Sequence[str] = ()
    ends: tuple[str, str] | None = None
    weights: Sequence[str] = ()
    weight: str | None = None
    first_edges: Sequence[ListedEdge] = ()
    has_repeats: bool = False
    has_labels: bool = False
    has_decimal_commas: bool = False


@dataclass(frozen=True)
class Reading:
    """The graph read from a file, and how it was read. The notices are plain text."""

    document: Document
    format: str
    weight: str | None
    notices: tuple[str, ...]
    detected: Detected


class FormatError(InputError):
    """The file cannot be read. `detected` holds what was known before the error."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message if line is None else f"Line {line}: {message}")
        self.line = line
        self.detected = Detected()


@dataclass
class Context:
    """The state of one reading, shared by its stages."""

    options: ReadOptions = field(default_factory=ReadOptions)
    detected: Detected = field(default_factory=Detected)
    notices: list[str] = field(default_factory=list)
    # The titles and rows of the other sheets and archived files, one of which may list vertices.
    other_tables: list[tuple[str, Iterator[tuple[int, list[str]]]]] = field(default_factory=list)

    def notice(self, text: str) -> None:
        if text not in self.notices:
            self.notices.append(text)

    def pick_graph(self, names: Sequence[str], kind: str = "graph", default: int = 0) -> int:
        """The position of the graph or sheet to read."""
        self.detected.graphs = names
        self.detected.graph = self._pick(names, self.options.graph, kind, default)
        return self.detected.graph

    def pick_member(self, names: Sequence[str], default: int) -> int:
        self.detected.members = names
        self.detected.member = self._pick(names, self.options.member, "file", default)
        return self.detected.member

    def _pick(self, names: Sequence[str], wanted: str | int | None, kind: str, default: int) -> int:
        if not names:
            raise FormatError(f"The file holds no {kind}.")
        chosen = default if wanted is None else position_of(wanted, names, kind)
        if len(names) > 1:
            name = names[chosen]
            called = "" if name == str(chosen + 1) else f", {quoted(name)},"
            self.notice(
                f"The {'archive' if kind == 'file' else 'file'} holds {len(names):,} {kind}s. "
                f"Number {chosen + 1}{called} was read; you can pick another."
            )
        return chosen


def position_of(wanted: str | int, names: Sequence[str], kind: str) -> int:
    """The index of a name (ignoring case), or of a position counted from 1."""
    text = str(wanted).strip()
    if isinstance(wanted, str):
        if wanted in names:
            return names.index(wanted)
        for position, name in enumerate(names):
            if name.strip().casefold() == text.casefold():
                return position
    if text.isascii() and text.isdecimal() and len(text) < 10 and 1 <= int(text) <= len(names):
        return int(text) - 1
    raise FormatError(f"There is no {kind} {quoted(text)}. The file has: {quoted_list(names)}.")


def printable(text: object, limit: int = 40) -> str:
    """Text from a file, truncated and with its control characters escaped."""
    whole = str(text)
    short = "".join(c if c.isprintable() else repr(c)[1:-1] for c in whole[:limit])
    return short + "…" * (len(whole) > limit)


def quoted(text: object, limit: int = 40) -> str:
    """Text from a file, for use in a message."""
    return f"“{printable(text, limit)}”"


def quoted_list(names: Sequence[str], limit: int = 6) -> str:
    return join_names([*map(quoted, names[:limit]), *names[limit:]], limit)
