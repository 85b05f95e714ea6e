"""Heat-bath sweeps on a cut together with a b-matching of its crossing edges."""

import numpy as np
from numpy.typing import NDArray

from solvers.core.arrays import Floats, Indices, Side
from solvers.core.kernels import kernel


@kernel(
    "void(UniTuple(i4[::1], 3), f8[::1], f8[::1], f8[::1], b1[::1], f8, f8[::1], f4[::1], i8[::1])",
    fastmath=True,
    _nrt=False,
)
def sweep_matching(
    adjacency: tuple[Indices, Indices, Indices],
    weights: Floats,
    matched: Floats,
    spare: Floats,
    side: Side,
    capacity: float,
    temperatures: Floats,
    noise: NDArray[np.float32],
    offsets: NDArray[np.int64],
) -> None:
    """Take each vertex out of the matching, choose its side by what it can match, and rematch it.

    `matched` is the part of each edge's weight in the matching, and `spare` what each vertex has
    left of `capacity`. A vertex tries its neighbours in order. `noise` holds logistic variates.
    """
    starts, neighbours, edges = adjacency
    for number in range(len(temperatures)):
        for vertex in range(np.uint64(len(side))):
            first, last = np.uint64(starts[vertex]), np.uint64(starts[vertex + np.uint64(1)])
            total, on_second = 0.0, 0.0
            for entry in range(first, last):
                other, edge = np.uint32(neighbours[entry]), np.uint32(edges[entry])
                spare[other] += matched[edge]
                offer = min(weights[edge], spare[other])
                total += offer
                on_second += offer * side[other]
            gain = min(capacity, total - on_second) - min(capacity, on_second)
            chosen = gain > temperatures[number] * noise[offsets[number] + np.int64(vertex)]
            left = capacity
            for entry in range(first, last):
                other, edge = np.uint32(neighbours[entry]), np.uint32(edges[entry])
                taken = min(weights[edge], spare[other], left) * (side[other] != chosen)
                matched[edge] = taken
                spare[other] -= taken
                left -= taken
            side[vertex], spare[vertex] = chosen, left
