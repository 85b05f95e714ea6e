"""Small selections, solved by scoring every choice at once. Ties go to the earliest items."""

from functools import lru_cache
from itertools import combinations
from math import comb

import numpy as np

from solvers.adversary.selection import Selection
from solvers.core.arrays import Floats, Mask

_ALWAYS_ENUMERATED = 16
_MAX_ENTRIES = 60_000


def can_enumerate(items: int, size: int) -> bool:
    return items <= _ALWAYS_ENUMERATED or (
        items * items <= _MAX_ENTRIES and comb(items, size) * items <= _MAX_ENTRIES
    )


def best_choices(selection: Selection, count: int) -> Mask:
    """The `count` best choices as rows, best first."""
    choices, values = _scored(selection)
    if count == 1:
        first = int(np.argmax(values >= values.max() - selection.tolerance))
        return choices[first : first + 1] > 0
    order = np.argsort(-values, kind="stable")
    tier = np.cumsum(-np.diff(values[order], prepend=values.max()) > selection.tolerance)
    return choices[order[np.lexsort((order, tier))[:count]]] > 0


def used_items(selection: Selection) -> Mask:
    """The items that are in some best choice."""
    choices, values = _scored(selection)
    return np.asarray(choices[values >= values.max() - selection.tolerance].any(axis=0))


def _scored(selection: Selection) -> tuple[Floats, Floats]:
    choices = _choices(selection.items, selection.size)
    shares = selection.gains - choices @ (selection.table(selection.items) / 2)
    return choices, np.einsum("ij,ij->i", shares, choices)


@lru_cache(maxsize=48)
def _choices(items: int, size: int) -> Floats:
    members = np.array(list(combinations(range(items), size)), dtype=np.intp)
    choices = np.zeros((len(members), items))
    np.put_along_axis(choices, members, 1.0, axis=1)
    return choices
