"""Tables as Markdown, SQL shells, R and networkx print them, made into plain ones."""

import re

from ftviz.formats.model import FormatError

_RULE = re.compile(r"^[ \t]*+(?=.*[-=]{3}|.*-:? ?\|)(?:[-=+:| \t]++)$", re.MULTILINE)
_R_INDEX = re.compile(r"\[,(\d++)\]|^ *+\[(\d++),\]", re.MULTILINE)
_TUPLE = r'\((?:[^()"\n]|\([^()"\n]*+\))++\)'
_TUPLE_NAME = re.compile(rf"(?<![^\s,;|]){_TUPLE}(?![^\s,;|:])")
_TUPLE_ROW = re.compile(rf"(?:\s++|#.*+)*+{_TUPLE}(?::?[ \t,;|]++(?:{_TUPLE}|\d++\n)|:?\n)")
_START = 5000


def without_rules(text: str) -> tuple[str, bool]:
    """The text with the same line numbers, and whether a rule marked the row above as a header."""
    if re.match(r"\s*+\[,1\]|.*\n *+\[1,\]", text[:_START]):
        return _R_INDEX.sub(lambda found: found[2] or f"V{found[1]}", text), False
    if not _RULE.search(text, 0, _START):
        return text, False
    rows = text.split("\n")
    rules = [at for at, row in enumerate(rows) if _RULE.fullmatch(row)]
    under = next((at for at in rules if at and _has_columns(rows[at], rows[at - 1])), None)
    if under is not None and "|" in rows[under - 1]:
        # Prose may surround the table.
        outside = (at for at in range(under, len(rows)) if re.fullmatch(r"[^|]*\w[^|]*", rows[at]))
        end = next(outside, len(rows))
        again = [at for at in rules if at > under and "|" in rows[at] and "+" not in rows[at]]
        if again or any("|" in row for row in rows[end:]):
            raise FormatError(
                "The Markdown goes on after its first table. Keep only the table of edges.",
                min([*again, end + 1]),
            )
        rows = [""] * (under - 1) + rows[under - 1 : end] + [""]
        rows = [row.strip().removeprefix("|").removesuffix("|") for row in rows]
    ruled = set(rules)
    plain = ("" if at in ruled else row for at, row in enumerate(rows))
    return "\n".join(plain), under is not None


def _has_columns(rule: str, above: str) -> bool:
    """A rule that is broken into columns underlines headings. An unbroken one may end a title."""
    return bool(above.strip()) and len(re.findall("[-=]+", rule)) > 1


def with_tuples_quoted(text: str) -> str:
    """networkx writes the vertices of a grid as (0, 1), with a space inside and no quotes."""
    return _TUPLE_NAME.sub(r'"\g<0>"', text) if _TUPLE_ROW.match(text, 0, _START) else text
