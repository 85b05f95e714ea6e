"""Edge lists, CSV, TSV and matrices as text, with what SNAP and KONECT say in their comments."""

import re
from collections.abc import Iterator
from itertools import islice

from ftviz.formats import limits
from ftviz.formats.edge_list import MARKER, read_edge_lines
from ftviz.formats.lines import Row, blocks, last_line, line_at
from ftviz.formats.model import Context
from ftviz.formats.raw_graph import WEIGHT_NAMES, RawGraph, check_count
from ftviz.formats.tables.headers import is_id_heading, joined_headings, named_ends, paired_ends
from ftviz.formats.tables.inline_edges import inline_edges
from ftviz.formats.tables.printed import with_tuples_quoted, without_rules
from ftviz.formats.tables.separators import SEPARATORS, find_separator
from ftviz.formats.tables.source import SPACE, Source
from ftviz.formats.tables.splitting import attribute_keys, split_rows
from ftviz.formats.tables.table import read_table

_KONECT = re.compile(
    r"\s*% ?(sym|asym|bip)\b.*\n(?:\s*% *(\d{1,18})(?:[ \t]+(\d{1,18})[ \t]+(\d{1,18}))?[ \t]*\n)?"
)
_SNAP_COUNTS = re.compile(r"^# *Nodes: *(\d{1,18}),? *Edges: *(\d{1,18})", re.MULTILINE)
_PREAMBLE = re.compile(r"(?:[ \t]*+(?:[#%].*)?\n)*+")
# A spreadsheet may have put a line `sep=,` on top, and quotes around the comment's cells.
_ABOVE_TABLE = re.compile(r'(?:"?sep=."?\n)?(?:[ \t]*+(?:(?:[#%]|"[#%] ).*)?\n)*+')
_PROSE = {"and", "the", "optional", "then", "of", "is", "are"}
# Under a comment, the third column is the weight as in any edge list, if its heading allows.
_QUANTITY = re.compile(
    r"^(?:[wjqcd]_?(?:ij|uv)?|wt|wgt|km|miles)$|weight|cost|dist|len|cap|count|freq|strength"
    r"|score|rating|flow|coupling|amount|similarity|prob",
    re.IGNORECASE,
)
# R quotes each heading and each row's name, even where that is a number.
_ROW_NAMES = re.compile(r'\s*+(?:"[^"\n]*+"[^"\n]?)++\s++"(?:\d++"."[^"\n]*+"."|[^"\n]*+".\d)')
_NO_DATA = re.compile(r"\n(?=[ \t]*+[\n#%])")


def parse(text: str, context: Context) -> RawGraph:
    _check_length(text)
    if text.startswith(MARKER):
        return read_edge_lines(text)
    chosen = context.options.format
    if chosen is None and (inline := inline_edges(text, context)):
        return read_edge_lines(inline)
    text, has_header = without_rules(with_tuples_quoted(text))
    allowed = {"csv": SEPARATORS[1:], "tsv": "\t"}.get(str(chosen), SEPARATORS + SPACE)
    separator = find_separator(text, allowed)
    preamble = _preamble(text)
    konect = _KONECT.match(preamble)
    if chosen is None:
        kind = "edge-list" if separator == SPACE else "tsv" if separator == "\t" else "csv"
        context.detected.format = "edge-list" if kind == "tsv" and preamble.strip() else kind
    keys = attribute_keys(text)
    commented = [] if keys or context.options.header else _commented_header(text, separator)
    two_mode = konect is not None and konect[1] == "bip"
    by_line = not (keys or two_mode) and (separator == SPACE or '"' not in text)
    source = Source(
        separator,
        headings=["source", "target", *keys] if keys else commented,
        weight=next((name for name in commented[2:3] if _QUANTITY.search(name)), None),
        has_header=has_header,
        has_row_names=_ROW_NAMES.match(text) is not None,
        two_mode=two_mode,
        unfinished_line=None if text.endswith("\n") else last_line(text),
        text=text if by_line else None,
    )
    raw = read_table(split_rows(text, separator), source, context)
    if konect:
        _apply_konect(konect, raw, text, context)
    else:
        _apply_snap(preamble, raw, context)
    return raw


def rows_with_commented_header(text: str) -> Iterator[Row]:
    """The rows of a table that is not itself the graph."""
    text = without_rules(text)[0]
    separator = find_separator(text)
    if headings := _commented_header(text, separator):
        yield 1, headings
    yield from split_rows(text, separator)


def _check_length(text: str) -> None:
    """Refuse too many edges by counting lines, which is far quicker than parsing them."""
    if text.count("\n") > limits.MAX_EDGES:
        rows = sum(b.count("\n") - len(_NO_DATA.findall("\n" + b)) for b in blocks(text))
        limits.check_edges(rows - (not text[0].isdecimal()))


def _preamble(text: str) -> str:
    return found[0] if (found := _PREAMBLE.match(text, 0, 20_000)) else ""


def _commented_header(text: str, separator: str) -> list[str]:
    """A last comment such as `# source, target, layer`, if it has a heading for each column."""
    found = _ABOVE_TABLE.match(text, 0, 20_000)
    comment = (found[0] if found else "").replace('"', "").strip().rpartition("\n")[2].strip()
    if not comment or (separator != SPACE and not re.match(r"[#%]\s", comment)):
        return []
    words = comment.lstrip("#% \t")
    headings = re.split(r"\s*[,;|\t]\s*" if re.search(r"[,;|\t]", words) else " +", words)
    rows = [cells for _, cells in islice(split_rows(text, separator), 20)]
    headings = joined_headings(headings, rows)
    names_ends = named_ends(headings) or paired_ends(headings) or is_id_heading(headings[0])
    if not rows or not names_ends or named_ends(rows[0]) or _PROSE & set(words.split()):
        return []
    weighted = any(heading.casefold() in WEIGHT_NAMES for heading in headings[2:])
    return headings if weighted or len(headings) == max(map(len, rows)) else []


def _apply_konect(header: re.Match[str], raw: RawGraph, text: str, context: Context) -> None:
    kind, edges, left, right = header.groups()
    raw.directed = kind == "asym"
    if kind == "bip":
        context.notice(
            "The two columns of this bipartite network number their vertices separately, "
            "so the names start with L and R."
        )
    if edges and len(raw.tails) < int(edges):
        check_count(int(edges), len(raw.tails), "edges", last_line(text))
    if not left:
        return
    sides = {"L": int(left), "R": int(right)} if kind == "bip" else {"": int(left)}
    limits.check_vertices(sum(sides.values()), line_at(header[0], header.start(3)))
    declared = [f"{side}{number + 1}" for side, size in sides.items() for number in range(size)]
    # Some networks keep their original ids, and then the counts say nothing about which exist.
    if raw.index.keys() <= set(declared):
        for name in declared:
            raw.vertex(name)


def _apply_snap(preamble: str, raw: RawGraph, context: Context) -> None:
    raw.directed |= re.search(r"^# *Directed", preamble, re.MULTILINE) is not None
    counts = _SNAP_COUNTS.search(preamble)
    # SNAP counts edges in several ways, so its figures cannot be enforced.
    if counts and len(raw.tails) < int(counts[2]) and len(raw.index) < int(counts[1]):
        context.notice(
            f"The comments declare {int(counts[1]):,} vertices and {int(counts[2]):,} edges, but "
            f"the file lists {len(raw.index):,} and {len(raw.tails):,}. "
            "It may be cut short."
        )
