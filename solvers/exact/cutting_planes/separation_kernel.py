"""Finds cycle and clique inequalities that the edges' shares x violate.

Both searches write rows into `out`: starts, edges, coefficients and limits. They end after `work`
steps or when it is full, and return how many rows they wrote.
"""

import numpy as np
from numpy.typing import NDArray

from solvers.core.arrays import Floats, Indices
from solvers.core.kernels import kernel

Adjacency = tuple[Indices, Indices, Indices]
Rows = tuple[Indices, Indices, Floats, Floats]
CycleScratch = tuple[tuple[Indices, ...], tuple[Floats, ...]]
CliqueScratch = tuple[NDArray[np.int64], Floats, Indices, Indices, Indices]
_ADJACENCY = "UniTuple(i4[::1], 3)"
_ROWS = "Tuple((i4[::1], i4[::1], f8[::1], f8[::1]))"
_MAX_CYCLES_PER_ROOT = 256
_STEPS_PER_CYCLE = 100
MAX_CLIQUE = 25


def cycle_scratch(n: int, entries: int) -> CycleScratch:
    """The zeroed arrays that one call of `violated_cycles` works in."""
    whole = *np.zeros((6, n), np.int32), np.zeros(entries + 2, np.int32)
    whole += (np.zeros(3 * _MAX_CYCLES_PER_ROOT, np.int32),)
    return whole, (np.zeros(n), np.zeros(entries + 2), np.zeros(_MAX_CYCLES_PER_ROOT))


def clique_scratch(n: int) -> CliqueScratch:
    """The zeroed arrays that one call of `violated_cliques` works in."""
    members, signs = np.zeros((2, MAX_CLIQUE), np.int32)
    return np.zeros(n, np.int64), np.zeros(n), np.zeros((n, MAX_CLIQUE), np.int32), members, signs


