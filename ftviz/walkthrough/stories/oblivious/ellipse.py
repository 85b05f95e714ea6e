"""The charts of the ellipsoid method: its projection onto a plane, and the binary search."""

import numpy as np

from ftviz.walkthrough.model import Chart, Series, Tone
from solvers.internal import Floats, steps

_ANGLES = np.linspace(0, 2 * np.pi, 41)
# Below this radius an ellipse would be a dot, so the view closes in on it.
_ZOOM_BELOW = 0.12


def outline(projection: steps.Projection) -> Floats:
    """Points around the ellipse, as a row of x and a row of y."""
    centre, shape = projection
    squares, directions = np.linalg.eigh(shape)
    axes = directions * np.sqrt(np.maximum(squares, 0.0))
    points: Floats = centre[:, None] + axes @ [np.cos(_ANGLES), np.sin(_ANGLES)]
    return points


def ellipse_chart(
    projection: steps.Projection, after: steps.Projection | None, across: str, up: str
) -> Chart:
    """The ellipsoid whose centre is tested and, if a step follows, the one that replaces it."""
    centre, shape = projection
    radius = float(np.sqrt(shape.diagonal().max()))
    title = f"E along X({across}) and X({up})"
    corners = np.array([[0.0, 1.0, 0.0, 0.0], [0.0, 0.0, 1.0, 0.0]])
    # A tiny ellipse is magnified here, since rounding on the way to the screen would flatten it.
    zoom, origin, extent = 1.0, np.zeros(2), None
    if 0 < radius < _ZOOM_BELOW:
        zoom, origin, extent = (
            2.0 ** np.floor(np.log2(0.9 / radius)),
            centre,
            (-1.0, 1.0, -1.0, 1.0),
        )
        title = f"E, magnified ×{zoom:,.0f}"

    def layer(label: str, points: Floats, tone: Tone, dashed: bool = False) -> Series:
        x, y = ((points - origin[:, None]) * zoom).round(4).tolist()
        return Series("points" if len(x) == 1 else "outline", label, x, y, tone, dashed)

    series = [layer("distributions", corners, "muted")] if zoom == 1 else []
    if after is None:
        series.append(layer("ellipsoid", outline(projection), "accent"))
    else:
        series.append(layer("before", outline(projection), "muted", dashed=True))
        series.append(layer("after", outline(after), "accent"))
    series.append(layer("X tested", centre[:, None], "bad"))
    return Chart(title, series, square=True, extent=extent)


def search_chart(states: list[steps.SearchState]) -> Chart:
    """The interval for Y after each guess."""
    latest = {state.guesses: state for state in states}
    x = [float(guess) for guess in latest]
    series = [
        Series("stairs", "accepted", x, [state.high for state in latest.values()], "bad"),
        Series("stairs", "refuted", x, [state.low for state in latest.values()], "good"),
    ]
    return Chart("Binary search on Y", series, "guess", "Y")
