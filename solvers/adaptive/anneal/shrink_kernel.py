"""Smaller Max-Cut problems with the same best cuts. Weights may be negative here."""

import numpy as np
from numpy.typing import NDArray

from solvers.arrays import Floats, Indices, Side
from solvers.compiled import kernel

# Rows of the `store` array. Edge e is the half-edges 2e and 2e + 1.
_END, _NEXT, _FIRST, _DEGREE = range(4)


@kernel("i8(i4[:, ::1], i4[::1], f8[::1], i8, i8, i8, f8)", no_cpython_wrapper=True, _nrt=False)
def _add_weight(
    store: Indices, table: Indices, weights: Floats, edges: int, u: int, v: int, weight: float
) -> int:
    """Add weight between u and v, on a new edge if they have none. Returns the edge count."""
    if u == v or weight == 0:
        return edges
    u, v = min(u, v), max(u, v)
    slot = (((u * 2654435761 + v) * 6364136223846793005) >> 32) & (len(table) - 1)
    while table[slot] >= 0:
        if store[_END, 2 * table[slot]] == u and store[_END, 2 * table[slot] + 1] == v:
            break
        slot = (slot + 1) & (len(table) - 1)
    if table[slot] < 0:
        table[slot] = edges
        for half, end in (2 * edges, u), (2 * edges + 1, v):
            store[_END, half], store[_NEXT, half] = end, store[_FIRST, end]
            store[_FIRST, end] = half
        edges += 1
    before = weights[table[slot]]
    after = before + weight if abs(before + weight) > 1e-9 * abs(weight) else 0.0
    weights[table[slot]] = after
    store[_DEGREE, u] += int(after != 0) - int(before != 0)
    store[_DEGREE, v] += int(after != 0) - int(before != 0)
    return edges


@kernel(
    "UniTuple(i8, 2)(i4[::1], i4[::1], f8[::1], i4[:, ::1], i4[::1], f8[::1], i4[:, ::1],"
    " f8[:, ::1], i4[::1])",
    _nrt=False,
)
def eliminate(
    tails: Indices,
    heads: Indices,
    given: Floats,
    store: Indices,
    table: Indices,
    weights: Floats,
    stars: Indices,
    spokes: Floats,
    queue: Indices,
) -> tuple[int, int]:
    """Replace each vertex of degree up to 3 by edges among its neighbours, until none is left.

    What such a vertex earns on its better side is a constant plus a cut of those edges. Row i of
    `stars` is the i-th vertex to go, after its neighbours, and `spokes` has the weights to them.
    Returns the numbers of edges stored and of vertices gone.
    """
    edges, gone, waiting = 0, 0, 0
    for edge in range(len(tails)):
        u, v = tails[edge], heads[edge]
        edges = _add_weight(store, table, weights, edges, u, v, given[edge])
    # Low degrees first, since those remove edges as well.
    for most in range(2, 4):
        for vertex in range(len(stars)):
            queue[waiting] = vertex
            waiting += 1
        while waiting > 0:
            waiting -= 1
            vertex = queue[waiting]
            if not 0 <= store[_DEGREE, vertex] <= most:
                continue
            half, arm = store[_FIRST, vertex], 0
            while half >= 0:
                if weights[half >> 1] != 0:
                    other = store[_END, half ^ 1]
                    stars[gone, arm], spokes[gone, arm] = other, weights[half >> 1]
                    weights[half >> 1] = 0
                    store[_DEGREE, other] -= 1
                    queue[waiting] = other
                    waiting, arm = waiting + 1, arm + 1
                half = store[_NEXT, half]
            stars[gone, 3], store[_DEGREE, vertex] = vertex, -1
            for arm in range(3):
                a, b, c = (
                    spokes[gone, arm],
                    spokes[gone, (arm + 1) % 3],
                    spokes[gone, (arm + 2) % 3],
                )
                if a != 0 and b != 0:
                    weight = (max(abs(a - b), abs(c)) - max(abs(a + b), abs(c))) / 2
                    u, v = stars[gone, arm], np.int64(stars[gone, (arm + 1) % 3])
                    edges = _add_weight(store, table, weights, edges, u, v, weight)
            gone += 1
    return edges, gone


@kernel("void(i4[:, ::1], f8[:, ::1], b1[::1])", _nrt=False)
def restore(stars: Indices, spokes: Floats, side: Side) -> None:
    """Put the eliminated vertices back, last first, each on its better side."""
    for row in range(len(stars) - 1, -1, -1):
        lean = 0.0
        for arm in range(3):
            lean += spokes[row, arm] if side[stars[row, arm]] else -spokes[row, arm]
        if lean != 0:
            side[stars[row, 3]] = lean < 0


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
