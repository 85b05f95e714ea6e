"""Unit vectors and a hyperplane, flattened so that the hyperplane is still a separating line."""

from collections.abc import Sequence
from typing import Literal

import numpy as np

from ftviz.walkthrough.drawing import shortened
from ftviz.walkthrough.eigenvectors import leading_eigenvectors
from ftviz.walkthrough.model import Chart, Series, Tone
from solvers.internal import Floats, Mask

_MAX_RAYS = 60
_MAX_POINTS = 400
_MAX_NAMED = 20
_MAX_NAME_LENGTH = 12
# Tips this close share one label.
_NEAR = 0.17
_NEGLIGIBLE = 1e-4
_EXTENT = (-1.35, 1.35, -1.25, 1.25)


def hyperplane_chart(vectors: Floats, normal: Floats, names: Sequence[str]) -> Chart:
    """Seen along the hyperplane, and turned to match `vectors_chart` as well as can be.

    Vectors that lie in a plane therefore stand still from one hyperplane to the next.
    """
    points, upright = projected(vectors, normal), _flattened(vectors)
    # Orthogonal Procrustes. The small term settles the turn where the vectors lie on a line.
    left, _, right = np.linalg.svd(points.T @ upright + _NEGLIGIBLE * np.eye(2))
    turn = left @ right
    points, in_s = points @ turn, vectors @ normal > 0
    x, y = (np.outer(turn[1], [-1.2, 1.2])).tolist()
    series = [
        _unit_circle(),
        Series("line", "hyperplane", x, y, "bad", dashed=True),
        _spokes("in S", points, in_s, names, "side_a"),
        _spokes("outside S", points, ~in_s, names, "side_b"),
    ]
    title = "The vectors and the hyperplane" + _caveat(points)
    return Chart(title, [s for s in series if s.x], square=True, extent=_EXTENT, featured=True)


def vectors_chart(vectors: Floats, names: Sequence[str]) -> Chart:
    """The vectors in the plane that shows most of their spread, before any cut."""
    points, every = _flattened(vectors), np.ones(len(vectors), dtype=np.bool_)
    series = [_unit_circle(), _spokes("one vector a vertex", points, every, names, "accent")]
    title = "The vectors" + _caveat(points)
    return Chart(title, series, square=True, extent=_EXTENT, featured=True)


def _flattened(vectors: Floats) -> Floats:
    return projected(vectors, _widest_direction(vectors))


def projected(vectors: Floats, normal: Floats) -> Floats:
    """Coordinates along `normal`, and along the widest direction at right angles to it."""
    spreads, directions = np.linalg.eigh(_scatter(vectors))
    # The part of the normal that no vector reaches into would only squash the picture.
    used = directions[:, spreads >= _NEGLIGIBLE * spreads[-1]]
    within = used @ (used.T @ normal)
    length = np.linalg.norm(within) or 1.0
    across = np.clip(vectors @ normal / length, -1, 1)
    rest = vectors - np.outer(across, within / length)
    return np.column_stack([across, rest @ _widest_direction(rest)])


def _scatter(vectors: Floats) -> Floats:
    sample = vectors[:: len(vectors) // 2_000 + 1].astype(np.float64)
    return sample.T @ sample


def _widest_direction(vectors: Floats) -> Floats:
    return leading_eigenvectors(_scatter(vectors), 1)[1][:, 0]


def _spokes(label: str, points: Floats, chosen: Mask, names: Sequence[str], tone: Tone) -> Series:
    total, vertices = len(points), np.flatnonzero(chosen)
    x, y = points[vertices[:: max(0, total - 1) // _MAX_POINTS + 1]].T.tolist()
    groups: list[list[str]] = []
    if total <= _MAX_NAMED and len(names) == total:
        tips = points[vertices]
        groups = [[] for _ in vertices]
        for place, vertex in enumerate(vertices.tolist()):
            near = (at for at in range(place) if np.linalg.norm(tips[at] - tips[place]) < _NEAR)
            groups[next((at for at in near if groups[at]), place)].append(names[vertex])
    shape: Literal["rays", "points"] = "rays" if total <= _MAX_RAYS else "points"
    return Series(shape, label, x, y, tone, names=list(map(_joined, groups)))


def _joined(names: list[str]) -> str:
    text = ", ".join(names)
    if len(names) < 2 or len(text) <= _MAX_NAME_LENGTH:
        return shortened(text, _MAX_NAME_LENGTH)
    return f"{shortened(names[0], _MAX_NAME_LENGTH - 3)} +{len(names) - 1}"


def _caveat(points: Floats) -> str:
    if len(points) > _MAX_POINTS:
        return " (a sample, projected)"
    flat = bool((np.linalg.norm(points, axis=1) > 0.995).all())
    return "" if flat else " (projected from more dimensions)"


def _unit_circle() -> Series:
    angles = np.linspace(0, 2 * np.pi, 49)
    x, y = np.round([np.cos(angles), np.sin(angles)], 3).tolist()
    return Series("outline", "", x, y, "muted")
