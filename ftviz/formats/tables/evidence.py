"""Checking that a table lists edges, where neither its headings nor the user say so."""

import re
from collections.abc import Sequence

import numpy as np

from ftviz.formats.lines import Row
from ftviz.formats.model import Context, FormatError, quoted, quoted_list
from ftviz.formats.numbers import is_number
from ftviz.formats.raw_graph import WEIGHT_NAMES, RawGraph
from ftviz.formats.tables.headers import counts_rows, filled, is_id_heading

VERTEX_ATTRIBUTE = re.compile(
    r"(?:\w+[ _.])?(?:name|label|title|description|group|type|class|category|community|cluster"
    r"|colou?r|size|degree|age|gender|sex|population|x|y|_?pos|lat|latitude|lon|lng|longitude)"
)
_OVERRIDE = "If each row is an edge after all, choose the format edge-list."
# Punctuation alone, a key with its colon, an assignment, an arrow or a tag.
_SYNTAX = re.compile(r"[!-/:-@\[-`{-~]++|.*[:;=]|\w++ ?=.*|.*(?:--|->|=>).*|</?\w++(?: .*|>.+)")
_WITH_WEIGHT = re.compile(r"(.+)(?::[\d.]++|\([\d.]++\))")
_FRACTION = re.compile(r"[-+]?\d*+[.,]0*+[1-9]\d*+(?:[eE][-+]?\d++)?")
_RELATION = re.compile("parent|child|neighbou?r|friend|manager|partner|adjacent|connect|link")
_SECTION = re.compile(r"\W?(?:nodes|vertices|edges|arcs|links|eof)\W?", re.IGNORECASE)
_EDGE_TAGS = {"e", "edge", "arc", "link"}
_TAGS = {*_EDGE_TAGS, "t", "v", "n", "node", "vertex"}
_MIN_ROWS = 3


def vertex_table_error(headings: Sequence[str], line: int) -> FormatError:
    subject = f"The columns {quoted_list(headings)}" if any(headings) else "The rows"
    return FormatError(
        f"{subject} look like a table of vertices, not of edges. Open the table of edges, or "
        "choose the two columns that hold the ends of an edge.",
        line,
    )


def check_syntax(body: Sequence[Row], ends: tuple[int, int]) -> None:
    """Refuse rows without a header that have the keywords or punctuation of another format."""
    names = [(line, cells[at]) for line, cells in body for at in ends if at < len(cells)]
    rows = dict(body)
    odd = [(line, name) for line, name in names if _is_syntax(name, rows[line])]
    firsts, seconds = ({cells[at] for _, cells in body if at < len(cells)} for at in ends)
    # In a long list a few names may be as odd as “:)”, and one at both ends is a vertex.
    rare = bool(odd) and odd[0][0] != body[0][0] and 10 * len(odd) < len(body)
    if rare or any(name in firsts and name in seconds for _, name in odd):
        odd = []
    weighted = [found for name in seconds if (found := _WITH_WEIGHT.fullmatch(name[:200]))]
    if len(weighted) == len(seconds) and any(found[1] in firsts for found in weighted):
        odd += [(line, name) for line, name in names if name in seconds][:1]
    words = [name for _, name in names]
    odd += [
        (line, cells[0])
        for line, cells in body
        if _SECTION.fullmatch(cells[0]) and words.count(cells[0]) == 1
        if filled(cells) == 1 or cells[1].isdecimal()
    ]
    tags = {cells[0].casefold() for _, cells in body}
    edges = [cells for _, cells in body if cells[0].casefold() in _EDGE_TAGS]
    tagged = ends[0] == 0 and len(body) > 1 and tags <= _TAGS and bool(edges)
    if tagged and all(len(cells) > 2 and is_number(cells[1]) for cells in edges):
        odd.append((body[0][0], body[0][1][0]))
    if odd:
        line, name = min(odd)
        raise FormatError(
            f"{quoted(name)} does not look like the name of a vertex, so this is not an edge list, "
            f"nor any other format that can be read. {_OVERRIDE}",
            line,
        )


def check_not_vertices(
    raw: RawGraph,
    headings: Sequence[str],
    ends: tuple[int, int],
    top: Sequence[Row],
    context: Context,
) -> None:
    """Refuse, or report, rows that each give one vertex and something about it."""
    rows = [
        cells
        for _, cells in top[bool(context.detected.header) :]
        if "".join(cells[max(ends) :][:1])
    ]
    if len(rows) < 2 - any(headings):
        return
    key, other = (headings[at].casefold() for at in ends)
    if other == "id":
        key, other = other, key
    values = [cells[ends[1]] for cells in rows]
    numeric, varied = all(map(is_number, values)), len(set(values)) > 1
    fractions = [value for value in values if _FRACTION.fullmatch(value)]
    unique, disjoint = _column_relation(raw)
    is_lookup = unique and disjoint and varied
    if VERTEX_ATTRIBUTE.fullmatch(other) and (is_id_heading(key) or numeric):
        # A number about a vertex may equal another vertex by chance.
        by_chance = numeric and (is_id_heading(key) or bool(fractions))
        refused = key == "id" or (unique and (disjoint or by_chance))
    elif any(headings):
        after_id = ends[0] > 0 and is_id_heading(headings[ends[0] - 1])
        keyed = is_id_heading(key) and not (is_id_heading(other) or _RELATION.search(other))
        weighted = any(heading.casefold() in WEIGHT_NAMES for heading in headings)
        refused = is_lookup and (after_id or keyed) and not weighted
    else:
        named = not any(map(is_number, values)) and len(set(values)) == len(values) >= _MIN_ROWS
        refused = is_lookup and named and ends[0] == 0 and counts_rows(rows)
    if refused:
        raise vertex_table_error(headings, top[0][0])
    if is_lookup and numeric and 2 * len(fractions) > len(values):
        raise FormatError(
            f"Numbers such as {quoted(fractions[0])} look like measurements, not the names of "
            f"vertices. {_OVERRIDE}",
            top[0][0],
        )
    if is_lookup and len(rows) >= _MIN_ROWS:
        context.notice(
            "No name at the start of an edge is in any other row. "
            "Check that the rows are edges, and not a table of vertices."
        )


def _column_relation(raw: RawGraph) -> tuple[bool, bool]:
    """Whether no tail is repeated, and whether no tail is the head of another row."""
    tails, heads = np.frombuffer(raw.tails, np.intc), np.frombuffer(raw.heads, np.intc)
    is_tail = np.zeros(len(raw.index), np.bool_)
    is_tail[tails] = True
    return int(is_tail.sum()) == len(tails), not (is_tail[heads] & (tails != heads)).any()


def _is_syntax(name: str, row: list[str]) -> bool:
    """A bracket that opens in one cell and closes in another is syntax too."""
    is_split = not _is_balanced(name) and _is_balanced("".join(row))
    return is_split or _SYNTAX.fullmatch(name[:200]) is not None


def _is_balanced(text: str) -> bool:
    return all(text.count(left) == text.count(right) for left, right in ("()", "[]", "{}"))
