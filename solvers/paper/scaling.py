"""The dual LP in units that floating point can bear. The paper, with exact numbers, needs none."""

from dataclasses import replace

import numpy as np

from solvers.adversary import worst_failure
from solvers.core.arrays import Floats
from solvers.core.certificate import every_edge_certificate
from solvers.core.graph import ArrayGraph
from solvers.core.mixtures import Mixture
from solvers.paper.linear_programs import DualLP
from solvers.sdp.cvxpy_model import solve_with_cvxpy

# No edge counts as more than this many units, or X would need more digits than a float has.
_WEIGHT_CAP = 1e4


class ScaledDual:
    """The unit is what the worst failure leaves if every edge crosses, so the optimum is at most 1.

    `certificate` is the best bound so far, for the graph's own weights.
    """

    def __init__(self, graph: ArrayGraph, k: int) -> None:
        all_crossing = worst_failure(graph, graph.weights, k)
        self._graph = graph
        self.unit = all_crossing.left or 1.0
        self.highest = all_crossing.left / self.unit
        self.certificate = every_edge_certificate(graph, Mixture.certain(all_crossing.vertices))
        weights = np.minimum(graph.weights, _WEIGHT_CAP * self.unit) / self.unit
        self.dual = DualLP(graph.reweighted(weights), k)

    def certify(self, X: Floats) -> None:
        """Bound the optimum by the SDP of G′, without the sets that spare a capped edge."""
        capped = self.dual.graph.weights >= _WEIGHT_CAP * (1 - 1e-9)
        shares = X * self.dual.hits[:, capped].all(axis=1)
        if not shares.any():
            return
        graph = self._graph
        mixture = Mixture.normalised(np.array(self.dual.failure_sets, dtype=np.int32), shares)
        G_prime = graph.reweighted(graph.weights * mixture.survival(graph))
        if (found := solve_with_cvxpy(G_prime).certificate).bound < self.certificate.bound:
            self.certificate = replace(found, mixture=mixture)
