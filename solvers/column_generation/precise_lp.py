"""The master problem's LP in 60-digit arithmetic, for small graphs whose weights are very uneven.

There the best mix may give a cut a chance of one in a trillion, which a floating-point solver
cannot tell from zero.
"""

from __future__ import annotations

from decimal import Decimal, localcontext
from typing import Any

import numpy as np

from solvers.core.arrays import Floats
from solvers.core.run import Run

_DIGITS = 60
_ZERO = Decimal("1e-36")
# One operation on the table costs about as much as this many in a compiled solver.
_SLOWNESS = 300


class PreciseLP:
    """Has the methods of `HighsLP`, and runs the simplex method from scratch each time."""

    def __init__(self) -> None:
        self.work = 0
        self._bases = np.zeros(0)
        self._changes = np.zeros((0, 0))
        self._allowed: list[bool] = []

    def add_cut(self, base: float, changes: Floats) -> None:
        self._bases = np.append(self._bases, base)
        self._changes = np.column_stack([self._changes, changes])
        self._allowed.append(True)

    def add_failure_set(self, changes: Floats) -> None:
        self._changes = np.vstack([self._changes, changes])

    def allow(self, cut: int, allowed: bool) -> None:
        self._allowed[cut] = allowed

    def solve(self, run: Run) -> tuple[Floats, Floats] | None:
        # Adding a constant changes no strategy and makes every payoff positive.
        payoffs = (self._bases + self._changes + 1.0).T[self._allowed]
        with localcontext(prec=_DIGITS):
            solution = self._simplex(payoffs, run)
        if solution is None:
            return None
        cuts, failures = np.zeros(len(self._bases)), solution[1]
        cuts[self._allowed] = solution[0]
        return cuts / cuts.sum(), failures / failures.sum()

    def _simplex(self, payoffs: Floats, run: Run) -> tuple[Floats, Floats] | None:
        """Maximise Σ x with payoffs · x ≤ 1. The prices and x are the two strategies, unscaled."""
        cuts, sets = payoffs.shape
        start = np.block([[payoffs, np.ones((cuts, 1))], [-np.ones((1, sets)), np.zeros((1, 1))]])
        table = np.array([[Decimal(entry) for entry in row] for row in start.tolist()])
        outside, inside = list(range(sets)), list(range(sets, sets + cuts))
        for _ in range(50 * (cuts + sets)):
            column = int(table[-1, :-1].argmin())
            if table[-1, column] > -_ZERO:
                values = np.zeros(sets + cuts)
                values[inside] = table[:-1, -1]
                prices = np.zeros(sets + cuts)
                prices[outside] = table[-1, :-1]
                return _cleaned(prices[sets:]), _cleaned(values[:sets])
            if run.should_stop():
                break
            rows = [row for row in range(cuts) if table[row, column] > _ZERO]
            row = min(rows, key=lambda row: table[row, -1] / table[row, column])
            _pivot(table, row, column)
            inside[row], outside[column] = outside[column], inside[row]
            self.work += _SLOWNESS * table.size
        return None


def _pivot(table: Any, row: int, column: int) -> None:
    pivot = table[row, column]
    new_row, old_column = table[row] / pivot, table[:, column].copy()
    table -= np.outer(old_column, new_row)
    table[row], table[:, column] = new_row, -old_column / pivot
    table[row, column] = 1 / pivot


def _cleaned(shares: Floats) -> Floats:
    return np.where(shares > 1e-30, shares, 0.0)
