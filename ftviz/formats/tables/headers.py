"""Detecting a table's header row, as distinct from a title or the first edge."""

import re
from collections.abc import Sequence
from itertools import pairwise

from ftviz.formats.lines import Row
from ftviz.formats.numbers import is_number
from ftviz.formats.raw_graph import WEIGHT_NAMES

_PAIRS = (
    *(("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("src", "tgt")),
    *(("source", "destination"), ("source", "dest"), ("src", "trg"), ("src", "target")),
    *(("origin", "destination"), ("origin", "dest"), ("sender", "receiver"), ("ego", "alter")),
    *(("sender", "recipient"), ("start", "end"), ("tail", "head"), ("parent", "child")),
    *(("quelle", "ziel"), ("von", "nach"), ("origen", "destino"), ("source", "cible")),
)
_FILLER = re.compile(r"(?:node|vertex|name|label|index|idx|id)s?|[\W_]")
_NUMBERED = re.compile(r"(.*?)[\W_]*([12ab])", re.DOTALL)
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


def numbered_ends(cells: Sequence[str]) -> tuple[int, int] | None:
    """Neighbouring columns headed like "Person 1" and "Person 2", or "node_a" and "node_b"."""
    parts = [_NUMBERED.fullmatch(cell[-60:].casefold()) for cell in cells[:50]]
    for at, (one, other) in enumerate(pairwise(parts)):
        if one and other and one[1] == other[1] != "" and one[2] + other[2] in ("12", "ab"):
            return at, at + 1
    return None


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


def _is_edge(cells: list[str], below: Sequence[list[str]]) -> bool:
    return all(map(is_number, cells[:2])) or _reappear(cells[:2], cells, below)


def _is_title(cells: list[str], spaced: bool) -> bool:
    return filled(cells) == 1 or (spaced and len(cells) > 3 and not is_number(cells[2]))


def _reappear(names: Sequence[str], row: list[str], below: Sequence[list[str]]) -> bool:
    return any(name and name in cells[:2] for name in names for cells in below if cells != row)


def _looks_like_header(cells: list[str], below: Sequence[list[str]]) -> bool:
    """Words above a column of numbers, or a pair like "node1" and "node2" above other names."""
    if not below or any(map(is_number, cells[:2])):
        return False
    for column, cell in enumerate(cells[:50]):
        values = [row[column] for row in below if len(row) > column and row[column]]
        word = cell[:1].isalpha() and cell.casefold() not in _NO_VALUE
        if word and values and 10 * sum(map(is_number, values)) > 9 * len(values):
            return True
    ends = numbered_ends(cells)
    stem = cells[ends[0]][:-1].casefold() if ends else ""
    alike = any(cell.casefold().startswith(stem) for row in below for cell in row)
    return not alike and _GENERIC.search(stem) is not None
