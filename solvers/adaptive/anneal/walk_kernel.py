"""Two walks over a whole graph."""

import numpy as np
from numpy.typing import NDArray

from solvers.arrays import Indices
from solvers.compiled import kernel


@kernel("void(i4[::1], i4[::1], i4[::1])", _nrt=False)
def unite(tails: Indices, heads: Indices, leader: Indices) -> None:
    """Point each vertex at the first of its connected component. `leader` starts as 0, 1, ..."""
    for edge in range(len(tails)):
        u, v = tails[edge], heads[edge]
        while leader[u] != u or leader[v] != v:
            leader[u], leader[v] = leader[leader[u]], leader[leader[v]]
            u, v = leader[u], leader[v]
        leader[max(u, v)] = min(u, v)
    for vertex in range(len(leader)):
        leader[vertex] = leader[leader[vertex]]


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
            vertex, lean = queue[done], 0
            for entry in range(starts[vertex], starts[vertex + 1]):
                other = neighbours[entry]
                if spin[other] == 0:
                    queue[seen], spin[other] = other, 2
                    seen += 1
                elif spin[other] != 2:
                    lean += spin[other] * weights[entry]
            spin[vertex] = -1 if lean > 0 else 1
            done += 1
