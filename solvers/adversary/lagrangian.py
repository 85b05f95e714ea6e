"""A Lagrangian bound for a Selection, by maximum flows, and the items that it settles.

Charge a part q of each pair's penalty to both its items, and credit it once. No choice is then
worth more than Σ q plus the largest gains net of charges. For a price θ on each item, the best
charges are a maximum b-matching with capacities gain − θ. The best θ gives the LP's bound.
"""

import math
from dataclasses import dataclass

import numpy as np

from solvers.adversary.deadline import Deadline
from solvers.adversary.selection import Selection
from solvers.core.arrays import Floats, Mask

# SciPy's flows are 32-bit integers. Rounding capacities down keeps the bound valid.
_CAPACITY = 2.0**29
_MAX_FLOWS = 16
_ROUNDING = 1e-12


@dataclass(frozen=True)
class LagrangianBound:
    """`shares` solve the LP for the price `price`: 0, ½ or 1 of each item."""

    price: float
    net_gains: Floats
    shares: Floats
    # The bound at this price, and its slope in the price.
    bound: float
    slope: float

    def settled(self, value: float) -> tuple[Mask, Mask]:
        """The items that every choice worth `value` or more holds, and those that none does."""
        spare = self.bound - value
        return self.net_gains - self.price > spare, self.price - self.net_gains > spare


def lagrangian_bound(selection: Selection, deadline: Deadline) -> LagrangianBound:
    """The bound is convex in the price, so try where the tangents from both sides meet."""
    highest = float(np.sort(selection.gains)[-selection.size])
    best = high = _at_price(selection, highest)
    # Low prices bring in the whole graph, so they are tried only if they have to be.
    for share in 0.6, 0.3, 0.0:
        low = _at_price(selection, share * highest)
        if low.slope <= 0:
            break
        best = high = low
    for _ in range(_MAX_FLOWS):
        best = min(best, low, high, key=lambda each: each.bound)
        if not low.slope < 0 < high.slope:
            break
        deadline.check()
        apart = high.price - low.price
        step = (low.bound - high.bound + high.slope * apart) / (high.slope - low.slope)
        if best.bound - (low.bound + low.slope * step) < 1e-7 * highest or not 0 < step < apart:
            break
        middle = _at_price(selection, low.price + step)
        low, high = (middle, high) if middle.slope <= 0 else (low, middle)
    return best


def _at_price(selection: Selection, price: float) -> LagrangianBound:
    """Each item has two copies, which makes the matching a flow from the first to the second."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import breadth_first_order, maximum_flow

    items, gains = selection.items, selection.gains
    above = np.flatnonzero(gains > price)
    pairs = np.flatnonzero((gains[selection.tails] > price) & (gains[selection.heads] > price))
    tails, heads = selection.tails[pairs], selection.heads[pairs]
    source, sink, unit = 2 * items, 2 * items + 1, float(gains.max()) / _CAPACITY
    starts = np.concatenate([np.full(len(above), source), above + items, tails, heads])
    ends = np.concatenate([above, np.full(len(above), sink), heads + items, tails + items])
    limits = np.concatenate(
        [np.tile(gains[above] - price, 2), np.tile(selection.penalties[pairs], 2)]
    )
    arcs = starts.astype(np.int32), ends.astype(np.int32)
    network = csr_array(((limits / unit).astype(np.int32), arcs), (sink + 1, sink + 1))
    flow = maximum_flow(network, source, sink).flow
    charges = np.zeros(len(selection.penalties))
    if len(pairs):
        charges[pairs] = (unit / 2) * (flow[tails, heads + items] + flow[heads, tails + items])
    charges = np.clip(charges, 0.0, selection.penalties)
    net_gains = gains - selection.sums(charges)
    reached = np.zeros(sink + 1)
    reached[breadth_first_order(network - flow > 0, source, return_predecessors=False)] = 1
    shares = (reached[:items] + 1 - reached[items:source]) / 2 * (gains > price)
    bound = math.fsum(charges) + np.maximum(net_gains - price, 0).sum() + selection.size * price
    slope = selection.size - float(shares.sum())
    return LagrangianBound(price, net_gains, shares, float(bound) * (1 + _ROUNDING), slope)
