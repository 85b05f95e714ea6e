"""Checked access to JSON that anybody may have written."""

from __future__ import annotations

from typing import Any

import numpy as np

from solvers import InputError
from solvers.internal import Floats

_LONGEST_QUOTE = 40


def quoted(value: object) -> str:
    """A value, short enough for a message."""
    if isinstance(value, list | dict):
        return "a list" if isinstance(value, list) else "an object"
    shown = repr(value)
    return shown if len(shown) <= _LONGEST_QUOTE else shown[:_LONGEST_QUOTE] + "…"


def record(
    name: str, value: object, required: tuple[str, ...], optional: tuple[str, ...] = ()
) -> dict[str, Any]:
    """An object with known keys only, so that a misspelt one is never silently ignored."""
    if not isinstance(value, dict):
        raise InputError(f"{name} must be an object, not {quoted(value)}.")
    for key in required:
        if key not in value:
            raise InputError(f"{name} has no '{key}'.")
    for key in value:
        if key not in required and key not in optional:
            raise InputError(f"{name} has an unknown field {quoted(key)}.")
    return value


def text(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise InputError(f"{name} must be text, not {quoted(value)}.")
    try:
        value.encode()
    except UnicodeEncodeError:
        raise InputError(f"{name} holds half of a Unicode character.") from None
    return value


def whole(name: str, value: object, most: int) -> int:
    if type(value) is not int or not 0 <= value <= most:
        raise InputError(f"{name} must be a whole number from 0 to {most:,}, not {quoted(value)}.")
    return value


def items(name: str, value: object, most: int) -> list[Any]:
    if not isinstance(value, list):
        raise InputError(f"{name} must be a list, not {quoted(value)}.")
    if len(value) > most:
        raise InputError(f"{name} has {len(value):,} entries, and the limit is {most:,}.")
    return value


def numbers(name: str, value: object, length: int) -> Floats:
    """A list of exactly `length` finite numbers."""
    if not isinstance(value, list):
        raise InputError(f"{name} must be a list, not {quoted(value)}.")
    if len(value) != length:
        raise InputError(f"{name} must have {length:,} entries, not {len(value):,}.")
    if not set(map(type, value)) <= {int, float}:
        stranger = next(entry for entry in value if type(entry) not in (int, float))
        raise InputError(f"{name} must hold numbers only, not {quoted(stranger)}.")
    try:
        column = np.array(value, dtype=np.float64)
    except OverflowError:
        column = np.array([np.inf])
    if not np.isfinite(column).all():
        raise InputError(f"{name} must hold finite numbers only.")
    return column
