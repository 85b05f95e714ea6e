"""Deciding whether rows of cells are edges or a matrix."""

from collections.abc import Iterator
from dataclasses import replace

from ftviz.formats.lines import Row, take_sample
from ftviz.formats.model import Context, FormatError
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.tables.edges import read_edges
from ftviz.formats.tables.headers import filled
from ftviz.formats.tables.matrix import read_matrix
from ftviz.formats.tables.matrix_shape import find_shape
from ftviz.formats.tables.source import Source


def read_table(rows: Iterator[Row], source: Source, context: Context) -> RawGraph:
    sample = take_sample(rows)
    if not sample:
        raise FormatError("The file holds no vertices or edges.")
    if margin := _margin(sample):
        sample = [_shifted(row, margin) for row in sample]
        rows, source = (_shifted(row, margin) for row in rows), replace(source, text=None)
    options = context.options
    forced = options.format == "matrix"
    edges = options.format == "edge-list" or options.ends or source.headings or source.two_mode
    shape = find_shape(sample, forced) if forced or not edges else None
    if shape is None:
        return read_edges(sample, rows, source, context)
    if context.detected.format not in ("xlsx", "json"):
        context.detected.format = "matrix"
    return read_matrix(sample, rows, shape, source.separator, context)


def _margin(sample: list[Row]) -> int:
    """The number of empty columns to the left of the table, ignoring titles."""
    table = [cells for _, cells in sample if filled(cells) > 1]
    return min((next(at for at, cell in enumerate(row) if cell) for row in table), default=0)


def _shifted(row: Row, margin: int) -> Row:
    return row if any(row[1][:margin]) else (row[0], row[1][margin:])
