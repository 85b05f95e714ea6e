"""The dual data from which a bound can be recomputed."""

from dataclasses import dataclass

from solvers.core.arrays import Floats
from solvers.core.graph import ArrayGraph
from solvers.core.mixtures import Mixture

# How W' + diag(y) was shown to have no negative eigenvalue.
DOMINANCE = "diagonal-dominance"
FACTORISATION = "factorisation"
RANDOM_PROBE = "random-probe"

# A matrix that passes the random probe has, scaled by its degrees, about this much to spare.
PROBE_MARGIN = 8e-3
# Covers the rounding in the surviving weights, their scaling and the sums of the bound.
ROUNDING = 1e-13


@dataclass(frozen=True)
class Certificate:
    """With W' the weights that survive `mixture`, both optima are at most

    (sum(W') + sum(y) − n · λ_min(W' + diag(y))) / 4.

    `y` is raised until λ_min ≥ 0, as shown by `proof`, so `bound` is (sum(W') + sum(y)) / 4.
    """

    mixture: Mixture
    y: Floats
    bound: float
    proof: str = FACTORISATION


def every_edge_certificate(graph: ArrayGraph, mixture: Mixture) -> Certificate:
    """No cut beats the weight of all surviving edges: y is the surviving degree."""
    weights = graph.weights * mixture.survival(graph)
    bound = float(weights.sum()) * (1 + ROUNDING)
    return Certificate(mixture, graph.vertex_sums(weights), bound, DOMINANCE)
