"""Tables in JSON: lists of rows, and each orientation that pandas writes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import repeat
from typing import Any

from ftviz.formats import limits
from ftviz.formats.lines import Row, take_sample
from ftviz.formats.model import Context, FormatError
from ftviz.formats.parsers.json_records import Records
from ftviz.formats.parsers.json_text import Json
from ftviz.formats.raw_graph import WEIGHT_NAMES, RawGraph
from ftviz.formats.tables.headers import is_id_heading, is_numbering, named_ends, paired_ends
from ftviz.formats.tables.matrix_shape import find_shape
from ftviz.formats.tables.source import Source
from ftviz.formats.tables.table import read_table


@dataclass(frozen=True)
class Frame:
    """A table with named columns. If `container` has an item for each row, it gives their lines."""

    container: Json
    columns: list[str]
    rows: list[Any]
    index: list[str] | None = None
    by_row: bool = True

    def records(self) -> Records:
        items = [dict(zip(self.columns, row, strict=False)) for row in self.rows]
        return Records(self.container, items, [at * self.by_row for at in range(len(items))])

    def lines(self) -> Iterable[int]:
        return self.container.item_lines() if self.by_row else repeat(self.container.line_of(0))


def is_flat(values: Any) -> bool:
    return not any(isinstance(value, list | dict) for value in values)


def is_table(rows: Any) -> bool:
    return (
        isinstance(rows, list)
        and bool(rows)
        and all(isinstance(r, list) and is_flat(r) for r in rows)
    )


def as_frame(table: Json) -> Frame | None:
    """The table that a value holds, unless it is more like a map of neighbours."""
    value = table.value
    if isinstance(value, list):
        return _from_records(table)
    if not isinstance(value, dict) or len(value) < 1:
        return None
    data, columns = table.member("data"), table.member("columns")
    if data and columns and isinstance(columns.value, list) and is_table(data.value):
        index = table.member("index")
        names = [*map(str, index.value)] if index and len(index.value) == len(data.value) else None
        return Frame(data, [*map(str, columns.value)], data.value, names)
    if data and table.member("schema") and (frame := _from_records(data)):
        names = [str(row[0]) for row in frame.rows]
        if frame.columns[0] != "index" and names != frame.columns[1:]:
            return frame
        return Frame(data, frame.columns[1:], [row[1:] for row in frame.rows], names)
    lists = {key: item for key, item in value.items() if isinstance(item, list)}
    if len(lists) == len(value) or named_ends(list(lists)):
        return _from_lists(table, list(lists), list(lists.values()))
    if all(isinstance(item, dict) for item in value.values()):
        return _from_objects(table)
    return None


def read_frame(frame: Frame, context: Context) -> RawGraph:
    limits.check_vertices(len(frame.columns))
    index = frame.index
    if len(frame.rows) == len(frame.columns) and not context.options.ends:
        # Rows that are only numbered stand in the order of the columns.
        names = frame.columns if index is None or is_numbering(index) else index
        labelled = ([name, *row] for name, row in zip(names, frame.rows, strict=True))
        matrix = [(1, ["", *frame.columns]), *_rows(frame.lines(), labelled)]
        numbered = names is not index or is_numbering(frame.columns)
        unnamed = [(line, cells[1:]) for line, cells in matrix[1:]]
        if find_shape(take_sample(iter(unnamed if numbered else matrix)), forced=False):
            return read_table(iter(matrix), Source(is_matrix=True), context)
    return read_table(_rows(frame.lines(), frame.rows), Source(headings=frame.columns), context)


def read_rows(table: Json, context: Context) -> RawGraph:
    """A list of lists, which may be edges or a matrix."""
    rows = table.value
    if table.key == "edge_index" and len(rows) == 2:
        if len(rows[0]) != len(rows[1]):
            raise FormatError("The two rows of “edge_index” differ in length.", table.line_of(1))
        edges = _rows(repeat(table.line_of(0)), zip(*rows, strict=True))
        return read_table(edges, Source(headings=("source", "target")), context)
    return read_table(_rows(table.item_lines(), rows), Source(), context)


def _rows(lines: Iterable[int], rows: Iterable[Iterable[Any]]) -> Iterator[Row]:
    cells = (["" if cell is None else str(cell) for cell in row] for row in rows)
    return (row for row in zip(lines, cells, strict=False) if any(row[1]))


def _from_records(table: Json) -> Frame | None:
    items = table.value
    if not isinstance(items, list) or not items or not isinstance(items[0], dict):
        return None
    keys = items[0].keys()
    if len(keys) < 2 or not all(
        isinstance(item, dict) and item.keys() == keys and is_flat(item.values()) for item in items
    ):
        return None
    return Frame(table, list(keys), [[item[key] for key in keys] for item in items])


def _from_lists(table: Json, columns: list[str], lists: list[list[Any]]) -> Frame | None:
    """{"source": [...], "target": [...]}, but not {"a": ["b"], "b": ["a"]}."""
    if len(columns) < 2 or not lists[0]:
        return None
    is_ragged = len({*map(len, lists)}) > 1
    if (is_ragged and not named_ends(columns)) or not all(map(is_flat, lists)):
        return None
    values = {str(value) for column in lists for value in column}
    headed = _are_headings(columns) and values.isdisjoint(columns)
    if is_ragged and headed:
        raise FormatError("The columns of the table differ in length.", table.line_of(0))
    if is_ragged:
        return None
    # No vertex lists a neighbour twice, itself as a neighbour, or a fraction.
    unlike_neighbours = not values.issubset(columns) and any(
        len(set(column)) < len(column) or float in map(type, column) for column in lists
    )
    numbered = is_numbering(columns) and not any(map(str.isdecimal, values))
    if headed or unlike_neighbours or numbered:
        return Frame(table, columns, list(zip(*lists, strict=True)), by_row=False)
    return None


def _from_objects(table: Json) -> Frame | None:
    """By column or by row, with the same keys in each. A map of neighbours has different ones."""
    outer, objects = list(table.value), list(table.value.values())
    inner = list(objects[0])
    if len(outer) == 1 and outer[0].casefold() in WEIGHT_NAMES:
        raise FormatError(
            "The JSON holds a column of weights, but none for the ends of the edges. "
            "If they are the index of a data frame, call reset_index() before saving it."
        )
    if not inner or (len(outer) < 2 and not named_ends(inner)):
        return None
    if any(item.keys() != objects[0].keys() for item in objects):
        return None
    grid = [[item[key] for key in inner] for item in objects]
    if not all(map(is_flat, grid)):
        return None
    numbered = [all(map(str.isdecimal, keys)) for keys in (outer, inner)]
    if set(outer) == set(inner) and not all(numbered):
        return Frame(table, inner, grid, outer)
    if all(numbered):
        # Without names, an edge table has two or three columns, and more rows.
        if not (is_numbering(outer) or is_numbering(inner)) or set(outer).isdisjoint(inner):
            return None
        by_row = not is_numbering(outer) or (
            is_numbering(inner) and len(outer) > max(3, len(inner))
        )
    else:
        by_row = not numbered[1]
        columns, index = (inner, outer) if by_row else (outer, inner)
        has_text = any(isinstance(cell, str) for row in grid for cell in row)
        if len(columns) < 2 or not (_are_headings(columns) or has_text or is_numbering(index)):
            return None
    if by_row:
        return Frame(table, inner, grid, outer)
    return Frame(table, outer, list(zip(*grid, strict=True)), inner, by_row=False)


def _are_headings(keys: list[str]) -> bool:
    weighted = any(key.casefold() in WEIGHT_NAMES for key in keys)
    # "a" and "b" are far more often vertices.
    paired = paired_ends(keys) and keys[0].casefold() != "a"
    return bool(named_ends(keys) or paired or weighted or is_id_heading(keys[0]))
