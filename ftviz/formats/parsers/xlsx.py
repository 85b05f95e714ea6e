"""Excel workbooks: each sheet is a table of edges or a matrix. Formulas are never run."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import date, time, timedelta
from itertools import chain, islice, pairwise
from typing import Any

import openpyxl

from ftviz.formats.decoding import normalise
from ftviz.formats.lines import Row
from ftviz.formats.model import Context, FormatError
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.tables.headers import filled, is_id_heading, named_ends
from ftviz.formats.tables.matrix_shape import find_shape
from ftviz.formats.tables.source import Source
from ftviz.formats.tables.table import read_table
from ftviz.formats.tables.vertices import VERTEX_TITLE

_MAX_ROWS = 2**20
_MAX_CELLS = 20_000_000
_MAX_ROW_BYTES = 2**23
_MAX_SHEETS_COMPARED = 50
_UNCALCULATED = re.compile(rb'<c r="(\w+)"[^<>]*+><f[^<]*+</f>(?:<v ?/>|<v></v>)?</c>')


def parse(data: bytes, context: Context) -> RawGraph:
    sheets = _sheets(data, context)
    scores = [_score(sheet) for sheet in sheets[:_MAX_SHEETS_COMPARED]] if sheets[1:] else [0]
    best = scores.index(max(scores))
    sheet = sheets[context.pick_graph([sheet.title for sheet in sheets], "sheet", best)]
    others = (other for other in sheets if other is not sheet and other.sheet_state == "visible")
    context.other_tables[:0] = [(other.title, _rows(other, Context())) for other in others]
    return read_table(_rows(sheet, context), Source(), context)


def first_sheet_rows(data: bytes, context: Context) -> Iterator[Row]:
    for sheet in _sheets(data, context)[:1]:
        yield from _rows(sheet, context)


def _sheets(data: bytes, context: Context) -> list[Any]:
    try:
        _check_parts(data, context)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(
                io.BytesIO(data), read_only=True, data_only=True, keep_links=False
            )
        return list(book.worksheets)
    except FormatError:
        raise
    except Exception as error:  # openpyxl raises many types of exception for a damaged file.
        raise FormatError("The workbook is damaged, and cannot be opened.") from error


def _check_parts(data: bytes, context: Context) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        for entry in archive.infolist():
            if not entry.filename.endswith((".xml", ".rels")):
                continue
            with archive.open(entry) as stream:
                part = stream.read(entry.file_size)
            if b"<!DOCTYPE" in part:
                raise FormatError("The workbook declares XML entities, which are never expanded.")
            if b"sheetData" in part and _longest_row(part) > _MAX_ROW_BYTES:
                raise FormatError("A row of the workbook is longer than any spreadsheet allows.")
            for found in _UNCALCULATED.finditer(part):
                if b't="str"' not in found[0]:
                    context.notice(
                        f"The formula in cell {found[1].decode()} has no saved result, so it was "
                        "read as empty. Open and save the workbook in a spreadsheet program."
                    )
                    break


def _longest_row(sheet: bytes) -> int:
    ends = (found.end() for found in re.finditer(rb"row>|\Z", sheet))
    return max(end - start for start, end in pairwise(chain([0], ends)))


def _score(sheet: Any) -> int:
    """How much a sheet looks like a graph, as opposed to notes or a list of vertices."""
    try:
        sample = list(islice(_rows(sheet, Context(), max_rows=1000), 30))
    except FormatError:
        return 0
    if sheet.sheet_state != "visible" or not any(filled(cells) > 1 for _, cells in sample):
        return 0
    if any(named_ends(cells) for _, cells in sample) or find_shape(sample, forced=False):
        return 4
    if re.search("edge|link", sheet.title, re.IGNORECASE):
        return 3
    return 1 if VERTEX_TITLE.search(sheet.title) or is_id_heading(sample[0][1][0]) else 2


def _rows(sheet: Any, context: Context, max_rows: int = _MAX_ROWS) -> Iterator[Row]:
    # The size that a sheet declares is often wrong, and may be enormous.
    sheet.reset_dimensions()
    number = cells_seen = 0
    try:
        for number, row in enumerate(sheet.iter_rows(), 1):
            cells_seen += len(row)
            if number > max_rows or cells_seen > _MAX_CELLS:
                if max_rows < _MAX_ROWS:
                    return
                raise FormatError(
                    f"The sheet is over the limit of {_MAX_ROWS:,} rows or {_MAX_CELLS:,} cells."
                )
            cells = ["" if cell.value is None else _text(cell, context) for cell in row]
            if any(cells):
                yield number, cells
    except FormatError:
        raise
    except Exception as error:
        raise FormatError("The sheet is damaged.", number + 1) from error


def _text(cell: Any, context: Context) -> str:
    value = cell.value
    if isinstance(value, str):
        return normalise(value).strip()
    if isinstance(value, date | time | timedelta):
        if cell.column <= 2:
            context.notice("Some cells hold dates. A spreadsheet may have made them out of names.")
        return str(value).removesuffix(" 00:00:00")
    if isinstance(value, bool):
        return str(value)
    if value % 1:
        return str(value)
    padded = re.fullmatch("0{2,30}", cell.number_format or "")
    return str(int(value)).zfill(len(padded[0]) if padded else 0)
