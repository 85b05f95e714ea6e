"""graph6, sparse6 and digraph6, nauty's formats: one graph a line, six bits a character."""

import re
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from ftviz.formats import limits
from ftviz.formats.lines import line_at
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.raw_graph import RawGraph

_GRAPH = re.compile(r"(?:>>\w++<<\s*+)?+(\S++)")
_CHUNK = 2**20
_Sextets = NDArray[np.uint8]


def is_graph6(token: str) -> bool:
    """Whether the word has the length that its first characters call for."""
    if not re.fullmatch(r"&?[?-~]+", token):
        return False
    try:
        vertices, data = _size(token.removeprefix("&"), 1)
    except FormatError:
        return False
    return len(data) == _length(vertices, token[0] == "&")


def parse(text: str, context: Context) -> RawGraph:
    amount = sum(1 for _ in islice(_GRAPH.finditer(text), limits.MAX_GRAPHS + 1))
    limits.check_graphs(amount)
    chosen = context.pick_graph([str(number + 1) for number in range(amount)])
    found = next(islice(_GRAPH.finditer(text), chosen, None))
    token, line = found[1], line_at(text, found.start(1))
    kind = token[0] if token[0] in ":&" else ""
    if stray := re.search(r"[^?-~]", token[len(kind) :]):
        raise FormatError(f"{quoted(stray[0])} does not belong in graph6 or sparse6.", line)
    vertices, data = _size(token[len(kind) :], line)
    raw = RawGraph()
    raw.number_vertices(vertices, line, first=0)
    raw.directed = kind == "&"
    context.detected.format = "sparse6" if kind == ":" else "graph6"
    (_sparse if kind == ":" else _dense)(data, raw, line)
    return raw


def _size(token: str, line: int) -> tuple[int, _Sextets]:
    data = np.frombuffer(token.encode(), np.uint8) - np.uint8(63)
    start, end = (2, 8) if token.startswith("~~") else (1, 4) if token.startswith("~") else (0, 1)
    if len(data) < end:
        raise FormatError("The line ends before the number of vertices does.", line)
    return sum(int(sextet) << 6 * at for at, sextet in enumerate(data[start:end][::-1])), data[end:]


def _length(vertices: int, directed: bool) -> int:
    return ((vertices * vertices if directed else vertices * (vertices - 1) // 2) + 5) // 6


def _bits(data: _Sextets) -> _Sextets:
    return np.unpackbits(data[:, None], axis=1)[:, 2:].ravel()


def _dense(data: _Sextets, raw: RawGraph, line: int) -> None:
    n = len(raw.index)
    if len(data) != (needed := _length(n, raw.directed)):
        raise FormatError(
            f"A graph of {n:,} vertices takes {needed:,} characters, not {len(data):,}. "
            "The line is cut short or damaged.",
            line,
        )
    limits.check_edges(int(np.bitwise_count(data).sum()), line)
    column_starts = np.arange(n + 1) * (np.arange(n + 1) - 1) // 2
    for start in range(0, len(data), _CHUNK):
        places = np.flatnonzero(_bits(data[start : start + _CHUNK])) + 6 * start
        if raw.directed:
            tails, heads = np.divmod(places, n)
        else:
            heads = np.searchsorted(column_starts, places, side="right") - 1
            tails = places - column_starts[heads]
        valid = np.maximum(tails, heads) < n
        raw.add_edges(tails[valid], heads[valid], line)


def _sparse(data: _Sextets, raw: RawGraph, line: int) -> None:
    """Each item is a bit that advances the current vertex, and a vertex to join or jump to."""
    n = len(raw.index)
    width = max(n - 1, 0).bit_length() + 1 if n != 1 else 2
    limits.check_edges(6 * len(data) // width - n - 6, line)
    bits = _bits(data)
    items = bits[: len(bits) // width * width].reshape(-1, width)
    others = np.zeros(len(items), np.int64)
    for column in range(1, width):
        others = 2 * others + items[:, column]
    advanced = np.cumsum(items[:, 0], dtype=np.int64)
    # The current vertex is the number of advances plus the largest offset of an earlier jump.
    jumped = np.maximum.accumulate(np.concatenate([[0], others - advanced]))[:-1]
    current = advanced + jumped
    valid = (others <= current) & (current < n)
    raw.add_edges(others[valid], current[valid], line)
