"""Which rows and columns of an edge table mean what."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ftviz.formats import limits
from ftviz.formats.lines import Row
from ftviz.formats.model import Context, FormatError, position_of, quoted, quoted_list
from ftviz.formats.numbers import is_number
from ftviz.formats.tables.headers import (
    count_titles,
    filled,
    find_header,
    named_ends,
    numbered_ends,
)

_ROW_NUMBERS = ("", "#", "id", "index", "no", "no.", "nr", "edge", "edge id", "edge_id", "edgeid")


@dataclass(frozen=True)
class Layout:
    names: list[str]
    ends: tuple[int, int]
    unnamed_weight: str | None
    first_row: int
    header: list[str] | None


def find_layout(
    sample: Sequence[Row], separator: str | None, context: Context, names: Sequence[str]
) -> Layout:
    at = None if names else _header_row(sample, separator, context)
    context.findings.header = at is not None
    header = None if at is None else sample[at][1]
    titles = _headless_titles(sample, separator) if at is None else at
    if titles:
        line, cells = sample[0]
        more = f" and {titles - 1} more" if titles > 1 else ""
        title = quoted(" ".join(cells).strip())
        context.notice(f"Skipped line {line} ({title}){more} above the table.")
    first_row = titles + (header is not None)
    body = [cells for _, cells in sample[first_row:]]
    given = _headings(list(header or names), body)
    ends = _ends(given, bool(header or names), context)
    columns = _distinct(given)
    limits_hit = len(columns) > limits.MOST_ATTRIBUTES
    if limits_hit:
        raise FormatError(f"The table is over the limit of {limits.MOST_ATTRIBUTES:,} columns.")
    context.findings.columns = columns
    if context.options.ends:
        ends = _chosen_ends(columns, context.options.ends)
    context.findings.ends = columns[ends[0]], columns[ends[1]]
    third = max(ends) + 1
    unnamed = columns[third] if third < len(given) and not given[third] else None
    if not (header or names) and len(columns) > 3 and not context.options.ends:
        if any(any(cells[3:]) for cells in body):
            context.notice(
                f"The {len(columns)} columns have no names. The first two were read as the ends of "
                "an edge; you can choose others, and another weight."
            )
    return Layout(columns, ends, unnamed, first_row, header)


def _header_row(sample: Sequence[Row], separator: str | None, context: Context) -> int | None:
    wanted = context.options.header
    if wanted is False or not sample:
        return None
    found = find_header(sample)
    if wanted or (context.options.ends and not all(map(_is_position, context.options.ends))):
        return found[0] if found else count_titles(sample)
    if found and not found[1]:
        line, cells = sample[found[0]]
        context.notice(f"Line {line} was read as column names: {quoted_list(cells)}.")
    if not found and separator != " " and (at := count_titles(sample)) + 2 < len(sample):
        line, cells = sample[at]
        elsewhere = {cell for _, row in sample[at + 1 :] for cell in row}
        if not any(is_number(cell) or cell in elsewhere for cell in cells):
            context.notice(
                f"Line {line} ({quoted_list(cells[:2])}) was read as an edge. "
                "If it names the columns, say that there is a header."
            )
    return found[0] if found else None


def _headless_titles(sample: Sequence[Row], separator: str | None) -> int:
    """Words above rows of numbers, or a phrase alone in the first row of a table."""
    for at, (_, cells) in enumerate(sample[:10]):
        if any(map(is_number, cells[:2])) and not (separator == " " and cells[0][:1].isalpha()):
            numeric = all(is_number(cell) for _, row in sample[at:] for cell in row[:2])
            odd = all(len(row) != len(cells) for _, row in sample[:at])
            if numeric and odd and len(sample) - at > max(at, 1):
                return at
            break
    titles = count_titles(sample) if separator != " " else 0
    return titles if all(" " in "".join(cells) for _, cells in sample[:titles]) else 0


def _headings(header: list[str], body: list[list[str]]) -> list[str]:
    """One heading for each column that the rows really have; "" where there is none."""
    widths = Counter(max(at for at, cell in enumerate(row, 1) if cell or at == 1) for row in body)
    if not header:
        usual = widths.most_common(1)[0][0] if widths else 2
        return [""] * max(3, usual)
    header = header[: max(at for at, cell in enumerate(header, 1) if cell or at == 1)]
    if len(body) > 1 and set(widths) == {len(header) + 1}:
        # R leaves out the heading of its row numbers.
        if [row[0] for row in body] == [str(number + 1) for number in range(len(body))] and (
            len(header) > 2 or not all(is_number(row[2]) for row in body)
        ):
            return ["", *header]
    if len(header) == 2 and widths[3] and max(widths) == 3:
        if all(is_number(row[2]) for row in body if filled(row) > 2):
            return [*header, ""]
    return header + [""] * (2 - len(header))


def _ends(headings: list[str], named: bool, context: Context) -> tuple[int, int]:
    if not named:
        return 0, 1
    if ends := named_ends(headings) or numbered_ends(headings):
        return ends
    usable = [at for at, name in enumerate(headings) if name.casefold() not in ("weight", "value")]
    if len(usable) > 2 and headings[0].casefold() in _ROW_NUMBERS:
        del usable[0]
    first, second = usable[:2] if len(usable) > 1 else (0, 1)
    if not context.options.ends:
        if headings[0].casefold() == "id" and headings[1].casefold() in ("label", "name"):
            context.findings.columns = _distinct(headings)
            raise FormatError(
                "This looks like a table of vertices. Open the table of edges, "
                "or choose the two columns that hold the ends of an edge."
            )
        if len(usable) > 2:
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


def _is_position(name: str) -> bool:
    return name.removeprefix("column ").isdecimal()


def _distinct(headings: list[str]) -> list[str]:
    names: dict[str, None] = {}
    for number, heading in enumerate(headings, 1):
        name = heading or f"column {number}"
        while name in names:
            name += f" (column {number})"
        names[name] = None
    return list(names)
