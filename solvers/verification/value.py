"""Checks that the stated failure leaves the stated value, and that no failure leaves less."""

import numpy as np

from solvers.core.arrays import Floats
from solvers.core.graph import ArrayGraph
from solvers.verification.claim import (
    TOLERANCE,
    Claim,
    agree,
    check_distribution,
    ends_within,
    require,
)

_MOST_CANDIDATES_IN_A_TABLE = 300


def check_value(claim: Claim) -> None:
    graph, k = claim.graph, claim.k
    check_distribution(claim.cuts, "cuts")
    require(len(claim.cuts) == 1 or not claim.adaptive, "An adaptive result has exactly one cut.")
    size = len(claim.failure_set)
    require(size == k, f"k is {k}, but the size of the failure set is {size}.")
    chances = np.zeros(graph.m)
    for side, probability in claim.cuts:
        chances += probability * np.not_equal(*ends_within(graph, side))
    weights = graph.weights * chances
    exact = graph.integral and len(claim.cuts) == 1 and claim.cuts[0][1] == 1
    left = float(weights[~np.logical_or(*ends_within(graph, claim.failure_set))].sum())
    for name, stated, found in (
        ("cut weight", claim.cut_weight, float(weights.sum())),
        ("value after the stated failure", claim.value, left),
    ):
        message = f"The {name} is {found:.15g}, not {stated:.15g}."
        require(stated == found if exact else agree(stated, found), message)
    if k == 0 or left == 0:
        return
    # A set that spares a capped edge leaves more than `left` either way, and light edges show.
    weights = np.minimum(weights, 2 * left)
    total = float(weights.sum())
    margin = 0.5 if exact else max(TOLERANCE * left, 1e-14 * total, 1e-315)
    if (worse := _set_that_removes(graph, weights, k, total - left + margin)) is not None:
        names = ", ".join(str(graph.labels[vertex]) for vertex in worse)
        require(False, f"The stated failure is not the worst: losing {names} leaves less.")


def _set_that_removes(graph: ArrayGraph, weights: Floats, k: int, goal: float) -> list[int] | None:
    """At most k vertices whose edges weigh more than `goal`, if there are any.

    Branch and bound: each node takes the candidate that would remove the most, or drops it.
    """
    from scipy.sparse import csr_array

    matrix = csr_array((weights, (graph.tails, graph.heads)), shape=(graph.n, graph.n))
    matrix = matrix + matrix.T
    table = matrix.toarray() if graph.n <= 2000 else None
    nodes: list[tuple[list[int], float, np.ndarray, Floats]]
    nodes = [([], goal, np.arange(graph.n), matrix.sum(axis=1))]
    while nodes:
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
        if table is not None and 1 < places <= len(candidates) <= _MOST_CANDIDATES_IN_A_TABLE:
            # Each member shares at least its lightest edges with the other members.
            shared = np.sort(table[candidates[:, None], candidates], axis=1)[:, :places].sum(axis=1)
            if np.sort(gains - shared / 2)[-places:].sum() <= missing:
                continue
        first, rest = int(candidates[0]), candidates[1:]
        row = matrix[[first]].toarray()[0] if table is None else table[first]
        nodes.append((chosen, missing, rest, gains[1:]))
        nodes.append(([*chosen, first], missing - gains[0], rest, gains[1:] - row[rest]))
    return None
