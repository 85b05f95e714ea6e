"""Searches for at most k vertices whose edges weigh more than a goal (maximum k-vertex cover)."""

import math

import numpy as np

from solvers.core.arrays import Floats
from solvers.core.graph import ArrayGraph
from solvers.verification.claim import UndecidedError

_MAX_CANDIDATES_IN_A_TABLE = 300
# For a larger k branching gets a few nodes, and then an integer program takes over.
_FEW_FAILURES, _FEW_NODES = 10, 100
_MAX_SECONDS = 120


class _NodeLimitError(Exception):
    pass


def set_that_removes(graph: ArrayGraph, weights: Floats, k: int, goal: float) -> list[int] | None:
    """None if there is no such set."""
    # One cut has edges on at most half of all pairs. With more, the program's LP is weak.
    dense = np.count_nonzero(weights) > graph.n**2 / 4
    try:
        return _by_branching(
            graph, weights, k, goal, _FEW_NODES if k > _FEW_FAILURES and not dense else math.inf
        )
    except _NodeLimitError:
        return _by_integer_program(graph, weights, k, goal)


def _by_integer_program(
    graph: ArrayGraph, weights: Floats, k: int, goal: float
) -> list[int] | None:
    """Keep the least weight, where an edge is kept unless one of its ends fails."""
    from scipy.optimize import LinearConstraint, milp
    from scipy.sparse import coo_array

    edges = np.flatnonzero(weights)
    n, m, scale = graph.n, len(edges), 1e6 / weights.sum()
    columns = np.concatenate([graph.tails[edges], graph.heads[edges], n + np.arange(m)])
    covering = coo_array((np.ones(3 * m), (np.tile(np.arange(m), 3), columns)), (m, n + m))
    is_vertex = (np.arange(n + m) < n).astype(np.float64)
    least_kept = (weights.sum() - goal) * scale
    found = milp(
        np.concatenate([np.zeros(n), weights[edges] / weights.sum() * 1e6]),
        integrality=is_vertex,
        bounds=(0, 1),
        constraints=[LinearConstraint(covering, lb=1), LinearConstraint(is_vertex, ub=k)],
        options={"mip_rel_gap": 1e-10, "presolve": False, "time_limit": _MAX_SECONDS},
    )
    if found.x is not None:
        failed = found.x[:n] > 0.5
        if failed.sum() <= k and weights[failed[graph.tails] | failed[graph.heads]].sum() > goal:
            return [int(vertex) for vertex in np.flatnonzero(failed)]
    if found.status != 0 and not (found.mip_dual_bound or 0) >= least_kept:
        raise UndecidedError(
            f"In {_MAX_SECONDS} s no worse failure was found, but neither was one ruled out."
        )
    return None


def _by_branching(
    graph: ArrayGraph, weights: Floats, k: int, goal: float, most_nodes: float
) -> list[int] | None:
    """Each node takes the candidate that would remove the most, or drops it."""
    from scipy.sparse import csr_array

    matrix = csr_array((weights, (graph.tails, graph.heads)), shape=(graph.n, graph.n))
    matrix = matrix + matrix.T
    table = matrix.toarray() if graph.n <= 2000 else None
    nodes: list[tuple[list[int], float, np.ndarray, Floats]]
    nodes = [([], goal, np.arange(graph.n), matrix.sum(axis=1))]
    while nodes:
        if (most_nodes := most_nodes - 1) < 0:
            raise _NodeLimitError
        chosen, missing, candidates, gains = nodes.pop()
        if missing < 0:
            return chosen
        places = min(k - len(chosen), len(candidates))
        order = np.argsort(-gains, kind="stable")
        if places == 0 or gains[order[:places]].sum() <= missing:
            continue
        useful = gains[order] + gains[order[: places - 1]].sum() > missing
        candidates, gains = candidates[order[useful]], gains[order[useful]]
        if len(candidates) == 0:
            continue
        if table is not None and 1 < places <= len(candidates) <= _MAX_CANDIDATES_IN_A_TABLE:
            # Each member shares at least its lightest edges with the other members.
            shared = np.sort(table[candidates[:, None], candidates], axis=1)[:, :places].sum(axis=1)
            if np.sort(gains - shared / 2)[-places:].sum() <= missing:
                continue
        first, rest = int(candidates[0]), candidates[1:]
        row = matrix[[first]].toarray()[0] if table is None else table[first]
        nodes.append((chosen, missing, rest, gains[1:]))
        nodes.append(([*chosen, first], missing - gains[0], rest, gains[1:] - row[rest]))
    return None
