"""Temperatures, from the graph's own weights."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from solvers.arrays import Floats, Indices

_SAMPLE = 20_000
_WIDEST_RANGE = 1e6
# Keeps temperatures from rounding to zero.
_LEAST_UNIT = 1e-290


@dataclass(frozen=True)
class Schedule:
    """Hubs choose sides below `molten` and the rest below `hot`; by `cold` the cut has settled.

    Nothing moves at `frozen`. The factors were fitted on random, planar and real networks.
    """

    molten: float
    hot: float
    cold: float
    frozen: float

    @classmethod
    def of(cls, n: int, tails: Indices, heads: Indices, weights: Floats) -> Schedule:
        if not weights.any():
            return cls(1.0, 1.0, 1.0, 1.0)
        unit = float(np.abs(weights).max())
        sizes = np.abs(weights) / unit
        spread = np.bincount(np.append(tails, heads), np.tile(sizes**2, 2), n).astype(np.float64)
        # A spin glass orders at about half the root of the squared weight at an edge's end.
        ordering = 0.5 * math.sqrt(spread @ spread / spread.sum())
        typical = math.sqrt(_quantile(spread, 0.5))
        usual = min(float(sizes[sizes > 0].mean()), typical)
        cold = max(0.14 * math.sqrt(usual * typical), ordering / _WIDEST_RANGE)
        hot = max(0.8 * ordering, 2 * cold)
        molten = max(0.7 * math.sqrt(spread.max()), hot)
        frozen = max(min(cold / 3, _quantile(sizes, 0.02) / 5), cold / 100)
        unit = max(unit, _LEAST_UNIT)
        return cls(molten * unit, hot * unit, cold * unit, frozen * unit)

    def whole(self, heat: float = 1.0) -> Floats:
        """The stages of a cooling. A `heat` below 1 keeps some of the starting cut."""
        hot = max(heat * self.hot, self.cold)
        molten = heat * self.molten if heat >= 1 else hot
        melting = min(0.3, max(0.002, 0.2 * (math.log(molten / hot) - 0.6)))
        return np.array([[0, molten], [melting, hot], [0.95, self.cold], [1, self.frozen]])

    def finish(self) -> Floats:
        """The stages of a polish, which leaves the cut's shape alone."""
        return np.array([[0, self.cold], [0.8, 0.7 * self.cold], [1, self.frozen]])


def _quantile(values: Floats, share: float) -> float:
    """Of the positive values, or of an even sample of them."""
    values = values[values > 0]
    sample = np.sort(values[:: 1 + len(values) // _SAMPLE])
    return float(sample[int(share * len(sample))])
