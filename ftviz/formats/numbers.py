"""Weights as people write them: 0.5, 5e-1, 0,5, 1.234,5 or 1 234."""

import math
import re
from collections.abc import Callable, Sequence
from typing import cast

import numpy as np

from ftviz.formats.model import Context, FormatError, quoted
from solvers.internal import Floats

NUMBER = re.compile(r"[-+−]?(?:\d++(?:[.,'’ \xa0\u202f]\d++)*+[.,]?|[.,]\d++)(?:[eEdD][-+]?\d++)?")
_FLOAT = re.compile(r"[-+]?(?:\d++\.?\d*+|\.\d++)(?:e[-+]?\d++)?|[-+]?inf(?:inity)?")
_AMBIGUOUS = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    decimal: re.compile(
        rf"[-+]?[1-9]\d{{0,2}}(?:[{group}'’ \xa0\u202f]\d{{3}})++(?:[{decimal}]\d*)?"
    )
    for decimal, group in (".,", ",.")
}


def is_number(value: object) -> bool:
    if isinstance(value, str):
        return NUMBER.fullmatch(value.strip()) is not None
    return isinstance(value, int | float) and not isinstance(value, bool)


def is_whole(cell: str) -> bool:
    """Whether a cell is a whole number of 0 or more, perhaps written as 7.0 or 7.000e+00."""
    if cell.isdecimal():
        return True
    return _FLOAT.fullmatch(cell) is not None and float(cell) >= 0 and float(cell).is_integer()


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def parse_numbers(
    values: Sequence[object], line_of: Callable[[int], int], separator: str | None, context: Context
) -> Floats:
    """One float a value, NaN where it is blank. The whole column shares one decimal mark."""
    if context.options.decimal != "," and (numbers := _parse_floats(values)) is not None:
        if separator == ";" and context.options.decimal is None:
            _decimal_mark(values, line_of, separator, context)
        return numbers
    mark = context.options.decimal or _decimal_mark(values, line_of, separator, context)
    context.detected.has_decimal_commas |= mark == ","
    numbers = np.full(len(values), math.nan)
    for position, value in enumerate(values):
        if not is_blank(value):
            numbers[position] = number = _number(value, mark)
            if math.isnan(number):
                raise FormatError(
                    f"The weight {quoted(value)} is not a number. "
                    "Correct it, choose another weight column, or ignore the weights.",
                    line_of(position),
                )
    return numbers


def _parse_floats(values: Sequence[object]) -> Floats | None:
    kinds = set(map(type, values))
    if not kinds <= {str, int, float}:
        return None
    # Python would take 1_0 for ten.
    if str in kinds and "_" in "".join(
        map(str, values) if len(kinds) > 1 else cast("list[str]", values)
    ):
        return None
    try:
        numbers = np.fromiter(map(float, values), np.float64, len(values))  # type: ignore[arg-type]
    except (ValueError, OverflowError):
        return None
    return None if np.isnan(numbers).any() else numbers


def _number(value: object, mark: str) -> float:
    if not isinstance(value, str):
        return float(str(value)) if is_number(value) else math.nan
    text = value.strip().lower().replace("−", "-").replace("d", "e")
    if _GROUPED[mark].fullmatch(text):
        text = re.sub(rf"[^-\d{mark}]", "", text)
    elif ("," if mark == "." else ".") in text:
        return math.nan
    text = text.replace(",", ".")
    return float(text) if _FLOAT.fullmatch(text) else math.nan


def _decimal_mark(
    values: Sequence[object], line_of: Callable[[int], int], separator: str | None, context: Context
) -> str:
    ambiguous: dict[str, int] = {}
    for position, value in enumerate(values):
        if not isinstance(value, str) or not ("," in value or "." in value) or not is_number(value):
            continue
        last = "," if value.rfind(",") > value.rfind(".") else "."
        if _AMBIGUOUS.fullmatch(value.strip()):
            ambiguous.setdefault(last, position)
        elif value.count(last) == 1:
            return last
        else:
            return "." if last == "," else ","
    if not ambiguous or (separator != ";" and "," not in ambiguous):
        return "."
    context.detected.has_decimal_commas = True
    mark = "," if "," in ambiguous else "."
    text, line = str(values[ambiguous[mark]]).strip(), line_of(ambiguous[mark])
    fraction, whole = text.replace(",", "."), text.replace(mark, "")
    if separator != ";" or len(ambiguous) == 2:
        raise FormatError(
            f"The weight {quoted(text)} could be {fraction} or {whole}. Set the decimal mark.", line
        )
    context.notice(
        f"The weight {quoted(text)} on line {line} was read as {fraction}. "
        f"If it means {whole}, set the decimal mark."
    )
    return mark
