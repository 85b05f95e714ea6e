"""Temperatures, from the graph's own weights."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from solvers.core.arrays import Floats, Indices

_SAMPLE = 20_000
_WIDEST_RANGE = 1e6
# Keeps temperatures from rounding to zero.
_MIN_UNIT = 1e-290


@dataclass(frozen=True)
class Schedule:
    """Hubs choose sides below `hub`, and other vertices between `initial` and `final`.

    At `quench` only improving moves are taken. The factors were fitted on random, planar and real
    networks.
    """

    hub: float
    initial: float
    final: float
    quench: float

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
        final = max(0.14 * math.sqrt(usual * typical), ordering / _WIDEST_RANGE)
        initial = max(0.8 * ordering, 2 * final)
        hub = max(0.7 * math.sqrt(spread.max()), initial)
        quench = max(min(final / 3, _quantile(sizes, 0.02) / 5), final / 100)
        unit = max(unit, _MIN_UNIT)
        return cls(hub * unit, initial * unit, final * unit, quench * unit)

    def stages(self, scale: float = 1.0) -> Floats:
        """The stages of a chain. A `scale` below 1 keeps some of the starting cut."""
        initial = max(scale * self.initial, self.final)
        hub = scale * self.hub if scale >= 1 else initial
        hub_share = min(0.3, max(0.002, 0.2 * (math.log(hub / initial) - 0.6)))
        return np.array([[0, hub], [hub_share, initial], [0.95, self.final], [1, self.quench]])

    def polishing_stages(self) -> Floats:
        """The stages of a short, cold chain, which makes only local changes."""
        return np.array([[0, self.final], [0.8, 0.7 * self.final], [1, self.quench]])


def _quantile(values: Floats, share: float) -> float:
    """Of the positive values, or of an even sample of them."""
    values = values[values > 0]
    sample = np.sort(values[:: 1 + len(values) // _SAMPLE])
    return float(sample[int(share * len(sample))])
