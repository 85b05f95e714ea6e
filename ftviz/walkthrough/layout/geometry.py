"""Turning one component, and packing several, to fill a landscape view."""

import numpy as np
from numpy.typing import NDArray

from solvers.internal import Indices

Points = NDArray[np.complex128]

ASPECT = 1.5
_GAP = 1.0
_MAX_FOR_SYMMETRY = 30
_MAX_STRETCH = 1.35


def oriented(points: Points, careful: bool) -> Points:
    """Turned to appear largest. A small figure stands symmetric; a large one is widened."""
    angles = np.linspace(0, np.pi, 180 if careful else 12, endpoint=False)
    turned = np.exp(1j * angles)[:, None] * (points - points.mean())
    widths, heights = np.ptp(turned.real, axis=1), np.ptp(turned.imag, axis=1)
    cost = np.maximum(widths / ASPECT, heights) + 0.3 * heights
    if careful and len(points) <= _MAX_FOR_SYMMETRY:
        cost += 2 * np.minimum(_mismatch(turned, turned.conj()), _mismatch(turned, -turned.conj()))
    best = int(cost.round(6).argmin())
    chosen: Points = turned[best]
    if len(points) <= _MAX_FOR_SYMMETRY:
        base_is_down = chosen.imag.max() + chosen.imag.min() <= 1e-6
        return chosen if base_is_down else chosen.conj()
    stretch = np.clip(ASPECT * heights[best] / widths[best], 1, _MAX_STRETCH)
    widened: Points = stretch * chosen.real + 1j * chosen.imag
    return widened


def packed(parts: list[Points]) -> list[Points]:
    """The parts moved into rows, or into columns if that shows them larger."""
    if len(parts) == 1:
        return parts
    parts = [part - complex(part.real.min(), part.imag.min()) for part in parts]
    # Rounded, so that equal heights tie on every processor.
    boxes = np.round([(part.real.max(), part.imag.max()) for part in parts], 6) + _GAP
    side = np.sqrt(boxes.prod(axis=1).sum())
    options = []
    for limit in side * np.linspace(0.6, 2.2, 17):
        options.append(_shelved(boxes, limit))
        options.append(_shelved(boxes[:, ::-1], limit)[:, ::-1])
    corners = min(options, key=lambda at: ((at + boxes).max(axis=0) / (ASPECT, 1)).max())
    return [part + complex(x, y) for part, (x, y) in zip(parts, corners, strict=True)]


def force_sums(pairs: Indices, forces: Points, n: int) -> Points:
    """Each force acts on the first of its pair, and its opposite on the second."""
    total = np.zeros(n, dtype=np.complex128)
    np.add.at(total, pairs[0], forces)
    np.subtract.at(total, pairs[1], forces)
    return total


def _shelved(boxes: NDArray[np.float64], limit: float) -> NDArray[np.float64]:
    """The corner of each box, in centred rows no wider than `limit` or the widest box."""
    order = np.argsort(-boxes[:, 1], kind="stable")
    ends = np.cumsum(boxes[order, 0])
    limit = max(limit, boxes[:, 0].max())
    corners = np.zeros_like(boxes)
    first, top, widest = 0, 0.0, 0.0
    while first < len(boxes):
        left = ends[first] - boxes[order[first], 0]
        after = max(first + 1, int(np.searchsorted(ends, left + limit + 1e-9)))
        row, width, height = order[first:after], ends[after - 1] - left, boxes[order[first], 1]
        corners[row, 0] = ends[first:after] - boxes[row, 0] - left - width / 2
        corners[row, 1] = top + (height - boxes[row, 1]) / 2
        first, top, widest = after, top + height, max(widest, width)
    corners[:, 0] += widest / 2
    return corners


def _mismatch(figures: Points, images: Points) -> NDArray[np.float64]:
    """For each row, the mean distance from a point to the nearest point of its image."""
    gaps = np.abs(figures[:, :, None] - images[:, None, :])
    mean: NDArray[np.float64] = gaps.min(axis=2).mean(axis=1)
    return mean
