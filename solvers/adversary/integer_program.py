"""A Selection as a mixed-integer program for HiGHS: a binary for each item, a row for each pair.

The crossing edges of one cut are bipartite, and then the LP relaxation is tight or nearly so,
however large k is.
"""

import hashlib
import threading
from collections import OrderedDict
from dataclasses import replace
from typing import Any

import numpy as np

from solvers.adversary.deadline import Deadline, WorstFailureNotFoundError
from solvers.adversary.lagrangian import LagrangianBound, lagrangian_bound
from solvers.adversary.selection import Selection
from solvers.adversary.tabu_search import good_choices
from solvers.core.arrays import Indices, Mask
from solvers.core.highs import quiet_solver

# Weights are scaled to this total, so values are exact to 1e-11 of it.
_TOTAL, _GAP = 1e6, 1e-5
_POLL_SECONDS = 0.02
_PREFERENCE = 1e-7
# The answer's cut is scored again by its queries, by exports and by the explorer.
_REMEMBERED = 32
_known: OrderedDict[bytes, Mask] = OrderedDict()
_lock = threading.Lock()


def best_choices(selection: Selection, count: int, deadline: Deadline) -> Mask:
    """The `count` best choices as rows, best first."""
    choices = [_best_choice(selection, deadline)]
    program = None
    while len(choices) < count:
        tied = selection.value(choices[-1]) - selection.tolerance
        known = {chosen.tobytes() for chosen in choices}
        swapped = (each for chosen in choices for each in selection.swaps(chosen, tied))
        following = next((each for each in swapped if each.tobytes() not in known), None)
        if following is None:
            program = program or _Program(selection, deadline)
            following = program.best_leaving(choices)
        if following is None:
            break
        choices.append(following)
    return np.array(choices)


def used_items(selection: Selection, deadline: Deadline) -> Mask:
    """The items that are in some best choice."""
    best = _best_choice(selection, deadline)
    if not selection.gains.any():
        return np.ones_like(best)
    relaxed = lagrangian_bound(selection, deadline)
    open_items, rest = _unsettled(selection, relaxed, best)
    used = best.copy()
    if 0 < rest.size < rest.items:
        used[open_items] = _tied_items(rest, best[open_items], deadline)
    return used


def _tied_items(selection: Selection, best: Mask, deadline: Deadline) -> Mask:
    target = selection.value(best) - selection.tolerance
    chosen: Mask | None = best
    used = np.zeros_like(best)
    while chosen is not None and selection.value(chosen) >= target:
        used |= chosen | selection.swappable(chosen, target)
        if used.all():
            break
        deadline.check()
        # A slight preference for unused items finds most ties without a program.
        bonus = ~used * (_PREFERENCE * target / selection.size)
        chosen = good_choices(replace(selection, gains=selection.gains + bonus), 1, chosen)[0]
        if selection.value(chosen) < target or used[chosen].all():
            chosen = _Program(selection, deadline, target).best_leaving([used])
    return used


def _best_choice(selection: Selection, deadline: Deadline) -> Mask:
    # Rounded, since the same mix of cuts may have been summed in another order.
    numbers = np.concatenate([selection.gains, selection.penalties]) / (selection.gains.max() or 1)
    parts = np.rint(numbers * 2.0**42), selection.tails, selection.heads, np.array(selection.size)
    key = hashlib.blake2b(b"".join(part.tobytes() for part in parts)).digest()
    with _lock:
        chosen = _known.pop(key, None)
    if chosen is None:
        chosen = _search(selection, deadline)
    with _lock:
        _known[key] = chosen
        while len(_known) > _REMEMBERED:
            _known.popitem(last=False)
    return chosen


def _search(selection: Selection, deadline: Deadline) -> Mask:
    """Tabu search, the Lagrangian bound, and if they do not meet, a program on the open items."""
    chosen: Mask = good_choices(selection, 1)[0]
    most = min(selection.upper_bound, np.sort(selection.gains)[-selection.size :].sum())
    if selection.value(chosen) >= most - selection.tolerance:
        return chosen
    relaxed = lagrangian_bound(selection, deadline)
    start = np.zeros_like(chosen)
    start[np.lexsort((-selection.gains, -relaxed.shares))[: selection.size]] = True
    chosen = max(chosen, good_choices(selection, 1, start)[0], key=selection.value)
    value = selection.value(chosen)
    if relaxed.bound < value + (1 if selection.whole else 0):
        return chosen
    open_items, rest = _unsettled(selection, relaxed, chosen)
    if 0 < rest.size < rest.items:
        chosen[open_items] = _Program(rest, deadline).best_from(chosen[open_items])
    return chosen


