"""Pajek networks (.net) and projects (.paj): sections that each open with a starred line."""

import re
from collections.abc import Iterator
from itertools import islice

from ftviz.formats import limits
from ftviz.formats.lines import Row, line_at, lines
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.numbers import is_number
from ftviz.formats.raw_graph import RawGraph, whole_number
from ftviz.formats.tables.matrix_shape import is_zero

_PART = re.compile(
    r"^[ \t]*\*(network|partition|vector|cluster|permutation|hierarchy)\b(.*)", re.I | re.MULTILINE
)
_TOKEN = re.compile(r'"((?:[^"]|"(?=\S)){0,2000}+)"|(\S+)')
_PARAMETER = re.compile(r"(?!nan|inf)[a-z]++\d?", re.IGNORECASE)
_SECTIONS = ("vertices", "edges", "arcs", "edgeslist", "arcslist", "matrix")


def parse(text: str, context: Context) -> RawGraph:
    start, end = _pick_network(text, context)
    network = _Network()
    for line, tokens in _rows(text[start:end], line_at(text, start)):
        if tokens[0].startswith("*"):
            network.begin(tokens, line)
        elif network.section:
            network.add(tokens, line)
    network.finish(line_at(text, max(end - 1, 0)))
    if network.relations > 1:
        context.notice(f"The file's {network.relations} relations were read as one graph.")
    return network.raw


def _pick_network(text: str, context: Context) -> tuple[int, int]:
    """A project also holds partitions and vectors, each with a *Vertices line of its own."""
    parts = list(islice(_PART.finditer(text), limits.MAX_GRAPHS + 1))
    limits.check_graphs(len(parts))
    ends = [*(part.start() for part in parts), len(text)]
    networks = [
        (part[2].strip(), part.end(), end)
        for part, end in zip(parts, ends[1:], strict=True)
        if part[1].lower() == "network"
    ]
    if re.compile(r"\*vertices", re.IGNORECASE).search(text, 0, ends[0]) or not parts:
        networks.insert(0, ("", 0, ends[0]))
    names = [name or str(number) for number, (name, _, _) in enumerate(networks, 1)]
    return networks[context.pick_graph(names, "network")][1:]


def _rows(text: str, first_line: int) -> Iterator[Row]:
    for number, line in enumerate(lines(text), first_line):
        tokens = line.split()
        if not tokens or tokens[0].startswith(("%", "#", "/*")):
            continue
        if '"' in line:
            if line.count('"') == 1:
                raise FormatError("A quotation mark is not closed.", number)
            tokens = [inside.strip() or bare for inside, bare in _TOKEN.findall(line)]
        yield number, tokens


class _Network:
    def __init__(self) -> None:
        self.raw = RawGraph()
        self.raw.separator = " "
        self.section = ""
        self.relations = 0
        self.first = 1
        # A two-mode network's matrix has a row for each of the first vertices only.
        self.first_mode = 0
        self.entries = 0
        self.described: set[int] = set()
        self.by_label: dict[str, int] = {}

    def begin(self, tokens: list[str], line: int) -> None:
        self._end_matrix(line)
        section = tokens[0][1:].lower().partition(":")[0]
        if section not in _SECTIONS:
            raise FormatError(f"{quoted(tokens[0])} is not a section of a Pajek network.", line)
        if (section == "vertices") == bool(self.section):
            raise FormatError("A network must have one *Vertices line, before its edges.", line)
        if section == "vertices":
            counts = [token for token in tokens[1:3] if not token.startswith("%")] or [""]
            self.raw.number_vertices(whole_number(counts[0], "a count", line), line)
            if len(counts) > 1 and counts[1].isdecimal():
                self.first_mode = whole_number(counts[1], "a count", line)
        self.relations += ":" in "".join(tokens[:2])
        self.section, self.entries = section, 0

    def add(self, tokens: list[str], line: int) -> None:
        if self.section == "vertices":
            self._add_vertex(tokens, line)
        elif self.section == "matrix":
            self._add_entries(tokens, line)
        else:
            self.raw.directed |= self.section.startswith("arcs")
            self._add_edges(tokens[1:] if tokens[0].endswith(":") else tokens, line)

    def finish(self, line: int) -> None:
        self._end_matrix(line)
        if self.section in ("", "vertices"):
            missing = "*Edges or *Arcs" if self.section else "*Vertices"
            raise FormatError(f"The network ends before any {missing} line. Is it cut short?", line)
        if "weight" in self.raw.columns:
            self.raw.columns["weight"].default = 1

    def _add_vertex(self, tokens: list[str], line: int) -> None:
        raw = self.raw
        if tokens[0] == "0" and not self.described:
            self.first = 0
            raw.number_vertices(len(raw.index), line, first=0)
        vertex = raw.numbered(tokens[0], line, self.first)
        if vertex in self.described:
            raise FormatError("The vertex is described twice. Is an *Edges line missing?", line)
        self.described.add(vertex)
        if len(tokens) > 1 and tokens[1]:
            raw.labels[vertex] = tokens[1]
            self.by_label[tokens[1]] = -1 if tokens[1] in self.by_label else vertex
        if len(tokens) > 3:
            raw.place(vertex, tokens[2], tokens[3])

    def _add_edges(self, tokens: list[str], line: int) -> None:
        if self.section.endswith("list") and tokens:
            tail = self._end(tokens[0], line)
            for token in tokens[1:]:
                self.raw.add_edge(tail, self._end(token, line), line)
            return
        if len(tokens) < 2:
            raise FormatError("The edge has no second end. Is the file cut short?", line)
        # The weight is optional before the drawing parameters, each a word and its value.
        weighted = len(tokens) > 2 and not tokens[2].startswith(("[", "%"))
        weighted = weighted and not (len(tokens) > 3 and _PARAMETER.fullmatch(tokens[2]))
        tail, head = self._end(tokens[0], line), self._end(tokens[1], line)
        self.raw.add_edge(tail, head, line, {"weight": tokens[2]} if weighted else None)

    def _end(self, token: str, line: int) -> int:
        if self.by_label.get(token, -1) >= 0 and not is_number(token):
            return self.by_label[token]
        return self.raw.numbered(token, line, self.first)

    def _matrix_shape(self) -> tuple[int, int]:
        n = len(self.raw.index)
        return self.first_mode or n, max(n - self.first_mode, 0)

    def _add_entries(self, tokens: list[str], line: int) -> None:
        height, width = self._matrix_shape()
        if self.entries + len(tokens) > height * width:
            raise FormatError(f"The matrix has more than {height:,} × {width:,} entries.", line)
        self.raw.symmetric = not self.first_mode
        for entry, token in enumerate(tokens, self.entries):
            if not is_zero(token):
                row, column = divmod(entry, width)
                self.raw.add_edge(row, self.first_mode + column, line, {"weight": token})
        self.entries += len(tokens)

    def _end_matrix(self, line: int) -> None:
        height, width = self._matrix_shape()
        if self.section == "matrix" and self.entries < height * width:
            raise FormatError(
                f"The matrix ends after {self.entries:,} of its {height * width:,} entries.", line
            )
