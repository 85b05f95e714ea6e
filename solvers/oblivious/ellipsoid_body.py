"""An ellipsoid, and the step that gives the ellipsoid method its name."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from solvers.arrays import Floats


@dataclass(frozen=True)
class Ellipsoid:
    """The points centre + axes · u with |u| ≤ 1. Keeping the factor keeps rounding harmless."""

    centre: Floats
    axes: Floats
    # Natural logarithm of the volume, counted in unit balls.
    log_volume: float

    @classmethod
    def around_simplex(cls, dimensions: int) -> Ellipsoid:
        """A ball that holds every X with X ≥ 0 and ΣX ≤ 1, centred on their average."""
        return cls(np.full(dimensions, 1 / (dimensions + 1)), np.eye(dimensions), 0.0)

    def cut(self, normal: Floats, limit: float) -> Ellipsoid | None:
        """The smallest ellipsoid around the part with normal · X ≤ limit; None if there is none.

        The centre must lie outside that part.
        """
        d = len(self.centre)
        direction = normal @ self.axes
        reach = math.sqrt(direction @ direction)
        excess = float(normal @ self.centre) - limit
        if excess >= reach:
            return None
        depth = max(excess, 0.0) / reach
        direction /= reach
        towards = self.axes @ direction
        along = d * (1 - depth) / (d + 1)
        across = d * math.sqrt((1 - depth**2) / (d**2 - 1)) if d > 1 else 1.0
        return Ellipsoid(
            self.centre - (1 + d * depth) / (d + 1) * towards,
            across * self.axes + ((along - across) * towards)[:, None] * direction,
            self.log_volume + math.log(along) + (d - 1) * math.log(across),
        )

    def shadow(self, coordinates: list[int]) -> tuple[Floats, Floats]:
        """The centre c and matrix Q of the projection, the x with (x − c)ᵀ Q⁻¹ (x − c) ≤ 1."""
        rows = self.axes[coordinates]
        return self.centre[coordinates], rows @ rows.T


def log_simplex_volume(dimensions: int) -> float:
    """The volume of {X ≥ 0, ΣX ≤ 1}, on the scale of `Ellipsoid.log_volume`."""
    ball = dimensions / 2 * math.log(math.pi) - math.lgamma(dimensions / 2 + 1)
    return -math.lgamma(dimensions + 1) - ball