@kernel(
    f"i8({_ADJACENCY}, f8[::1], i4[::1], i4[::1], f8, f8, i8, i8, {_ROWS},"
    " Tuple((UniTuple(i4[::1], 8), UniTuple(f8[::1], 3))))",
    _nrt=False,
)
def violated_cycles(
    adjacency: Adjacency,
    x: Floats,
    roots: Indices,
    wanted: Indices,
    least: float,
    hop: float,
    reach: int,
    work: int,
    out: Rows,
    scratch: CycleScratch,
) -> int:
    """Dijkstra's search from each root, for up to `reach` edges (Barahona and Mahjoub 1986).

    An edge has length 1 − x in the odd set and x outside it, and a cycle shorter than 1 is
    violated. Tree edges take the shorter role, and the edge that closes a cycle makes the set odd.
    Each edge also costs `hop`, which favours cycles of few edges. A root gives up to `wanted`.
    """
    starts, neighbours, edges = adjacency
    row_starts, row_edges, coefficients, limits = out
    (seen, settled, odd, parent, parent_edge, depth, heap, closing), reals = scratch
    distance, keys, lengths = reals
    rows, done = 0, 0
    while done < len(roots) and work > 0:
        root, slots = roots[done], min(wanted[done], _MAX_CYCLES_PER_ROOT)
        done += 1
        seen[root], distance[root], depth[root], odd[root] = done, 0.0, 0, 0
        keys[0], heap[0], size, left, longest = 0.0, root, 1, reach + _STEPS_PER_CYCLE * slots, 0
        for slot in range(slots):
            lengths[slot] = 1e9
        while size > 0 and left > 0 and 2 * keys[0] < lengths[longest]:
            vertex, size, at = heap[0], size - 1, 0
            while 2 * at + 1 < size:
                child = 2 * at + 1 + (keys[2 * at + 2] < keys[2 * at + 1])
                if keys[child] >= keys[size]:
                    break
                keys[at], heap[at], at = keys[child], heap[child], child
            keys[at], heap[at] = keys[size], heap[size]
            if settled[vertex] == done:
                continue
            settled[vertex] = done
            left -= starts[vertex + 1] - starts[vertex] + 2
            for entry in range(starts[vertex], starts[vertex + 1]):
                other, share = neighbours[entry], x[edges[entry]]
                if settled[other] == done:
                    length = distance[vertex] + distance[other]
                    length += 1 - share if odd[vertex] == odd[other] else share
                    key = length + hop * (depth[vertex] + depth[other] + 1)
                    if length < 1 - least and key < lengths[longest]:
                        lengths[longest], closing[3 * longest] = key, edges[entry]
                        closing[3 * longest + 1], closing[3 * longest + 2] = vertex, other
                        for slot in range(slots):
                            if lengths[slot] > lengths[longest]:
                                longest = slot
                    continue
                length = distance[vertex] + min(share, 1 - share)
                key = length + hop * (depth[vertex] + 1)
                if 2 * length < 1 - least and (
                    seen[other] != done or key < distance[other] + hop * depth[other]
                ):
                    seen[other], distance[other], depth[other] = done, length, depth[vertex] + 1
                    parent[other], parent_edge[other] = vertex, edges[entry]
                    odd[other] = odd[vertex] ^ (share > 0.5)
                    at, size = size, size + 1
                    while at > 0 and keys[(at - 1) // 2] > key:
                        keys[at], heap[at], at = (
                            keys[(at - 1) // 2],
                            heap[(at - 1) // 2],
                            (at - 1) // 2,
                        )
                    keys[at], heap[at] = key, other
        work -= reach + _STEPS_PER_CYCLE * slots - left
        for slot in range(slots):
            first, second, at = closing[3 * slot + 1], closing[3 * slot + 2], row_starts[rows]
            if lengths[slot] == 1e9:
                continue
            if rows == len(limits) or at + depth[first] + depth[second] >= len(row_edges):
                return rows
            row_edges[at], coefficients[at] = closing[3 * slot], 1 - 2 * (odd[first] ^ odd[second])
            in_odd_set = int(coefficients[at] > 0)
            while first != second:
                if depth[first] < depth[second]:
                    first, second = second, first
                at += 1
                row_edges[at] = parent_edge[first]
                coefficients[at] = 1.0 if x[parent_edge[first]] > 0.5 else -1.0
                in_odd_set += coefficients[at] > 0
                first = parent[first]
            limits[rows], row_starts[rows + 1] = in_odd_set - 1, at + 1
            rows += 1
    return rows


@kernel(
    f"i8({_ADJACENCY}, f8[::1], i4[::1], i4[::1], f8, i8, {_ROWS},"
    " Tuple((i8[::1], f8[::1], i4[:, ::1], i4[::1], i4[::1])))",
    _nrt=False,
)
def violated_cliques(
    adjacency: Adjacency,
    x: Floats,
    firsts: Indices,
    seconds: Indices,
    least: float,
    work: int,
    out: Rows,
    scratch: CliqueScratch,
) -> int:
    """Grow a clique from each pair, giving its vertices signs b that keep bᵀYb small.

    With Y = 1 − 2x, every cut has bᵀYb ≥ 1 on an odd number of vertices, and 0 on an even one.
    That is Σ b_u b_v x_uv ≤ ⌊(Σ b)² / 4⌋ (Barahona and Mahjoub 1986).
    """
    starts, neighbours, edges = adjacency
    row_starts, row_edges, coefficients, limits = out
    rows, done, mark = 0, 0, 0
    # `adjacent` is `mark` for the vertices next to all members, and `links` their edges to those.
    adjacent, field, links, members, signs = scratch
    while done < len(firsts) and work > 0:
        vertex, size, form, best_size, best = firsts[done], 0, 0.0, 0, 0.0
        field[vertex], mark = 0.0, mark + 1
        while vertex >= 0 and size < MAX_CLIQUE:
            members[size], signs[size] = vertex, 1 if field[vertex] <= 0 else -1
            form += 1 - 2 * abs(field[vertex])
            size, mark = size + 1, mark + 1
            violation = (size % 2 - form) / 4
            if size > 3 and violation > least and violation / size > best:
                best_size, best = size, violation / size
            following, strongest = -1, -1.0
            work -= starts[vertex + 1] - starts[vertex]
            for entry in range(starts[vertex], starts[vertex + 1]):
                other = neighbours[entry]
                if size == 1 or adjacent[other] == mark - 1:
                    before = field[other] if size > 1 else 0.0
                    field[other] = before + signs[size - 1] * (1 - 2 * x[edges[entry]])
                    adjacent[other], links[other, size - 1] = mark, edges[entry]
                    # Cancelling two members exactly would only hide a smaller inequality.
                    strength = abs(field[other]) - 2 * (size == 2 and abs(field[other]) > 0.999)
                    if strength > strongest:
                        following, strongest = other, strength
            vertex = seconds[done] if size == 1 else following
        done += 1
        at, total = row_starts[rows], 0
        if rows == len(limits) or at + MAX_CLIQUE**2 > len(row_edges):
            break
        for later in range(best_size):
            total += signs[later]
            for earlier in range(later):
                row_edges[at] = links[members[later], earlier]
                coefficients[at] = signs[later] * signs[earlier]
                at += 1
        if best_size:
            limits[rows], row_starts[rows + 1] = total * total // 4, at
            rows += 1
    return rows
