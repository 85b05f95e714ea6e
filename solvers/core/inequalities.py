"""Linear inequalities on the edges' shares of crossing, each with a multiplier."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from solvers.core.arrays import Floats, Indices, Mask


@dataclass(frozen=True)
class Inequalities:
    """Compressed rows: Σ coefficient · x[edge] ≤ limit, from starts[row] to starts[row + 1]."""

    starts: Indices = field(default_factory=lambda: np.zeros(1, np.int32))
    edges: Indices = field(default_factory=lambda: np.zeros(0, np.int32))
    coefficients: Floats = field(default_factory=lambda: np.zeros(0))
    limits: Floats = field(default_factory=lambda: np.zeros(0))
    multipliers: Floats = field(default_factory=lambda: np.zeros(0))

    def __len__(self) -> int:
        return len(self.limits)

    @property
    def lengths(self) -> Indices:
        return np.diff(self.starts)

    def row_sums(self, entries: Floats) -> Floats:
        """No row is empty."""
        return np.add.reduceat(entries, self.starts[:-1]) if len(self) else np.zeros(0)

    def violations(self, x: Floats) -> Floats:
        return self.row_sums(self.coefficients * x.take(self.edges)) - self.limits

    def prices(self, edges: int, *, absolute: bool = False) -> Floats:
        """Aᵀλ: what the multipliers take off each edge's weight."""
        terms = self.coefficients * self.multipliers.repeat(self.lengths)
        return np.bincount(self.edges, np.abs(terms) if absolute else terms, edges).astype(float)

    def hashes(self, keys: NDArray[np.uint64]) -> NDArray[np.uint64]:
        """Equal for equal rows of ±1, given two random keys for each edge."""
        picked = keys.take(2 * self.edges + (self.coefficients > 0))
        return np.add.reduceat(picked, self.starts[:-1]) if len(self) else picked

    def with_multipliers(self, multipliers: Floats) -> Inequalities:
        return replace(self, multipliers=multipliers)

    def subset(self, kept: Mask) -> Inequalities:
        lengths = self.lengths
        entries = kept.repeat(lengths)
        return Inequalities(
            np.concatenate([self.starts[:1], np.cumsum(lengths[kept], dtype=np.int32)]),
            self.edges[entries],
            self.coefficients[entries],
            self.limits[kept],
            self.multipliers[kept],
        )

    def __add__(self, other: Inequalities) -> Inequalities:
        return Inequalities(
            np.concatenate([self.starts, other.starts[1:] + self.starts[-1]]),
            np.concatenate([self.edges, other.edges]),
            np.concatenate([self.coefficients, other.coefficients]),
            np.concatenate([self.limits, other.limits]),
            np.concatenate([self.multipliers, other.multipliers]),
        )
