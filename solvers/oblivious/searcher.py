"""Column generation on a graph with too many cuts to list."""

from __future__ import annotations

import math

import numpy as np

from solvers.adaptive.anneal import search
from solvers.adaptive.exact import best_cut
from solvers.arrays import Floats
from solvers.oblivious.pricing import polished
from solvers.oblivious.standing import Standing

# How far the strategy that is answered leans towards the best one so far. The LP's own jumps about.
_PULL = 0.6
# After this many searches without a better cut, a full search or an exact reply is tried.
_MISSES_BEFORE_PROOF = 3
_MISSES_BEFORE_GIVING_UP = 6
# The LP is solved at most this often in a row before the cuts get another turn.
_LP_ROUNDS = 3
# An exact reply is worth a try, on a budget, up to this many vertices.
_MOST_VERTICES_TO_PROVE = 70
_EFFORT_PER_PROOF = 0.05
_EFFORT_PER_NODE = 0.005


class Searcher:
    """Replies come from local search, and from branch and bound once that finds no more."""

    def __init__(self, standing: Standing, seed: int, effort: float, prove: bool) -> None:
        self._standing, self._game, self._run = standing, standing.game, standing.run
        self._rng = np.random.default_rng(seed)
        self._quiet = self._run.part(record=False, report=False)
        self._effort = effort
        self._provable = prove or self._game.graph.n <= _MOST_VERTICES_TO_PROVE
        self._spent = 0.0
        self._centre: Floats | None = None

    @property
    def _effort_left(self) -> float:
        return self._effort - self._spent - self._game.effort

    def play(self) -> None:
        standing, game = self._standing, self._game
        misses, strategy, settled = 0, None, False
        while not standing.proven and self._effort_left > 0 and not self._run.should_stop():
            if not settled or strategy is None:
                known = len(game.failure_sets)
                if (strategy := standing.remix(_LP_ROUNDS)) is None:
                    return
                settled = len(game.failure_sets) == known
            if self._provable and settled and misses >= _MISSES_BEFORE_PROOF:
                if not self._reply_exactly(strategy):
                    return
                found = True
            else:
                found = self._reply_by_search(strategy, misses)
            misses, settled = (0, False) if found else (misses + 1, settled)
            if misses >= _MISSES_BEFORE_GIVING_UP and settled and self._effort < math.inf:
                return
        if not settled and not standing.proven and not self._run.should_stop():
            standing.remix(_LP_ROUNDS)

    def _reply_by_search(self, strategy: Floats, misses: int) -> bool:
        game = self._game
        asked = strategy = game.padded(strategy)
        if self._centre is not None and misses == 0:
            asked = _PULL * game.padded(self._centre) + (1 - _PULL) * strategy
        reweighted = game.graph.reweighted(game.surviving_weights(asked))
        start, _ = game.best_known(asked)
        if not reweighted.weights.any():
            return False
        if misses < _MISSES_BEFORE_PROOF:
            side, work = polished(reweighted, start, 2**misses, self._run, self._rng)
            self._spent += work / 1e9
        else:
            effort = min(0.02 * 2 ** min(misses, 10), self._effort_left)
            seed = int(self._rng.integers(2**62))
            side = search(reweighted, 0, self._quiet, seed, start=start, effort=effort)
            self._spent += effort
        if found := game.improves(side, asked):
            self._standing.take_reply(asked, side, True)
        if self._centre is None or game.best_known(asked)[1] < game.best_known(self._centre)[1]:
            self._centre = asked
        return found

    def _reply_exactly(self, strategy: Floats) -> bool:
        game, effort = self._game, self._effort_left
        reweighted = game.graph.reweighted(game.surviving_weights(strategy))
        start, _ = game.best_known(strategy)
        best = best_cut(reweighted, 0, self._quiet, 0, start=start, effort=effort)
        self._spent += _EFFORT_PER_PROOF + best.nodes * _EFFORT_PER_NODE
        new = game.improves(best.side, strategy)
        self._standing.take_reply(strategy, best.side, new, best.bound)
        return new
