"""Gset and rudy: a line `n m`, then m lines `u v weight` on vertices 1 to n.

Textbooks and contests use the same layout without weights, from 0, or with n and m on two lines.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain

from ftviz.formats import limits
from ftviz.formats.lines import Row, word_rows
from ftviz.formats.listing import Listing, check_promise, whole_number
from ftviz.formats.model import Context, FormatError, quoted

_VERTEX_ZERO = re.compile(r"^[ \t]*+(?:0[ \t]|\d++[ \t]++0(?!\S))", re.MULTILINE)


def parse(text: str, context: Context) -> Listing:
    top, vertices, promised, rows = _header(word_rows(text), context)
    limits.check_vertices(vertices, top)
    limits.check_edges(promised or 0, top)
    first = 0 if promised != 0 and _VERTEX_ZERO.search(text) else 1
    listing = Listing()
    listing.number_vertices(vertices, top, first)
    listing.separator = " "
    try:
        _read_edges(rows, listing, first, promised, top)
    except FormatError as error:
        if context.options.format is None and len(listing.tails) < 10:
            error.args = (f"{error} If line {top} is an edge, choose the format edge-list.",)
        raise
    return listing


def _header(rows: Iterator[Row], context: Context) -> tuple[int, int, int | None, Iterator[Row]]:
    line, words = 1, [""]
    for skipped, (line, words) in enumerate(rows):
        if words[0].isdecimal():
            break
        if not skipped and words[0] != "c":
            context.notice(f"Skipped line {line} ({quoted(' '.join(words))}) as a title.")
    words = _uncommented(words)
    if len(words) == 1 and (following := next(rows, None)):
        if len(following[1]) == 1:
            words += following[1]
        else:
            rows = chain([following], rows)
    if len(words) > 2 or not words[0].isdecimal():
        raise FormatError("Expected the numbers of vertices and edges.", line)
    vertices, *promised = (whole_number(word, "a count", line) for word in words)
    return line, vertices, promised[0] if promised else None, rows


def _read_edges(
    rows: Iterator[Row], listing: Listing, first: int, promised: int | None, line: int
) -> None:
    weights: list[object] = []
    width = 0
    numbered, add_edge = listing.numbered, listing.add_edge
    for line, words in rows:
        if len(words) != width:
            words = _uncommented(words)
            width = width or (2 if len(words) == 2 else 3)
            if len(words) < width and promised and next(rows, None) is None:
                raise FormatError(
                    f"The header promises {promised:,} edges, but the file ends part-way through "
                    f"edge {len(listing.tails) + 1:,}. It seems to be cut short.",
                    line,
                )
            if len(words) != width:
                raise FormatError(f"Expected {width} numbers, but found {len(words)}.", line)
        add_edge(numbered(words[0], line, first), numbered(words[1], line, first), line)
        if width == 3:
            weights.append(words[2])
    if promised is not None:
        check_promise(promised, len(listing.tails), "edges", line)
    if weights:
        listing.set_weights(weights, "column 3")


def _uncommented(words: list[str]) -> list[str]:
    return words[: next((at for at, word in enumerate(words) if word.startswith("#")), None)]
