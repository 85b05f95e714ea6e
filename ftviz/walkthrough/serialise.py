"""The model as JSON values, with the model's own field names."""

import math
from dataclasses import fields, is_dataclass
from typing import Any

import numpy as np

_SIGNIFICANT = 6
_DECIMALS = {"edge_shares": 3, "vertex_shares": 3}


def to_json(value: Any) -> Any:
    """Any part of the model as dicts, lists, strings and finite numbers. No field is omitted.

    >>> from ftviz.walkthrough.model import Picture
    >>> to_json([Picture(0, 2 / 3)])
    [{'chart': 0, 'cursor': 0.666667}]
    """
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, float):
        return _rounded(value)
    if isinstance(value, list | tuple):
        return [item if type(item) in (int, str) else to_json(item) for item in value]
    if isinstance(value, dict):
        return {key: to_json(item) for key, item in value.items()}
    if is_dataclass(value):
        return {part.name: _field(part.name, getattr(value, part.name)) for part in fields(value)}
    return to_json(value.tolist())


def _field(name: str, value: Any) -> Any:
    if name in _DECIMALS and value is not None:
        return np.round(value, _DECIMALS[name]).tolist()
    return to_json(value)


def _rounded(value: float) -> float | None:
    """Whole numbers stay exact, and large ones keep a decimal, as they do in the narration."""
    if not math.isfinite(value):
        return None
    if value.is_integer() and abs(value) < 2**53:
        return int(value)
    if 1e3 <= abs(value) < 1e15:
        return round(float(value), 3)
    return float(f"{value:.{_SIGNIFICANT}g}")
