"""Edges as people type them in running text: `a-b, b-c`, `(1, 2), (2, 3)` or `a b; b c`."""

import re

from ftviz.formats.model import Context, quoted
from ftviz.formats.words import as_word

_LONGEST = 200_000
_WEIGHT = r"(\d[\d.]*+)"
_NAME = r"""['"]?+([^\s,;(){}\[\]'"]++)['"]?+"""
_BRACKETED = re.compile(rf"[({{] *+{_NAME} *+, *+{_NAME}(?: *+, *+{_WEIGHT})? *+[)}}]")
_DASHED = re.compile(rf"\b(\w++) *+(?:<?--?>?|[–—→↔]) *+(\w++)(?:[ \t:=]++{_WEIGHT}(?![\w>-]))?")
_PAIRED = re.compile(rf"\b(\w++) ++(\w++)(?: ++{_WEIGHT})?(?= *+(?:[,;]|$))")
_BETWEEN = re.compile(r"(?:[\s,;{}\[\].]++|\bE *=)*+")


def as_rows(text: str, context: Context) -> str | None:
    """The same edges, as a plain edge list, if the text is nothing but such edges."""
    if len(text) > _LONGEST:
        return None
    for pattern in (_BRACKETED, _DASHED, _PAIRED):
        edges = list(pattern.finditer(text))
        if edges and _BETWEEN.fullmatch(pattern.sub(" ", text)) and _is_meant(pattern, edges, text):
            context.notice(f"Each item such as {quoted(edges[0][0])} was read as an edge.")
            return "".join(" ".join(map(as_word, filter(None, e.groups()))) + "\n" for e in edges)
    return None


def _is_meant(pattern: re.Pattern[str], edges: list[re.Match[str]], text: str) -> bool:
    lines = [line for line in text.split("\n") if line.strip()]
    if pattern is _PAIRED:
        return len(lines) == 1 and len(edges) > 2
    if pattern is _DASHED:
        # Two on every line are names such as 10-A, and "1 -2" is a number.
        names = all(len(pattern.findall(line)) == 2 for line in lines) and len(lines) > 1
        return not names and not re.search(r"\s-\d", text)
    return True
