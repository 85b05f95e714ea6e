"""Column generation: the LP mixes the known cuts, and each side adds its reply to the other."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from solvers.arrays import Floats
from solvers.compiled import CompilationCancelledError
from solvers.maxcut.blas import single_threaded_blas
from solvers.oblivious.enumeration import AllCuts, can_enumerate
from solvers.oblivious.searcher import Searcher
from solvers.oblivious.standing import Standing
from solvers.oblivious.tidying import tidy

# A game that has taken this many cuts will take many more, so they are then added in batches.
_ONE_BY_ONE = 30
_LARGEST_BATCH = 60


def take_turns(standing: Standing, seed: int, effort: float, *, prove: bool = False) -> None:
    """Improve the standing for about `effort` seconds of counted work, or until it is proven.

    `prove` asks for exact replies whatever the graph's size.
    """
    standing.run.report("mixing")
    strategy = None
    with single_threaded_blas(), suppress(CompilationCancelledError):
        if can_enumerate(standing.game.graph):
            strategy = _with_exact_replies(standing, effort)
        else:
            Searcher(standing, seed, effort, prove).play()
    tidy(standing, strategy)


def _with_exact_replies(standing: Standing, effort: float) -> Floats | None:
    """Returns the adversary's last strategy."""
    game, run = standing.game, standing.run
    cuts, strategy = AllCuts(game.graph), None
    # The surviving weights that gave the best bound. Those of the LP's strategy jump about.
    steady = game.surviving_weights(np.ones(1))
    while not standing.proven and not run.should_stop():
        known_sets, batched = len(game.failure_sets), len(game.sides) > _ONE_BY_ONE
        strategy = standing.remix(1) if batched else standing.remix()
        if strategy is None or standing.proven or game.effort > effort:
            break
        weights = game.surviving_weights(strategy)
        side, worth = cuts.heaviest(weights)
        steady = weights if worth < standing.bound else steady
        new = not game.knows(side)
        standing.take_reply(strategy, side, new, worth)
        if not new and len(game.failure_sets) == known_sets:
            break
        if batched and new and not standing.proven:
            for side in cuts.varied(
                (steady + weights) / 2, min(len(game.sides) // 2, _LARGEST_BATCH)
            ):
                game.add_cut(side)
                if run.should_stop():
                    break
    return strategy
