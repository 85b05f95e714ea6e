"""Distinguishing a matrix from a table of edges, by its first rows."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from ftviz.formats.lines import Row
from ftviz.formats.numbers import is_number, is_whole
from ftviz.formats.raw_graph import WEIGHT_NAMES
from ftviz.formats.tables.headers import filled, named_ends, paired_ends, trimmed

ZEROS = {"", "0", "0.0", "0,0", "0.000000000000000000e+00", "-", "–", "FALSE", "False", "false"}
TRUE = {"TRUE", "True", "true"}
# Placeholders that are ignored on the diagonal.
MISSING = {"x", "X", "NA", "NaN", "nan", "N/A", "inf", "Inf"}
_Rows = list[list[str]]


@dataclass(frozen=True)
class Shape:
    first_row: int
    size: int
    column_names: list[str] | None
    row_names: bool


def find_shape(sample: Sequence[Row], forced: bool) -> Shape | None:
    """The shape of the matrix that these rows begin, valid or damaged, or None."""
    rows = [cells for _, cells in sample]
    for at, cells in enumerate(rows[:6]):
        rest = rows[at:]
        if shape := _named_both_ways(rest, at) or _named_on_top(rest, at) or _unlabelled(rest, at):
            return shape
        is_title = filled(cells) == 1 or 2 * sum(map(is_entry, cells[1:4])) < len(cells[1:4])
        if not is_title or _heads_edges(cells):
            break
    if not forced:
        return None
    top, last = rows[0], rows[-1]
    row_names = not is_entry(last[0]) or not top[0]
    size = len(last) - row_names
    if top[0] and all(map(is_entry, top[row_names:])) and len(rows) <= size:
        return Shape(0, size, None, row_names)
    return Shape(1, size, (top[-size:] + [""] * size)[:size], row_names)


def is_transposed(sample: Sequence[Row]) -> bool:
    """Whether two long rows hold the ends of the edges, as in PyTorch Geometric's edge_index."""
    rows = [cells for _, cells in sample]
    width = len(rows[0])
    if not 2 <= len(rows) <= 3 or width < 2 * len(rows) or any(len(r) != width for r in rows):
        return False
    tails, heads = rows[0][:1000], rows[1][:1000]
    names = {*tails, *heads}
    if len(names) < 3 or not all(map(is_whole, names)) or not is_number(rows[-1][-1]):
        return False
    # Otherwise it may be the top of a matrix, or a few edges with many attributes.
    cut_short = all(map(is_zero, _diagonal(rows))) and rows[0][1] == rows[1][0]
    loops = sum(map(str.__eq__, tails, heads))
    compact = max(map(float, names)) <= len(names) or (width > 7 and {*tails} & {*heads})
    cut_short = cut_short and (len(rows) > 2 or loops > 0 or not compact)
    return not cut_short and 10 * loops < width and bool(compact or width > 20)


def is_zero(cell: str) -> bool:
    if cell in ZEROS:
        return True
    return cell[0] in "0-" and not cell.lower().partition("e")[0].strip("-0.,") and is_number(cell)


def is_same(column: str, row: str) -> bool:
    """Equal but for case, and for what R does to headings: 1 becomes V1 or X1, a space a dot."""
    row = row.casefold()
    return column.casefold() in (row, f"v{row}", f"x{row}", re.sub(r"\W", ".", row))


def _named_both_ways(rows: _Rows, at: int) -> Shape | None:
    top, body = trimmed(rows[0]), rows[1:]
    if not body or len(top) < 2 or filled(top[1:]) < len(top) - 2 or named_ends(top):
        return None
    starts = [row[0] for row in body]
    widest = max(len(trimmed(row)) for row in body)
    entries = all(is_entry(cell) for row in body[:3] for cell in row[1:])
    # The corner may be empty, hold a caption, or be left out.
    for names in (top[1:], top) if top[0] else (top[1:],):
        # A symmetric matrix without names also has the same numbers along its top and its side.
        if len(names) < 2 or widest > len(names) + 1 or (names is not top and is_number(top[0])):
            continue
        same = all(map(is_same, names, starts)) or sorted(starts) == sorted(names)
        whole = len(body[0]) == len(names) + 1
        # Row numbers under an empty corner, or none, are how R and pandas save a table of edges.
        cells = [row[1:] for row in body]
        listed = all(map(is_number, starts)) and (len(names) < 5 or _like_edges(cells))
        if listed and (names is top or not top[0]) and not _like_matrix(cells, len(names)):
            continue
        if not top[0]:
            distinct = len(set(starts)) == len(starts) and names[-1].casefold() not in WEIGHT_NAMES
            found = (same and (entries or len(body) > 1)) or (entries and distinct and not listed)
        elif len(names) == 2 or all(map(is_number, top)):
            # This could also be an edge list, so require full rows and a zero diagonal.
            found = same and entries and whole and len(body) >= min(len(names), 4)
            found = found and all(map(is_zero, _diagonal(cells)))
        else:
            # A contingency table has other names down its side, which `read_matrix` will report.
            named = not (_heads_edges(top) or any(map(is_number, starts)))
            counts = all(cell in ("0", "1") for row in cells for cell in row) or {*names} & {
                *starts
            }
            crossed = whole and named and bool(counts) and len(set(starts)) == len(starts)
            found = (same or crossed) and entries and (whole or names is not top) and len(body) > 1
        if found:
            return Shape(at + 1, len(names), names, True)
    return None


