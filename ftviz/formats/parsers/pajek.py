"""Pajek networks (.net) and projects (.paj): sections that each open with a starred line."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice

from ftviz.formats import limits
from ftviz.formats.lines import Row, line_at, lines
from ftviz.formats.listing import Listing, whole_number
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.numbers import is_number
from ftviz.formats.tables.matrix_shape import is_zero

_PART = re.compile(
    r"^[ \t]*\*(network|partition|vector|cluster|permutation|hierarchy)\b(.*)", re.I | re.MULTILINE
)
_WORD = re.compile(r'"((?:[^"]|"(?=\S)){0,2000}+)"|(\S+)')
_DRAWING_KEYS = {"c", "l", "p", "w", "s", "a", "ap", "lp", "lr", "lc", "la", "fos", "font", "h1"}
_SECTIONS = ("vertices", "edges", "arcs", "edgeslist", "arcslist", "matrix")


def parse(text: str, context: Context) -> Listing:
    start, end = _pick_network(text, context)
    network = _Network()
    for line, words in _rows(text[start:end], line_at(text, start)):
        if words[0].startswith("*"):
            network.begin(words, line)
        elif network.section:
            network.add(words, line)
    network.finish(line_at(text, max(end - 1, 0)))
    if network.relations > 1:
        context.notice(f"The file's {network.relations} relations were read as one graph.")
    return network.listing


def _pick_network(text: str, context: Context) -> tuple[int, int]:
    """A project also holds partitions and vectors, each with a *Vertices line of its own."""
    parts = list(islice(_PART.finditer(text), limits.MOST_GRAPHS + 1))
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
        words = line.split()
        if not words or words[0].startswith(("%", "#", "/*")):
            continue
        if '"' in line:
            if line.count('"') == 1:
                raise FormatError("A quotation mark is not closed.", number)
            words = [inside.strip() or bare for inside, bare in _WORD.findall(line)]
        yield number, words


class _Network:
    def __init__(self) -> None:
        self.listing = Listing()
        self.listing.separator = " "
        self.section = ""
        self.relations = 0
        self.first = 1
        # A two-mode network's matrix has a row for each of the first vertices only.
        self.first_mode = 0
        self.entries = 0
        self.described: set[int] = set()
        self.by_label: dict[str, int] = {}

    def begin(self, words: list[str], line: int) -> None:
        self._end_matrix(line)
        section = words[0][1:].lower().partition(":")[0]
        if section not in _SECTIONS:
            raise FormatError(f"{quoted(words[0])} is not a section of a Pajek network.", line)
        if (section == "vertices") == bool(self.section):
            raise FormatError("A network must have one *Vertices line, before its edges.", line)
        if section == "vertices":
            counts = [word for word in words[1:3] if not word.startswith("%")] or [""]
            self.listing.number_vertices(whole_number(counts[0], "a count", line), line)
            if len(counts) > 1 and counts[1].isdecimal():
                self.first_mode = whole_number(counts[1], "a count", line)
        self.relations += ":" in "".join(words[:2])
        self.section, self.entries = section, 0

    def add(self, words: list[str], line: int) -> None:
        if self.section == "vertices":
            self._add_vertex(words, line)
        elif self.section == "matrix":
            self._add_entries(words, line)
        else:
            self.listing.directed |= self.section.startswith("arcs")
            self._add_edges(words[1:] if words[0].endswith(":") else words, line)

    def finish(self, line: int) -> None:
        self._end_matrix(line)
        if self.section in ("", "vertices"):
            missing = "*Edges or *Arcs" if self.section else "*Vertices"
            raise FormatError(f"The network ends before any {missing} line. Is it cut short?", line)
        if "weight" in self.listing.columns:
            self.listing.columns["weight"].default = 1

    def _add_vertex(self, words: list[str], line: int) -> None:
        listing = self.listing
        if words[0] == "0" and not self.described:
            self.first = 0
            listing.number_vertices(len(listing.index), line, first=0)
        vertex = listing.numbered(words[0], line, self.first)
        if vertex in self.described:
            raise FormatError("The vertex is described twice. Is an *Edges line missing?", line)
        self.described.add(vertex)
        if len(words) > 1 and words[1]:
            listing.labels[vertex] = words[1]
            self.by_label[words[1]] = -1 if words[1] in self.by_label else vertex
        if len(words) > 3:
            listing.place(vertex, words[2], words[3])

    def _add_edges(self, words: list[str], line: int) -> None:
        if self.section.endswith("list") and words:
            tail = self._end(words[0], line)
            for word in words[1:]:
                self.listing.add_edge(tail, self._end(word, line), line)
            return
        if len(words) < 2:
            raise FormatError("The edge has no second end. Is the file cut short?", line)
        weighted = len(words) > 2 and words[2].lower() not in _DRAWING_KEYS
        weighted = weighted and not words[2].startswith(("[", "%"))
        tail, head = self._end(words[0], line), self._end(words[1], line)
        self.listing.add_edge(tail, head, line, {"weight": words[2]} if weighted else None)

    def _end(self, word: str, line: int) -> int:
        if self.by_label.get(word, -1) >= 0 and not is_number(word):
            return self.by_label[word]
        return self.listing.numbered(word, line, self.first)

    def _matrix_shape(self) -> tuple[int, int]:
        n = len(self.listing.index)
        return self.first_mode or n, max(n - self.first_mode, 0)

    def _add_entries(self, words: list[str], line: int) -> None:
        height, width = self._matrix_shape()
        if self.entries + len(words) > height * width:
            raise FormatError(f"The matrix has more than {height:,} × {width:,} entries.", line)
        self.listing.mirrored = not self.first_mode
        for entry, word in enumerate(words, self.entries):
            if not is_zero(word):
                row, column = divmod(entry, width)
                self.listing.add_edge(row, self.first_mode + column, line, {"weight": word})
        self.entries += len(words)

    def _end_matrix(self, line: int) -> None:
        height, width = self._matrix_shape()
        if self.section == "matrix" and self.entries < height * width:
            raise FormatError(
                f"The matrix ends after {self.entries:,} of its {height * width:,} entries.", line
            )
