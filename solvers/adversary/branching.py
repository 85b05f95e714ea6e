"""Selections too large to enumerate, solved by compiled branch and bound."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from solvers.adversary.branching_kernel import branch
from solvers.adversary.deadline import Deadline
from solvers.adversary.selection import Selection
from solvers.core.arrays import Floats, Indices, Mask
from solvers.core.csr_kernel import compress

# Most searches end within the first slice of work, so the tables are built only after it.
_FIRST_SLICE = 20_000
# Python gets to see the clock and Ctrl-C between slices.
_LATER_SLICE = 500_000
_MAX_TABULATED = 1500
_NO_TABLES = np.zeros((0, 0)), np.zeros((0, 0), dtype=np.int32)


class WorkLimitError(Exception):
    """The search has had its slices of work."""


def best_choices(
    selection: Selection,
    count: int,
    deadline: Deadline,
    slices: float = math.inf,
    exact: bool = True,
) -> Mask:
    """The `count` best choices as rows, best first; if not `exact`, the best soon found."""
    if 2 * selection.size > selection.items:
        return ~_BranchAndBound(selection.complement(), deadline, slices, exact).best(count)
    return _BranchAndBound(selection, deadline, slices, exact).best(count)


def used_items(selection: Selection, deadline: Deadline) -> Mask:
    """The items that are in some best choice."""
    flipped = 2 * selection.size > selection.items
    if flipped:
        selection = selection.complement()
    search = _BranchAndBound(selection, deadline)
    chosen: Mask = search.best(1)[0]
    target = selection.value(chosen) - selection.tolerance
    if flipped:
        used = ~chosen
        for item in np.flatnonzero(chosen).tolist():
            if not used[item] and (other := search.reaching(target, without=item)) is not None:
                used |= ~other
        return used
    used = chosen | selection.swappable(chosen, target)
    others = np.sort(selection.gains)[selection.items - selection.size + 1 :].sum()
    possible = used | (selection.gains + others >= target)
    for item in search.order.tolist():
        if possible[item] and not used[item]:
            other = search.reaching(target, holding=item, within=possible)
            if other is None:
                possible[item] = False
            else:
                used |= other | selection.swappable(other, target)
    return used


class _BranchAndBound:
    """A selection laid out for the kernel, which numbers the items by falling gain."""

    def __init__(
        self, selection: Selection, deadline: Deadline, slices: float = math.inf, exact: bool = True
    ) -> None:
        self._deadline, self._slices, self._exact = deadline, slices, exact
        self.order = np.argsort(-selection.gains, kind="stable").astype(np.int32)
        self.selection = ranked = selection.restricted(self.order)
        self.rows = compress(ranked.items, ranked.tails, ranked.heads, ranked.penalties)

    def best(self, count: int) -> Mask:
        ranked = self.selection
        open_items = np.arange(ranked.items, dtype=np.int32)
        values = np.full(count, -math.inf)
        return self._search(
            ranked.gains.copy(), open_items, ranked.size, values, ranked.upper_bound
        )

    def reaching(
        self, target: float, *, holding: int = -1, without: int = -1, within: Mask | None = None
    ) -> Mask | None:
        """Any choice worth `target` that holds one item or does without one, if there is one."""
        gains, size = self.selection.gains.copy(), self.selection.size
        allowed = (self.order != holding) & (self.order != without)
        if within is not None:
            allowed &= within[self.order]
        if holding >= 0:
            rank = int(np.argmax(self.order == holding))
            starts, partners, penalties = self.rows
            row = slice(starts[rank], starts[rank + 1])
            gains[partners[row]] -= penalties[row]
            target, size = target - gains[rank], size - 1
        floor = target - self.selection.tolerance
        values = np.full(1, floor)
        chosen = self._search(gains, np.flatnonzero(allowed).astype(np.int32), size, values, None)
        if values[0] == floor:
            return None
        if holding >= 0:
            chosen[0, holding] = True
        return np.asarray(chosen[0])

    def _search(
        self,
        gains: Floats,
        open_items: Indices,
        size: int,
        values: Floats,
        upper_bound: float | None,
    ) -> Mask:
        """The choices that beat `values`, which are updated. With no upper bound, the first one."""
        tolerance = self.selection.tolerance
        enough = (
            np.nextafter(values[0], math.inf) if upper_bound is None else upper_bound - tolerance
        )
        found = np.zeros((len(values), size), dtype=np.int32)
        path = np.zeros((2, size), dtype=np.int32)
        path[0, 0] = len(open_items)
        saved, partial_values = np.empty(len(self.rows[1])), np.zeros(size)

        def advance(tables: tuple[Floats, Indices], depth: int, work: int) -> int:
            state = gains, saved, open_items, path, partial_values, found, values
            return branch(self.rows, tables, *state, tolerance, float(enough), depth, work)

        depth = advance(_NO_TABLES, 0, _FIRST_SLICE * (1 + min(size, 20) * len(open_items) // 5000))
        while depth >= 0:
            if self._slices < 1:
                raise WorkLimitError
            self._slices -= 1
            if self._exact:
                self._deadline.check()
            depth = advance(self._tables, depth, _LATER_SLICE // (1 + size // 12))
            if not self._exact and values[-1] > -math.inf:
                break
        chosen = np.zeros((len(values), len(gains)), dtype=np.bool_)
        chosen[np.arange(len(values))[:, None], self.order[found]] = True
        return chosen

    @cached_property
    def _tables(self) -> tuple[Floats, Indices]:
        """The penalties among the leading items, and each row's columns by rising penalty."""
        table = self.selection.table(min(self.selection.items, _MAX_TABULATED))
        return table, np.argsort(table, axis=1, kind="stable").astype(np.int32)
