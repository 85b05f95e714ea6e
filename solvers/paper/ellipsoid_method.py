"""The ellipsoid method with deep cuts (Grötschel, Lovász and Schrijver 1981)."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solvers.core.arrays import Floats
from solvers.core.repeatable import dot
from solvers.paper.algorithm5_separation_oracle import Separation


@dataclass(frozen=True)
class Ellipsoid:
    """The points centre + axes · u with |u| ≤ 1. In this form it stays definite under rounding."""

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
        direction = dot(self.axes.T, normal)
        width = math.sqrt(dot(direction, direction))
        excess = float(dot(normal, self.centre)) - limit
        if excess >= width:
            return None
        depth = max(excess, 0.0) / width
        direction /= width
        towards = dot(self.axes, direction)
        along = d * (1 - depth) / (d + 1)
        across = d * math.sqrt((1 - depth * depth) / (d**2 - 1)) if d > 1 else 1.0
        return Ellipsoid(
            self.centre - (1 + d * depth) / (d + 1) * towards,
            across * self.axes + ((along - across) * towards)[:, None] * direction,
            self.log_volume + math.log(along) + (d - 1) * math.log(across),
        )


class Iteration(NamedTuple):
    """The oracle's answer on the centre of `ellipsoid`, and the next ellipsoid if there is one."""

    ellipsoid: Ellipsoid
    answer: Separation
    smaller: Ellipsoid | None


def ellipsoid_method(
    E: Ellipsoid, oracle: Callable[[Floats], Separation], least_log_volume: float
) -> Iterator[Iteration]:
    """Shrink E until the oracle accepts its centre, or too little of it is left."""
    while True:
        answer = oracle(E.centre)
        smaller = E.cut(answer.normal, answer.limit) if answer.violated else None
        yield Iteration(E, answer, smaller)
        if smaller is None or smaller.log_volume < least_log_volume:
            return
        E = smaller


def log_simplex_volume(dimensions: int) -> float:
    """The volume of {X ≥ 0, ΣX ≤ 1}, on the scale of `Ellipsoid.log_volume`."""
    ball = dimensions / 2 * math.log(math.pi) - math.lgamma(dimensions / 2 + 1)
    return -math.lgamma(dimensions + 1) - ball
