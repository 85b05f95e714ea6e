"""Among equally good mixes, prefer one that is easy to read: few cuts, simple fractions."""

from __future__ import annotations

import math
from fractions import Fraction

import numpy as np

from solvers.adaptive.exact import best_cut
from solvers.arrays import Floats
from solvers.oblivious.enumeration import AllCuts, can_enumerate
from solvers.oblivious.game import NOISE, Mix
from solvers.oblivious.standing import Standing

_LARGEST_DENOMINATOR = 1000
_MOST_CUTS_TO_TIDY = 24
_MOST_TIES = 60
_MOST_TRIALS = 40


def tidy(standing: Standing, strategy: Floats | None) -> None:
    """`strategy` is the adversary's at the optimum. Only its best replies can be in a best mix."""
    game, before = standing.game, standing.mix
    if len(before.cuts) > 1 and can_enumerate(game.graph) and not standing.run.should_stop():
        quiet = standing.run.part(record=False, report=False)
        standing.offer_cut(best_cut(game.graph, game.k, quiet, 0).side)
        if strategy is not None and 2 < len(standing.mix.cuts) <= _MOST_CUTS_TO_TIDY:
            least = standing.mix.value - NOISE * game.ceiling
            weights = game.surviving_weights(strategy)
            for side in AllCuts(game.graph).at_least(weights, least, _MOST_TIES):
                game.add_cut(side)
            _walk_among_ties(standing)
    if (denominator := common_denominator(standing.mix.probabilities)) is not None:
        chances = np.rint(standing.mix.probabilities * denominator) / denominator
        _prefer(standing, game.measure(standing.mix.cuts, chances))
    if standing.mix.cuts != before.cuts:
        standing.record("tidy", before=len(before.cuts))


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


def _walk_among_ties(standing: Standing) -> None:
    """Ban one cut after another, the least likely first, wherever the value survives the ban."""
    game, mix = standing.game, standing.mix
    needed: set[int] = set()
    for _ in range(_MOST_TRIALS):
        spare = [
            (p, c) for p, c in zip(mix.probabilities, mix.cuts, strict=True) if c not in needed
        ]
        if not spare or standing.run.should_stop():
            break
        _, cut = min(spare)
        game.lp.allow(cut, False)
        found = game.equilibrium(standing.run)
        if found is not None and _prefer(standing, found[0]):
            mix = found[0]
        else:
            game.lp.allow(cut, True)
            needed.add(cut)


def _prefer(standing: Standing, mix: Mix) -> bool:
    """Take the mix if it is as good and no harder to read. Returns whether it is as good."""
    best = standing.mix
    as_good = mix.value >= best.value * (1 - NOISE / 10)
    if as_good and _difficulty(mix) <= _difficulty(best):
        standing.mix = mix
    return as_good


def _difficulty(mix: Mix) -> tuple[int, float]:
    return len(mix.cuts), common_denominator(mix.probabilities) or math.inf
