"""Edge lists, CSV, TSV and matrices as text, with what SNAP and KONECT say in their comments."""

import re

from ftviz.formats import limits
from ftviz.formats.edge_list import MARKER, read_edge_lines
from ftviz.formats.lines import blocks, last_line, line_at
from ftviz.formats.model import Context
from ftviz.formats.raw_graph import RawGraph, check_count
from ftviz.formats.tables.headers import named_ends
from ftviz.formats.tables.inline_edges import inline_edges, with_tuples_quoted
from ftviz.formats.tables.separators import SEPARATORS, find_separator
from ftviz.formats.tables.source import SPACE, Source
from ftviz.formats.tables.splitting import attribute_keys, split_rows
from ftviz.formats.tables.table import read_table

_KONECT = re.compile(
    r"\s*% ?(sym|asym|bip)\b.*\n(?:\s*% *(\d{1,18})(?:[ \t]+(\d{1,18})[ \t]+(\d{1,18}))?[ \t]*\n)?"
)
_SNAP_COUNTS = re.compile(r"^# *Nodes: *(\d{1,18}),? *Edges: *(\d{1,18})", re.MULTILINE)
_PREAMBLE = re.compile(r"(?:[ \t]*+(?:[#%].*)?\n)*+")
_NO_DATA = re.compile(r"\n(?=[ \t]*+[\n#%])")


def parse(text: str, context: Context) -> RawGraph:
    _check_length(text)
    if text.startswith(MARKER):
        return read_edge_lines(text)
    chosen = context.options.format
    if chosen is None and (inline := inline_edges(text, context)):
        return read_edge_lines(inline)
    text = with_tuples_quoted(text)
    allowed = {"csv": SEPARATORS[1:], "tsv": "\t"}.get(str(chosen), SEPARATORS + SPACE)
    separator = find_separator(text, allowed)
    preamble = found[0] if (found := _PREAMBLE.match(text, 0, 20_000)) else ""
    konect = _KONECT.match(preamble)
    if chosen is None:
        kind = "edge-list" if separator == SPACE else "tsv" if separator == "\t" else "csv"
        context.detected.format = "edge-list" if kind == "tsv" and preamble.strip() else kind
    keys = attribute_keys(text) if separator == SPACE else []
    names = ["source", "target", *keys] if keys else _commented_header(preamble, separator)
    two_mode = konect is not None and konect[1] == "bip"
    unfinished = None if text.endswith("\n") else last_line(text)
    by_line = not (keys or two_mode) and (separator == SPACE or '"' not in text)
    source = Source(separator, names, two_mode, unfinished, text if by_line else None)
    raw = read_table(split_rows(text, separator), source, context)
    if konect:
        _apply_konect(konect, raw, text, context)
    else:
        _apply_snap(preamble, raw, context)
    return raw


def _check_length(text: str) -> None:
    """Refuse too many edges by counting lines, which is far quicker than parsing them."""
    if text.count("\n") > limits.MAX_EDGES:
        rows = sum(b.count("\n") - len(_NO_DATA.findall("\n" + b)) for b in blocks(text))
        limits.check_edges(rows - (not text[0].isdecimal()))


def _commented_header(preamble: str, separator: str) -> list[str]:
    """A last comment such as `# source target time weight`, if it says what the columns hold."""
    comment = preamble.strip().rpartition("\n")[2].strip()
    if separator != SPACE and not re.match(r"[#%]\s", comment):
        return []
    tokens = re.split(r"\s*[,;\t]\s*| +", comment.lstrip("#% \t"))
    known_heading = re.compile(r"weight|value|time|timestamp|date|year", re.IGNORECASE)
    is_header = named_ends(tokens) in ((0, 1), (1, 0)) and len(tokens) < 7
    is_header = is_header and not {"and", "the", "optional", "then"} & set(tokens)
    return tokens if is_header and any(map(known_heading.fullmatch, tokens[2:])) else []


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
