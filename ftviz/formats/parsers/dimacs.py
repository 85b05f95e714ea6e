"""DIMACS: `p edge n m`, then `e u v` or `a u v weight` lines. PACE's variant leaves out the `e`."""

import re

from ftviz.formats import limits
from ftviz.formats.lines import token_rows
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.raw_graph import RawGraph, check_count, whole_number

_NOT_GRAPHS = ("cnf", "wcnf", "sat", "qubo", "aux", "hs")
_FLOW_COLUMNS = ("lower bound", "capacity", "cost")
_VERTEX_ZERO = re.compile(r"^[ea][ \t]++(?:0[ \t]|\d++[ \t]++0(?!\S))", re.MULTILINE)


def parse(text: str, context: Context) -> RawGraph:
    raw = RawGraph()
    raw.separator = " "
    first = 0 if _VERTEX_ZERO.search(text) else 1
    expected, problem, line = None, "", 1
    for line, tokens in token_rows(text, "cC#%"):
        kind = tokens[0].lower()
        if kind.isdecimal():
            kind, tokens = "e", ["e", *tokens]
        if kind in ("e", "a"):
            if len(tokens) < 3:
                raise FormatError("The edge has no second end. Is the file cut short?", line)
            if expected is None:
                tail, head = raw.vertex(tokens[1], line), raw.vertex(tokens[2], line)
            else:
                tail = raw.numbered(tokens[1], line, first)
                head = raw.numbered(tokens[2], line, first)
            names = _FLOW_COLUMNS if problem == "min" else ("weight",)
            values = dict(zip(names, tokens[3:], strict=False)) if len(tokens) > 3 else None
            raw.add_edge(tail, head, line, values)
            raw.directed |= kind == "a"
        elif kind == "p":
            if raw.index:
                raise FormatError("The “p” line must come once, before the edges.", line)
            problem, expected = _read_problem_line(tokens, line, first, raw)
        elif kind in ("n", "v", "w", "d", "x", "f", "t", "s"):
            context.notice(f"Lines that start with {quoted(tokens[0])} hold no edges; all skipped.")
        else:
            raise FormatError(f"A DIMACS line cannot start with {quoted(tokens[0])}.", line)
    if expected is not None:
        _check_edge_count(expected, len(raw.tails), line, context)
    return raw


def _read_problem_line(tokens: list[str], line: int, first: int, raw: RawGraph) -> tuple[str, int]:
    problem = tokens[1].lower() if len(tokens) > 1 else ""
    if problem in _NOT_GRAPHS:
        raise FormatError(f"This DIMACS file holds a {quoted(problem)} problem, not a graph.", line)
    counts = tokens[1:] if problem.isdecimal() else tokens[2:]
    if len(counts) < 2:
        raise FormatError("Expected “p edge”, then the numbers of vertices and edges.", line)
    vertices, expected = (whole_number(token, "a count", line) for token in counts[:2])
    limits.check_vertices(vertices, line)
    limits.check_edges(expected, line)
    raw.number_vertices(vertices, line, first)
    return problem, expected


def _check_edge_count(expected: int, found: int, line: int, context: Context) -> None:
    """Published instances count an edge once or twice, whichever way they list it."""
    if found < expected and 2 * found != expected:
        check_count(expected, found, "edges", line)
    if found != expected:
        context.notice(f"The header counts {expected:,} edges, but the file lists {found:,}.")
