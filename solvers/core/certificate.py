"""The dual data from which a bound can be recomputed."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

from solvers.core.arrays import Floats
from solvers.core.graph import ArrayGraph
from solvers.core.inequalities import Inequalities
from solvers.core.mixtures import Mixture
from solvers.core.units import common_unit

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
    With `inequalities` Ax ≤ b, their multipliers λ take Aᵀλ off the weights and add bᵀλ.
    """

    mixture: Mixture
    y: Floats
    bound: float
    proof: str = FACTORISATION
    inequalities: Inequalities = field(default_factory=Inequalities)
    # With inequalities, the best certificate known that has none.
    plain: Certificate | None = None

    def rounded_bound(self, graph: ArrayGraph) -> float:
        """Against one fixed failure a cut keeps a sum of weights, so even mixes round down."""
        if len(self.inequalities) and len(self.mixture.sets) == 1 and (unit := common_unit(graph)):
            return math.floor(self.bound / unit) * unit * (1.0 if graph.integral else 1 + ROUNDING)
        return self.bound

    def without_inequalities(self) -> Certificate | None:
        return self.plain if len(self.inequalities) else self


def stronger(known: Certificate | None, found: Certificate) -> Certificate:
    """The one with the lower bound, which keeps the best plain one of both."""
    both = [found] if known is None else [known, found]
    best = min(both, key=lambda each: each.bound)
    plain = filter(None, (each.without_inequalities() for each in both))
    if not len(best.inequalities):
        return best
    return replace(best, plain=min(plain, key=lambda each: each.bound, default=None))


def every_edge_certificate(graph: ArrayGraph, mixture: Mixture) -> Certificate:
    """No cut beats the weight of all surviving edges: y is the surviving degree."""
    weights = graph.weights * mixture.survival(graph)
    bound = float(weights.sum()) * (1 + ROUNDING)
    return Certificate(mixture, graph.vertex_sums(weights), bound, DOMINANCE)
