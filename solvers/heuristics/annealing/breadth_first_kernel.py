"""A greedy cut in breadth-first order, which gives the annealer its first incumbent."""

import numpy as np
from numpy.typing import NDArray

from solvers.core.arrays import Indices
from solvers.core.kernels import kernel


@kernel("void(i4[::1], i4[::1], i4[::1], i4[::1], i8[::1])", _nrt=False)
def place_breadth_first(
    starts: Indices, neighbours: Indices, weights: Indices, spin: Indices, queue: NDArray[np.int64]
) -> None:
    """Give each vertex in turn its better side. `spin` starts at 0. Exact on bipartite graphs."""
    done, seen = 0, 0
    for root in range(len(spin)):
        if spin[root] == 0:
            queue[seen], spin[root] = root, 2
            seen += 1
        while done < seen:
            vertex, balance = queue[done], 0
            for entry in range(starts[vertex], starts[vertex + 1]):
                other = neighbours[entry]
                if spin[other] == 0:
                    queue[seen], spin[other] = other, 2
                    seen += 1
                elif spin[other] != 2:
                    balance += spin[other] * weights[entry]
            spin[vertex] = -1 if balance > 0 else 1
            done += 1
