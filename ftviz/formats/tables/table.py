"""Deciding whether rows of cells are edges or a matrix."""

from collections.abc import Iterator
from dataclasses import replace

from ftviz.formats import limits
from ftviz.formats.lines import Row, take_sample
from ftviz.formats.model import Context, FormatError
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.tables.edges import read_edges
from ftviz.formats.tables.headers import filled, named_ends
from ftviz.formats.tables.matrix import read_matrix
from ftviz.formats.tables.matrix_shape import find_shape, is_transposed
from ftviz.formats.tables.source import Source
from ftviz.formats.tables.triangle import read_triangle


def read_table(rows: Iterator[Row], source: Source, context: Context) -> RawGraph:
    sample = take_sample(rows)
    if not sample:
        raise FormatError("The file holds no vertices or edges.")
    if margin := _margin(sample):
        sample = [_shifted(row, margin) for row in sample]
        rows, source = (_shifted(row, margin) for row in rows), replace(source, text=None)
    if sample[0][1][0] == "Unnamed: 0":
        # pandas' heading for an index that it read back as a column.
        sample[0][1][0] = ""
    options = context.options
    forced = options.format == "matrix" or source.is_matrix
    edges = options.format == "edge-list" or options.ends or source.headings or source.two_mode
    if forced or not edges:
        detected = context.detected.format
        if detected not in ("xlsx", "json"):
            context.detected.format = "matrix"
        side = [cells[0] for _, cells in sample]
        labelled = named_ends(side) == (0, 1) and not named_ends(sample[0][1])
        if not forced and is_transposed([(line, cells[labelled:]) for line, cells in sample]):
            headings = () if labelled else ("source", "target", "weight")[: len(sample)]
            rows, source = _transposed(sample, context), Source(source.separator, headings)
            sample = take_sample(rows)
        elif raw := read_triangle(sample, rows, source.separator, context):
            return raw
        elif shape := find_shape(sample, forced):
            return read_matrix(sample, rows, shape, source.separator, context)
        context.detected.format = detected
    return read_edges(sample, rows, source, context)


def _transposed(sample: list[Row], context: Context) -> Iterator[Row]:
    limits.check_edges(len(sample[0][1]), sample[0][0])
    context.notice(
        "Each column was read as an edge: the first two rows hold its ends"
        + (", and the third its weight." if sample[2:] else ".")
    )
    columns = zip(*(cells for _, cells in sample), strict=True)
    return ((sample[-1][0], list(column)) for column in columns)


def _margin(sample: list[Row]) -> int:
    """The number of empty columns to the left of the table, ignoring titles."""
    table = [cells for _, cells in sample if filled(cells) > 1]
    return min((next(at for at, cell in enumerate(row) if cell) for row in table), default=0)


def _shifted(row: Row, margin: int) -> Row:
    return row if any(row[1][:margin]) else (row[0], row[1][margin:])
