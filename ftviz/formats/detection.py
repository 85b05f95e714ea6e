"""Recognising a format by its content. The file's name only settles what content cannot."""

from __future__ import annotations

import re
from itertools import islice
from pathlib import PurePosixPath

from ftviz.formats.lines import Row, blocks, word_rows
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.plain import MARKER

_START = 200_000
_SAMPLE = 300
_LEAD = r"(?:\s++|[#%].*+|//.*+|/\*(?s:.*?)\*/)*+"
_SIGNATURES = {
    "matrix-market": r"\s*+%++ ?MatrixMarket",
    "pajek": _LEAD + r"(?:[^*\n].*+\n\s*+){0,2}\*(?:network|vertices)(?:\s|$)",
    "dot": _LEAD
    + r'(?:strict\s++)?(?:di)?graph\b\s*+(?:"(?:[^"\\]|\\.)*+"|[^\s{\["]++)?'
    + _LEAD
    + r"\{",
    "gml": _LEAD + r'(?:(?!graph\b)\w++\s++(?:"[^"]*+"|[^\s\[]++)' + _LEAD + r"){0,20}graph\s*+\[",
    "dimacs": r"(?:\s++|[#%].*+|c\b.*+)*+p[ \t]++(?:[a-z][\w-]*+[ \t]++\d++[ \t]++\d|edges?\s++\d)",
    "json": r'\s*+(?:\{\s*+["}\']|\[\s*+(?:[\[{\]"(]|$)|\{\s*+$|\{\s*+\w++\s*+:)',
    "sparse6": r"\s*+(?:>>sparse6<<|:[?-~]++[ \t]*+(?:\n|$))",
    "graph6": r"\s*+>>(?:di)?graph6<<",
}
_XML_ROOT = re.compile(r"(?:\s++|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>\[]*+>)*+<([\w:!]++)", re.DOTALL)
_NEIGHBOURS = re.compile(r"[^\s:,;]++[ \t]*+:(?:[ \t].*+)?")


def detect(text: str, name: str, context: Context) -> str:
    """Edge lists, CSV, TSV and matrices are all "edge-list" here; their parser tells them apart."""
    start = text[:_START]
    extension = PurePosixPath(name).suffix.lower()
    if text.startswith(MARKER):
        return "edge-list"
    if kind := _xml_kind(start):
        return kind
    for kind, signature in _SIGNATURES.items():
        if re.match(signature, start, re.IGNORECASE):
            return kind
    if re.match(r"\s*+dl[\s,]++n\s*+=", start, re.IGNORECASE):
        raise FormatError("UCINET DL files cannot be read. Export the network as Pajek or CSV.")
    if re.match(r"\s*+(?:nodedef>|\*node data)", start, re.IGNORECASE):
        raise FormatError("GDF and VNA files cannot be read. Export the network as GEXF or CSV.")
    rows = list(islice(word_rows(text, "#%"), _SAMPLE))
    if not rows or context.options.header is not None or context.options.ends:
        return "edge-list"
    if all(len(words) == 1 for _, words in rows):
        from ftviz.formats.parsers.graph6 import is_graph6

        if is_graph6(rows[0][1][0]) or (extension == ".g6" and "," not in start):
            return "graph6"
    if sum(words[0] == "e" and len(words) == 3 and words[1].isdecimal() for _, words in rows) > 2:
        if all(words[0] in "cen" for _, words in rows):
            return "dimacs"
    if all(_NEIGHBOURS.fullmatch(" ".join(words[:3])) for _, words in rows):
        return "adjacency-list"
    if extension == ".adjlist" or re.match(r"#.*\n# GMT .*\n#.*\n", start):
        return "adjacency-list"
    return _counted_kind(text, rows, extension, context) or "edge-list"


def _xml_kind(start: str) -> str | None:
    found = _XML_ROOT.match(start)
    if not found:
        return "graphml" if start.lstrip().startswith("<?xml") else None
    root = found[1].rpartition(":")[2].lower()
    if root in ("graphml", "gexf"):
        return root
    if root.startswith("!"):
        return "gexf" if "<gexf" in start else "graphml"
    if root == "html":
        raise FormatError("This is a web page. Download the raw file that the page shows.")
    if start.lstrip().startswith("<?xml") or root in ("graph", "svg", "network", "gxl"):
        raise FormatError(f"This XML file is {quoted(root)}, not GraphML or GEXF.")
    return None


def _counted_kind(text: str, rows: list[Row], extension: str, context: Context) -> str | None:
    """Formats that open with a line of counts, which could also be an edge."""
    from ftviz.formats.parsers.metis import is_metis

    rows = [(line, " ".join(words).split(" #")[0].split()) for line, words in rows]
    (line, header), body = rows[0], [words for _, words in rows[1:]]
    if not 2 <= len(header) <= 4 or not all(w.isdecimal() and len(w) < 19 for w in header):
        return None
    if is_metis(text, header, body, extension in (".graph", ".metis")):
        return "metis"
    if not body or not all(word.isdecimal() for words in body[:3] for word in words[:2]):
        return None
    vertices, promised = int(header[0]), int(header[-1])
    ends = [int(w) for words in body for w in words[:2] if w.isdecimal() and len(w) < 19]
    in_range = max(ends, default=0) <= vertices - (0 in ends)
    listed = len(body) if len(rows) < _SAMPLE else _count_rows(text) - 1
    widths = [len(words) for words in body]
    if len(header) == 3 and header[0] == header[1] and in_range and 0 not in ends:
        if listed == promised or extension == ".mtx":
            context.notice(f"Line {line} was read as the size of a matrix, not as an edge.")
            return "matrix-market"
    if len(header) != 2:
        return None
    plausible = promised <= vertices * vertices
    if widths[0] == 3 and widths.count(3) >= 0.9 * (len(widths) - 1):
        if listed == promised and in_range:
            return "gset"
        if len(body) >= 10 or (plausible and (in_range or listed == promised)):
            return "gset"
    if set(widths) == {2} and listed == promised and in_range:
        context.notice(
            f"Line {line} was read as the numbers of vertices and edges. "
            "If it is an edge, choose the format edge-list."
        )
        return "gset"
    if set(widths[:-1]) == {2} and in_range and len(body) >= 10 and promised > vertices:
        return "gset" if promised not in ends and plausible and listed > vertices / 2 else None
    return None


def _count_rows(text: str) -> int:
    filled = re.compile(r"^[ \t]*+[^\s#%]", re.MULTILINE)
    return sum(len(filled.findall(block)) for block in blocks(text))
