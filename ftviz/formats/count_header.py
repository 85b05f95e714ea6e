"""Detecting formats that start with a line of counts, which could also be read as an edge."""

import re

from ftviz.formats import limits
from ftviz.formats.lines import Row, blocks
from ftviz.formats.model import Context
from ftviz.formats.parsers.metis import is_metis
from ftviz.formats.tables.headers import named_ends

_DATA_LINE = re.compile(r"^[ \t]*+\d", re.MULTILINE)
# With this many weighted rows under it, a line of two numbers is not an edge that lacks a weight.
_MIN_ROWS = 10
_SIZE_NOTICE = (
    "Line {} was read as the size of the graph. "
    "If it is an edge or a vertex, choose the format edge-list."
)


def detect_count_header(text: str, rows: list[Row], extension: str, context: Context) -> str | None:
    """Gset, METIS or Matrix Market without its banner, valid or damaged; otherwise None."""
    table = [" ".join(tokens).split(" #")[0].split() for _, tokens in rows]
    titles = next((at for at, tokens in enumerate(table[:20]) if _is_count(tokens[0])), None)
    if titles is None or any(named_ends(tokens) for tokens in table[:titles]):
        return None
    line, header, body = rows[titles][0], table[titles], table[titles + 1 :]
    if len(header) > 4 or not all(map(_is_count, header)) or (header[0] == "0" and body):
        return None
    metis_name = extension in (".graph", ".metis")
    if not titles and len(header) > 1 and is_metis(text, header, body, metis_name):
        return "metis"
    counts = [int(token) for token in header]
    if len(counts) == 1 and body and len(body[0]) == 1 and _is_count(body[0][0]):
        counts, body = [*counts, int(body[0][0])], body[1:]
    if not body and len(counts) == 2 and counts[0] > 1 and not counts[1]:
        context.notice(_SIZE_NOTICE.format(line))
        return "gset"
    if not body:
        return "gset" if len(counts) == 2 and counts[0] > limits.MAX_VERTICES else None
    if not all(_is_count(token) for tokens in body[:3] for token in tokens[:2]):
        return None
    ends = {int(token) for tokens in body for token in tokens[:2] if _is_count(token)}
    in_range = max(ends) <= counts[0] - (0 in ends)
    widths = [len(tokens) for tokens in body]
    if len(counts) == 2 and widths[0] == 3 and widths.count(3) >= 0.9 * (len(widths) - 1):
        possible = counts[1] <= counts[0] ** 2 or in_range
        agrees = in_range or len(body) == counts[1]
        return "gset" if len(body) >= _MIN_ROWS or (possible and agrees) else None
    if titles or not in_range or widths[0] not in (2, 3):
        return None
    listed = sum(len(_DATA_LINE.findall(block)) for block in blocks(text)) - len(table) + len(body)
    kind = _format_matching_counts(counts, ends, widths, listed, extension)
    if kind:
        context.notice(_SIZE_NOTICE.format(line))
    return kind


def _format_matching_counts(
    counts: list[int], ends: set[int], widths: list[int], listed: int, extension: str
) -> str | None:
    """For a first line that looks like an edge: the format, if the counts match the body."""
    vertices, expected = counts[0], counts[-1]
    if len(counts) == 1:
        covered = len(ends) >= 0.8 * vertices or listed > len(widths)
        square = listed == vertices == widths[0]
        return "gset" if covered and len(set(widths)) == 1 and not square else None
    if len(counts) == 3 and counts[0] == counts[1] and 0 not in ends:
        return "matrix-market" if listed == expected or extension == ".mtx" else None
    if len(counts) != 2 or set(widths[:-1] or widths) != {2}:
        return None
    if listed == 1 and vertices <= limits.MAX_VERTICES:
        return None
    cut_short = vertices < expected <= vertices**2 and max(_MIN_ROWS, vertices / 2) <= listed
    return "gset" if listed == expected or (cut_short and listed < expected) else None


def _is_count(token: str) -> bool:
    return token.isdecimal() and len(token) < 19
