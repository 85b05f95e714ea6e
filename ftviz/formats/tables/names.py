"""What spreadsheets and scripts do to names, and signs that two names may mean one vertex."""

from __future__ import annotations

import re
import unicodedata
from array import array
from decimal import Decimal

import numpy as np

from ftviz.formats.listing import Listing
from ftviz.formats.model import Context, FormatError, quoted, quoted_list
from ftviz.formats.numbers import is_number
from ftviz.formats.spreadsheet import FLOAT_FORM, unguard

_SPREADSHEET_ERRORS = ("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!")


def review_names(listing: Listing, context: Context) -> None:
    for error in _SPREADSHEET_ERRORS:
        if error in listing.index:
            line = _first_line(listing, error)
            raise FormatError(f"The name {quoted(error)} is a spreadsheet's error value.", line)
    others = [name for name in listing.index if not (name.isdecimal() and name.isascii())]
    if others and all(map(FLOAT_FORM.fullmatch, others)):
        _make_whole(listing, others, context)
        return
    words = [name for name in others[:50] if not (name.isascii() and is_number(unguard(name)))]
    if 0 < len(words) == len(others) <= 2 and len(listing.index) > 3 * len(words) + 1:
        context.notice(f"All the names are numbers except {quoted_list(words)}.")
    _report_twins(others, context)
    if listing.separator != " ":
        listing.labels = {listing.index[name]: unguard(name) for name in others if name[0] == "'"}


def _make_whole(listing: Listing, floats: list[str], context: Context) -> None:
    """numpy and pandas write vertex 7 as 7.0 or 7.000e+00, sometimes in only one column."""
    values = {name: Decimal(name) for name in floats}
    if any(value != value.to_integral_value() for value in values.values()):
        return
    whole = {name: str(int(value)) for name, value in values.items()}
    merged: dict[str, int] = {}
    moved = [merged.setdefault(whole.get(name, name), len(merged)) for name in listing.index]
    lookup = np.array(moved, np.intc)
    listing.index = merged
    listing.tails = array("i", lookup[np.array(listing.tails, np.intp)].tobytes())
    listing.heads = array("i", lookup[np.array(listing.heads, np.intp)].tobytes())
    context.notice(f"Names such as {quoted(floats[0])} were read as whole numbers.")


def _report_twins(names: list[str], context: Context) -> None:
    seen: dict[str, str] = {}
    for name in (name for name in names if len(name) < 200):
        gist = re.sub(" +", " ", unicodedata.normalize("NFKC", name)).casefold().rstrip(".")
        if (twin := seen.setdefault(gist, name)) != name and len(gist) > 1:
            context.notice(f"{quoted(twin)} and {quoted(name)} were kept as different vertices.")
            return


def _first_line(listing: Listing, name: str) -> int | None:
    vertex = listing.index[name]
    uses = [ends.index(vertex) for ends in (listing.tails, listing.heads) if vertex in ends]
    return listing.line_of(min(uses)) if uses else None
