"""A table with one edge a row."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from ftviz.formats import limits
from ftviz.formats.lines import Row
from ftviz.formats.listing import Column, Listing
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.spreadsheet import unguard
from ftviz.formats.tables.layout import Layout, find_layout
from ftviz.formats.weights import weight_column, where
from ftviz.phrases import count


@dataclass
class _Oddities:
    lone_lines: list[int]
    repeated_headers: int = 0


def read_edges(
    sample: Sequence[Row],
    rest: Iterator[Row],
    separator: str | None,
    context: Context,
    names: Sequence[str] = (),
    two_mode: bool = False,
) -> Listing:
    """`names` heads the columns from outside the rows. In `two_mode` each end has its own ids."""
    layout = find_layout(sample, separator, context, names)
    body = sample[layout.first_row :]
    listing = Listing()
    listing.separator = separator
    # Only the weight is read in full; of the others it is enough to know what they hold.
    for at, name in enumerate(layout.names):
        if at not in layout.ends:
            listing.columns[name] = Column([row[at] if at < len(row) else "" for _, row in body])
    listing.unnamed_weight = layout.unnamed_weight
    weight = weight_column(list(listing.columns), layout.unnamed_weight, context.options.weight)
    rows = chain(body, rest)
    if two_mode:
        rows = ((line, [*map(str.__add__, "LR", cells), *cells[2:]]) for line, cells in rows)
    oddities = _collect(rows, layout, weight, listing)
    _report(oddities, layout, listing, context)
    if separator != " ":
        listing.labels = {at: unguard(key) for key, at in listing.index.items() if key[0] == "'"}
    kinds = [column for name, column in listing.columns.items() if name.casefold() == "type"]
    listing.directed = any(str(v).casefold() == "directed" for kind in kinds for v in kind.values)
    return listing


def _collect(
    rows: Iterator[Row], layout: Layout, weight: str | None, listing: Listing
) -> _Oddities:
    """The loop that a million rows go through, hence its local names."""
    oddities = _Oddities([])
    source, target = layout.ends
    width, header = len(layout.names), layout.header
    at = -1 if weight is None else layout.names.index(weight)
    weights: list[object] = []
    find, add_weight = listing.index.get, weights.append
    add_tail, add_head, add_line = listing.tails.append, listing.heads.append, listing.lines.append
    for seen, (line, cells) in enumerate(rows):
        if not seen & 0xFFFF:
            limits.check_edges(len(listing.tails), line)
        if len(cells) != width:
            cells = _fitted(cells, layout, listing.separator, line)
        first, second = cells[source], cells[target]
        tail, head = find(first), find(second)
        if tail is None or head is None:
            if cells == header:
                oddities.repeated_headers += 1
                continue
            if not (first and second):
                _add_lone(first or second, at >= 0 and cells[at] != "", line, listing)
                oddities.lone_lines.append(line)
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
    return oddities


def _fitted(cells: list[str], layout: Layout, separator: str | None, line: int) -> list[str]:
    width = len(layout.names)
    extra = [cell for cell in cells[width:] if cell]
    if extra and extra[0][0] != "#":
        advice = "Put quotes around a name or number that holds the separator."
        if separator == " ":
            advice = 'Put a name with spaces in quotes, like "New York", or choose the format.'
        elif separator is None:
            advice = "Give every column a heading."
        raise FormatError(f"Expected {width} columns, but found {len(cells)}. {advice}", line)
    if separator == " " and 1 < len(cells) < width and width > 3 and not layout.header:
        raise FormatError(
            f"Expected {width} columns, but found {len(cells)}. Put a name with spaces in quotes; "
            "if a line lists the neighbours of a vertex, choose the format adjacency-list.",
            line,
        )
    return cells[:width] + [""] * (width - len(cells))


def _add_lone(name: str, weighted: bool, line: int, listing: Listing) -> None:
    if not name:
        raise FormatError("The row names neither end of its edge.", line)
    if weighted:
        raise FormatError(f"The edge from {quoted(name)} has a weight but no other end.", line)
    listing.vertex(name, line)


def _report(oddities: _Oddities, layout: Layout, listing: Listing, context: Context) -> None:
    lone = oddities.lone_lines
    if lone and not listing.tails and not layout.header:
        raise FormatError(
            "No line holds an edge. Expected two names on each line, such as “a b” or “a,b”.",
            lone[0],
        )
    if lone:
        context.notice(
            f"Read {count(len(lone), 'row')} with a single name as a vertex, not an edge "
            f"({where(lone[0], len(lone))})."
        )
    if oddities.repeated_headers:
        context.notice(f"Skipped {count(oddities.repeated_headers, 'repeat')} of the header.")
    ordered = sorted(key for key in listing.index if not key.isdecimal())
    seen: dict[str, str] = {}
    for key in ordered:
        if (twin := seen.setdefault(key.casefold(), key)) != key and len(key) > 2:
            context.notice(f"{quoted(twin)} and {quoted(key)} were kept as different vertices.")
            break