def _named_on_top(rows: _Rows, at: int) -> Shape | None:
    top, body = trimmed(rows[0]), rows[1:]
    if len(top) < 2 or not all(top) or len(set(top)) < len(top) or named_ends(top):
        return None
    if any(cell.casefold() in WEIGHT_NAMES for cell in top[2:]):
        return None
    if len(top) < 4 and any(map(is_number, top)) and top not in (list("012"), list("123")):
        return None
    if not (len(body) == len(top) or len(top) > len(body) > 3) or len(body[0]) < len(top):
        return None
    if all(is_entry(cell) for row in body[:3] for cell in row) and _like_matrix(body, len(top)):
        return Shape(at + 1, len(top), top, False)
    return None


def _unlabelled(rows: _Rows, at: int) -> Shape | None:
    size = len(rows[0])
    if len(rows) != size and all(len(row) == size and not row[-1] for row in rows):
        size -= 1
    first = rows[:3]
    if len(rows) < 2 or not all(is_entry(cell) for row in first for cell in row[1:]):
        return None
    if not any(is_entry(row[0]) for row in rows):
        named = len(rows) == size - 1 > 2 and _like_matrix([row[1:] for row in rows], size - 1)
        return Shape(at, size - 1, None, True) if named else None
    if not all(is_entry(row[0]) for row in first) or len(rows[1]) != len(rows[0]):
        return None
    if len(rows) == size == 2:
        # Read as edges, "0 5" and "5 0" would make a vertex of the weight.
        (a, b), (c, d) = rows[0][:2], rows[1][:2]
        found = is_zero(a) and is_zero(d) and b == c != "1"
    elif len(rows) == size:
        found = (size > 5 and (size > 20 or not _like_edges(rows))) or _like_matrix(rows, size)
    else:
        # Neither square nor an edge list: `read_matrix` will report the error.
        binary = all(cell in ("0", "1") for row in rows for cell in row[:size])
        found = size > 3 and (binary or size > 20 or _like_matrix(rows[:size], size))
        found = found and not (len(rows) > size and _like_edges(rows))
    return Shape(at, size, None, False) if found else None


def _like_matrix(rows: _Rows, size: int) -> bool:
    if all(is_zero(cell) or cell in MISSING for cell in _diagonal(rows)):
        return all(len(row) >= size for row in rows[:-1])
    if len(rows) > size or any(len(row) < size for row in rows):
        return False
    symmetric = len(rows) == size and all(
        _agree(row[j], rows[j][i]) for i, row in enumerate(rows) for j in range(i)
    )
    binary = all(cell in ("0", "1") for row in rows for cell in row[:size])
    fractions = any(re.search(r"[.,]0*[1-9]\d*$", c[:40]) for row in rows for c in row[:2])
    zeros = sum(is_zero(cell) for row in rows for cell in row[2:size])
    return (
        binary
        or (size > 3 and zeros >= size and not _like_edges(rows))
        or (symmetric and (size > 3 or fractions or zeros > 0))
    )


def _like_edges(rows: _Rows) -> bool:
    """Whether the first two columns hold different pairs of different whole numbers."""
    pairs = {(row[0], row[1]) for row in rows if len(row) > 1 and row[0] != row[1]}
    # In a matrix with many zeros, some row would start with two.
    return len(pairs) == len(rows) and all(is_whole(end) for pair in pairs for end in pair)


def _heads_edges(cells: list[str]) -> bool:
    weighted = any(cell.casefold() in WEIGHT_NAMES for cell in cells[2:])
    return bool(named_ends(cells) or paired_ends(cells) or weighted)


def _agree(one: str, other: str) -> bool:
    """Equal, but perhaps for rounding."""
    try:
        return one == other or math.isclose(float(one), float(other), rel_tol=1e-9)
    except ValueError:
        return False


def _diagonal(rows: _Rows) -> list[str]:
    return [row[at] for at, row in enumerate(rows) if at < len(row)]


def is_entry(cell: str) -> bool:
    return cell in ZEROS or cell in TRUE or is_number(cell) or cell in MISSING
