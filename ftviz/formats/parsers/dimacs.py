"""DIMACS: `p edge n m`, then `e u v` or `a u v weight` lines. PACE's variant leaves out the `e`."""

import re

from ftviz.formats import limits
from ftviz.formats.lines import word_rows
from ftviz.formats.listing import Listing, check_promise, whole_number
from ftviz.formats.model import Context, FormatError, quoted

_NOT_GRAPHS = ("cnf", "wcnf", "sat", "qubo", "aux", "hs")
_FLOW_COLUMNS = ("lower bound", "capacity", "cost")
_VERTEX_ZERO = re.compile(r"^[ea][ \t]++(?:0[ \t]|\d++[ \t]++0(?!\S))", re.MULTILINE)


def parse(text: str, context: Context) -> Listing:
    listing = Listing()
    listing.separator = " "
    first = 0 if _VERTEX_ZERO.search(text) else 1
    promised, problem, line = None, "", 1
    for line, words in word_rows(text, "cC#%"):
        kind = words[0].lower()
        if kind.isdecimal():
            kind, words = "e", ["e", *words]
        if kind in ("e", "a"):
            if len(words) < 3:
                raise FormatError("The edge has no second end. Is the file cut short?", line)
            if promised is None:
                tail, head = listing.vertex(words[1], line), listing.vertex(words[2], line)
            else:
                tail = listing.numbered(words[1], line, first)
                head = listing.numbered(words[2], line, first)
            names = _FLOW_COLUMNS if problem == "min" else ("weight",)
            values = dict(zip(names, words[3:], strict=False)) if len(words) > 3 else None
            listing.add_edge(tail, head, line, values)
            listing.directed |= kind == "a"
        elif kind == "p":
            if listing.index:
                raise FormatError("The “p” line must come once, before the edges.", line)
            problem, promised = _declare(words, line, first, listing)
        elif kind in ("n", "v", "w", "d", "x", "f", "t", "s"):
            context.notice(f"Lines that start with {quoted(words[0])} hold no edges; all skipped.")
        else:
            raise FormatError(f"A DIMACS line cannot start with {quoted(words[0])}.", line)
    if promised is not None:
        _check_count(promised, len(listing.tails), line, context)
    return listing


def _declare(words: list[str], line: int, first: int, listing: Listing) -> tuple[str, int]:
    problem = words[1].lower() if len(words) > 1 else ""
    if problem in _NOT_GRAPHS:
        raise FormatError(f"This DIMACS file holds a {quoted(problem)} problem, not a graph.", line)
    counts = words[1:] if problem.isdecimal() else words[2:]
    if len(counts) < 2:
        raise FormatError("Expected “p edge”, then the numbers of vertices and edges.", line)
    vertices, promised = (whole_number(word, "a count", line) for word in counts[:2])
    limits.check_vertices(vertices, line)
    limits.check_edges(promised, line)
    listing.number_vertices(vertices, line, first)
    return problem, promised


def _check_count(promised: int, found: int, line: int, context: Context) -> None:
    """Published instances count an edge once or twice, whichever way they list it."""
    if found < promised and 2 * found != promised:
        check_promise(promised, found, "edges", line)
    if found != promised:
        context.notice(f"The header counts {promised:,} edges, but the file lists {found:,}.")
