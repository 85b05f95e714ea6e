"""Gathering the edges from the rows of a table whose layout is known."""

from collections.abc import Iterable

import numpy as np

from ftviz.formats.lines import Row, blocks
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.tables.bulk import Numbering, regular_cells
from ftviz.formats.tables.layout import Layout
from ftviz.formats.tables.source import Source
from ftviz.formats.tables.splitting import split_rows
from ftviz.formats.weights import at_line
from ftviz.phrases import count

NEIGHBOURS_ADVICE = (
    "If each line lists the neighbours of a vertex, choose the format adjacency-list."
)
QUOTES_ADVICE = 'Put a name with spaces in quotes, like "New York".'
# After this many full rows, a short last row means that the file is truncated.
_MIN_REGULAR_ROWS = 20


class Collector:
    def __init__(self, layout: Layout, source: Source) -> None:
        self.layout, self.source = layout, source
        self.raw = RawGraph()
        self.raw.separator = source.separator
        self.raw.unnamed_weight = layout.unnamed_weight
        self.vertex_rows, self.first_vertex_line = 0, 0
        self.repeated_headers = 0
        self.weight = -1
        self.weights: list[object] = []
        self.shortest = len(layout.names)

    def collect(self, rows: Iterable[Row]) -> None:
        raw, header = self.raw, self.layout.header
        one, other = self.layout.ends
        for line, cells in rows:
            if len(cells) != len(self.layout.names):
                cells = self._fit_to_width(cells, line)
            first, second = cells[one], cells[other]
            if not (first and second):
                self._add_vertex(
                    first or second, self.weight >= 0 and cells[self.weight] != "", line
                )
            elif header and first == header[one] and second == header[other]:
                self.repeated_headers += 1
            else:
                raw.add_edge(raw.vertex(first, line), raw.vertex(second, line), line)
                if self.weight >= 0:
                    self.weights.append(cells[self.weight])

    def collect_text(self, text: str, done: int) -> None:
        """The lines after the first `done`: in bulk where they are regular, else row by row."""
        separator, numbering = str(self.source.separator), Numbering(self.raw)
        for block in blocks(text, after_line=done):
            width = max(self.shortest, max(self.layout.ends) + 1)
            for tried in {width, len(self.layout.names)}:
                cells = regular_cells(block, separator, tried)
                if cells and self._add_in_bulk(cells, tried, done + 1, numbering):
                    break
            else:
                self.collect(split_rows(block, separator, done + 1))
            done += block.count("\n")

    def _add_in_bulk(self, cells: list[str], width: int, line: int, numbering: Numbering) -> bool:
        rows = len(cells) // (width + 1)
        one, other = self.layout.ends
        ends = [""] * (2 * rows)
        ends[::2], ends[1::2] = cells[one :: width + 1], cells[other :: width + 1]
        if "" in ends or (self.layout.header and self.layout.header[one] in ends):
            return False
        vertices = numbering.vertices(ends)
        self.raw.add_edges(vertices[::2], vertices[1::2], np.arange(line, line + rows))
        if self.weight >= 0:
            self.weights += cells[self.weight :: width + 1] if self.weight < width else [""] * rows
        return True

    def report(self, context: Context) -> None:
        if self.vertex_rows and not self.raw.tails and not self.layout.header:
            raise FormatError(
                "No line holds an edge. Expected two names on each line, such as “a b” or “a,b”.",
                self.first_vertex_line,
            )
        if self.vertex_rows:
            context.notice(
                f"Read {count(self.vertex_rows, 'row')} with a single name as a vertex, "
                f"not an edge ({at_line(self.first_vertex_line, self.vertex_rows)})."
            )
        if self.repeated_headers:
            context.notice(f"Skipped {count(self.repeated_headers, 'repeat')} of the header.")

    def _fit_to_width(self, cells: list[str], line: int) -> list[str]:
        source, header, width = self.source, self.layout.header, len(self.layout.names)
        extra = [cell for cell in cells[width:] if cell]
        too_many = bool(extra) and extra[0][0] != "#"
        too_few = source.spaced and 1 < len(cells) < width and width > 3 and not header
        if too_many or too_few:
            advice = (
                QUOTES_ADVICE
                if source.spaced
                else "Put quotes around a cell that holds the separator."
            )
            advice = "Give every column a heading." if source.separator is None else advice
            advice += "" if header else f" {NEIGHBOURS_ADVICE}"
            expected = f"{'at most ' * too_many}{width} columns"
            raise FormatError(f"Expected {expected}, but found {len(cells)}. {advice}", line)
        if len(cells) < self.shortest:
            edges = len(self.raw.tails)
            regular = edges >= _MIN_REGULAR_ROWS or (edges and header and not source.spaced)
            if line == source.unfinished_line and regular:
                raise FormatError(
                    "The file ends part-way through this row. It seems to be cut short; "
                    "if it is not, end the row with a line break.",
                    line,
                )
            self.shortest = len(cells)
        return cells[:width] + [""] * (width - len(cells))

    def _add_vertex(self, name: str, weighted: bool, line: int) -> None:
        if not name:
            raise FormatError("The row names neither end of its edge.", line)
        if weighted:
            raise FormatError(f"The edge from {quoted(name)} has a weight but no other end.", line)
        self.raw.vertex(name, line)
        self.vertex_rows += 1
        self.first_vertex_line = self.first_vertex_line or line
