"""Among equally good mixes, prefer one that is easy to read: few cuts, simple fractions."""

from __future__ import annotations

import math
from fractions import Fraction

import numpy as np

from solvers.column_generation.incumbent import MixIncumbent
from solvers.column_generation.master_problem import TOLERANCE, Mix
from solvers.core.arrays import Floats
from solvers.core.steps import Simplified
from solvers.exact.cut_table import CutTable, can_enumerate
from solvers.exact.solver import best_cut

_LARGEST_DENOMINATOR = 1000
_MAX_CUTS_TO_SIMPLIFY = 24
_MAX_TIES = 60
_MAX_TRIALS = 40


def simplify(incumbent: MixIncumbent, strategy: Floats | None) -> None:
    """`strategy` is the adversary's at the optimum. Only its best replies can be in a best mix."""
    master, before = incumbent.master, incumbent.mix
    if len(before.cuts) > 1 and can_enumerate(master.graph) and not incumbent.run.should_stop():
        quiet = incumbent.run.subproblem()
        incumbent.offer_cut(best_cut(master.graph, master.k, quiet, 0).side)
        if strategy is not None and 2 < len(incumbent.mix.cuts) <= _MAX_CUTS_TO_SIMPLIFY:
            least = incumbent.mix.value - TOLERANCE * master.scale
            weights = master.surviving_weights(strategy)
            table = CutTable(master.graph)
            for side in table.cuts(np.flatnonzero(table.weights(weights) >= least)[:_MAX_TIES]):
                master.add_cut(side)
            _drop_cuts(incumbent)
    if (denominator := common_denominator(incumbent.mix.probabilities)) is not None:
        chances = np.rint(incumbent.mix.probabilities * denominator) / denominator
        _prefer(incumbent, master.evaluate(incumbent.mix.cuts, chances))
    if incumbent.mix.cuts != before.cuts:
        incumbent.run.record(Simplified(incumbent.state, len(before.cuts)))


def common_denominator(chances: Floats) -> int | None:
    """The least q, if it is small, of which every chance is a whole number of q-ths.

    >>> common_denominator(np.array([1 / 2, 1 / 3, 1 / 6]))
    6
    """
    denominator = 1
    for chance in chances.tolist():
        fraction = Fraction(chance).limit_denominator(_LARGEST_DENOMINATOR)
        denominator = math.lcm(denominator, fraction.denominator)
        if abs(fraction - chance) > 1e-9 * chance or denominator > _LARGEST_DENOMINATOR:
            return None
    return denominator


def _drop_cuts(incumbent: MixIncumbent) -> None:
    """Ban one cut after another, the least likely first, wherever the value survives the ban."""
    master, mix = incumbent.master, incumbent.mix
    needed: set[int] = set()
    for _ in range(_MAX_TRIALS):
        spare = [
            (p, c) for p, c in zip(mix.probabilities, mix.cuts, strict=True) if c not in needed
        ]
        if not spare or incumbent.run.should_stop():
            break
        _, cut = min(spare)
        master.lp.allow(cut, False)
        found = master.solve(incumbent.run)
        if found is not None and _prefer(incumbent, found[0]):
            mix = found[0]
        else:
            master.lp.allow(cut, True)
            needed.add(cut)


def _prefer(incumbent: MixIncumbent, mix: Mix) -> bool:
    """Take the mix if it is as good and no harder to read. Returns whether it is as good."""
    best = incumbent.mix
    as_good = mix.value >= best.value * (1 - TOLERANCE / 10)
    if as_good and _complexity(mix) <= _complexity(best):
        incumbent.mix = mix
    return as_good


def _complexity(mix: Mix) -> tuple[int, float]:
    return len(mix.cuts), common_denominator(mix.probabilities) or math.inf
