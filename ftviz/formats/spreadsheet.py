"""CSV that a spreadsheet shows as text and never runs as a formula."""

import json
import re
from collections.abc import Container, Iterable
from numbers import Real

from ftviz.formats.decoding import round_trips

# First characters of a formula, and of what our reader takes for a comment or an escape.
_ESCAPED = "=+-@＝＋－＠#%'\""
# A whole number written as a float, which as a name would be read as that number.
FLOAT_FORM = re.compile(r"\d{1,18}\.0+|\d(?:\.\d{1,25})?[eE]\+[01]\d", re.ASCII)
_NEEDS_QUOTES = re.compile(r'[",;|]')


def safe_csv(header: Iterable[object], rows: Iterable[Iterable[object]]) -> bytes:
    """Write a table as CSV in which no text is run as a formula.

    Parameters
    ----------
    header : iterable
        The headings.
    rows : iterable of iterables
        The cells. Numbers stay numbers, and None is an empty cell.

    Returns
    -------
    bytes
        UTF-8, with a byte order mark for Excel.

    Examples
    --------
    >>> safe_csv(["name", "gain"], [["=1+1", -2]]).decode("utf-8-sig").split()
    ['name,gain', "'=1+1,-2"]
    """
    headings = list(header)
    ends = [heading for heading in headings if heading in ("Source", "Target")]
    lines = [",".join(csv_cell(heading) for heading in headings)]
    lines += (",".join(csv_cell(value, ends) for value in row) for row in rows)
    return "\r\n".join([*lines, ""]).encode("utf-8-sig")


def escape_cell(text: str) -> str:
    """Put an apostrophe before a formula. A name that would not read back becomes JSON too."""
    if not round_trips(text) or text.startswith('"'):
        return "'" + json.dumps(text)
    return "'" + text if text[0] in _ESCAPED or FLOAT_FORM.fullmatch(text) else text


def unescape(text: str) -> str:
    if (
        len(text) < 2
        or text[0] != "'"
        or not (text[1] in _ESCAPED or FLOAT_FORM.fullmatch(text, 1))
    ):
        return text
    if text[1] != '"':
        return text[1:]
    try:
        return str(json.loads(text[1:]))
    except ValueError:
        return text


def csv_cell(value: object, ends: Container[object] = ()) -> str:
    if value is None or value == "":
        return ""
    if isinstance(value, Real):
        return str(value).removesuffix(".0")
    # A vertex called Source must not make the header look like an edge.
    text = "'" + json.dumps(value) if value in ends else escape_cell(str(value))
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
