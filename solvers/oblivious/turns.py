"""Column generation: the LP mixes the known cuts, and each side adds its reply to the other."""

from __future__ import annotations

import math
from contextlib import suppress

import numpy as np

from solvers.adaptive.anneal import search
from solvers.adaptive.exact import best_cut
from solvers.arrays import Floats, Side
from solvers.compiled import CompilationCancelledError
from solvers.maxcut.blas import single_threaded_blas
from solvers.oblivious.enumeration import AllCuts, can_enumerate
from solvers.oblivious.pricing import polished
from solvers.oblivious.standing import Standing
from solvers.oblivious.tidying import tidy

# A game that has taken this many cuts will take many more, so they are then added in batches.
_ONE_BY_ONE = 30
# How far the strategy that is answered leans towards the best one so far. The LP's own jumps about.
_PULL = 0.6
# After this many searches without a better cut, a full search or an exact reply is tried.
_MISSES_BEFORE_PROOF = 3
_MISSES_BEFORE_GIVING_UP = 6
# The LP is solved at most this often in a row before the cuts get another turn.
_LP_ROUNDS = 3
# An exact reply is worth a try, on a budget, up to this many vertices.
_MOST_VERTICES_TO_PROVE = 70
_NANOSECONDS = 1e9


def take_turns(standing: Standing, seed: int, effort: float, *, prove: bool = False) -> None:
    """Improve the standing for about `effort` seconds of counted work, or until it is proven.

    `prove` asks for exact replies whatever the graph's size.
    """
    standing.run.report("mixing")
    if can_enumerate(standing.game.graph):
        strategy = _with_exact_replies(standing, effort)
    else:
        strategy = None
        with single_threaded_blas(), suppress(CompilationCancelledError):
            _Searcher(standing, seed, effort, prove).play()
    tidy(standing, strategy)


def _with_exact_replies(standing: Standing, effort: float) -> Floats | None:
    game, run = standing.game, standing.run
    cuts, strategy = AllCuts(game.graph), None
    while not standing.proven and not run.should_stop():
        if (strategy := _remix(standing)) is None or standing.proven:
            break
        if game.work > effort * _NANOSECONDS:
            break
        weights = game.surviving_weights(strategy)
        side, worth = cuts.heaviest(weights)
        more = cuts.heavy(weights, len(game.sides) // 2) if len(game.sides) > _ONE_BY_ONE else []
        more = [each for each in more if game.improves(each, strategy)]
        if not _reply(standing, strategy, side, not game.knows(side), worth):
            break
        for each in more:
            game.add_cut(each)
    return strategy


def _remix(standing: Standing, most_rounds: int = 1000) -> Floats | None:
    strategy = standing.remix(most_rounds)
    if len(standing.game.sides) > 1:
        standing.record("mix")
    return strategy


def _reply(
    standing: Standing, strategy: Floats, side: Side, new: bool, bound: float = math.inf
) -> bool:
    """Take in a reply to the strategy, with any bound on all replies. Returns `new`."""
    game, bound_before = standing.game, standing.bound
    worth = float(game.surviving_weights(strategy) @ game.graph.crossing(side))
    held_to = game.best_known(strategy)[1]
    if new:
        game.add_cut(side)
    standing.lower_bound_to(bound)
    standing.record(
        "reply",
        side,
        mixture=game.mixture(strategy),
        held_to=held_to,
        worth=worth,
        exact=bound <= worth * (1 + 1e-9),
        new=new,
        bound_before=bound_before,
    )
    return new


class _Searcher:
    """Replies come from local search, and from branch and bound once that finds no more."""

    def __init__(self, standing: Standing, seed: int, effort: float, prove: bool) -> None:
        self._standing, self._game, self._run = standing, standing.game, standing.run
        self._rng = np.random.default_rng(seed)
        self._quiet = self._run.part(record=False, report=False)
        self._effort = effort
        self._provable = prove or self._game.graph.n <= _MOST_VERTICES_TO_PROVE
        self._work = 0.0
        self._centre: Floats | None = None

    @property
    def _effort_left(self) -> float:
        return self._effort - (self._work + self._game.work) / _NANOSECONDS

    def play(self) -> None:
        standing, game = self._standing, self._game
        misses, strategy, settled = 0, None, False
        while not standing.proven and self._effort_left > 0 and not self._run.should_stop():
            if not settled or strategy is None:
                known = len(game.failure_sets)
                if (strategy := _remix(standing, _LP_ROUNDS)) is None:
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
            _remix(standing, _LP_ROUNDS)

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
            self._work += work
        else:
            effort = min(0.02 * 2 ** min(misses, 10), self._effort_left)
            seed = int(self._rng.integers(2**62))
            side = search(reweighted, 0, self._quiet, seed, start=start, effort=effort)
            self._work += effort * _NANOSECONDS
        if found := game.improves(side, asked):
            _reply(self._standing, asked, side, True)
        if self._centre is None or game.best_known(asked)[1] < game.best_known(self._centre)[1]:
            self._centre = asked
        return found

    def _reply_exactly(self, strategy: Floats) -> bool:
        game, effort = self._game, self._effort_left
        reweighted = game.graph.reweighted(game.surviving_weights(strategy))
        start, _ = game.best_known(strategy)
        best = best_cut(reweighted, 0, self._quiet, 0, start=start, effort=effort)
        self._work += _NANOSECONDS * effort / 4 if effort < math.inf else 0.0
        new = game.improves(best.side, strategy)
        return _reply(self._standing, strategy, best.side, new, best.bound)
