"""The master problem's LP in HiGHS, warm-started as columns and rows are added."""

from __future__ import annotations

from typing import Any

import numpy as np

from solvers.core.arrays import Floats
from solvers.core.highs import quiet_solver
from solvers.core.run import Run

# After this many pivots times entries the solver pauses for a look at the clock.
_WORK_AT_A_TIME = 60_000_000
_MAX_PIVOTS = 60_000
_DUAL_SIMPLEX = _DEVEX = 1
_TOLERANCE = 1e-9
_NO_CHANCE = 1e-13


class HighsLP:
    """Maximise Σ P_S · base_S + Z, where Z ≤ Σ P_S · change_FS for each F and Σ P_S = 1.

    Column 0 is Z and row 0 is the sum. Nothing here is trusted: callers evaluate what it returns.
    """

    def __init__(self) -> None:
        self.work = 0
        self._solver = quiet_solver(
            presolve="off",
            solver="simplex",
            simplex_strategy=_DUAL_SIMPLEX,
            # Exact steepest edges would be worked out afresh after every change.
            simplex_dual_edge_weight_strategy=_DEVEX,
            simplex_scale_strategy=0,
            primal_feasibility_tolerance=_TOLERANCE,
            dual_feasibility_tolerance=_TOLERANCE,
            small_matrix_value=1e-12,
        )
        self._solver.addCol(-1.0, -np.inf, np.inf, 0, [], [])
        self._solver.addRow(1.0, 1.0, 0, [], [])

    def add_cut(self, base: float, changes: Floats) -> None:
        self._solver.addCol(-base, 0.0, np.inf, *_sparse(1.0, changes))

    def add_failure_set(self, changes: Floats) -> None:
        self._solver.addRow(0.0, np.inf, *_sparse(-1.0, changes))

    def allow(self, cut: int, allowed: bool) -> None:
        self._solver.changeColBounds(cut + 1, 0.0, np.inf if allowed else 0.0)

    def solve(self, run: Run) -> tuple[Floats, Floats] | None:
        """The chances of the cuts and of the failure sets; None if stopped or if HiGHS fails."""
        status = self._pivot(run)
        if status not in (None, "kOptimal"):
            self._solver.clearSolver()
            status = self._pivot(run)
        if status is None:
            return None
        solution = self._solver.getSolution()
        cuts, failures = np.array(solution.col_value[1:]), np.array(solution.row_dual[1:])
        cuts[cuts < _NO_CHANCE] = failures[failures < _NO_CHANCE] = 0.0
        if not (0 < cuts.sum() < np.inf and 0 < failures.sum() < np.inf):
            return None
        return cuts / cuts.sum(), failures / failures.sum()

    def _pivot(self, run: Run) -> str | None:
        at_a_time = int(np.clip(_WORK_AT_A_TIME // (self._solver.getNumNz() + 1), 50, 2000))
        self._solver.setOptionValue("simplex_iteration_limit", at_a_time)
        for _ in range(_MAX_PIVOTS // at_a_time):
            self._solver.run()
            pivots = max(self._solver.getInfo().simplex_iteration_count, 0)
            # Setting up costs about as much as twenty pivots.
            self.work += (pivots + 20) * self._solver.getNumNz()
            status: str = self._solver.getModelStatus().name
            if status != "kIterationLimit":
                return status
            if run.should_stop():
                break
        return None


def _sparse(first: float, rest: Floats) -> tuple[int, Any, Floats]:
    entries = np.concatenate([[first], rest])
    places = np.flatnonzero(entries).astype(np.int32)
    return len(places), places, entries[places]
