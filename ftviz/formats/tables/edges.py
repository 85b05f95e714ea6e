"""A table with one edge a row."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain

from ftviz.formats import limits
from ftviz.formats.lines import Row
from ftviz.formats.listing import Column, Listing
from ftviz.formats.model import AUTO, Context, FormatError, quoted
from ftviz.formats.numbers import is_number
from ftviz.formats.tables.layout import Layout, find_layout
from ftviz.formats.tables.names import review_names
from ftviz.formats.tables.source import Source
from ftviz.formats.weights import weight_column, where
from ftviz.phrases import count

_NEIGHBOURS = "If each line lists the neighbours of a vertex, choose the format adjacency-list."
_QUOTES = 'Put a name with spaces in quotes, like "New York".'
# After this many full rows, a short one that the file ends in is not somebody's way of typing.
_MACHINE_WRITTEN = 20


def read_edges(
    sample: Sequence[Row], rest: Iterator[Row], source: Source, context: Context
) -> Listing:
    layout = find_layout(sample, source, context)
    body = sample[layout.first_row :]
    table = _Table(layout, source)
    listing = table.listing
    # Only the weight is read in full; of the others it is enough to know what they hold.
    for at, name in enumerate(layout.names):
        if at not in layout.ends:
            listing.columns[name] = Column([row[at] if at < len(row) else "" for _, row in body])
    weight = weight_column(list(listing.columns), layout.unnamed_weight, context.options.weight)
    if context.options.weight == AUTO and not layout.header and not context.options.ends:
        _check_third_column(body, source)
    rows: Iterator[Row] = chain(body, rest)
    if source.two_mode:
        rows = ((line, [*map(str.__add__, "LR", cells), *cells[2:]]) for line, cells in rows)
    table.collect(rows, weight)
    table.report(context)
    review_names(listing, context)
    kinds = [column for name, column in listing.columns.items() if name.casefold() == "type"]
    listing.directed = any(str(v).casefold() == "directed" for kind in kinds for v in kind.values)
    return listing


def _check_third_column(body: Sequence[Row], source: Source) -> None:
    """A word where the weight should be may be half of a name, or one more neighbour."""
    names = {cell for _, cells in body for cell in cells[:2]}
    for line, cells in body:
        third = cells[2] if len(cells) > 2 else ""
        if third[:1].isalpha() and not is_number(third) and (source.spaced or third in names):
            raise FormatError(
                f"Expected a weight after the two names, but found {quoted(third)}. "
                f"{_QUOTES if third not in names else _NEIGHBOURS} "
                "If the column is something else, ignore the weights.",
                line,
            )


class _Table:
    def __init__(self, layout: Layout, source: Source) -> None:
        self.layout, self.source = layout, source
        self.listing = Listing()
        self.listing.separator = source.separator
        self.listing.unnamed_weight = layout.unnamed_weight
        self.lone_rows, self.first_lone_line = 0, 0
        self.repeated_headers = 0
        self.shortest = len(layout.names)

    def collect(self, rows: Iterator[Row], weight: str | None) -> None:
        """The loop that a million rows go through, hence its local names."""
        listing, layout = self.listing, self.layout
        one, other = layout.ends
        width = len(layout.names)
        at = -1 if weight is None else layout.names.index(weight)
        weights: list[object] = []
        index, add_weight = listing.index, weights.append
        add_tail, add_head = listing.tails.append, listing.heads.append
        add_line, find = listing.lines.append, index.get
        for seen, (line, cells) in enumerate(rows):
            if not seen & 0xFFFF:
                limits.check_edges(len(listing.tails), line)
            if len(cells) != width and (len(cells) != self.shortest or len(cells) != width - 1):
                cells = self._fitted(cells, line)
            elif len(cells) != width:
                cells.append("")
            first, second = cells[one], cells[other]
            tail, head = find(first), find(second)
            if tail is None or head is None:
                if not (first and second):
                    self._add_lone(first or second, at >= 0 and cells[at] != "", line)
                    continue
                if layout.header and (first, second) == (layout.header[one], layout.header[other]):
                    self.repeated_headers += 1
                    continue
                tail, head = listing.vertex(first, line), listing.vertex(second, line)
            add_tail(tail)
            add_head(head)
            add_line(line)
            if at >= 0:
                add_weight(cells[at])
        limits.check_edges(len(listing.tails))
        if weight is not None:
            listing.columns[weight] = Column(weights)

    def report(self, context: Context) -> None:
        if self.lone_rows and not self.listing.tails and not self.layout.header:
            raise FormatError(
                "No line holds an edge. Expected two names on each line, such as “a b” or “a,b”.",
                self.first_lone_line,
            )
        if self.lone_rows:
            context.notice(
                f"Read {count(self.lone_rows, 'row')} with a single name as a vertex, not an edge "
                f"({where(self.first_lone_line, self.lone_rows)})."
            )
        if self.repeated_headers:
            context.notice(f"Skipped {count(self.repeated_headers, 'repeat')} of the header.")

    def _fitted(self, cells: list[str], line: int) -> list[str]:
        source, header, width = self.source, self.layout.header, len(self.layout.names)
        extra = [cell for cell in cells[width:] if cell]
        too_many = bool(extra) and extra[0][0] != "#"
        too_few = source.spaced and 1 < len(cells) < width and width > 3 and not header
        if too_many or too_few:
            advice = (
                _QUOTES if source.spaced else "Put quotes around a cell that holds the separator."
            )
            advice = "Give every column a heading." if source.separator is None else advice
            advice += "" if header else f" {_NEIGHBOURS}"
            expected = f"{'at most ' * too_many}{width} columns"
            raise FormatError(f"Expected {expected}, but found {len(cells)}. {advice}", line)
        if len(cells) < self.shortest:
            edges = len(self.listing.tails)
            regular = edges >= _MACHINE_WRITTEN or (edges and header and not source.spaced)
            if line == source.unfinished_line and regular:
                raise FormatError(
                    "The file ends part-way through this row. It seems to be cut short; "
                    "if it is not, end the row with a line break.",
                    line,
                )
            self.shortest = len(cells)
        return cells[:width] + [""] * (width - len(cells))

    def _add_lone(self, name: str, weighted: bool, line: int) -> None:
        if not name:
            raise FormatError("The row names neither end of its edge.", line)
        if weighted:
            raise FormatError(f"The edge from {quoted(name)} has a weight but no other end.", line)
        self.listing.vertex(name, line)
        self.lone_rows += 1
        self.first_lone_line = self.first_lone_line or line
