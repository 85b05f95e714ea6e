"""Matrix Market: a square matrix, as a list of entries or in full, column by column."""

import re
from collections.abc import Iterator

from ftviz.formats import limits
from ftviz.formats.lines import Row, token_rows
from ftviz.formats.model import Context, FormatError
from ftviz.formats.raw_graph import RawGraph, check_count, whole_number
from ftviz.formats.tables.matrix_shape import is_zero

_BANNER = re.compile(r"\s*%+ ?MatrixMarket(.*)", re.IGNORECASE)


def parse(text: str, context: Context) -> RawGraph:
    banner = _BANNER.match(text[:1000])
    qualifiers = banner[1].lower().split() if banner else []
    if "complex" in qualifiers:
        raise FormatError("The entries are complex numbers, which cannot be weights.", 1)
    if "skew-symmetric" in qualifiers and context.options.weight is not None:
        raise FormatError(
            "A skew-symmetric matrix has negative entries, and weights must be 0 or more. "
            "You can ignore the weights instead.",
            1,
        )
    rows = token_rows(text)
    line, header = next(rows, (1, []))
    full = "array" in qualifiers
    if len(header) != 3 - full:
        entries = "" if full else ", and of entries"
        raise FormatError(f"Expected the numbers of rows and columns{entries}.", line)
    height, width, *expected = (whole_number(token, "a count", line) for token in header)
    limits.check_vertices(max(height, width), line)
    limits.check_edges(sum(expected), line)
    if height != width:
        raise FormatError(
            f"The matrix is {height:,} by {width:,}, but a graph's matrix is square.", line
        )
    raw = RawGraph()
    raw.number_vertices(height, line)
    raw.separator = " "
    triangular = bool({"symmetric", "skew-symmetric", "hermitian"}.intersection(qualifiers))
    raw.symmetric = not triangular
    if full:
        _read_full(rows, raw, line, "skew-symmetric" in qualifiers if triangular else None)
    else:
        _read_entries(rows, raw, line, expected[0])
        if "pattern" in qualifiers and raw.columns:
            context.notice("The banner says “pattern”, but the entries have values.")
    return raw


def _read_entries(rows: Iterator[Row], raw: RawGraph, line: int, expected: int) -> None:
    weights: list[object] = []
    width = 0
    for line, tokens in rows:
        width = width or (2 if len(tokens) == 2 else 3)
        if len(tokens) != width:
            if len(tokens) < width and next(rows, None) is None:
                check_count(expected, len(raw.tails), "entries", line)
            raise FormatError(f"Expected {width} numbers, but found {len(tokens)}.", line)
        raw.add_edge(raw.numbered(tokens[0], line), raw.numbered(tokens[1], line), line)
        weights.extend(tokens[2:])
    check_count(expected, len(raw.tails), "entries", line)
    if weights:
        raw.set_weights(weights, "entries")


def _read_full(rows: Iterator[Row], raw: RawGraph, line: int, below: int | None) -> None:
    """`below` is how far under the diagonal each column starts; None for whole columns."""
    n = len(raw.index)
    expected = n * n if below is None else n * (n + 1) // 2 - n * below
    places = ((u, v) for v in range(n) for u in range(0 if below is None else v + below, n))
    weights: list[object] = []
    found = 0
    for line, tokens in rows:
        found += len(tokens)
        for token, (tail, head) in zip(tokens, places, strict=False):
            if not is_zero(token):
                raw.add_edge(tail, head, line)
                weights.append(token)
    check_count(expected, found, "entries", line)
    raw.set_weights(weights, "entries")
