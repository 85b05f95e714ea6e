"""Good choices for a Selection of many items, found quickly and with no proof."""

import numpy as np

from solvers.adversary.selection import Selection
from solvers.adversary.tabu_kernel import swap_items
from solvers.core.arrays import Mask
from solvers.core.csr_kernel import compress

_MAX_WORK = 4_000_000
# Later searches see gains that are off by up to this share, so that their choices differ.
_NOISE = 0.1


def good_choices(selection: Selection, count: int, start: Mask | None = None) -> Mask:
    """Up to `count` different choices as rows, best first. One search sets out from `start`."""
    items, size = selection.items, selection.size
    rows = compress(items, selection.tails, selection.heads, selection.penalties)
    random = np.random.default_rng(items)
    longest = 4 + min(size, items - size) // 4
    steps = max(20, min(10 * size + 100, _MAX_WORK // items))
    starts = [start] if start is not None else [np.zeros(items, np.bool_), *_one_sided(selection)]
    choices = np.zeros((count + len(starts) - 1, items), dtype=np.bool_)
    choices[: len(starts)] = starts
    for number, chosen in enumerate(choices):
        gains, length = selection.gains, steps
        if number >= len(starts):
            gains, length = gains * (1 + _NOISE * random.uniform(-1, 1, items)), steps // 4
            chosen[:] = choices[0] & (number % 2 == 1)
        swap_items(rows, gains, size, random.integers(2, longest, length, dtype=np.int32), chosen)
    distinct = list({chosen.tobytes(): chosen for chosen in choices}.values())
    return np.array(sorted(distinct, key=selection.value, reverse=True)[:count])


def _one_sided(selection: Selection) -> list[Mask]:
    """In a cut, the heaviest vertices of one side share no edge. Swaps seldom get that far."""
    if (side := selection.bipartition) is None:
        return []
    starts = [np.zeros(selection.items, np.bool_) for _ in range(2)]
    for start, members in zip(starts, (side, ~side), strict=True):
        start[np.argsort(-selection.gains * members, kind="stable")[: selection.size]] = True
    return starts
