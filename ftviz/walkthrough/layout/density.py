"""Evening out a layout, so that neither a dense core nor a few outliers decide its scale."""

import numpy as np

from ftviz.walkthrough.layout.geometry import ASPECT, Points, force_sums
from solvers.internal import Floats, Indices

# How far each point goes towards an even spread. The rest keeps the clusters apart.
_EVENNESS = 0.62
_TRANSPORT_ROUNDS = 40
_SEPARATING_ROUNDS = 25
_MIN_DISTANCE = 0.8
_GOLDEN = (np.sqrt(5) - 1) / 2


def evened(points: Points) -> Points:
    """The points spread over a landscape oval with about one unit of area each."""
    target = _oval(len(points))
    points = points - points.mean()
    # The long axis of the body lies level, whichever way the outliers point.
    body = points[np.abs(points) <= np.quantile(np.abs(points), 0.9)]
    points = points * np.exp(-0.5j * np.angle(((body - body.mean()) ** 2).sum()))
    x, y = (_squashed(axis) for axis in (points.real, points.imag))
    start = x * target.real.max() + 1j * y * target.imag.max()
    return np.asarray(start + _EVENNESS * (_transported(start, target) - start))


def separated(points: Points) -> Points:
    """Push apart the points that are too close."""
    for _ in range(_SEPARATING_ROUNDS):
        pairs = _close_pairs(points)
        gaps = points[pairs[0]] - points[pairs[1]]
        forces = gaps * (0.55 * _MIN_DISTANCE / (np.abs(gaps) + 1e-12) - 0.5)
        pushes = force_sums(pairs, forces, len(points))
        points = points + pushes * np.minimum(1, _MIN_DISTANCE / (np.abs(pushes) + 1e-12))
    return points


def _close_pairs(points: Points) -> Indices:
    # SciPy is slow to import, and a small graph does without it.
    if len(points) <= 200:
        close = np.abs(points[:, None] - points) < _MIN_DISTANCE
        return np.array(np.nonzero(np.triu(close, 1)), dtype=np.int32)
    from scipy.spatial import cKDTree

    tree = cKDTree(np.column_stack([points.real, points.imag]))
    return np.asarray(tree.query_pairs(_MIN_DISTANCE, output_type="ndarray").T)


def _squashed(values: Floats) -> Floats:
    """Between -1 and 1, with the middle nine tenths taking most of that."""
    low, high = np.quantile(values, [0.05, 0.95])
    return np.asarray(np.tanh((2 * values - low - high) / (high - low + 1e-9)))


def _oval(count: int) -> Points:
    """Evenly spread points that fill a superellipse: a Fibonacci lattice without its corners."""
    index = np.arange(round(count * 1.2))
    x, y = 2 * (index + 0.5) / len(index) - 1, 2 * (index * _GOLDEN % 1) - 1
    kept = np.argsort(np.abs(x) ** 2.6 + np.abs(y) ** 2.6, kind="stable")[:count]
    return np.asarray((ASPECT * x[kept] + 1j * y[kept]) * np.sqrt(1.3 * count / ASPECT) / 2)


def _transported(points: Points, target: Points) -> Points:
    """Moved little, to lie as `target` does: sliced optimal transport (Pitié, Kokaram, Dahyot)."""
    for turn in range(_TRANSPORT_ROUNDS):
        rotation = np.exp(1j * np.pi * _GOLDEN * turn)
        turned, wanted = points / rotation, target / rotation
        shift = np.zeros_like(points)
        shift.real[np.argsort(turned.real)] = np.sort(wanted.real)
        shift.imag[np.argsort(turned.imag)] = np.sort(wanted.imag)
        points = points + min(1, 0.2 + 0.1 * turn) * (shift - turned) * rotation
    return points
