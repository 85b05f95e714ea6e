"""METIS: a line `n m [fmt [ncon]]`, then one line of neighbours for each vertex."""

import re
from collections.abc import Iterator

import numpy as np

from ftviz.formats import limits
from ftviz.formats.lines import Row, last_line, lines
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.numbers import is_number
from ftviz.formats.raw_graph import RawGraph, check_count, whole_number

_FMT = re.compile(r"[01]{1,3}")


def is_metis(text: str, header: list[str], body: list[list[str]], has_extension: bool) -> bool:
    """Whether it is METIS, valid or damaged. `body` is the first lines that are not empty."""
    fmt = header[2] if len(header) > 2 else "0"
    if not _FMT.fullmatch(fmt) or (len(header) == 4 and int(fmt) < 10):
        return False
    vertices = int(header[0])
    if not body:
        return has_extension
    if len(body) > vertices and not has_extension:
        return False
    try:
        parse(text, Context())
    except FormatError:
        pass
    else:
        return True
    if not all(is_number(token) for tokens in body for token in tokens[:20]):
        return False
    widths = [len(tokens) for tokens in body]
    # An edge list, or Gset, has rows of one width, but for the last if it is cut short.
    regular = set(widths[:-1] or widths) in ({2}, {3}) and widths[-1] <= widths[0]
    if regular or has_extension:
        return not regular
    ragged = (max(widths) > 3 and len(set(widths)) > 1) or set(widths) == {1}
    last = (tokens[-2:][0] if fmt.endswith("1") else tokens[-1] for tokens in body)
    return ragged and all(w.isdecimal() and len(w) < 12 and 0 < int(w) <= vertices for w in last)


def parse(text: str, context: Context) -> RawGraph:
    rows = _rows(text)
    top, header = next((row for row in rows if row[1]), (1, []))
    if not 2 <= len(header) <= 4:
        raise FormatError("Expected the numbers of vertices and edges.", top)
    vertices, expected = (whole_number(token, "a count", top) for token in header[:2])
    limits.check_vertices(vertices, top)
    limits.check_edges(expected, top)
    skip, weighted = _layout(header, top)
    body = _vertex_rows(text, top, vertices)
    raw = RawGraph()
    raw.number_vertices(vertices, top)
    forward: list[object] = []
    # Each edge is listed at both ends. The second mention is only checked against the first.
    back = RawGraph()
    backward: list[object] = []
    read = 0
    for read, (line, tokens) in enumerate(body, 1):
        if len(tokens) < skip or (weighted and (len(tokens) - skip) % 2):
            raise FormatError("A weight is missing.", line)
        for at in range(skip, len(tokens), 1 + weighted):
            other = raw.numbered(tokens[at], line)
            if other >= read - 1:
                raw.add_edge(read - 1, other, line)
            else:
                back.add_edge(other, read - 1, line)
            if weighted:
                (forward if other >= read - 1 else backward).append(tokens[at + 1])
    loops = sum(map(int.__eq__, raw.tails, raw.heads))
    mentions = len(raw.tails) + len(back.tails)
    if mentions + loops < 2 * expected and mentions != expected:
        check_count(vertices, read, "vertices", last_line(text))
    _check_symmetric(raw, back, forward, backward)
    # Some writers leave loops out of the count, and some count each edge at both ends.
    if expected not in (len(raw.tails) - loops, mentions // 2, mentions):
        check_count(expected, len(raw.tails), "edges", top)
    if weighted:
        raw.set_weights(forward)
    if skip:
        context.notice("The weights of the vertices were ignored.")
    return raw


def _rows(text: str) -> Iterator[Row]:
    for number, line in enumerate(lines(text), 1):
        tokens = line.split()
        if not tokens or tokens[0][0] not in "%#":
            yield number, tokens


def _vertex_rows(text: str, top: int, vertices: int) -> Iterator[Row]:
    """An empty line is a vertex without edges, unless the other lines already number n."""
    filled = 0
    for line, tokens in _rows(text):
        filled += line > top and bool(tokens)
        if filled > vertices:
            raise FormatError(f"The header declares {vertices:,} vertices, but more follow.", line)
    rows = (row for row in _rows(text) if row[0] > top and (row[1] or filled < vertices))
    return (row for seen, row in enumerate(rows) if row[1] or seen < vertices)


def _layout(header: list[str], line: int) -> tuple[int, bool]:
    """How many numbers on a line describe the vertex itself, and whether edges have weights."""
    fmt = header[2] if len(header) > 2 else "0"
    if not _FMT.fullmatch(fmt):
        raise FormatError(f"{quoted(fmt)} is not a METIS format code such as 0, 1 or 11.", line)
    size, vertex_weights, edge_weights = (digit == "1" for digit in fmt.zfill(3))
    constraints = whole_number(header[3], "a count", line) if len(header) > 3 else 1
    return size + vertex_weights * max(constraints, 1), edge_weights


def _check_symmetric(
    raw: RawGraph, back: RawGraph, forward: list[object], backward: list[object]
) -> None:
    keys = [
        np.array(side.tails, np.int64) << 32 | np.array(side.heads, np.int64)
        for side in (raw, back)
    ]
    proper = np.flatnonzero(np.array(raw.tails) != np.array(raw.heads))
    for side, unmatched in (
        (raw, proper[~np.isin(keys[0][proper], keys[1])]),
        (back, np.flatnonzero(~np.isin(keys[1], keys[0]))),
    ):
        if len(unmatched):
            edge = int(unmatched[0])
            ends = f"{side.tails[edge] + 1} and {side.heads[edge] + 1}"
            raise FormatError(
                f"The edge between {ends} is listed at only one of its ends.", side.lines[edge]
            )
    if forward:
        order = proper[np.argsort(keys[0][proper], kind="stable")].tolist()
        for one, other in zip(order, np.argsort(keys[1], kind="stable").tolist(), strict=False):
            if forward[one] != backward[other] and not _equal(forward[one], backward[other]):
                raise FormatError(
                    f"An edge has weight {quoted(backward[other])} here, "
                    f"but {quoted(forward[one])} on line {raw.lines[one]}.",
                    back.lines[other],
                )


def _equal(one: object, other: object) -> bool:
    try:
        return float(str(one)) == float(str(other))
    except ValueError:
        return False
