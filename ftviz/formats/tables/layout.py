"""Detecting the titles, header, end columns and weight column of an edge table."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ftviz.formats import limits
from ftviz.formats.lines import Row
from ftviz.formats.model import Context, FormatError, quoted, quoted_list
from ftviz.formats.numbers import is_number
from ftviz.formats.tables.ends import (
    chosen_ends,
    find_ends,
    has_index_column,
    may_have_index_column,
)
from ftviz.formats.tables.headers import (
    count_titles,
    counts_rows,
    find_header,
    has_row_numbers,
    is_automatic,
    is_numbering,
    joined_headings,
    trimmed,
)
from ftviz.formats.tables.source import Source


@dataclass(frozen=True)
class Layout:
    names: list[str]
    ends: tuple[int, int]
    unnamed_weight: str | None
    first_row: int
    # The names as the file has them, if it has a row of them.
    header: list[str] | None
    # The names that the file gives anywhere, with "" for a column that has none.
    headings: list[str]


def find_layout(sample: Sequence[Row], source: Source, context: Context) -> Layout:
    at = None if source.headings else _header_row(sample, source, context)
    context.detected.header = None if source.headings and not source.separator else at is not None
    titles = _titles_without_header(sample, source) if at is None else at
    if titles:
        line, cells = sample[0]
        more = f" and {titles - 1} more" if titles > 1 else ""
        context.notice(f"Skipped line {line} ({quoted(' '.join(cells).strip())}){more} as a title.")
    first_row = titles + (at is not None)
    body = [cells for _, cells in sample[first_row:]]
    given = list(source.headings) if at is None else sample[at][1]
    given = joined_headings(given, body) if source.spaced else given
    headings = _headings(given, body, source, context)
    if len(headings) > limits.MAX_ATTRIBUTES:
        raise FormatError(f"The table is over the limit of {limits.MAX_ATTRIBUTES:,} columns.")
    columns = context.detected.columns = _distinct(headings)
    first = int(not headings[0])
    automatic = is_automatic(trimmed(headings[first:])) and any(headings)
    if context.options.ends:
        ends = chosen_ends(columns, context.options.ends)
    elif automatic and len(headings) - first <= 3:
        ends = first, first + 1
    else:
        ends = find_ends(headings, columns, body, sample[titles][0], context)
    context.detected.ends = columns[ends[0]], columns[ends[1]]
    third = max(ends) + 1
    unnamed = (
        columns[third] if third < len(headings) and (automatic or not headings[third]) else None
    )
    # A row of numbers that is repeated below is an edge there.
    header = None if at is None else [""] * len(headings) if automatic else headings
    return Layout(columns, ends, unnamed or source.weight, first_row, header, headings)


def _header_row(sample: Sequence[Row], source: Source, context: Context) -> int | None:
    wanted, ends = context.options.header, context.options.ends
    if wanted is False:
        return None
    found = find_header(sample, source.spaced)
    by_name = not all(str(name).removeprefix("column ").isdecimal() for name in ends or ())
    if wanted or source.has_header or by_name:
        return found[0] if found else count_titles(sample)
    titles = _titles_without_header(sample, source)
    if not found and _is_numbered_header(sample[titles:], source, context):
        found = titles, False
    if found and not found[1]:
        line, cells = sample[found[0]]
        context.notice(f"Line {line} was read as column names: {quoted_list(cells)}.")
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


def _is_numbered_header(sample: Sequence[Row], source: Source, context: Context) -> bool:
    """Whether a first row 0, 1, 2 is pandas' numbering of the columns, and not an edge."""
    line, top = sample[0][0], trimmed(sample[0][1])
    below = [cells[: len(top)] for _, cells in sample[1:]]
    widths = {len(cells) for _, cells in sample}
    if len(top) < 2 or not is_numbering(top) or not below or len(widths) > 1:
        return False
    names = {cell for row in below for cell in row[:2]}
    if not any(map(is_number, names)):
        return True
    if source.spaced or line > 1 or context.detected.format == "json":
        return False
    # A column of floats has a point in every row, and no writer would list 0-1 twice.
    floats = any(
        all("." in cell for cell in column) and (len(below) > 4 or column[0].endswith(".0"))
        for column in zip(*below, strict=True)
    )
    if floats or any(row[:2] == top[:2] for row in below) or all(len(n) > 1 for n in names):
        return True
    if source.separator != "\t" or len(top) > 2:
        context.notice(
            f"Line {line} ({quoted_list(top)}) was read as an edge. If it numbers the columns, "
            "as pandas does, say that the table has a header."
        )
    return False


def _titles_without_header(sample: Sequence[Row], source: Source) -> int:
    """Count the title rows of a table that has no header."""
    rows = [cells for _, cells in sample]
    if not source.spaced:
        titles = count_titles(sample)
        # pandas heads a series with a two-level index as ",,0".
        plain = (len(row) == 1 or " " in "".join(row) or not any(row[:2]) for row in rows[:titles])
        return titles if all(plain) else 0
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


def _headings(
    header: list[str], body: list[list[str]], source: Source, context: Context
) -> list[str]:
    """One heading for each column that the rows really have; "" where there is none."""
    widths = Counter(len(trimmed(row)) for row in body)
    if not header:
        return [""] * max([3, *(width for width, _ in widths.most_common(1))])
    header = trimmed(header)
    weighted = all(is_number(row[2]) for row in body if len(trimmed(row)) > 2)
    if set(widths) == {len(header) + 1} and header[0]:
        # R, and a printed data frame, leave out the heading of the index.
        may_be_weights = len(header) == 2 and weighted and not is_automatic(header)
        if source.has_row_names or (not may_be_weights and has_row_numbers(body)):
            return ["", *header]
        if may_be_weights and counts_rows(body) and len(body) > 1:
            indexed = has_index_column(body) or may_have_index_column(body)
            context.notice(
                "The rows have one cell more than the header. "
                + (
                    "The first was read as an index."
                    if indexed
                    else "The last was read as a weight."
                )
            )
            return ["", *header] if indexed else [*header, ""]
    if len(header) == 2 and max(widths, default=0) == 3 and weighted:
        return [*header, ""]
    return header + [""] * (2 - len(header))


def _distinct(headings: list[str]) -> list[str]:
    names: dict[str, None] = {}
    for number, heading in enumerate(headings, 1):
        name = heading or f"column {number}"
        while name in names:
            name += f" (column {number})"
        names[name] = None
    return list(names)
