"""A square table whose cell in row u and column v is the weight between them."""

from collections.abc import Iterator, Sequence
from itertools import chain

import numpy as np

from ftviz.formats.lines import Row
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.spreadsheet import unescape
from ftviz.formats.tables.matrix_shape import MISSING, TRUE, ZEROS, Shape, is_same, is_zero


def read_matrix(
    sample: Sequence[Row],
    rest: Iterator[Row],
    shape: Shape,
    separator: str | None,
    context: Context,
) -> RawGraph:
    raw = RawGraph()
    raw.separator, raw.symmetric = separator, True
    raw.number_vertices(shape.size, sample[0][0])
    names = shape.column_names or []
    if shape.first_row > bool(names):
        title = quoted(" ".join(sample[0][1]).strip())
        context.notice(f"Skipped line {sample[0][0]} ({title}) as a title.")
    raw.labels = dict(enumerate(map(unescape, names)))
    columns = {name.casefold(): at for at, name in enumerate(names)}
    columns |= {name: at for at, name in enumerate(names)}
    weights: list[object] = []
    done: set[int] = set()
    line, triangle = sample[-1][0], True
    for at, (line, cells) in enumerate(chain(sample[shape.first_row :], rest)):
        if at >= shape.size:
            raise FormatError(
                f"The matrix has {at} columns but more rows. It must be square.", line
            )
        vertex = at
        if shape.row_names:
            name, cells = cells[0], cells[1:]
            if names and not is_same(names[at], name) and name != str(at + 1):
                vertex = _column_of(name, columns, line)
            if not names or is_same(names[vertex], name):
                raw.labels[vertex] = unescape(name) or str(vertex + 1)
        if vertex in done:
            raise FormatError("This is a second row for the same vertex.", line)
        done.add(vertex)
        triangle = triangle and len(cells) in (at, at + 1)
        short = len(cells) < shape.size and separator is not None and not triangle
        if short or any(cells[shape.size :]):
            raise FormatError(f"Expected {shape.size} entries, but found {len(cells)}.", line)
        heads = [
            head
            for head, cell in enumerate(cells)
            if cell not in ZEROS and not is_zero(cell) and (head != vertex or cell not in MISSING)
        ]
        raw.add_edges(np.full(len(heads), vertex), heads, line)
        weights.extend("1" if cells[head] in TRUE else cells[head] for head in heads)
    if len(done) < shape.size:
        raise FormatError(
            f"The matrix has {shape.size} columns but ends after {len(done)} rows. "
            "It is cut short, or not square.",
            line,
        )
    raw.set_weights(weights, "entries")
    return raw


def _column_of(name: str, columns: dict[str, int], line: int) -> int:
    column = columns.get(name, columns.get(name.casefold()))
    if column is None:
        raise FormatError(
            f"The row {quoted(name)} has no column of that name. "
            "A matrix needs the same vertices down its side as along its top.",
            line,
        )
    return column
