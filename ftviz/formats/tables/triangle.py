"""One triangle of a symmetric matrix, whose rows grow or shrink by one entry each."""

from collections.abc import Iterator, Sequence
from itertools import chain

import numpy as np

from ftviz.formats.lines import Row
from ftviz.formats.model import Context, FormatError
from ftviz.formats.numbers import is_number
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.tables.matrix_shape import is_entry, is_zero


def read_triangle(
    sample: Sequence[Row], rest: Iterator[Row], separator: str | None, context: Context
) -> RawGraph | None:
    """The graph, or None if the rows are no triangle. Then `rest` is untouched."""
    for skipped in (0, 1):
        body = [cells for _, cells in sample[skipped:]]
        labelled = bool(body) and not any(is_entry(cells[0]) for cells in body)
        entries = [cells[labelled:] for cells in body]
        if step := _step(entries, labelled, context.options.format == "matrix"):
            break
    else:
        return None
    # A full header is left to the reader of square matrices, which matches the rows to it by name.
    top = [cell for cell in sample[0][1] if cell] if skipped else []
    if labelled and len(top) > 1 and step > 0:
        return None
    ends = [cells[-1 if step > 0 else 0] for cells in entries if cells]
    has_diagonal = all(entries) and _is_diagonal(ends)
    raw = RawGraph()
    raw.separator = separator
    weights: list[object] = []
    # A lower triangle without its diagonal has no row for the first vertex, unless it is labelled.
    first = int(step > 0 and not has_diagonal and bool(entries[0]))
    labels: dict[int, str] = {}
    size = length = 0
    for at, (line, cells) in enumerate(chain(sample[skipped:], rest)):
        vertex, length = at + first, len(entries[0]) + step * at
        if len(cells) - labelled != length:
            raise FormatError(
                f"Expected {length} entries, but found {len(cells) - labelled}.", line
            )
        if labelled:
            labels[vertex], cells = cells[0], cells[1:]
        start = 0 if step > 0 else vertex + (not has_diagonal)
        size = max(size, vertex + 1, start + length)
        heads = [h for h, cell in enumerate(cells, start) if h != vertex and not is_zero(cell)]
        raw.add_edges(np.full(len(heads), vertex), heads, line)
        weights += (cells[head - start] for head in heads)
    if step < 0 and length > 1:
        raise FormatError("The triangle of the matrix ends early. It seems to be cut short.", line)
    raw.number_vertices(size, sample[0][0])
    raw.labels = (dict(enumerate(top)) if len(top) == size else {}) | labels
    if top and len(top) != size and top != [str(size)]:
        context.notice(f"Skipped line {sample[0][0]} as a title.")
    raw.set_weights(weights, "entries")
    context.notice(
        f"The rows were read as the {'lower' if step > 0 else 'upper'} triangle of a matrix, "
        f"{'with' if has_diagonal else 'without'} its diagonal."
    )
    return raw


def _step(rows: list[list[str]], labelled: bool, forced: bool) -> int:
    """1 for a lower triangle, -1 for an upper one, and 0 for anything else."""
    if len(rows) < 3 - forced:
        return 0
    step = len(rows[1]) - len(rows[0])
    if abs(step) != 1 or (step > 0 and len(rows[0]) > 1):
        return 0
    # The last row may be cut short, which is reported when it is read.
    whole = rows[:-1] if len(rows) > 4 else rows
    if any(len(cells) != len(rows[0]) + step * at for at, cells in enumerate(whole)):
        return 0
    if not all(is_entry(cell) for cells in rows[:5] for cell in cells):
        return 0
    zeros = all(cells and is_zero(cells[-1 if step > 0 else 0]) for cells in whole)
    if forced or zeros or (labelled and not (rows[0] and rows[-1])):
        return step
    # The adjacency list of a complete graph has this shape too.
    starts = {cells[0] for cells in rows if cells}
    neighbours = len(starts) == len(rows) and all(starts.issuperset(cells) for cells in rows)
    # Three rows could also be a vertex, an edge and a weighted edge.
    short, long = (cells[:2] for cells in sorted(rows, key=len)[-2:])
    joined = step < 0 or not {*short}.isdisjoint(long)
    is_list = len(rows) == 3 and all(map(str.isdecimal, short + long)) and joined
    return 0 if neighbours or is_list or (labelled and len(rows) == 3) else step


def _is_diagonal(cells: list[str]) -> bool:
    """Zeros or placeholders, as for distances, or ones, as for correlations."""
    return all(is_zero(cell) or not is_number(cell) for cell in cells) or (
        set(cells) <= {"1", "1.0", "1.00", "1.000"}
    )