def _unsettled(
    selection: Selection, relaxed: LagrangianBound, chosen: Mask
) -> tuple[Indices, Selection]:
    """The items on which choices as good as `chosen` may differ, and the selection among them."""
    held, dropped = relaxed.settled(selection.value(chosen) - selection.tolerance)
    open_items = np.flatnonzero(~held & ~dropped).astype(np.int32)
    gains, size = selection.gains - selection.penalties_with(held), selection.size - int(held.sum())
    return open_items, replace(selection, gains=gains, size=size).restricted(open_items)


class _Program:
    """Maximise Σ gain · z − Σ penalty · y, where y ≥ z_u + z_v − 1 and Σ z = size."""

    def __init__(self, selection: Selection, deadline: Deadline, least: float = -np.inf) -> None:
        """Choices worth less than `least` may be passed over."""
        self._selection, self._deadline = selection, deadline
        items, pairs = selection.items, len(selection.penalties)
        costs = np.concatenate([-selection.gains, selection.penalties])
        total = selection.gains.sum() / 2 or 1.0
        self._solver = solver = quiet_solver(
            threads=1,
            # These take longer than the search that they would shorten.
            presolve="off",
            mip_detect_symmetry=False,
            mip_heuristic_run_feasibility_jump=False,
            mip_heuristic_run_rins=False,
            mip_heuristic_run_rens=False,
            mip_heuristic_run_root_reduced_cost=False,
            mip_heuristic_effort=0.0,
            mip_pscost_minreliable=0,
            mip_rel_gap=0.0,
            mip_abs_gap=max(_GAP, 0.9 / total * _TOTAL if selection.whole else 0.0),
            objective_bound=_GAP - least / total * _TOTAL,
            mip_feasibility_tolerance=1e-9,
        )
        columns = np.arange(items + pairs, dtype=np.int32)
        bounds = np.zeros(len(costs)), np.ones(len(costs))
        solver.addCols(len(costs), costs / total * _TOTAL, *bounds, 0, [], [], [])
        solver.changeColsIntegrality(items, columns[:items], np.ones(items, np.uint8))
        solver.addRow(selection.size, selection.size, items, columns[:items], np.ones(items))
        entries = np.column_stack([selection.tails, selection.heads, columns[items:]]).ravel()
        limits, signs = (np.full(pairs, -np.inf), np.ones(pairs)), np.tile([1.0, 1.0, -1.0], pairs)
        solver.addRows(pairs, *limits, len(entries), 3 * columns[:pairs], entries, signs)
        self._left = 0

    def best_from(self, start: Mask) -> Mask:
        selection = self._selection
        values = np.concatenate([start, start[selection.tails] & start[selection.heads]])
        self._solver.setSolution(len(values), np.arange(len(values), dtype=np.int32), 1.0 * values)
        found = self._solve()
        return start if found is None else max(start, found, key=selection.value)

    def best_leaving(self, sets: list[Mask]) -> Mask | None:
        """The best choice that lies within none of the sets. Later calls may only add sets."""
        for inside in sets[self._left :]:
            outside = np.flatnonzero(~inside).astype(np.int32)
            self._solver.addRow(1.0, np.inf, len(outside), outside, np.ones(len(outside)))
        self._left = len(sets)
        return self._solve()

    def _solve(self) -> Mask | None:
        """On a thread of its own, since HiGHS looks for an interrupt only between its LPs."""
        solver, interrupted = self._solver, threading.Event()

        def interrupt(event: Any) -> None:
            event.data_in.user_interrupt = interrupted.is_set()

        solver.cbMipInterrupt.subscribe(interrupt)
        thread = threading.Thread(target=solver.run)
        thread.start()
        try:
            while thread.is_alive():
                self._deadline.check()
                thread.join(_POLL_SECONDS)
        finally:
            interrupted.set()
        solver.cbMipInterrupt.unsubscribe(interrupt)
        status = solver.getModelStatus().name
        if status in ("kInfeasible", "kObjectiveBound"):
            return None
        chosen: Mask = np.array(solver.getSolution().col_value[: self._selection.items]) > 0.5
        if status != "kOptimal" or chosen.sum() != self._selection.size:
            raise WorstFailureNotFoundError(f"HiGHS could not find the worst failure: {status}.")
        return chosen
