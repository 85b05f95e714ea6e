"""The model as JSON values, with the model's own field names."""

import math
from collections.abc import Sequence
from dataclasses import asdict, fields, is_dataclass
from typing import Any

import numpy as np

from ftviz.walkthrough.axes import chart_axes
from ftviz.walkthrough.model import Chart, Series

_SIGNIFICANT = 6


def to_json(value: Any) -> Any:
    """Any part of the model as dicts, lists, strings and finite numbers.

    A chart has "axes" in place of "extent".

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
        parts = {part.name: _field(part.name, getattr(value, part.name)) for part in fields(value)}
        if isinstance(value, Chart):
            del parts["extent"]
            parts["axes"] = asdict(chart_axes(value))
        elif isinstance(value, Series) and value.shape == "outline":
            parts["x"], parts["y"] = to_json(drawn_points(value))
        return parts
    return to_json(value.tolist())


def rounded_shares(shares: Sequence[float]) -> list[float]:
    """Shares as they are drawn, on the screen and in the exports."""
    rounded: list[float] = np.round(shares, 3).tolist()
    return rounded


def drawn_points(series: Series) -> tuple[list[float], list[float]]:
    """The x and y as they are drawn, on the screen and in the exports.

    Nobody reads figures off an outline, so it is kept to a thousandth of its width and height.

    >>> drawn_points(Series("outline", "", [0, 1 / 3, 2], [0, 100 / 3, 200]))
    ([0, 0.333, 2], [0, 33.3, 200])
    """

    def coarse(values: list[float]) -> list[float]:
        finite = list(filter(math.isfinite, values))
        low, high = min(finite, default=0), max(finite, default=0)
        if low == high:
            return values
        digits = 3 - math.floor(math.log10(high - low))
        # The axes fit the exact points, so none may be rounded beyond them.
        return [min(max(round(value, digits), low), high) for value in values]

    if series.shape != "outline":
        return series.x, series.y
    return coarse(series.x), coarse(series.y)


def _field(name: str, value: Any) -> Any:
    if name in ("edge_shares", "vertex_shares") and value is not None:
        return rounded_shares(value)
    # Figures are worked out from these, so they keep every digit.
    return value if name == "probabilities" else to_json(value)


def _rounded(value: float) -> float | None:
    """Whole numbers stay exact, and large ones keep a decimal, as they do in the narration."""
    if not math.isfinite(value):
        return None
    if value.is_integer() and abs(value) < 2**53:
        return int(value)
    if 1e3 <= abs(value) < 1e15:
        return round(float(value), 3)
    return float(f"{value:.{_SIGNIFICANT}g}")
