"""L-BFGS on a node's augmented Lagrangian, with multipliers for failure sets and triangles.

Triangle t over groups a < b < c says 1 + p·X_ab + q·X_ac + p·q·X_bc ≥ 0, and is stored as the row
(a, b, c, p, q). For any mixture of sets and any multipliers ≥ 0, every cut of the node is
worth at most constant + ⟨cost, X⟩. `maximise` improves X and the multipliers together.
"""

import numpy as np

from solvers.core.arrays import Floats, Indices
from solvers.core.kernels import kernel

_MEMORY = 4
# The ends and weights of the edges, the weight matrix, and the contraction with flips as signs.
_Graph = tuple[Indices, Indices, Floats, Floats, Indices, Floats]
_GRAPH = "Tuple((i4[::1], i4[::1], f8[::1], f8[:, ::1], i4[::1], f8[::1]))"
# The failure sets or the triangles, their multipliers, and the penalty.
_Constraints = tuple[Indices, Floats, float]
_CONSTRAINTS = "Tuple((i4[:, ::1], f8[::1], f8))"


@kernel(fastmath=True)
def _dot(first: Floats, second: Floats) -> float:
    total = 0.0
    for i in range(len(first)):
        total += first[i] * second[i]
    return total


@kernel(fastmath=True)
def _add(target: Floats, base: Floats, multiple: float, other: Floats) -> None:
    for i in range(len(target)):
        target[i] = base[i] + multiple * other[i]


@kernel(fastmath=True)
def _add_to(target: Floats, multiple: float, other: Floats) -> None:
    for i in range(len(target)):
        target[i] += multiple * other[i]


@kernel()
def _project(point: Floats) -> None:
    """Project onto the probability simplex (Michelot 1986)."""
    level, previous = -np.inf, 0
    for _ in range(len(point)):
        total, count = 0.0, 0
        for value in point:
            if value > level:
                total, count = total + value, count + 1
        if count == previous:
            break
        level, previous = (total - 1) / count, count
    total = 0.0
    for i in range(len(point)):
        point[i] = max(point[i] - level, 0.0)
        total += point[i]
    for i in range(len(point)):
        point[i] /= total


@kernel()
def _update_shares(graph: _Graph, failures: _Constraints, gram: Floats, shares: Floats) -> None:
    """The adversary's mixture: its old one, shifted towards the sets that remove the most."""
    tails, heads, weights, matrix, groups, signs = graph
    sets, centre, penalty = failures
    degrees = np.zeros(len(groups))
    for e in range(len(weights) if len(sets) > 1 else 0):
        u, v = np.uint32(tails[e]), np.uint32(heads[e])
        cosine = signs[u] * signs[v] * gram[np.uint32(groups[u]), np.uint32(groups[v])]
        degrees[u] += weights[e] * (1 - cosine)
        degrees[v] += weights[e] * (1 - cosine)
    for s in range(len(sets)):
        loss = 0.0
        for i in range(sets.shape[1]):
            u = sets[s, i]
            loss += degrees[u]
            for j in range(i):
                v = sets[s, j]
                loss -= matrix[u, v] * (1 - signs[u] * signs[v] * gram[groups[u], groups[v]])
        shares[s] = centre[s] + penalty * loss / 2
    _project(shares)


@kernel()
def _add_surviving(graph: _Graph, sets: Indices, shares: Floats, cost: Floats) -> float:
    """Add the weight that survives the mixture to `cost`, and return its constant term."""
    tails, heads, weights, matrix, groups, signs = graph
    fails = np.zeros(len(groups))
    total = 0.0
    for s in range(len(sets)):
        for i in range(sets.shape[1] if shares[s] > 0 else 0):
            u = sets[s, i]
            fails[u] += shares[s]
            for j in range(i):
                v = sets[s, j]
                total += shares[s] * matrix[u, v]
                cost[groups[u], groups[v]] -= signs[u] * signs[v] * shares[s] * matrix[u, v] / 2
    for e in range(len(weights)):
        a, b = np.uint32(tails[e]), np.uint32(heads[e])
        weight = weights[e] * (1 - fails[a] - fails[b])
        total += weight
        cost[np.uint32(groups[a]), np.uint32(groups[b])] -= signs[a] * signs[b] * weight / 2
    return total / 2


@kernel()
def _add_triangles(
    triangles: _Constraints, gram: Floats, multipliers: Floats, cost: Floats
) -> float:
    rows, centre, penalty = triangles
    total = 0.0
    for t in range(len(rows)):
        a, b, c = np.uint32(rows[t, 0]), np.uint32(rows[t, 1]), np.uint32(rows[t, 2])
        p, q = float(rows[t, 3]), float(rows[t, 4])
        slack = 1 + p * gram[a, b] + q * gram[a, c] + p * q * gram[b, c]
        multiplier = multipliers[t] = max(centre[t] - penalty * slack, 0.0)
        total += multiplier
        cost[a, b] += p * multiplier
        cost[a, c] += q * multiplier
        cost[b, c] += p * q * multiplier
    return total


