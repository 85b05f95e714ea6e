"""A square table whose cell in row u and column v is the weight between them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np

from ftviz.formats.lines import Row
from ftviz.formats.listing import Listing
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.numbers import is_number
from ftviz.formats.spreadsheet import unguard
from ftviz.formats.tables.headers import filled, named_ends

NOTHING = {"", "0", "0.0", "0,0", "0.000000000000000000e+00", "-", "–", "FALSE", "False", "false"}
_TRUE = {"TRUE", "True", "true"}
_ON_DIAGONAL = {"x", "X", "NA", "NaN", "nan", "N/A", "inf", "Inf"}


@dataclass(frozen=True)
class Shape:
    first_row: int
    size: int
    column_names: list[str] | None
    row_names: bool


def find_shape(sample: Sequence[Row], forced: bool) -> Shape | None:
    """The shape of the matrix that these first rows begin, if they do begin one."""
    for at in range(min(len(sample), 6)):
        if at and sum(map(_is_entry, sample[at - 1][1])) > max(1, len(sample[at - 1][1]) / 2):
            if filled(sample[at - 1][1]) > 1:
                break
        rows = [cells for _, cells in sample[at:]]
        if shape := _labelled(rows, at) or _bare(rows, at):
            return shape
    if not forced or not sample:
        return None
    top, last = sample[0][1], sample[-1][1]
    row_names = not _is_entry(last[0]) or not top[0]
    size = len(last) - row_names
    if all(map(_is_entry, top[row_names:])) and top[0]:
        return Shape(0, size, None, row_names)
    return Shape(1, size, top[-size:], row_names)


def _labelled(rows: list[list[str]], at: int) -> Shape | None:
    top, body = _trimmed(rows[0]), rows[1:]
    if not body or len(top) < 2 or not all(top[1:]) or named_ends(top):
        return None
    if not all(_is_entry(cell) for row in body[:3] for cell in row[1:]):
        # One bad cell should be reported as such, if the labels leave no doubt.
        if len(top) < 3 or [row[0] for row in body] != top[1 : len(body) + 1] or top[0]:
            return None
    starts = [row[0] for row in body]
    for names in (top[1:], top) if top[0] else (top[1:],):
        if len(names) < 2 or max(len(_trimmed(row)) for row in body) > len(names) + 1:
            continue
        if len(set(starts)) < len(starts) and starts != names:
            continue
        same = starts == names[: len(starts)] or sorted(starts) == sorted(names)
        if all(map(is_number, top)):
            # All numbers, so it could be edges: ask for the full shape and an empty diagonal.
            same = same and len(names) > 3 and len(body[0]) == len(names) + 1
            same = same and all(is_zero(row[i]) for i, row in enumerate(body, 1) if i < len(row))
        elif top[0] and len(names) == 2:
            same = same and len(body) == 2 and len(body[0]) == 3 and not is_number(names[1])
        elif top[0] and names is top:
            same = same and len(body[0]) == len(names) + 1
        if same or (not top[0] and (len(names) > 3 or not any(map(is_number, starts)))):
            return Shape(at + 1, len(names), names, True)
        if not top[0] and len(names) == len(body) and _renamed(names, starts):
            return Shape(at + 1, len(names), names, True)
    square = len(body) == len(top) or len(top) > len(body) > 20
    if top[0] and square and (not any(map(is_number, top)) or len(top) > 3):
        if all(map(_is_entry, starts)) and _like_matrix(body, len(top)):
            return Shape(at + 1, len(top), top, False)
    return None


def _bare(rows: list[list[str]], at: int) -> Shape | None:
    size = len(rows[0])
    if all(len(row) == size and not row[-1] for row in rows) and len(rows) != size:
        size -= 1
    if (
        size < 3
        or len(rows) < 2
        or not all(_is_entry(cell) for row in rows[:3] for cell in row[1:])
    ):
        return None
    if not any(_is_entry(row[0]) for row in rows):
        named = len(rows) == size - 1 and _like_matrix([row[1:] for row in rows], size - 1)
        return Shape(at, size - 1, None, True) if named else None
    if not all(_is_entry(row[0]) for row in rows[:3]) or len(rows[1]) != len(rows[0]):
        return None
    if len(rows) == size:
        return Shape(at, size, None, False) if size > 5 or _like_matrix(rows, size) else None
    binary = all(cell in ("0", "1") for row in rows for cell in row[:size])
    # Not square, but no edge list either: let the reader say what is wrong with it.
    if size > 3 and (binary or size > 20 or _like_matrix(rows[:size], size)):
        return Shape(at, size, None, False)
    return None


def _like_matrix(rows: list[list[str]], size: int) -> bool:
    if any(len(row) < size for row in rows[:-1]):
        return False
    if all(is_zero(row[i]) or row[i] in _ON_DIAGONAL for i, row in enumerate(rows) if i < len(row)):
        return True
    if len(rows[-1]) < size:
        return False
    pairs = [(rows[i][j], rows[j][i]) for i in range(len(rows)) for j in range(i)]
    symmetric = all(one == other for one, other in pairs)
    binary = all(cell in ("0", "1") for row in rows for cell in row[:size])
    fractions = any(re.search(r"[.,]\d*[1-9]\d*$", cell) for row in rows for cell in row[:2])
    return binary or (symmetric and (size > 3 or fractions))


def read_matrix(
    sample: Sequence[Row],
    rest: Iterator[Row],
    shape: Shape,
    separator: str | None,
    context: Context,
) -> Listing:
    listing = Listing()
    listing.separator, listing.mirrored = separator, True
    listing.number_vertices(shape.size, sample[0][0])
    names = shape.column_names or []
    if shape.first_row > bool(names):
        context.notice(f"Skipped line {sample[0][0]} ({quoted(' '.join(sample[0][1]).strip())}).")
    listing.labels = dict(enumerate(map(unguard, names)))
    columns = {name: at for at, name in enumerate(names)}
    weights: list[object] = []
    done: set[int] = set()
    line = sample[-1][0]
    for at, (line, cells) in enumerate(chain(sample[shape.first_row :], rest)):
        if at >= shape.size:
            raise FormatError(f"A matrix must be square, but this one has over {at} rows.", line)
        vertex = at
        if shape.row_names:
            name, cells = cells[0], cells[1:]
            if not names or _renamed(names[at : at + 1], [name]):
                listing.labels[at] = unguard(name)
            elif (vertex := columns.get(name, -1)) < 0:
                raise FormatError(
                    f"The row {quoted(name)} has no column of that name. "
                    "A matrix needs the same vertices down its side as along its top.",
                    line,
                )
        if vertex in done:
            raise FormatError("A second row for the same vertex.", line)
        done.add(vertex)
        triangular = len(cells) in (at, at + 1) and at + 1 < shape.size
        short = len(cells) < shape.size and separator is not None and not triangular
        if short or any(cells[shape.size :]):
            raise FormatError(f"Expected {shape.size} entries, but found {len(cells)}.", line)
        heads = [head for head, cell in enumerate(cells) if cell not in NOTHING]
        heads = [h for h in heads if not is_zero(cells[h]) and (h != vertex or _counts(cells[h]))]
        listing.add_edges(np.full(len(heads), vertex), heads, line)
        weights.extend("1" if cells[head] in _TRUE else cells[head] for head in heads)
    if len(done) < shape.size:
        raise FormatError(
            f"The matrix has {shape.size} columns but ends after {len(done)} rows. "
            "It is cut short, or not square.",
            line,
        )
    listing.set_weights(weights, "entries")
    return listing


def _renamed(columns: Sequence[str], rows: Sequence[str]) -> bool:
    """Equal but for what R does to headings: 1 becomes V1 or X1, and a space a dot."""
    return all(
        column in (row, f"V{row}", f"X{row}", re.sub(r"\W", ".", row))
        for column, row in zip(columns, rows, strict=True)
    )


def _is_entry(cell: str) -> bool:
    return cell in NOTHING or cell in _TRUE or is_number(cell) or cell in ("NA", "NaN", "nan")


def _counts(diagonal: str) -> bool:
    return diagonal not in _ON_DIAGONAL


def is_zero(cell: str) -> bool:
    return cell in NOTHING or (cell[0] in "0-" and not cell.lower().split("e")[0].strip("-0.,"))


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: max((at for at, cell in enumerate(cells, 1) if cell), default=0)]
