"""Tabu search (Glover 1989) for a Selection: drop the least useful item, add the most useful."""

import numpy as np

from solvers.core.arrays import Floats, Indices, Mask
from solvers.core.kernels import kernel


@kernel("f8(Tuple((i4[::1], i4[::1], f8[::1])), f8[::1], i8, i4[::1], b1[::1])")
def swap_items(
    rows: tuple[Indices, Indices, Floats], gains: Floats, size: int, tenures: Indices, best: Mask
) -> float:
    """Fill `best` up to `size` greedily, then make a swap for each two tenures. Returns its value.

    An item that has moved stays where it is for its tenure.
    """
    starts, partners, penalties = rows
    items = len(gains)
    margins, chosen, free_at = gains.copy(), np.zeros(items, np.bool_), np.zeros(items, np.int64)
    value, best_value, count, given = 0.0, -np.inf, 0, 0
    for step in range(-size, len(tenures)):
        while step < 0 and given < items and not best[given]:
            given += 1
        item, adding = given, count < size
        if step < 0 and given < items:
            given += 1
        else:
            item, most, sign = -1, -np.inf, 1.0 if adding else -1.0
            # Starting at a different item each time breaks ties.
            first = max(step, 0) * 7919 % items
            for at in range(first, first + items):
                other = at - items * (at >= items)
                if chosen[other] != adding:
                    merit = sign * margins[other] if free_at[other] <= max(step, 0) else -1e308
                    if merit > most:
                        item, most = other, merit
        sign = 1.0 if adding else -1.0
        value += sign * margins[item]
        chosen[item], count = adding, count + int(sign)
        for entry in range(starts[item], starts[item + 1]):
            margins[partners[entry]] -= sign * penalties[entry]
        if step >= 0:
            free_at[item] = step + tenures[step]
        if adding and count == size and value > best_value:
            best_value = value
            for other in range(items):
                best[other] = chosen[other]
    return best_value