@kernel(fastmath=True)
def _proximal_term(constraints: _Constraints, multipliers: Floats) -> float:
    total = 0.0
    for i in range(len(multipliers)):
        total += (multipliers[i] - constraints[1][i]) ** 2
    return total / (2 * constraints[2])


@kernel()
def _evaluate(
    graph: _Graph,
    failures: _Constraints,
    triangles: _Constraints,
    vectors: Floats,
    out: tuple[Floats, ...],
) -> tuple[float, float]:
    """The constant and the Lagrangian at `vectors`, which are first made unit."""
    gram, cost, gradient, shares, multipliers = out
    size = len(vectors)
    for a in range(size):
        length = 1 / np.sqrt(_dot(vectors[a], vectors[a]))
        for i in range(vectors.shape[1]):
            vectors[a, i] *= length
        for b in range(size):
            cost[a, b] = 0.0
    np.dot(vectors, vectors.T.copy(), gram)
    _update_shares(graph, failures, gram, shares)
    constant = _add_surviving(graph, failures[0], shares, cost)
    constant += _add_triangles(triangles, gram, multipliers, cost)
    for a in range(size):
        constant += cost[a, a]
        cost[a, a] = 0.0
        for b in range(a):
            cost[a, b] = cost[b, a] = (cost[a, b] + cost[b, a]) / 2
    np.dot(cost, vectors, gradient)
    objective = constant + _proximal_term(failures, shares) + _proximal_term(triangles, multipliers)
    for a in range(size):
        along = _dot(gradient[a], vectors[a])
        objective += along
        _add_to(gradient[a], -along, vectors[a])
    return constant, objective


@kernel(
    f"f8({_GRAPH}, {_CONSTRAINTS}, {_CONSTRAINTS}, f8[:, ::1], f8[:, ::1], f8[:, ::1], f8[::1], i8)"
)
def maximise(
    graph: _Graph,
    failures: _Constraints,
    triangles: _Constraints,
    vectors: Floats,
    gram: Floats,
    cost: Floats,
    preconditioner: Floats,
    steps: int,
) -> float:
    """Take L-BFGS steps, then move the multipliers. Fills `gram` and `cost`; returns the constant.

    `preconditioner` scales the step of each entry of `vectors`.
    """
    shares, multipliers = np.zeros(len(failures[1])), np.zeros(len(triangles[1]))
    new_gradients = np.empty(vectors.shape)
    out = (gram, cost, new_gradients, shares, multipliers)
    trial, new_gradient, count = vectors.ravel(), new_gradients.ravel(), vectors.size
    point, gradient, direction = np.zeros(count), np.zeros(count), np.zeros(count)
    moves, changes = np.zeros((_MEMORY, count)), np.zeros((_MEMORY, count))
    products, parts = np.zeros(_MEMORY), np.zeros(_MEMORY)
    constant, objective, length, stored, accepted = 0.0, -np.inf, 1.0, 0, False
    for step in range(steps + 1):
        constant, new_objective = _evaluate(graph, failures, triangles, vectors, out)
        accepted = new_objective >= objective
        if step == steps or (accepted and new_objective - objective <= 1e-13 * abs(new_objective)):
            break
        if not accepted:
            _add_to(direction, -0.75, direction)
            _add(trial, point, 1.0, direction)
            continue
        if step > 0:
            slot = stored % _MEMORY
            _add(moves[slot], trial, -1.0, point)
            _add(changes[slot], gradient, -1.0, new_gradient)
            products[slot] = _dot(moves[slot], changes[slot])
            stored = stored + 1 if products[slot] > 1e-30 else 0
            for i in range(count):
                direction[i] = changes[slot, i] * preconditioner[i]
            length = products[slot] / _dot(changes[slot], direction) if stored else 1.0
        objective = new_objective
        for i in range(count):
            point[i], gradient[i], direction[i] = trial[i], new_gradient[i], new_gradient[i]
        for age in range(min(stored, _MEMORY)):
            slot = (stored - 1 - age) % _MEMORY
            parts[slot] = _dot(moves[slot], direction) / products[slot]
            _add_to(direction, -parts[slot], changes[slot])
        for i in range(count):
            direction[i] *= length * preconditioner[i]
        for age in range(min(stored, _MEMORY) - 1, -1, -1):
            slot = (stored - 1 - age) % _MEMORY
            part = parts[slot] - _dot(changes[slot], direction) / products[slot]
            _add_to(direction, part, moves[slot])
        _add(trial, point, 1.0, direction)
    if not accepted:
        _add(trial, point, 0.0, point)
        constant, _ = _evaluate(graph, failures, triangles, vectors, out)
    _add(failures[1], shares, 0.0, shares)
    _add(triangles[1], multipliers, 0.0, multipliers)
    return constant
