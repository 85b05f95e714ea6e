"""The best value against the best bound: the chart that shows a gap closing."""

import math
from collections.abc import Sequence

from ftviz.walkthrough.model import Chart, Series, Tone

_MAX_POINTS = 400


def value_against_bound(
    x: Sequence[float],
    values: Sequence[float | None],
    bounds: Sequence[float | None],
    x_label: str,
) -> Chart:
    """One value and one bound for each x; None or infinity where there is none yet."""
    series = [_stairs("best value", x, values, "good"), _stairs("upper bound", x, bounds, "bad")]
    drawn = [each for each in series if each.x]
    return Chart("Best value against the bound", drawn, x_label, "left after failure")


def _stairs(label: str, x: Sequence[float], y: Sequence[float | None], tone: Tone) -> Series:
    known = [(a, b) for a, b in zip(x, y, strict=True) if b is not None and math.isfinite(b)]
    corners = [point for at, point in enumerate(known) if at == 0 or point[1] != known[at - 1][1]]
    points = corners[:: len(corners) // _MAX_POINTS + 1]
    points += [point for point in known[-1:] if point != points[-1]]
    across, up = [float(a) for a, _ in points], [float(b) for _, b in points]
    return Series("stairs", label, across, up, tone, dashed=tone == "bad")
