"""Finds the triangles and failure sets that a node's SDP lacks, and proves its bound."""

import numpy as np

from solvers.core.arrays import Floats, Indices
from solvers.core.kernels import kernel


@kernel("i8(f8[:, ::1], i4[:, ::1], f8, i4[:, ::1], f8[::1])")
def violated_triangles(
    gram: Floats, known: Indices, least: float, found: Indices, violations: Floats
) -> int:
    """For each pair of groups, the new triangle with a later one that is violated the most."""
    size, count = len(gram), 0
    # The known triangles of each pair, as linked lists.
    latest, earlier = np.zeros((size, size), np.int32), np.zeros(len(known) + 1, np.int32)
    for t in range(len(known)):
        earlier[t + 1] = latest[known[t, 0], known[t, 1]]
        latest[known[t, 0], known[t, 1]] = t + 1
    for a in range(size):
        for b in range(a + 1, size - 1):
            worst, between = 1 + least, gram[a, b]
            for c in range(b + 1, size):
                alike = abs(gram[a, c] + gram[b, c]) - between
                unlike = abs(gram[a, c] - gram[b, c]) + between
                if max(alike, unlike) <= worst:
                    continue
                t = latest[a, b]
                while t > 0 and known[t - 1, 2] != c:
                    t = earlier[t]
                p = 1 if alike > unlike else -1
                q = -1 if gram[a, c] + p * gram[b, c] > 0 else 1
                if t == 0 or known[t - 1, 3] != p or known[t - 1, 4] != q:
                    worst = max(alike, unlike)
                    found[count, 0], found[count, 1], found[count, 2] = a, b, c
                    found[count, 3], found[count, 4] = p, q
            if worst > 1 + least:
                violations[count] = worst - 1
                count += 1
    return count


@kernel("void(f8[:, ::1], i4[::1], f8[::1], f8[:, ::1], i4[::1], i4[:, ::1], f8[::1])")
def greedy_failures(
    matrix: Floats,
    groups: Indices,
    signs: Floats,
    gram: Floats,
    allowed: Indices,
    found: Indices,
    losses: Floats,
) -> None:
    """A harmful set for each allowed vertex to begin with. Any set gives a valid bound."""
    count = len(allowed)
    degrees, gains, between = np.zeros(count), np.zeros(count), np.zeros((count, count))
    for i in range(count):
        u = allowed[i]
        for v in range(len(groups)):
            degrees[i] += matrix[u, v] * (1 - signs[u] * signs[v] * gram[groups[u], groups[v]])
        for j in range(count):
            v = allowed[j]
            between[i, j] = matrix[u, v] * (1 - signs[u] * signs[v] * gram[groups[u], groups[v]])
    for first in range(count):
        for j in range(count):
            gains[j] = degrees[j]
        chosen, losses[first] = first, 0.0
        for place in range(found.shape[1]):
            found[first, place] = allowed[chosen]
            losses[first] += gains[chosen] / 2
            gains[chosen] = -np.inf
            following = 0
            for j in range(count):
                gains[j] -= between[chosen, j]
                if gains[j] > gains[following]:
                    following = j
            chosen = following


@kernel("b1(f8[:, ::1], f8[::1])", fastmath={"reassoc", "contract"})
def is_positive_definite(cost: Floats, diagonal: Floats) -> bool:
    """Whether diag(`diagonal`) − `cost` has a Cholesky factor."""
    size = len(cost)
    factor = np.empty((size, size))
    for a in range(size):
        for b in range(a + 1):
            rest = diagonal[a] if a == b else -cost[a, b]
            for i in range(b):
                rest -= factor[a, i] * factor[b, i]
            if a == b and not rest > 0:
                return False
            factor[a, b] = np.sqrt(rest) if a == b else rest / factor[b, b]
    return True
