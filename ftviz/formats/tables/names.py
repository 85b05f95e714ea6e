"""Repairing names that a spreadsheet or script changed, and reporting near-duplicates."""

import re
import unicodedata
from array import array
from decimal import Decimal

import numpy as np

from ftviz.formats.model import Context, FormatError, quoted, quoted_list
from ftviz.formats.numbers import is_number
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.spreadsheet import FLOAT_FORM, unescape

_SPREADSHEET_ERRORS = ("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!")


def check_names(raw: RawGraph, context: Context) -> None:
    for error in _SPREADSHEET_ERRORS:
        if error in raw.index:
            line = _first_line(raw, error)
            raise FormatError(f"The name {quoted(error)} is a spreadsheet's error value.", line)
    others = [name for name in raw.index if not (name.isdecimal() and name.isascii())]
    if others and all(map(FLOAT_FORM.fullmatch, others)):
        _floats_to_integers(raw, others, context)
        return
    words = [name for name in others[:50] if not (name.isascii() and is_number(unescape(name)))]
    if 0 < len(words) == len(others) <= 2 and len(raw.index) > 3 * len(words) + 1:
        context.notice(f"All the names are numbers except {quoted_list(words)}.")
    _report_near_duplicates(others, context)
    if raw.separator != " ":
        raw.labels = {raw.index[name]: unescape(name) for name in others if name[0] == "'"}


def _floats_to_integers(raw: RawGraph, floats: list[str], context: Context) -> None:
    """numpy and pandas write vertex 7 as 7.0 or 7.000e+00, sometimes in only one column."""
    values = {name: Decimal(name) for name in floats}
    if any(value != value.to_integral_value() for value in values.values()):
        return
    whole = {name: str(int(value)) for name, value in values.items()}
    merged: dict[str, int] = {}
    moved = [merged.setdefault(whole.get(name, name), len(merged)) for name in raw.index]
    lookup = np.array(moved, np.intc)
    raw.index = merged
    raw.tails = array("i", lookup[np.array(raw.tails, np.intp)].tobytes())
    raw.heads = array("i", lookup[np.array(raw.heads, np.intp)].tobytes())
    context.notice(f"Names such as {quoted(floats[0])} were read as whole numbers.")


def _report_near_duplicates(names: list[str], context: Context) -> None:
    seen: dict[str, str] = {}
    for name in (name for name in names if len(name) < 200):
        folded = re.sub(" +", " ", unicodedata.normalize("NFKC", name)).casefold().rstrip(".")
        if (earlier := seen.setdefault(folded, name)) != name and len(folded) > 1:
            context.notice(f"{quoted(earlier)} and {quoted(name)} were kept as different vertices.")
            return


def _first_line(raw: RawGraph, name: str) -> int | None:
    vertex = raw.index[name]
    uses = [ends.index(vertex) for ends in (raw.tails, raw.heads) if vertex in ends]
    return raw.line_of(min(uses)) if uses else None
