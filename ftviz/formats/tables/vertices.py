"""A table of vertices beside the edges, which gives names, positions and isolated vertices."""

import re
from collections.abc import Iterator
from itertools import islice

from ftviz.formats import limits
from ftviz.formats.lines import Row
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.numbers import is_number
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.spreadsheet import FLOAT_FORM, unescape
from ftviz.formats.tables.headers import filled, is_id_heading, named_ends
from ftviz.phrases import count

VERTEX_TITLE = re.compile(r"node|vert(?:ex|ices)", re.IGNORECASE)
_MAX_TRIED = 5
_MAX_ID_COLUMN = 6
_MAX_CELLS = 20 * limits.MAX_VERTICES
_Rows = list[list[str]]


def add_vertex_table(rows: Iterator[Row], raw: RawGraph, context: Context) -> None:
    """Use the table that the user gave."""
    try:
        _apply(_take(rows), "the table of vertices", raw, context, share=0)
    except FormatError as error:
        raise FormatError(f"The table of vertices cannot be used. {error}") from None


def find_vertex_table(raw: RawGraph, context: Context) -> None:
    """Use the first other sheet or file that lists the vertices, if one does."""
    tables = sorted(context.other_tables, key=lambda table: not VERTEX_TITLE.search(table[0]))
    for title, rows in tables[:_MAX_TRIED]:
        named = VERTEX_TITLE.search(title) is not None
        try:
            top = [cells for _, cells in islice(rows, 5)]
            if named or any(is_id_heading(cell) for cells in top for cell in cells[:2]):
                # Without a title that says so, only a table that has every vertex is believed.
                _apply(top + _take(rows), quoted(title), raw, context, share=0.5 if named else 1)
                return
        except FormatError as error:
            if named:
                context.notice(f"{quoted(title)} was not used as a table of vertices. {error}")


def _take(rows: Iterator[Row]) -> _Rows:
    table, cells_seen = [], 0
    for _, cells in rows:
        table.append(cells)
        cells_seen += len(cells)
        limits.check_vertices(len(table) - 1)
        if cells_seen > _MAX_CELLS:
            raise FormatError(f"It is over the limit of {_MAX_CELLS:,} cells.")
    return table


def _apply(rows: _Rows, title: str, raw: RawGraph, context: Context, share: float) -> None:
    """`share` is the least part of the edges' vertices that the table must have."""
    if any(named_ends(cells) for cells in rows[:1]):
        raise FormatError("It lists edges.")
    headings, body = _split_header(rows, raw)
    key, ids = _id_column(headings, body, raw)
    known = len(raw.index.keys() & set(ids))
    missing = len(raw.index) - known
    if not ids or (missing and not known) or known < share * len(raw.index):
        raise FormatError("None of its columns holds the names that the edges use.")
    if not headings and any(
        len(cells) > key + 1 and not is_number(cells[key + 1]) for cells in body
    ):
        # With no headings, the text after the id is a name only if it tells the vertices apart.
        distinct = len({tuple(cells[key + 1 : key + 2]) for cells in body}) == len(body)
        headings = [""] * (key + 1) + ["label"] * (
            distinct and all(map(is_number, filter(None, ids)))
        )
    limits.check_vertices(len(raw.index) + len(ids) - known)
    before = len(raw.index)
    for name, cells in zip(ids, body, strict=True):
        if name:
            attributes = dict(zip(headings, map(unescape, cells), strict=False))
            raw.describe(raw.vertex(name), attributes)
    isolated = count(len(raw.index) - before, "isolated vertex", "isolated vertices")
    context.notice(
        f"Read {count(len(raw.index) - missing, 'vertex', 'vertices')} from {title}"
        + (f", with {isolated}." if len(raw.index) > before else ".")
        + (f" It lacks {missing:,} that the edges name." if missing else "")
    )


def _split_header(rows: _Rows, raw: RawGraph) -> tuple[list[str], _Rows]:
    """The header is a row of words at the top, none of which is a vertex."""
    wide = any(filled(cells) > 1 for cells in rows[-1:])
    for at, cells in enumerate(rows[:5]):
        if any(cell in raw.index for cell in cells):
            break
        if wide and filled(cells) < 2 and cells[0]:
            continue
        body = rows[at + 1 :]
        words = (wide or is_number(rows[-1][0])) and not any(map(is_number, cells))
        if words or not cells[0] or any(map(is_id_heading, cells)):
            # R gives its row names no heading.
            short = bool(body) and all(len(row) == len(cells) + 1 for row in body)
            return [""] * short + cells, body
        break
    return [], rows


def _id_column(headings: list[str], body: _Rows, raw: RawGraph) -> tuple[int, list[str]]:
    """The column without repeats that holds the most names of the edges."""
    best: tuple[tuple[int, bool], int, list[str]] = (-1, False), 0, []
    for at in range(min(max(map(len, body), default=0), _MAX_ID_COLUMN)):
        ids = [_whole(cells[at], raw) if at < len(cells) else "" for cells in body]
        distinct = set(ids) - {""}
        score = len(distinct & raw.index.keys()), any(map(is_id_heading, headings[at : at + 1]))
        if len(distinct) == len(ids) - ids.count("") and score > best[0]:
            best = score, at, ids
    if best[0][0] <= 0 and any(cells[0] in raw.index for cells in body):
        raise FormatError("It lists a vertex twice.")
    return best[1:]


def _whole(name: str, raw: RawGraph) -> str:
    """Vertex 7 may be written as 7.0, as it may among the edges."""
    return str(int(float(name))) if name not in raw.index and FLOAT_FORM.fullmatch(name) else name
