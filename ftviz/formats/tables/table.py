"""Deciding whether rows of cells are edges or a matrix."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ftviz.formats.lines import Row
from ftviz.formats.listing import Listing
from ftviz.formats.model import Context, FormatError
from ftviz.formats.tables.edges import read_edges
from ftviz.formats.tables.headers import filled
from ftviz.formats.tables.matrix import find_shape, read_matrix

_SAMPLE_ROWS = 300
_SAMPLE_CELLS = 200_000


def take_sample(rows: Iterator[Row]) -> list[Row]:
    sample, cells = [], 0
    for row in rows:
        sample.append(row)
        cells += len(row[1])
        if len(sample) == _SAMPLE_ROWS or (cells > _SAMPLE_CELLS and len(sample) > 3):
            break
    return sample


def read_table(
    rows: Iterator[Row],
    separator: str | None,
    context: Context,
    names: Sequence[str] = (),
    two_mode: bool = False,
) -> Listing:
    sample = take_sample(rows)
    if not sample:
        raise FormatError("The file holds no vertices or edges.")
    sample, rows = _without_margin(sample, rows)
    options = context.options
    forced = options.format == "matrix"
    edges_wanted = options.format == "edge-list" or options.ends or names or two_mode
    if (forced or not edges_wanted) and (shape := find_shape(sample, forced)):
        if context.findings.format != "xlsx":
            context.findings.format = "matrix"
        return read_matrix(sample, rows, shape, separator, context)
    return read_edges(sample, rows, separator, context, names, two_mode)


def _without_margin(sample: list[Row], rest: Iterator[Row]) -> tuple[list[Row], Iterator[Row]]:
    """A table need not start in the first column, though a title above it may."""
    table = [cells for _, cells in sample if filled(cells) > 1]
    margin = min((next(at for at, cell in enumerate(row) if cell) for row in table), default=0)
    if not margin:
        return sample, rest

    def shifted(row: Row) -> Row:
        return row if any(row[1][:margin]) else (row[0], row[1][margin:])

    return list(map(shifted, sample)), map(shifted, rest)
