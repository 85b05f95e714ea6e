"""Telling a row that names the columns from the first edge, and from a title above it."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ftviz.formats.lines import Row
from ftviz.formats.numbers import is_number

_PAIRS = (
    *(("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("src", "tgt")),
    *(("source", "destination"), ("source", "dest"), ("src", "trg"), ("src", "target")),
    *(("origin", "destination"), ("origin", "dest"), ("sender", "receiver"), ("ego", "alter")),
    *(("sender", "recipient"), ("start", "end"), ("tail", "head"), ("parent", "child")),
    *(("quelle", "ziel"), ("von", "nach"), ("origen", "destino"), ("source", "cible")),
)
_FILLER = re.compile(r"(?:node|vertex|name|label|index|idx|id)s?|[\W_]")
_NUMBERED = re.compile(r"(.*?)[\W_]*([12ab])", re.DOTALL)
_GENERIC = re.compile(r"node|vertex|name|id|person|user|actor|character|protein|gene|city|col")


def named_ends(cells: Sequence[str]) -> tuple[int, int] | None:
    """The columns headed source and target, or the like, in any case and order."""
    if len(cells) > 1000:
        return None
    # A bare "source" wins over "source id", and that over nothing.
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
    for at, (first, second) in enumerate(zip(parts, parts[1:], strict=False)):
        if (
            first
            and second
            and first[1] == second[1] != ""
            and first[2] + second[2] in ("12", "ab")
        ):
            return at, at + 1
    return None


def find_header(sample: Sequence[Row]) -> tuple[int, bool] | None:
    """Where the header is among the first rows, and whether its words put that beyond doubt."""
    for at, (_, cells) in enumerate(sample[:30]):
        ends = named_ends(cells)
        if ends and not _reappear([cells[end] for end in ends], cells, sample[at + 1 :]):
            return at, True
    at = count_titles(sample)
    if at >= len(sample):
        return None
    cells, below = sample[at][1], sample[at + 1 :]
    if filled(cells) < 2 or _reappear(cells[:2], cells, below):
        return None
    if any(cell.casefold() in ("weight", "value") for cell in cells[2:]):
        return at, True
    if any(_heads_numbers(cell, column, below) for column, cell in enumerate(cells[:50])):
        return None if any(map(is_number, cells[:2])) else (at, False)
    if ends := numbered_ends(cells):
        stem = cells[ends[0]][:-1].casefold()
        alike = any(cell.casefold().startswith(stem) for _, row in below for cell in row)
        if below and not alike and _GENERIC.search(stem):
            return at, False
    return None


def count_titles(sample: Sequence[Row]) -> int:
    """Rows of a single cell at the top of a table. A name that turns up again is a vertex."""
    for at, (_, cells) in enumerate(sample[:30]):
        if filled(cells) > 1:
            return at
        if _reappear([cell for cell in cells if cell], cells, sample[at + 1 :]):
            break
    return 0


def filled(cells: Sequence[str]) -> int:
    return len(cells) - cells.count("")


def _reappear(names: Sequence[str], row: list[str], below: Sequence[Row]) -> bool:
    return any(name and name in cells[:2] for name in names for _, cells in below if cells != row)


def _heads_numbers(cell: str, column: int, below: Sequence[Row]) -> bool:
    values = [cells[column] for _, cells in below if len(cells) > column and cells[column]]
    word = any(map(str.isalpha, cell)) and not cell[0].isdigit()
    word = word and cell.casefold() not in ("nan", "inf", "na", "n/a", "null", "none")
    return word and bool(values) and all(map(is_number, values))
