"""Matrix Market: a square matrix, as a list of entries or in full, column by column."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ftviz.formats import limits
from ftviz.formats.lines import Row, word_rows
from ftviz.formats.listing import Listing, check_promise, whole_number
from ftviz.formats.model import Context, FormatError
from ftviz.formats.tables.matrix_shape import is_zero

_BANNER = re.compile(r"\s*%+ ?MatrixMarket(.*)", re.IGNORECASE)


def parse(text: str, context: Context) -> Listing:
    banner = _BANNER.match(text[:1000])
    traits = banner[1].lower().split() if banner else []
    if "complex" in traits:
        raise FormatError("The entries are complex numbers, which cannot be weights.", 1)
    if "skew-symmetric" in traits and context.options.weight is not None:
        raise FormatError(
            "A skew-symmetric matrix has negative entries, and weights must be 0 or more. "
            "You can ignore the weights instead.",
            1,
        )
    rows = word_rows(text)
    line, header = next(rows, (1, []))
    full = "array" in traits
    if len(header) != 3 - full:
        entries = "" if full else ", and of entries"
        raise FormatError(f"Expected the numbers of rows and columns{entries}.", line)
    height, width, *promised = (whole_number(word, "a count", line) for word in header)
    limits.check_vertices(max(height, width), line)
    limits.check_edges(sum(promised), line)
    if height != width:
        raise FormatError(
            f"The matrix is {height:,} by {width:,}, but a graph's matrix is square.", line
        )
    listing = Listing()
    listing.number_vertices(height, line)
    listing.separator = " "
    halved = bool({"symmetric", "skew-symmetric", "hermitian"}.intersection(traits))
    listing.mirrored = not halved
    if full:
        _read_full(rows, listing, line, "skew-symmetric" in traits if halved else None)
    else:
        _read_entries(rows, listing, line, promised[0])
        if "pattern" in traits and listing.columns:
            context.notice("The banner says “pattern”, but the entries have values.")
    return listing


def _read_entries(rows: Iterator[Row], listing: Listing, line: int, promised: int) -> None:
    weights: list[object] = []
    width = 0
    for line, words in rows:
        width = width or (2 if len(words) == 2 else 3)
        if len(words) != width:
            if len(words) < width and next(rows, None) is None:
                check_promise(promised, len(listing.tails), "entries", line)
            raise FormatError(f"Expected {width} numbers, but found {len(words)}.", line)
        listing.add_edge(listing.numbered(words[0], line), listing.numbered(words[1], line), line)
        weights.extend(words[2:])
    check_promise(promised, len(listing.tails), "entries", line)
    if weights:
        listing.set_weights(weights, "entries")


def _read_full(rows: Iterator[Row], listing: Listing, line: int, below: int | None) -> None:
    """`below` is how far under the diagonal each column starts; None for whole columns."""
    n = len(listing.index)
    promised = n * n if below is None else n * (n + 1) // 2 - n * below
    places = ((u, v) for v in range(n) for u in range(0 if below is None else v + below, n))
    weights: list[object] = []
    found = 0
    for line, words in rows:
        found += len(words)
        for word, (tail, head) in zip(words, places, strict=False):
            if not is_zero(word):
                listing.add_edge(tail, head, line)
                weights.append(word)
    check_promise(promised, found, "entries", line)
    listing.set_weights(weights, "entries")
