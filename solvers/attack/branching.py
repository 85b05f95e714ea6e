"""Selections too large to list, solved by compiled branch and bound."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from solvers.arrays import Floats, Indices, Side
from solvers.attack.branching_kernel import branch
from solvers.attack.selection import Selection
from solvers.rows_kernel import compress

# Most searches end in the first slice, which grows to allow a few dives, before tables would pay.
_FIRST_SLICE = 20_000
# Python gets to see Ctrl-C between slices.
_LATER_SLICE = 500_000
_MOST_TABULATED = 1500
_NO_TABLES = np.zeros((0, 0)), np.zeros((0, 0), dtype=np.int32)


def best_choices(selection: Selection, count: int, exact: bool = True) -> Side:
    """The `count` best choices as rows, best first; if not `exact`, the best soon found."""
    if 2 * selection.size > selection.items:
        return ~_Tree(selection.complement(), exact).best(count)
    return _Tree(selection, exact).best(count)


def used_items(selection: Selection) -> Side:
    """The items that are in some best choice."""
    flipped = 2 * selection.size > selection.items
    if flipped:
        selection = selection.complement()
    tree = _Tree(selection)
    chosen: Side = tree.best(1)[0]
    target = selection.value(chosen) - selection.tolerance
    if flipped:
        used = ~chosen
        for item in np.flatnonzero(chosen).tolist():
            if not used[item] and (other := tree.reaching(target, without=item)) is not None:
                used |= ~other
        return used
    used = chosen | _swappable(selection, chosen, target)
    others = np.sort(selection.gains)[selection.items - selection.size + 1 :].sum()
    possible = used | (selection.gains + others >= target)
    for item in tree.order.tolist():
        if possible[item] and not used[item]:
            other = tree.reaching(target, holding=item, within=possible)
            if other is None:
                possible[item] = False
            else:
                used |= other | _swappable(selection, other, target)
    return used


def _swappable(selection: Selection, chosen: Side, target: float) -> Side:
    """The items that can replace a chosen one and still reach `target`."""
    margins = selection.gains - selection.penalties_with(chosen)
    cheapest = np.full(selection.items, margins[chosen].min())
    for ends, others in (selection.tails, selection.heads), (selection.heads, selection.tails):
        pairs = chosen[others]
        np.minimum.at(cheapest, ends[pairs], margins[others[pairs]] - selection.penalties[pairs])
    return np.asarray(~chosen & (selection.value(chosen) + margins - cheapest >= target))


class _Tree:
    """A selection laid out for the kernel, which numbers the items by falling gain."""

    def __init__(self, selection: Selection, exact: bool = True) -> None:
        self._exact = exact
        self.order = np.argsort(-selection.gains, kind="stable").astype(np.int32)
        self.selection = ranked = selection.restricted(self.order)
        self.rows = compress(ranked.items, ranked.tails, ranked.heads, ranked.penalties)

    def best(self, count: int) -> Side:
        ranked = self.selection
        live = np.arange(ranked.items, dtype=np.int32)
        values = np.full(count, -math.inf)
        return self._search(ranked.gains.copy(), live, ranked.size, values, ranked.ceiling)

    def reaching(
        self, target: float, *, holding: int = -1, without: int = -1, within: Side | None = None
    ) -> Side | None:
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
        self, gains: Floats, live: Indices, size: int, values: Floats, ceiling: float | None
    ) -> Side:
        """The choices that beat `values`, which are updated. With no ceiling, the first one."""
        tolerance = self.selection.tolerance
        enough = np.nextafter(values[0], math.inf) if ceiling is None else ceiling - tolerance
        found = np.zeros((len(values), size), dtype=np.int32)
        path = np.zeros((2, size), dtype=np.int32)
        path[0, 0] = len(live)
        saved, worth = np.empty(len(self.rows[1])), np.zeros(size)

        def advance(tables: tuple[Floats, Indices], depth: int, work: int) -> int:
            state = gains, saved, live, path, worth, found, values
            return branch(self.rows, tables, *state, tolerance, float(enough), depth, work)

        depth = advance(_NO_TABLES, 0, _FIRST_SLICE * (1 + size * len(live) // 5000))
        while depth >= 0:
            depth = advance(self._tables, depth, _LATER_SLICE)
            if not self._exact and values[-1] > -math.inf:
                break
        chosen = np.zeros((len(values), len(gains)), dtype=np.bool_)
        chosen[np.arange(len(values))[:, None], self.order[found]] = True
        return chosen

    @cached_property
    def _tables(self) -> tuple[Floats, Indices]:
        """The penalties among the leading items, and each row's columns by rising penalty."""
        table = self.selection.table(min(self.selection.items, _MOST_TABULATED))
        return table, np.argsort(table, axis=1, kind="stable").astype(np.int32)
