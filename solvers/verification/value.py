"""Checks that the stated failure leaves the stated value, and that no failure leaves less."""

import numpy as np

from solvers.verification.claim import (
    TOLERANCE,
    Claim,
    agree,
    check_distribution,
    ends_within,
    require,
)
from solvers.verification.cover import set_that_removes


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
    if (worse := set_that_removes(graph, weights, k, total - left + margin)) is not None:
        names = ", ".join(str(graph.labels[vertex]) for vertex in worse)
        require(False, f"The stated failure is not the worst: losing {names} leaves less.")
