"""Detecting the titles, header, end columns and weight column of an edge table."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ftviz.formats import limits
from ftviz.formats.lines import Row
from ftviz.formats.model import Context, FormatError, position_of, quoted, quoted_list
from ftviz.formats.numbers import is_number
from ftviz.formats.raw_graph import WEIGHT_NAMES
from ftviz.formats.tables.headers import (
    count_titles,
    find_header,
    joined_headings,
    named_ends,
    numbered_ends,
    trimmed,
)
from ftviz.formats.tables.source import Source

_ROW_NUMBERS = ("", "#", "id", "index", "no", "no.", "nr", "edge", "edge id", "edge_id", "edgeid")


@dataclass(frozen=True)
class Layout:
    names: list[str]
    ends: tuple[int, int]
    unnamed_weight: str | None
    first_row: int
    # The names as the file has them, if it has a row of them.
    header: list[str] | None


def find_layout(sample: Sequence[Row], source: Source, context: Context) -> Layout:
    at = None if source.headings else _header_row(sample, source, context)
    context.detected.header = at is not None
    titles = _titles_without_header(sample, source) if at is None else at
    if titles:
        line, cells = sample[0]
        more = f" and {titles - 1} more" if titles > 1 else ""
        context.notice(f"Skipped line {line} ({quoted(' '.join(cells).strip())}){more} as a title.")
    first_row = titles + (at is not None)
    body = [cells for _, cells in sample[first_row:]]
    given = list(source.headings) if at is None else sample[at][1]
    headings = _headings(joined_headings(given, body) if source.spaced else given, body)
    if len(headings) > limits.MAX_ATTRIBUTES:
        raise FormatError(f"The table is over the limit of {limits.MAX_ATTRIBUTES:,} columns.")
    columns = context.detected.columns = _distinct(headings)
    if context.options.ends:
        ends = _chosen_ends(columns, context.options.ends)
    else:
        ends = _ends(headings, sample[titles][0], context)
    context.detected.ends = columns[ends[0]], columns[ends[1]]
    third = max(ends) + 1
    unnamed = columns[third] if third < len(headings) and not headings[third] else None
    return Layout(columns, ends, unnamed, first_row, None if at is None else headings)


def _header_row(sample: Sequence[Row], source: Source, context: Context) -> int | None:
    wanted, ends = context.options.header, context.options.ends
    if wanted is False:
        return None
    found = find_header(sample, source.spaced)
    if wanted or not all(name.removeprefix("column ").isdecimal() for name in ends or ()):
        return found[0] if found else count_titles(sample)
    if found and not found[1]:
        line, cells = sample[found[0]]
        context.notice(f"Line {line} was read as column names: {quoted_list(cells)}.")
    titles = _titles_without_header(sample, source)
    if not found and (at := max(titles, count_titles(sample))) + 2 < len(sample):
        line, cells = sample[at]
        elsewhere = {cell for _, row in sample[at + 1 :] for cell in row[:2]}
        textual = all(len(cell) > 1 for cell in cells[:2]) and not any(map(is_number, cells))
        # If no name appears twice, new names in the first row do not suggest a header.
        stands_out = not source.spaced or len(elsewhere) < 2 * (len(sample) - at - 1)
        if textual and stands_out and elsewhere.isdisjoint(cells[:2]):
            context.notice(
                f"Line {line} ({quoted_list(cells[:2])}) was read as an edge. "
                "If it is a title or names the columns, say that the table has a header."
            )
    return found[0] if found else None


def _titles_without_header(sample: Sequence[Row], source: Source) -> int:
    """Count the title rows of a table that has no header."""
    rows = [cells for _, cells in sample]
    if not source.spaced:
        titles = count_titles(sample)
        return titles if all(len(row) == 1 or " " in "".join(row) for row in rows[:titles]) else 0
    for at in range(1, min(len(rows) - 1, 6)):
        above, below = rows[:at], rows[at:]
        names = {cell for cells in below for cell in cells[:2]}
        if any(is_number(cells[0]) or cells[0] in names for cells in above):
            break
        phrases = all(len(cells) > 2 and not is_number(cells[2]) for cells in above)
        edges = all(len(cells) < 3 or is_number(cells[2]) for cells in below)
        numbered = all(map(is_number, names)) and all(len(row) != len(below[0]) for row in above)
        if numbered or (phrases and edges and min(map(len, above)) > 3):
            return at
    return 0


def _headings(header: list[str], body: list[list[str]]) -> list[str]:
    """One heading for each column that the rows really have; "" where there is none."""
    widths = Counter(len(trimmed(row)) for row in body)
    if not header:
        return [""] * max([3, *(width for width, _ in widths.most_common(1))])
    header = trimmed(header)
    weighted = all(is_number(row[2]) for row in body if len(trimmed(row)) > 2)
    row_numbers = [row[0] for row in body] == [str(number + 1) for number in range(len(body))]
    if row_numbers and set(widths) == {len(header) + 1} and (len(header) > 2 or not weighted):
        # R leaves out the heading of its row numbers.
        return ["", *header]
    if len(header) == 2 and max(widths, default=0) == 3 and weighted:
        return [*header, ""]
    return header + [""] * (2 - len(header))


def _ends(headings: list[str], line: int, context: Context) -> tuple[int, int]:
    if ends := named_ends(headings) or numbered_ends(headings):
        return ends
    words = [heading.casefold() for heading in headings]
    if not any(words):
        if len(words) > 3:
            context.notice(
                f"The {len(words)} columns have no names. The first two were read as the ends of "
                "an edge; you can choose others, and another weight."
            )
        return 0, 1
    usable = [at for at, word in enumerate(words) if word not in WEIGHT_NAMES]
    if len(usable) < 2 or (words[0] == "id" and words[1] in ("label", "name")):
        raise FormatError(
            f"The columns {quoted_list(headings)} look like a table of vertices. Open the table "
            "of edges, or choose the two columns that hold the ends of an edge.",
            line,
        )
    ambiguous = (len(usable) > 2 and any(words[2:])) or "source" in words or "target" in words
    first, second = usable[1:3] if len(usable) > 2 and words[0] in _ROW_NUMBERS else usable[:2]
    if ambiguous:
        context.notice(
            f"{quoted(headings[first])} and {quoted(headings[second])} were read as the "
            "ends of an edge; you can choose other columns."
        )
    return first, second


def _chosen_ends(columns: list[str], wanted: tuple[str, str]) -> tuple[int, int]:
    first, second = (position_of(name, columns, "column") for name in wanted)
    if first == second:
        raise FormatError("The two ends of an edge must come from different columns.")
    return first, second


def _distinct(headings: list[str]) -> list[str]:
    names: dict[str, None] = {}
    for number, heading in enumerate(headings, 1):
        name = heading or f"column {number}"
        while name in names:
            name += f" (column {number})"
        names[name] = None
    return list(names)
