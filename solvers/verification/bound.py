"""Recomputes the root bound from a certificate, and compares the stated bound with it."""

import math

import numpy as np

from solvers.core.certificate import DOMINANCE, RANDOM_PROBE
from solvers.verification import semidefinite
from solvers.verification.claim import (
    TOLERANCE,
    Claim,
    ClaimedCertificate,
    agree,
    check_distribution,
    ends_within,
    require,
)
from solvers.verification.inequalities import combine


def check_bound(claim: Claim) -> float:
    """Returns the root bound: what the certificates prove without any search."""
    plain = root = _root_bound(claim, claim.certificate)
    if (planes := claim.cutting_planes) is not None:
        root = min(plain, _root_bound(claim, planes))
    stated, value = claim.upper_bound, claim.value
    whole = claim.graph.integral and claim.one_cut_is_best
    require(stated >= value, f"The upper bound {stated:.15g} is below the value {value:.15g}.")
    closed = stated == value if whole else stated - value <= TOLERANCE * stated
    require(closed or not claim.optimal, "It is called optimal, but its bound is above its value.")
    require(claim.optimal or not closed, "Its bound meets its value, but it is not called optimal.")
    highest = root * (1 + TOLERANCE) + 1e-315
    message = f"The certificate gives the bound {root:.15g}, not {stated:.15g}."
    require(stated <= highest, message)
    require(not whole or stated == math.floor(stated), message)
    if not claim.searched:
        require(stated >= _rounded_down(claim, plain, claim.one_cut_is_best), message)
    if planes is not None and claim.by_cutting_planes:
        # Against one fixed failure, a mix keeps no more than its best cut.
        one_cut = claim.one_cut_is_best or (len(planes.failures) == 1 and root < plain)
        require(stated >= _rounded_down(claim, root, one_cut), message)
    return root


def _root_bound(claim: Claim, certificate: ClaimedCertificate) -> float:
    """bᵀλ + (sum(W') + sum(y)) / 4, once W' + diag(y) is seen to be semidefinite.

    W' is what survives the failures, less the inequalities' Aᵀλ.
    """
    graph = claim.graph
    check_distribution(certificate.failures, "certificate's failure sets")
    survival = np.zeros(graph.m)
    for vertices, probability in certificate.failures:
        require(len(vertices) <= claim.k, "A set in the certificate has more than k vertices.")
        survival += probability * ~np.logical_or(*ends_within(graph, vertices))
    combined = combine(graph, certificate.inequalities)
    weights = graph.weights * survival - combined.prices
    bound = float(np.maximum(weights, 0).sum()) + combined.limit
    if (y := certificate.y) is None:
        require(certificate.proof == DOMINANCE, "The certificate has no y.")
    else:
        by_probe = certificate.proof == RANDOM_PROBE
        bound = float(weights.sum()) / 2 + float((y / 4).sum()) + combined.limit
        require(
            semidefinite.holds(graph, weights, y, by_probe, bound),
            "The certificate proves nothing: W' + diag(y) has a negative eigenvalue.",
        )
    message = "The multipliers are so large that rounding errors could hide a higher bound."
    require(1e-15 * combined.size <= TOLERANCE * bound, message)
    message = f"The certificate's data give {bound:.15g}, not its {certificate.bound:.15g}."
    require(agree(bound, certificate.bound), message)
    return bound


def _rounded_down(claim: Claim, root: float, one_cut: bool) -> float:
    """The lowest bound that follows from `root`, with the tolerance taken off."""
    weights, unit = claim.graph.weights, claim.weight_unit
    if one_cut and root < weights.min(initial=math.inf) * (1 - TOLERANCE):
        return 0.0
    if unit is None or not one_cut:
        return root * (1 - TOLERANCE) - 1e-315
    require(unit > 0 and claim.graph.total_weight / 2**53 < unit, "The weight unit is too small.")
    counts = weights / unit
    require(
        np.allclose(counts, np.rint(counts), rtol=1e-13, atol=0),
        f"Not every weight is a multiple of {unit:.15g}.",
    )
    return math.floor(root / unit * (1 + 5e-14)) * unit * (1 - TOLERANCE)
