"""CSV that a spreadsheet shows as text and never runs as a formula."""

import json
import re
from collections.abc import Container, Iterable
from numbers import Real

from ftviz.formats.decoding import survives

# Besides formulas: what our own reader would take for a comment, or for this very guard.
_GUARDED = "=+-@＝＋－＠#%'\""
# A whole number written as a float, which as a name would be read as that number.
FLOAT_FORM = re.compile(r"\d{1,18}\.0+|\d(?:\.\d{1,25})?[eE]\+[01]\d", re.ASCII)
_NEEDS_QUOTES = re.compile(r'[",;|]')


def safe_csv(header: Iterable[object], rows: Iterable[Iterable[object]]) -> bytes:
    """A CSV file in UTF-8, with the mark that tells Excel so. Numbers stay numbers.

    >>> safe_csv(["name", "gain"], [["=1+1", -2]]).decode("utf-8-sig").split()
    ['name,gain', "'=1+1,-2"]
    """
    headings = list(header)
    ends = [heading for heading in headings if heading in ("Source", "Target")]
    lines = [",".join(_cell(heading, ()) for heading in headings)]
    lines += (",".join(_cell(value, ends) for value in row) for row in rows)
    return "\r\n".join([*lines, ""]).encode("utf-8-sig")


def guard(text: str) -> str:
    """An apostrophe goes before a would-be formula, and before the JSON form of an unruly name."""
    if not survives(text) or text.startswith('"'):
        return "'" + json.dumps(text)
    return "'" + text if text[0] in _GUARDED or FLOAT_FORM.fullmatch(text) else text


def unguard(text: str) -> str:
    if (
        len(text) < 2
        or text[0] != "'"
        or not (text[1] in _GUARDED or FLOAT_FORM.fullmatch(text, 1))
    ):
        return text
    if text[1] != '"':
        return text[1:]
    try:
        return str(json.loads(text[1:]))
    except ValueError:
        return text


def _cell(value: object, ends: Container[object]) -> str:
    if value is None or value == "":
        return ""
    if isinstance(value, Real):
        return str(value).removesuffix(".0")
    # A vertex called Source must not make the header look like an edge.
    text = "'" + json.dumps(value) if value in ends else guard(str(value))
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
