"""Gset and rudy: a line `n m`, then m lines `u v weight` on vertices 1 to n."""

import re

from ftviz.formats import limits
from ftviz.formats.lines import word_rows
from ftviz.formats.listing import Listing, check_promise, whole_number
from ftviz.formats.model import Context, FormatError

_VERTEX_ZERO = re.compile(r"^[ \t]*+(?:0[ \t]|\d++[ \t]++0(?!\S))", re.MULTILINE)


def parse(text: str, context: Context) -> Listing:
    rows = word_rows(text)
    line, header = next(rows, (1, []))
    if len(header) != 2:
        raise FormatError("Expected the numbers of vertices and edges.", line)
    vertices, promised = (whole_number(word, "a count", line) for word in header)
    limits.check_vertices(vertices, line)
    limits.check_edges(promised, line)
    # A stray 0 in a file that also names vertex n is an error, not another way of counting.
    from_zero = promised > 0 and _VERTEX_ZERO.search(text) is not None
    listing = Listing()
    listing.number_vertices(vertices, line, first := 0 if from_zero else 1)
    weights: list[object] = []
    width = 0
    for line, words in rows:
        if len(words) != width:
            words = words[: next((at for at, word in enumerate(words) if word[0] == "#"), None)]
            width = width or (2 if len(words) == 2 else 3)
            if len(words) != width:
                raise _misfit(len(words), width, promised, len(listing.tails), line, next(rows, 0))
        tail, head = (
            listing.numbered(words[0], line, first),
            listing.numbered(words[1], line, first),
        )
        listing.add_edge(tail, head, line)
        if width == 3:
            weights.append(words[2])
    check_promise(promised, len(listing.tails), "edges", line)
    if weights:
        listing.set_weights(weights, "column 3")
        listing.separator = " "
    return listing


def _misfit(found: int, width: int, promised: int, read: int, line: int, more: object) -> Exception:
    if found < width and not more:
        return FormatError(
            f"The header promises {promised:,} edges, but the file ends part-way through "
            f"edge {read + 1:,}. It seems to be cut short.",
            line,
        )
    return FormatError(f"Expected {width} numbers for an edge, but found {found}.", line)
