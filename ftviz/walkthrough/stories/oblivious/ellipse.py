"""The charts of the ellipsoid method: its projection onto a plane, and the binary search."""

from typing import Any, NamedTuple

import numpy as np

from ftviz.walkthrough.model import Chart, Series, Tone
from solvers.internal import Floats, steps

_ANGLES = np.linspace(0, 2 * np.pi, 33)
_TINY = 0.01


class Inequality(NamedTuple):
    """The constraint that `label` is at most, or else at least, `limit` times `unit`."""

    label: str
    limit: float
    limit_name: str
    at_most: bool = True
    unit: float = 1.0


def outline(projection: steps.Projection) -> Floats:
    """Points around the ellipse, as a row of x and a row of y."""
    centre, shape = projection
    squares, directions = np.linalg.eigh(shape)
    axes = directions * np.sqrt(np.maximum(squares, 0.0))
    points: Floats = centre[:, None] + axes @ [np.cos(_ANGLES), np.sin(_ANGLES)]
    return points


def first_chart(projection: steps.Projection, across: str, up: str, dimensions: int) -> Chart:
    series = [
        Series("outline", "probability distributions", [0, 1, 0], [0, 0, 1], "muted"),
        _layer("E", outline(projection), "accent"),
        _layer("", projection.centre[:, None], "accent", names=["centre"]),
    ]
    return Chart(_title(dimensions), series, f"X({across})", f"X({up})", featured=True)


def slice_chart(
    before: steps.Projection,
    after: steps.Projection | None,
    inequality: Inequality,
    up: str,
    dimensions: int,
) -> Chart:
    """The constraint is upright in this projection, so the slice is the true one.

    A tiny ellipse is drawn around zero, since rounding on the way to the screen would flatten it.
    """
    tiny = np.sqrt(before.shape.diagonal()) < _TINY
    origin = np.where(tiny, [inequality.limit, before.centre[1]], 0.0)

    def placed(points: Floats) -> Floats:
        moved: Floats = (points - origin[:, None]) * [[inequality.unit], [1]]
        return moved

    ellipses = [placed(outline(each)) for each in (before, after) if each is not None]
    line = (inequality.limit - origin[0]) * inequality.unit
    xs, ys = np.hstack(ellipses)
    left, right = _padded(min(xs.min(), line), max(xs.max(), line))
    low, high = _padded(ys.min(), ys.max())
    edge, beyond = (right, "above") if inequality.at_most else (left, "below")
    ruled_out = f"ruled out: {beyond} {inequality.limit_name}"
    series = [
        Series("outline", ruled_out, [line, edge, edge, line], [low, low, high, high], "bad"),
        _layer("E", ellipses[0], "muted" if after else "accent", dashed=after is not None),
        *(_layer("the next E", points, "accent") for points in ellipses[1:]),
        _layer("", placed(before.centre[:, None]), "accent", names=["X"]),
    ]
    across = inequality.label + (
        f", less {inequality.limit_name}" if tiny[0] and inequality.limit else ""
    )
    upwards = f"X({up})" + ", from the centre" * bool(tiny[1])
    extent = left, right, low, high
    return Chart(_title(dimensions), series, across, upwards, extent=extent, featured=True)


def _layer(label: str, points: Floats, tone: Tone, **options: Any) -> Series:
    x, y = points.tolist()
    return Series("points" if len(x) == 1 else "outline", label, x, y, tone, **options)


def _padded(low: float, high: float) -> tuple[float, float]:
    return float(low - 0.08 * (high - low)), float(high + 0.08 * (high - low))


def _title(dimensions: int) -> str:
    return "The ellipse E" if dimensions == 2 else f"E, projected from {dimensions} dimensions"


def search_chart(states: list[steps.SearchState]) -> Chart:
    """The interval for Y after each guess."""
    latest = {state.guesses: state for state in states}
    x = [float(guess) for guess in latest]
    series = [
        Series("stairs", "accepted", x, [state.high for state in latest.values()], "bad"),
        Series("stairs", "refuted", x, [state.low for state in latest.values()], "good"),
    ]
    return Chart("Binary search on Y", series, "guess", "Y")
