"""Gset and rudy: a line `n m`, then m lines `u v weight` on vertices 1 to n.

Textbooks and contests use the same layout without weights, from 0, or with n and m on two lines.
"""

import re
from collections.abc import Iterator
from itertools import chain

from ftviz.formats import limits
from ftviz.formats.lines import Row, token_rows
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.raw_graph import RawGraph, check_count, whole_number

_VERTEX_ZERO = re.compile(r"^[ \t]*+(?:0[ \t]|\d++[ \t]++0(?!\S))", re.MULTILINE)


def parse(text: str, context: Context) -> RawGraph:
    top, vertices, expected, rows = _header(token_rows(text), context)
    limits.check_vertices(vertices, top)
    limits.check_edges(expected or 0, top)
    first = 0 if expected != 0 and _VERTEX_ZERO.search(text) else 1
    raw = RawGraph()
    raw.number_vertices(vertices, top, first)
    raw.separator = " "
    try:
        _read_edges(rows, raw, first, expected, top)
    except FormatError as error:
        if context.options.format is None and len(raw.tails) < 10:
            error.args = (f"{error} If line {top} is an edge, choose the format edge-list.",)
        raise
    return raw


def _header(rows: Iterator[Row], context: Context) -> tuple[int, int, int | None, Iterator[Row]]:
    line, tokens = 1, [""]
    for skipped, (line, tokens) in enumerate(rows):
        if tokens[0].isdecimal():
            break
        if not skipped and tokens[0] != "c":
            context.notice(f"Skipped line {line} ({quoted(' '.join(tokens))}) as a title.")
    tokens = _uncommented(tokens)
    if len(tokens) == 1 and (following := next(rows, None)):
        if len(following[1]) == 1:
            tokens += following[1]
        else:
            rows = chain([following], rows)
    if len(tokens) > 2 or not tokens[0].isdecimal():
        raise FormatError("Expected the numbers of vertices and edges.", line)
    vertices, *expected = (whole_number(token, "a count", line) for token in tokens)
    return line, vertices, expected[0] if expected else None, rows


def _read_edges(
    rows: Iterator[Row], raw: RawGraph, first: int, expected: int | None, line: int
) -> None:
    weights: list[object] = []
    width = 0
    numbered, add_edge = raw.numbered, raw.add_edge
    for line, tokens in rows:
        if len(tokens) != width:
            tokens = _uncommented(tokens)
            width = width or (2 if len(tokens) == 2 else 3)
            if len(tokens) < width and expected and next(rows, None) is None:
                raise FormatError(
                    f"The header declares {expected:,} edges, but the file ends part-way through "
                    f"edge {len(raw.tails) + 1:,}. It seems to be cut short.",
                    line,
                )
            if len(tokens) != width:
                raise FormatError(f"Expected {width} numbers, but found {len(tokens)}.", line)
        add_edge(numbered(tokens[0], line, first), numbered(tokens[1], line, first), line)
        if width == 3:
            weights.append(tokens[2])
    if expected is not None:
        check_count(expected, len(raw.tails), "edges", line)
    if weights:
        raw.set_weights(weights, "column 3")


def _uncommented(tokens: list[str]) -> list[str]:
    return tokens[: next((at for at, token in enumerate(tokens) if token.startswith("#")), None)]
