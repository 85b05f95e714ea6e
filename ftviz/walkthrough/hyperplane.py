"""Unit vectors and a hyperplane, flattened so that the hyperplane is still a separating line."""

import numpy as np

from ftviz.walkthrough.model import Chart, Series, Tone
from solvers.internal import Floats

_MOST_RAYS = 60
_MOST_POINTS = 400
_NEGLIGIBLE = 1e-4
_EXTENT = (-1.15, 1.15, -1.15, 1.15)


def hyperplane_chart(vectors: Floats, normal: Floats) -> Chart:
    """Across: each vector's component along the normal, whose sign is its side."""
    points = projected(vectors, normal)
    in_s = vectors @ normal > 0
    series = [
        _unit_circle(),
        Series("line", "hyperplane", [0.0, 0.0], [-1.12, 1.12], "bad", dashed=True),
        _spokes("in S", points[in_s], "side_a", len(points)),
        _spokes("outside S", points[~in_s], "side_b", len(points)),
    ]
    title = "The vectors, with the hyperplane edge-on" + _sampled(len(points))
    return Chart(title, [each for each in series if each.x], square=True, extent=_EXTENT)


def vectors_chart(vectors: Floats) -> Chart:
    """The vectors in the plane that shows most of their spread, before any cut."""
    points = projected(vectors, _widest_direction(vectors))
    series = [_unit_circle(), _spokes("one vector a vertex", points, "accent", len(points))]
    title = "The vectors, seen in two dimensions" + _sampled(len(points))
    return Chart(title, series, square=True, extent=_EXTENT)


def projected(vectors: Floats, normal: Floats) -> Floats:
    """Coordinates along `normal`, and along the widest direction at right angles to it."""
    spreads, directions = _principal_directions(vectors)
    # The part of the normal that no vector reaches into would only squash the picture.
    used = directions[:, spreads >= _NEGLIGIBLE * spreads[-1]]
    within = used @ (used.T @ normal)
    length = np.linalg.norm(within) or 1.0
    across = np.clip(vectors @ normal / length, -1, 1)
    rest = vectors - np.outer(across, within / length)
    return np.column_stack([across, rest @ _widest_direction(rest)])


def _principal_directions(vectors: Floats) -> tuple[Floats, Floats]:
    sample = vectors[:: len(vectors) // 2_000 + 1].astype(np.float64)
    return np.linalg.eigh(sample.T @ sample)


def _widest_direction(vectors: Floats) -> Floats:
    direction = _principal_directions(vectors)[1][:, -1]
    # An eigenvector's sign is arbitrary; fixing it keeps the picture from flipping.
    return direction if direction[np.abs(direction).argmax()] > 0 else -direction


def _spokes(label: str, points: Floats, tone: Tone, total: int) -> Series:
    x, y = points[:: max(0, total - 1) // _MOST_POINTS + 1].T.tolist()
    return Series("rays" if total <= _MOST_RAYS else "points", label, x, y, tone)


def _sampled(total: int) -> str:
    return " (a sample)" if total > _MOST_POINTS else ""


def _unit_circle() -> Series:
    angles = np.linspace(0, 2 * np.pi, 49)
    x, y = np.round([np.cos(angles), np.sin(angles)], 3).tolist()
    return Series("outline", "", x, y, "muted")
