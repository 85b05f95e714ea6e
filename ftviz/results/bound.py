"""What a result's upper bound rests on: a certificate that anyone can check, or a search."""

import math

from solvers import Result
from solvers.internal import (
    ADAPTIVE,
    Certificate,
    Mixture,
    common_unit,
    every_edge_certificate,
    harmful_failure,
)


def root_certificate(result: Result, plain: Certificate) -> Certificate:
    """The run's best certificate: one with inequalities, or else `plain`."""
    own = result.record.certificate
    return own if own is not None and len(own.inequalities) and own.bound < plain.bound else plain


def plain_certificate(result: Result) -> Certificate:
    """That of the plain SDP, or the total weight left by a failure if that is lower."""
    graph, best = result.record.problem.graph, result.record.certificate
    own = None if best is None else best.without_inequalities()
    heaviest = harmful_failure(graph, graph.weights, result.k)
    if own is not None and own.bound < heaviest.left:
        return own
    return every_edge_certificate(graph, Mixture.certain(heaviest.vertices))


def follows_from(result: Result, certificate: Certificate) -> bool:
    """Whether the result's bound is no lower than the certificate's, rounded down if it may be."""
    graph = result.record.problem.graph
    root = certificate.bound
    if result.adversary != ADAPTIVE and result.k > 0:
        root = certificate.rounded_bound(graph)
    else:
        if unit := common_unit(graph):
            root = math.floor(root / unit) * unit
        elif root < graph.weights.min(initial=math.inf) * (1 - 1e-8):
            root = 0.0
    return result.upper_bound >= root * (1 - 5e-10)
