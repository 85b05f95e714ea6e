"""Edge lists, CSV, TSV and matrices as text, with what SNAP and KONECT say in their comments."""

from __future__ import annotations

import re

from ftviz.formats import limits
from ftviz.formats.lines import blocks, last_line, line_at
from ftviz.formats.listing import Listing, check_promise
from ftviz.formats.model import Context
from ftviz.formats.plain import MARKER, plain_listing
from ftviz.formats.tables.headers import named_ends
from ftviz.formats.tables.splitting import (
    SEPARATORS,
    SPACE,
    attribute_keys,
    find_separator,
    split_rows,
)
from ftviz.formats.tables.table import read_table

_KONECT = re.compile(
    r"\s*% ?(sym|asym|bip)\b.*\n(?:\s*% *(\d{1,18})(?:[ \t]+(\d{1,18})[ \t]+(\d{1,18}))?[ \t]*\n)?"
)
_SNAP_COUNTS = re.compile(r"^# *Nodes: *(\d{1,18}),? *Edges: *(\d{1,18})", re.MULTILINE)
_PREAMBLE = re.compile(r"(?:[ \t]*+(?:[#%].*)?\n)*+")
_NO_DATA = re.compile(r"\n(?=[ \t]*+[\n#%])")
_DASHED = re.compile(r"(?:\s*+\w++(?:--?>?|–)\w++[ \t]*+(?:[,;\n]|$))++\s*+")


def parse(text: str, context: Context) -> Listing:
    _check_length(text)
    if text.startswith(MARKER):
        return plain_listing(text)
    chosen = context.options.format
    if chosen in (None, "edge-list") and _is_dashed(text):
        context.notice("Each word such as “a-b” was read as an edge.")
        text = re.sub(r"--?>?|–", " ", re.sub(r"[,;]", "\n", text))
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
    listing = read_table(split_rows(text, separator), separator, context, names, two_mode)
    if konect:
        _apply_konect(konect, listing, text, context)
    else:
        _apply_snap(preamble, listing, context)
    return listing


def _check_length(text: str) -> None:
    """Counting lines is far quicker than reading them up to the limit."""
    most = limits.MOST_EDGES + 100
    if text.count("\n") > most:
        rows = sum(part.count("\n") - len(_NO_DATA.findall(part)) for part in blocks(text))
        if rows > most + limits.MOST_VERTICES // 10:
            limits.check_edges(rows)


def _is_dashed(text: str) -> bool:
    """Typed as `a-b, b-c`. Two dashed words on every line may be names, such as 10-A,10-B."""
    if len(text) > 100_000 or not _DASHED.fullmatch(text):
        return False
    widths = {len(re.findall(r"[^\s,;]+", line)) for line in text.split("\n") if line.strip()}
    return widths != {2}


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
