"""Edges as people type them in running text: `a-b, b-c`, `(1, 2), (2, 3)` or `a b; b c`."""

import re

from ftviz.formats.model import Context, quoted
from ftviz.formats.tokens import quote_token

_MAX_LENGTH = 200_000
_WEIGHT = r"(\d[\d.]*+)"
_NAME = r"""['"]?+([^\s,;(){}\[\]'"]++)['"]?+"""
_BRACKETED = re.compile(rf"[({{] *+{_NAME} *+, *+{_NAME}(?: *+, *+{_WEIGHT})? *+[)}}]")
_DASHED = re.compile(rf"\b(\w++) *+(?:<?--?>?|[–—→↔]) *+(\w++)(?:[ \t:=]++{_WEIGHT}(?![\w>-]))?")
_PAIRED = re.compile(rf"\b(\w++) ++(\w++)(?: ++{_WEIGHT})?(?= *+(?:[,;]|$))")
_BETWEEN = re.compile(r"(?:[\s,;{}\[\].]++|\bE *=)*+")


def inline_edges(text: str, context: Context) -> str | None:
    """The same edges, as a plain edge list, if the text is nothing but such edges."""
    if len(text) > _MAX_LENGTH:
        return None
    for pattern in (_BRACKETED, _DASHED, _PAIRED):
        edges = list(pattern.finditer(text))
        if (
            edges
            and _BETWEEN.fullmatch(pattern.sub(" ", text))
            and _plausible(pattern, edges, text)
        ):
            context.notice(f"Each item such as {quoted(edges[0][0])} was read as an edge.")
            return "".join(
                " ".join(map(quote_token, filter(None, e.groups()))) + "\n" for e in edges
            )
    return None


def _plausible(pattern: re.Pattern[str], edges: list[re.Match[str]], text: str) -> bool:
    lines = [line for line in text.split("\n") if line.strip()]
    if pattern is _PAIRED:
        return len(lines) == 1 and len(edges) > 2
    # Two on a line are rather an edge between names such as 10-A or (0, 1).
    twos = sum(len(pattern.findall(line)) == 2 for line in lines)
    chained = len(lines) == 1 and len(edges) == 2 and edges[0][2] == edges[1][1]
    if 2 * twos >= len(lines) and not (chained or (len(lines) == 1 and pattern is _BRACKETED)):
        return False
    ends = [end for edge in edges for end in edge.groups()[:2]]
    connected = len(set(ends)) < len(ends) or not any(edge[3] for edge in edges[1:])
    return pattern is _BRACKETED or (connected and not re.search(r"\s-\d", text))
