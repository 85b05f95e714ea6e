"""Recognising a format by its content. The file's extension only breaks ties."""

import re
from pathlib import PurePosixPath

from ftviz.formats.count_header import detect_count_header
from ftviz.formats.edge_list import MARKER
from ftviz.formats.lines import take_sample, token_rows
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.parsers.adjacency_list import is_adjacency_list
from ftviz.formats.parsers.graph6 import is_graph6
from ftviz.formats.parsers.sif import is_sif
from ftviz.formats.unsupported import refuse_text_format, refuse_xml_format

_SAMPLE_LENGTH = 200_000
_SKIP = r"(?:\s++|[#%].*+|//.*+|/\*(?s:.*?)\*/)*+"
_SIGNATURES = {
    "matrix-market": r"\s*+%++ ?MatrixMarket",
    "pajek": _SKIP + r"(?:[^*\n].*+\n\s*+){0,2}\*(?:network|vertices)(?:\s|$)",
    "dot": _SKIP
    + r'(?:strict\s++)?(?:di)?graph\b\s*+(?:"(?:[^"\\]|\\.)*+"|[^\s{\["]++)?'
    + _SKIP
    + r"\{",
    "gml": _SKIP + r'(?:(?!graph\b)\w++\s++(?:"[^"]*+"|[^\s\[]++)' + _SKIP + r"){0,20}graph\s*+\[",
    "dimacs": r"(?:\s++|[#%].*+|c\b.*+)*+p[ \t]++(?:[a-z][\w-]*+[ \t]++\d++[ \t]++\d|edges?\s++\d)",
    "json": r'(?:\s++|//.*+)*+(?:\{\s*+["}\']|\[\s*+(?:[\[{\]"(]|$)|\{\s*+$|\{\s*+\w++\s*+:)'
    r"|\s*+(?:array|matrix|tensor)\(\[",
    "sparse6": r"\s*+(?:>>sparse6<<|:[?-~]++[ \t]*+(?:\n|$))",
    "graph6": r"\s*+>>(?:di)?graph6<<",
}
_XML_ROOT = re.compile(r"(?:\s++|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>\[]*+>)*+<([\w:!]++)", re.DOTALL)


def detect(text: str, name: str, context: Context) -> str:
    """Edge lists, CSV, TSV and matrices are all "edge-list" here; their parser tells them apart."""
    start = text[:_SAMPLE_LENGTH]
    extension = PurePosixPath(name).suffix.lower()
    if text.startswith(MARKER):
        return "edge-list"
    if kind := _xml_kind(start):
        return kind
    for kind, signature in _SIGNATURES.items():
        if re.match(signature, start, re.IGNORECASE):
            return kind
    rows = take_sample(token_rows(text))
    if not rows or context.options.header is not None or context.options.ends:
        return "edge-list"
    refuse_text_format(start, extension)
    if all(len(tokens) == 1 for _, tokens in rows) and (
        is_graph6(rows[0][1][0]) or (extension == ".g6" and "," not in start)
    ):
        return "graph6"
    tagged = [tokens for _, tokens in rows if tokens[0] != "c"]
    if len(tagged) > 2 and all(re.fullmatch(r"e \d+ \d+", " ".join(w[:4])) for w in tagged):
        return "dimacs"
    if is_adjacency_list(text):
        return "adjacency-list"
    if extension == ".adjlist" or re.match(r"#.*\n# GMT .*\n#.*\n", start):
        return "adjacency-list"
    if is_sif(start, extension):
        return "sif"
    return detect_count_header(text, rows, extension, context) or "edge-list"


def _xml_kind(start: str) -> str | None:
    found = _XML_ROOT.match(start)
    if not found:
        return "graphml" if start.lstrip().startswith("<?xml") else None
    root = found[1].rpartition(":")[2].lower()
    if root in ("graphml", "gexf"):
        return root
    if root.startswith("!"):
        return "gexf" if "<gexf" in start else "graphml"
    # An edge list may start with a name in angle brackets, but never closes a tag.
    if "</" in start or "/>" in start or root in ("html", "svg") or "<?xml" in start[:100]:
        refuse_xml_format(root)
        raise FormatError(
            f"This XML file is {quoted(root)}, not GraphML or GEXF. Write the edges as CSV."
        )
    return None
