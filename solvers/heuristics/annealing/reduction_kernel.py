"""Max-Cut reductions: star-triangle elimination and contraction of dominant edges.

Weights may be negative here.
"""

from solvers.core.arrays import Floats, Indices, Side
from solvers.core.kernels import kernel

# Rows of the `store` array. Edge e is the half-edges 2e and 2e + 1.
_END, _NEXT, _FIRST, _DEGREE = range(4)
_STORE = "i4[:, ::1], i4[::1], f8[::1]"
_PASSES = 6


@kernel(f"i8({_STORE}, i8, i8, i8, f8)", no_cpython_wrapper=True, _nrt=False)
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


@kernel("i8(i4[:, ::1], f8[::1], i8)", no_cpython_wrapper=True, _nrt=False)
def _dominant_half(store: Indices, weights: Floats, vertex: int) -> int:
    """The vertex's half-edge that outweighs all its others together, or -1."""
    half, heaviest, most, total = store[_FIRST, vertex], -1, 0.0, 0.0
    while half >= 0:
        total += abs(weights[half >> 1])
        if abs(weights[half >> 1]) > most:
            heaviest, most = half, abs(weights[half >> 1])
        half = store[_NEXT, half]
    return heaviest if 2 * most >= total else -1


@kernel(f"i8({_STORE}, i8, i8, i8, f8)", no_cpython_wrapper=True, _nrt=False)
def _contract(
    store: Indices,
    table: Indices,
    weights: Floats,
    edges: int,
    vertex: int,
    target: int,
    tie: float,
) -> int:
    """Move the vertex's edges to `target`, negated if the two are to be on opposite sides."""
    half, store[_DEGREE, vertex] = store[_FIRST, vertex], -1
    while half >= 0:
        other, weight = store[_END, half ^ 1], weights[half >> 1]
        store[_DEGREE, other] -= weight != 0
        weights[half >> 1], half = 0, store[_NEXT, half]
        weight = -weight if tie > 0 else weight
        edges = _add_weight(store, table, weights, edges, target, other, weight)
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

    What such a vertex earns on its better side is a constant plus a cut of those edges. A vertex
    with a dominant edge goes too: it follows that neighbour, which inherits its edges. Row i of
    `stars` is the i-th vertex to go, after its neighbours, and `spokes` has the weights to them.
    Returns the numbers of edges stored and of vertices gone.
    """
    edges, gone, waiting = 0, 0, 0
    for edge in range(len(tails)):
        edges = _add_weight(store, table, weights, edges, tails[edge], heads[edge], given[edge])
    # Low degrees first, since those remove edges as well.
    for turn in range(_PASSES):
        most = min(3, 2 + turn)
        for vertex in range(len(stars)):
            degree = store[_DEGREE, vertex]
            if turn < 2 or degree <= 3 or edges + degree + 3 * (len(stars) - gone) > len(weights):
                continue
            half = _dominant_half(store, weights, vertex)
            if half < 0:
                continue
            target, tie = store[_END, half ^ 1], weights[half >> 1]
            stars[gone, 0], spokes[gone, 0], stars[gone, 3] = target, tie, vertex
            edges, gone = _contract(store, table, weights, edges, vertex, target, tie), gone + 1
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
                a, b, c = spokes[gone, arm], spokes[gone, arm - 2], spokes[gone, arm - 1]
                if a != 0 and b != 0:
                    weight = (max(abs(a - b), abs(c)) - max(abs(a + b), abs(c))) / 2
                    u, v = stars[gone, arm], stars[gone, (arm + 1) % 3]
                    edges = _add_weight(store, table, weights, edges, u, v, weight)
            gone += 1
    return edges, gone


@kernel("void(i4[:, ::1], f8[:, ::1], b1[::1])", _nrt=False)
def restore(stars: Indices, spokes: Floats, side: Side) -> None:
    """Put the eliminated vertices back, last first, each on its better side."""
    for row in range(len(stars) - 1, -1, -1):
        balance = 0.0
        for arm in range(3):
            balance += spokes[row, arm] if side[stars[row, arm]] else -spokes[row, arm]
        if balance != 0:
            side[stars[row, 3]] = balance < 0
