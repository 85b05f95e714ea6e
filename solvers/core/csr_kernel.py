"""Weighted edges as compressed sparse rows (CSR), the form that kernels read."""

import numpy as np

from solvers.core.arrays import Floats, Indices
from solvers.core.kernels import kernel


def compress(
    n: int, tails: Indices, heads: Indices, weights: Floats
) -> tuple[Indices, Indices, Floats]:
    """Each vertex's neighbours and weights, from starts[v] up to starts[v + 1]."""
    rows = np.zeros(n + 1, np.int32), np.zeros(2 * len(tails), np.int32), np.zeros(2 * len(tails))
    _fill(tails, heads, weights, rows)
    return rows


@kernel("void(i4[::1], i4[::1], f8[::1], Tuple((i4[::1], i4[::1], f8[::1])))", _nrt=False)
def _fill(
    tails: Indices, heads: Indices, weights: Floats, rows: tuple[Indices, Indices, Floats]
) -> None:
    starts, neighbours, entries = rows
    for edge in range(len(tails)):
        starts[tails[edge]] += 1
        starts[heads[edge]] += 1
    for vertex in range(len(starts) - 1):
        starts[vertex + 1] += starts[vertex]
    for edge in range(len(tails)):
        for vertex, neighbour in (tails[edge], heads[edge]), (heads[edge], tails[edge]):
            starts[vertex] -= 1
            neighbours[starts[vertex]], entries[starts[vertex]] = neighbour, weights[edge]
