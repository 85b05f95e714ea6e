"""Detecting a table's header row, as distinct from a title or the first edge."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from string import digits

from ftviz.formats.lines import Row
from ftviz.formats.numbers import is_number
from ftviz.formats.raw_graph import WEIGHT_NAMES

_PAIRS = (
    *(("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("src", "tgt")),
    *(("source", "destination"), ("source", "dest"), ("src", "trg"), ("src", "target")),
    *(("origin", "destination"), ("origin", "dest"), ("sender", "receiver"), ("ego", "alter")),
    *(("sender", "recipient"), ("start", "end"), ("tail", "head"), ("parent", "child")),
    *(("quelle", "ziel"), ("von", "nach"), ("origen", "destino"), ("source", "cible")),
    *(("subject", "object"), ("init", "term")),
)
# These name the ends only in a row that is known to be a header.
_LETTER_PAIRS = {("u", "v"), ("i", "j"), ("row", "col"), ("row", "column")}
_ID = re.compile(
    r"(?:node|vertex)s?|vertices|(?:node|vertex|\w+[ _.])?(?:id|name)|label|key|index",
    re.IGNORECASE,
)
_FILLER = re.compile(r"(?:node|vertex|name|label|index|idx|id)s?|[\W_]")
_NUMBERED = re.compile(r"(.*?)[\W_]*([1a])", re.DOTALL)
_GENERIC = re.compile(r"node|vertex|name|id|person|user|actor|char|author|protein|gene|city|col")
_NO_VALUE = ("nan", "inf", "na", "n/a", "null", "none")
_MAX_HEADER_ROW = 30


def named_ends(cells: Sequence[str]) -> tuple[int, int] | None:
    """The columns headed source and target, or the like, in any case and order."""
    if len(cells) > 1000:
        return None
    # Prefer a heading that is exactly "source" to one such as "source id".
    for words in (
        [cell.casefold() for cell in cells],
        [_FILLER.sub("", cell.casefold()) for cell in cells],
    ):
        for first, second in _PAIRS:
            if first in words and second in words:
                return words.index(first), words.index(second)
    return None


def paired_ends(cells: Sequence[str]) -> tuple[int, int] | None:
    """The first of `heading_pairs`."""
    return next(heading_pairs(cells), None)


def heading_pairs(cells: Sequence[str]) -> Iterator[tuple[int, int]]:
    """Neighbouring headings like "i" and "j", "A" and "B", or "Node 1" and "Node 2"."""
    words = [cell[-60:].casefold() for cell in cells[:50]]
    for at, pair in enumerate(pairwise(words)):
        first, second = sorted(pair)
        numbered = _NUMBERED.fullmatch(first)
        if numbered and (numbered[2] == "a" or numbered[1].strip(digits)):
            following = [first[:-1] + mark for mark in ("bc" if numbered[2] == "a" else "23")]
            # With a third they are a series, such as the columns of a matrix.
            if second == following[0] and following[1] not in words:
                yield at, at + 1
        elif pair in _LETTER_PAIRS:
            yield at, at + 1


def is_id_heading(cell: str) -> bool:
    return _ID.fullmatch(cell[:100]) is not None


def is_numbering(cells: Sequence[str], first: int = 0, prefix: str = "") -> bool:
    return all(cell == f"{prefix}{number}" for number, cell in enumerate(cells, first))


def is_automatic(cells: Sequence[str]) -> bool:
    """Whether these are the headings that pandas or R give to columns without names."""
    return is_numbering(cells) or is_numbering(cells, 1, "V") or is_numbering(cells, 1, "X")


def counts_rows(rows: Sequence[list[str]]) -> bool:
    """Whether the first column is 0, 1, 2, ... or 1, 2, 3, ..."""
    starts = [cells[0] for cells in rows]
    return is_numbering(starts) or is_numbering(starts, 1)


def has_row_numbers(rows: Sequence[list[str]]) -> bool:
    """Whether the first column could be an index, from which rows may have been dropped."""
    starts = {cells[0] for cells in rows}
    return 0 < len(starts) == len(rows) and all(map(str.isdecimal, starts))


def find_header(sample: Sequence[Row], spaced: bool) -> tuple[int, bool] | None:
    """The index of the header row, and whether known column names make that certain."""
    rows = [cells for _, cells in sample]
    guess = None
    for at, cells in enumerate(rows[:_MAX_HEADER_ROW]):
        below = rows[at + 1 :]
        if spaced and below:
            cells = joined_headings(cells, below)
        fits = not (spaced and below) or len(cells) <= max(map(len, below))
        ends = named_ends(cells)
        weighted = any(cell.casefold() in WEIGHT_NAMES for cell in cells[2:])
        if fits and ends and (weighted or not _reappear([cells[e] for e in ends], rows[at], below)):
            return at, True
        if _heads_index(cells, below) and not guess:
            return at, True
        if fits and filled(cells) > 1 and not _reappear(cells[:2], rows[at], below):
            if weighted:
                guess = guess or (at, True)
            elif all(map(_is_title, rows[:at], [spaced] * at)) and _looks_like_header(cells, below):
                guess = guess or (at, False)
        # Nothing that follows an edge is a header.
        if all(cells[:2]) and len(cells) > 1 and _is_edge(rows[at], below):
            break
    return guess


def joined_headings(words: list[str], body: Sequence[list[str]]) -> list[str]:
    """Where spaces separate the columns, "Source Node" is still one heading."""
    if not body or len(words) <= max(map(len, body)):
        return words
    headings = words[:1]
    for word in words[1:]:
        if word.casefold() in ("node", "vertex", "id", "name") or word.startswith("("):
            headings[-1] += f" {word}"
        else:
            headings.append(word)
    return headings


def count_titles(sample: Sequence[Row]) -> int:
    """Count the one-cell rows above a table. A name that appears again is a vertex."""
    rows = [cells for _, cells in sample]
    for at, cells in enumerate(rows[:_MAX_HEADER_ROW]):
        if filled(cells) > 1:
            return at
        if _reappear(trimmed(cells)[-1:], cells, rows[at + 1 :]):
            break
    return 0


def filled(cells: Sequence[str]) -> int:
    return len(cells) - cells.count("")


def trimmed(cells: list[str]) -> list[str]:
    return cells[: max((at for at, cell in enumerate(cells, 1) if cell), default=0)]


def _heads_index(cells: list[str], below: Sequence[list[str]]) -> bool:
    """pandas and R give the index an empty heading, or none."""
    if filled(cells) < 2 or not has_row_numbers(below) or any(len(row) < 3 for row in below):
        return False
    if not cells[0]:
        return len(cells) > 2
    return (
        all(len(row) == len(cells) + 1 for row in below)
        and is_automatic(cells)
        and (cells[0] != "0" or (len(below) > 1 and is_numbering([row[0] for row in below])))
    )


def _is_edge(cells: list[str], below: Sequence[list[str]]) -> bool:
    return all(map(is_number, cells[:2])) or _reappear(cells[:2], cells, below)


def _is_title(cells: list[str], spaced: bool) -> bool:
    return filled(cells) == 1 or (spaced and len(cells) > 3 and not is_number(cells[2]))


def _reappear(names: Sequence[str], row: list[str], below: Sequence[list[str]]) -> bool:
    return any(name and name in cells[:2] for name in names for cells in below if cells != row)


def _looks_like_header(cells: list[str], below: Sequence[list[str]]) -> bool:
    """Words above a column of numbers, or headings like "id", or "node1" and "node2"."""
    if not below or any(map(is_number, cells[:2])):
        return False
    is_key = is_id_heading(cells[0]) and cells[0].casefold() not in ("key", "label")
    is_key = is_key or all(map(is_id_heading, cells[:2]))
    if is_key or (is_automatic(cells) and not _has_stem(cells[0][:-1], below)):
        return True
    for column, cell in enumerate(cells[:50]):
        values = [row[column] for row in below if len(row) > column and row[column]]
        word = cell[:1].isalpha() and cell.casefold() not in _NO_VALUE
        if word and values and 10 * sum(map(is_number, values)) > 9 * len(values):
            return True
    if (cells[0].casefold(), cells[1].casefold()) in _LETTER_PAIRS:
        names = [name for row in below for name in row[:2]]
        # Beside a-b and c-d alone it may be one more edge of a matching.
        return len(set(names)) < len(names) or len(below) == 1 or max(map(len, names)) > 1
    ends = paired_ends(cells)
    stem = cells[ends[0]][:-1] if ends else ""
    return _GENERIC.search(stem.casefold()) is not None and not _has_stem(stem, below)


def _has_stem(stem: str, rows: Sequence[list[str]]) -> bool:
    """Whether a name such as "node3" shows that "node1" is a name too."""
    like = re.compile(rf"{re.escape(stem)}(?:\d+|\w)", re.IGNORECASE)
    return any(like.fullmatch(cell) for row in rows for cell in row)
