"""Column generation on a graph with too many cuts to enumerate."""

from __future__ import annotations

import math

import numpy as np

from solvers.column_generation.annealed_pricing import price_by_annealing
from solvers.column_generation.incumbent import MixIncumbent
from solvers.core.arrays import Floats
from solvers.exact.solver import best_cut
from solvers.heuristics.annealing.search import anneal

# Dual smoothing (Wentges 1997): the weight of the best dual so far, as the LP's own oscillates.
_SMOOTHING = 0.6
# After this many searches without a better cut, a full search or exact pricing is tried.
_MISSES_BEFORE_PROOF = 3
_MISSES_BEFORE_GIVING_UP = 6
# The LP is solved at most this often in a row before pricing runs again.
_LP_ROUNDS = 3
# Exact pricing is tried, on a budget, up to this many vertices.
_MAX_VERTICES_TO_PROVE = 70
_EFFORT_PER_PROOF = 0.05
_EFFORT_PER_NODE = 0.005


class HeuristicPricing:
    """Prices by annealing, and by branch and bound once that finds no more columns."""

    def __init__(self, incumbent: MixIncumbent, seed: int, effort: float, prove: bool) -> None:
        self._incumbent, self._master, self._run = incumbent, incumbent.master, incumbent.run
        self._rng = np.random.default_rng(seed)
        self._quiet = self._run.subproblem()
        self._effort = effort
        self._provable = prove or self._master.graph.n <= _MAX_VERTICES_TO_PROVE
        self._spent = 0.0
        self._centre: Floats | None = None

    @property
    def _effort_left(self) -> float:
        return self._effort - self._spent - self._master.effort

    def run_rounds(self) -> None:
        incumbent, master = self._incumbent, self._master
        misses, strategy, converged = 0, None, False
        while not incumbent.proven and self._effort_left > 0 and not self._run.should_stop():
            if not converged or strategy is None:
                known = len(master.failure_sets)
                if (strategy := incumbent.solve_master(_LP_ROUNDS)) is None:
                    return
                converged = len(master.failure_sets) == known
            if self._provable and converged and misses >= _MISSES_BEFORE_PROOF:
                if not self._price_exactly(strategy):
                    return
                found = True
            else:
                found = self._price_by_annealing(strategy, misses)
            misses, converged = (0, False) if found else (misses + 1, converged)
            if misses >= _MISSES_BEFORE_GIVING_UP and converged and self._effort < math.inf:
                return
        if not converged and not incumbent.proven and not self._run.should_stop():
            incumbent.solve_master(_LP_ROUNDS)

    def _price_by_annealing(self, strategy: Floats, misses: int) -> bool:
        master = self._master
        smoothed = strategy = master.padded(strategy)
        if self._centre is not None and misses == 0:
            smoothed = _SMOOTHING * master.padded(self._centre) + (1 - _SMOOTHING) * strategy
        reweighted = master.graph.reweighted(master.surviving_weights(smoothed))
        start, _ = master.best_known(smoothed)
        if not reweighted.weights.any():
            return False
        if misses < _MISSES_BEFORE_PROOF:
            side, work = price_by_annealing(reweighted, start, 2**misses, self._run, self._rng)
            self._spent += work / 1e9
        else:
            effort = min(0.02 * 2 ** min(misses, 10), self._effort_left)
            seed = int(self._rng.integers(2**62))
            side = anneal(reweighted, 0, self._quiet, seed, start=start, effort=effort)
            self._spent += effort
        if found := master.improves(side, smoothed):
            self._incumbent.add_priced(smoothed, side, True)
        if (
            self._centre is None
            or master.best_known(smoothed)[1] < master.best_known(self._centre)[1]
        ):
            self._centre = smoothed
        return found

    def _price_exactly(self, strategy: Floats) -> bool:
        master, effort = self._master, self._effort_left
        reweighted = master.graph.reweighted(master.surviving_weights(strategy))
        start, _ = master.best_known(strategy)
        best = best_cut(reweighted, 0, self._quiet, 0, start=start, effort=effort)
        self._spent += _EFFORT_PER_PROOF + best.nodes * _EFFORT_PER_NODE
        new = master.improves(best.side, strategy)
        self._incumbent.add_priced(strategy, best.side, new, best.bound)
        return new
