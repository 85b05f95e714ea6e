"""Temperatures, from the graph's own weights."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from solvers.arrays import Floats, Indices

_SAMPLE = 20_000


@dataclass(frozen=True)
class Schedule:
    """Cuts take shape just below `hot`, have settled at `cold`, and nothing moves at `frozen`."""

    hot: float
    cold: float
    frozen: float

    @classmethod
    def of(cls, n: int, tails: Indices, heads: Indices, weights: Floats) -> Schedule:
        unit = float(np.abs(weights).max())
        sizes = np.abs(weights) / unit
        squares = sizes**2
        spread = np.bincount(tails, squares, n) + np.bincount(heads, squares, n)
        # A spin glass orders at about half the root of the squared weight at an edge's end.
        ordering = 0.5 * np.sqrt(spread @ spread / spread.sum())
        sample = sizes[:: 1 + len(sizes) // _SAMPLE]
        lightest, light = np.quantile(sample[sample > 0] if sample.any() else 1.0, [0.02, 0.3])
        typical = np.sqrt(np.median(spread[spread > 0]))
        cold = max(0.06 * np.sqrt(light * typical) * 2, 1e-6 * ordering)
        hot = max(0.8 * ordering, 2 * cold)
        frozen = max(min(cold / 3, lightest / 5), cold / 100)
        return cls(float(hot * unit), float(cold * unit), float(frozen * unit))

    def whole(self, heat: float = 1.0) -> Floats:
        """The stages of a cooling from `heat` times the hot temperature."""
        hot = max(heat * self.hot, self.cold)
        return np.array([[0, hot], [0.95, self.cold], [1, self.frozen]])

    def finish(self, heat: float = 1.0) -> Floats:
        """The stages of a polish, which leaves the cut's shape alone."""
        return np.array([[0, heat * self.cold], [0.8, 0.7 * self.cold], [1, self.frozen]])
