"""Validation of the values in JSON and TOML files. `name` is what the error calls the value."""

import json
from collections.abc import Collection
from typing import Any, TypeVar

import numpy as np

from solvers import InputError
from solvers.internal import Floats

T = TypeVar("T")
_MAX_QUOTE_LENGTH = 40
_TYPE_NAMES = {
    bool: "true or false",
    int: "a whole number",
    str: "text",
    list: "a list",
    dict: "an object",
}


def quoted(value: object) -> str:
    """A value, short enough for a message."""
    if isinstance(value, list | dict):
        return "a list" if isinstance(value, list) else "an object"
    shown = repr(value)
    return shown if len(shown) <= _MAX_QUOTE_LENGTH else shown[:_MAX_QUOTE_LENGTH] + "…"


def parse_json(content: bytes, failure: str) -> Any:
    """Parse JSON in any Unicode encoding. `failure` starts the error message."""
    try:
        return json.loads(content, object_pairs_hook=_unique_keys)
    except InputError:
        raise
    except json.JSONDecodeError as error:
        raise InputError(
            f"{failure}, or it is damaged or cut short: "
            f"the JSON breaks off at line {error.lineno}, column {error.colno}."
        ) from None
    except RecursionError:
        raise InputError(f"{failure}: its JSON is nested too deeply.") from None
    except UnicodeDecodeError:
        raise InputError(f"{failure}: it is not Unicode text.") from None
    except ValueError:
        raise InputError(f"{failure}: a number in it has too many digits.") from None


def mapping(name: str, value: object) -> dict[str, Any]:
    """A JSON object or TOML table with any keys."""
    return _typed(name, value, dict)


def record(
    name: str, value: object, required: tuple[str, ...], optional: tuple[str, ...] = ()
) -> dict[str, Any]:
    """An object with known keys only, so that a misspelt one is never silently ignored."""
    entries = mapping(name, value)
    for key in required:
        if key not in entries:
            raise InputError(f"{name} has no '{key}'.")
    for key in entries:
        if key not in required and key not in optional:
            raise InputError(f"{name} has an unknown field {quoted(key)}.")
    return entries


def text(name: str, value: object) -> str:
    string = _typed(name, value, str)
    try:
        string.encode()
    except UnicodeEncodeError:
        raise InputError(f"{name} holds half of a Unicode character.") from None
    return string


def choice(name: str, value: object, choices: Collection[str]) -> str:
    if not isinstance(value, str) or value not in choices:
        raise InputError(f"{name} must be one of {', '.join(choices)}, not {quoted(value)}.")
    return value


def boolean(name: str, value: object) -> bool:
    return _typed(name, value, bool)


def integer(name: str, value: object) -> int:
    return _typed(name, value, int)


def number(name: str, value: object) -> float:
    if type(value) not in (int, float):
        raise InputError(f"{name} must be a number, not {quoted(value)}.")
    return float(numbers(name, [value], 1)[0])


def whole(name: str, value: object, limit: int) -> int:
    if type(value) is not int or not 0 <= value <= limit:
        raise InputError(f"{name} must be a whole number from 0 to {limit:,}, not {quoted(value)}.")
    return value


def items(name: str, value: object, limit: int | None = None, minimum: int = 0) -> list[Any]:
    entries = _typed(name, value, list)
    if limit is not None and len(entries) > limit:
        raise InputError(f"{name} has {len(entries):,} entries, and the limit is {limit:,}.")
    if len(entries) < minimum:
        raise InputError(f"{name} needs at least {minimum}.")
    return entries


def numbers(name: str, value: object, length: int) -> Floats:
    """A list of exactly `length` finite numbers."""
    entries = items(name, value)
    if len(entries) != length:
        raise InputError(f"{name} must have {length:,} entries, not {len(entries):,}.")
    if not set(map(type, entries)) <= {int, float}:
        wrong = next(entry for entry in entries if type(entry) not in (int, float))
        raise InputError(f"{name} must hold numbers only, not {quoted(wrong)}.")
    try:
        column = np.array(entries, dtype=np.float64)
    except OverflowError:
        column = np.array([np.inf])
    if not np.isfinite(column).all():
        raise InputError(f"{name} must hold finite numbers only.")
    return column


def _typed(name: str, value: object, kind: type[T]) -> T:
    # Not isinstance, for which true is an int.
    if type(value) is not kind:
        raise InputError(f"{name} must be {_TYPE_NAMES[kind]}, not {quoted(value)}.")
    return value


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Refuse a repeated key, because JSON readers disagree on which value counts."""
    entries: dict[str, Any] = {}
    for key, value in pairs:
        if key in entries:
            raise InputError(f"The field {quoted(key)} is given twice.")
        entries[key] = value
    return entries
