"""The loop of column generation (Dantzig and Wolfe 1960): solve the master problem, then price."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from solvers.adversary import WorstFailureNotFoundError
from solvers.column_generation.heuristic_pricing import HeuristicPricing
from solvers.column_generation.incumbent import MixIncumbent
from solvers.column_generation.simplification import simplify
from solvers.core.arrays import Floats
from solvers.core.blas import single_threaded_blas
from solvers.core.kernels import CompilationCancelledError
from solvers.exact.cut_table import CutTable, can_enumerate

# A problem that has needed this many columns will need many more, so they then come in batches.
_ONE_BY_ONE = 30
_LARGEST_BATCH = 60
# A column's edges count this much for the next of its batch, which makes the columns differ.
_DISCOUNT = 0.97


def generate_columns(
    incumbent: MixIncumbent, seed: int, effort: float, *, prove: bool = False
) -> None:
    """Improve the incumbent for about `effort` seconds of counted work, or until it is proven.

    `prove` asks for exact pricing whatever the graph's size.
    """
    incumbent.run.report("mixing")
    strategy = None
    with single_threaded_blas(), suppress(CompilationCancelledError, WorstFailureNotFoundError):
        if can_enumerate(incumbent.master.graph):
            strategy = _with_exact_pricing(incumbent, effort)
        else:
            HeuristicPricing(incumbent, seed, effort, prove).run_rounds()
    with suppress(WorstFailureNotFoundError):
        simplify(incumbent, strategy)


def _with_exact_pricing(incumbent: MixIncumbent, effort: float) -> Floats | None:
    """Returns the adversary's last strategy."""
    master, run = incumbent.master, incumbent.run
    cuts, strategy = CutTable(master.graph), None
    # The surviving weights that gave the best bound. Those of the LP's dual oscillate.
    steady = master.surviving_weights(np.ones(1))
    while not incumbent.proven and not run.should_stop():
        known_sets, batched = len(master.failure_sets), len(master.sides) > _ONE_BY_ONE
        strategy = incumbent.solve_master(1) if batched else incumbent.solve_master()
        if strategy is None or incumbent.proven or master.effort > effort:
            break
        weights = master.surviving_weights(strategy)
        side, weight = cuts.heaviest(weights)
        steady = weights if weight < incumbent.bound else steady
        new = not master.knows(side)
        incumbent.add_priced(strategy, side, new, weight)
        if not new and len(master.failure_sets) == known_sets:
            break
        if batched and new and not incumbent.proven:
            weights = (steady + weights) / 2
            for _ in range(min(len(master.sides) // 2, _LARGEST_BATCH)):
                side = cuts.heaviest(weights)[0]
                weights = np.where(master.graph.crossing(side), _DISCOUNT * weights, weights)
                master.add_cut(side)
                if run.should_stop():
                    break
    return strategy
