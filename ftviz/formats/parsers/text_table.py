"""Edge lists, CSV, TSV and matrices as text, with what SNAP and KONECT say in their comments."""

from __future__ import annotations

import re

from ftviz.formats import limits
from ftviz.formats.lines import blocks, last_line, line_at
from ftviz.formats.listing import Listing, check_promise
from ftviz.formats.model import Context
from ftviz.formats.plain import MARKER, plain_listing
from ftviz.formats.tables.headers import named_ends
from ftviz.formats.tables.separators import SEPARATORS, find_separator
from ftviz.formats.tables.source import SPACE, Source
from ftviz.formats.tables.splitting import attribute_keys, split_rows
from ftviz.formats.tables.table import read_table
from ftviz.formats.tables.typed import as_rows, with_tuples_quoted

_KONECT = re.compile(
    r"\s*% ?(sym|asym|bip)\b.*\n(?:\s*% *(\d{1,18})(?:[ \t]+(\d{1,18})[ \t]+(\d{1,18}))?[ \t]*\n)?"
)
_SNAP_COUNTS = re.compile(r"^# *Nodes: *(\d{1,18}),? *Edges: *(\d{1,18})", re.MULTILINE)
_PREAMBLE = re.compile(r"(?:[ \t]*+(?:[#%].*)?\n)*+")
_NO_DATA = re.compile(r"\n(?=[ \t]*+[\n#%])")


def parse(text: str, context: Context) -> Listing:
    _check_length(text)
    if text.startswith(MARKER):
        return plain_listing(text)
    chosen = context.options.format
    if chosen is None and (typed := as_rows(text, context)):
        return plain_listing(typed)
    text = with_tuples_quoted(text)
    allowed = {"csv": SEPARATORS[1:], "tsv": "\t"}.get(str(chosen), SEPARATORS + SPACE)
    separator = find_separator(text, allowed)
    preamble = found[0] if (found := _PREAMBLE.match(text, 0, 20_000)) else ""
    konect = _KONECT.match(preamble)
    if chosen is None:
        kind = "edge-list" if separator == SPACE else "tsv" if separator == "\t" else "csv"
        context.findings.format = "edge-list" if kind == "tsv" and preamble.strip() else kind
    keys = attribute_keys(text) if separator == SPACE else []
    names = ["source", "target", *keys] if keys else _commented_header(preamble, separator)
    two_mode = konect is not None and konect[1] == "bip"
    unfinished = None if text.endswith("\n") else last_line(text)
    by_line = not (keys or two_mode) and (separator == SPACE or '"' not in text)
    source = Source(separator, names, two_mode, unfinished, text if by_line else None)
    listing = read_table(split_rows(text, separator), source, context)
    if konect:
        _apply_konect(konect, listing, text, context)
    else:
        _apply_snap(preamble, listing, context)
    return listing


def _check_length(text: str) -> None:
    """Counting lines is far quicker than reading them up to the limit."""
    if text.count("\n") > limits.MOST_EDGES:
        rows = sum(b.count("\n") - len(_NO_DATA.findall("\n" + b)) for b in blocks(text))
        limits.check_edges(rows - (not text[0].isdecimal()))


def _commented_header(preamble: str, separator: str) -> list[str]:
    """A last comment such as `# source target time weight`, if it says what the columns hold."""
    comment = preamble.strip().rpartition("\n")[2].strip()
    if separator != SPACE and not re.match(r"[#%]\s", comment):
        return []
    words = re.split(r"\s*[,;\t]\s*| +", comment.lstrip("#% \t"))
    telling = re.compile(r"weight|value|time|timestamp|date|year", re.IGNORECASE)
    heads = named_ends(words) in ((0, 1), (1, 0)) and len(words) < 7
    heads = heads and not {"and", "the", "optional", "then"} & set(words)
    return words if heads and any(map(telling.fullmatch, words[2:])) else []


def _apply_konect(header: re.Match[str], listing: Listing, text: str, context: Context) -> None:
    kind, edges, left, right = header.groups()
    listing.directed = kind == "asym"
    if kind == "bip":
        context.notice(
            "The two columns of this bipartite network number their vertices separately, "
            "so the names start with L and R."
        )
    if edges and len(listing.tails) < int(edges):
        check_promise(int(edges), len(listing.tails), "edges", last_line(text))
    if not left:
        return
    sides = {"L": int(left), "R": int(right)} if kind == "bip" else {"": int(left)}
    limits.check_vertices(sum(sides.values()), line_at(header[0], header.start(3)))
    declared = [f"{side}{number + 1}" for side, size in sides.items() for number in range(size)]
    # Some networks keep their original ids, and then the counts say nothing about which exist.
    if listing.index.keys() <= set(declared):
        for name in declared:
            listing.vertex(name)


def _apply_snap(preamble: str, listing: Listing, context: Context) -> None:
    listing.directed |= re.search(r"^# *Directed", preamble, re.MULTILINE) is not None
    counts = _SNAP_COUNTS.search(preamble)
    # SNAP counts edges in several ways, so its figures cannot be enforced.
    if counts and len(listing.tails) < int(counts[2]) and len(listing.index) < int(counts[1]):
        context.notice(
            f"The comments speak of {int(counts[1]):,} vertices and {int(counts[2]):,} edges, but "
            f"the file lists {len(listing.index):,} and {len(listing.tails):,}. "
            "It may be cut short."
        )
