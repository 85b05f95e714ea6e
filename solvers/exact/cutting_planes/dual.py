"""A valid bound from any iterate, by moving its inequalities into the objective."""

import math

import numpy as np

from solvers.core.arrays import Floats
from solvers.core.certificate import DOMINANCE, PROBE_MARGIN, RANDOM_PROBE, Certificate
from solvers.core.run import Run
from solvers.exact.contraction import Contraction
from solvers.exact.cutting_planes.relaxation import Iterate, Relaxation
from solvers.sdp.dual import Slack

# Smaller multipliers would only lengthen the certificate.
_LEAST_MULTIPLIER = 1e-12
_ROUNDING = 1e-13
_TOLERANCE = 1e-4


class Dual:
    """Every cut is worth at most bᵀλ plus its weight under w′ − Aᵀλ.

    Those weights are split in two: the SDP bounds the vectors' part, and the `rest` is bounded
    edge by edge. `sweeps` first fit the vectors to their part.
    """

    def __init__(
        self, relaxation: Relaxation, iterate: Iterate, contraction: Contraction, sweeps: int
    ) -> None:
        self._graph = graph = relaxation.graph
        self._mixture = iterate.mixture
        rows = iterate.rows.subset(iterate.rows.multipliers > _LEAST_MULTIPLIER)
        self._rows = rows = rows.with_multipliers(rows.multipliers * relaxation.unit)
        surviving = graph.weights * self._mixture.survival(graph)
        self._weights = surviving - rows.prices(graph.m)
        self._errors = _ROUNDING * (surviving + rows.prices(graph.m, absolute=True))
        self._constant = math.fsum(rows.multipliers * rows.limits)
        self._slack, self.rest = None, self._weights
        if iterate.vectors is not None:
            vectors, _ = relaxation.best_vectors(iterate.vectors, iterate.vector_costs, sweeps)
            costs = iterate.vector_costs * relaxation.unit
            self._slack, self.rest = Slack(graph, costs, vectors), self._weights - costs
        lower, upper = relaxation.bounds(contraction)
        shares = np.where(self.rest > 0, upper, lower)
        self._linear = self._constant + float((self.rest * shares + 2 * self._errors).sum())

    def estimate(self, run: Run) -> float:
        """About what `bound` will prove. Not safe: it may be too low."""
        return self._linear + (0.0 if self._slack is None else self._slack.estimate(run))

    def bound(self, run: Run, goal: float) -> float:
        """On the cuts of the contraction. It is below `goal` if that can be shown."""
        if self._slack is None:
            return self._linear
        y, _ = self._slack.proven(run, _TOLERANCE, goal - self._linear)
        return self._linear + self._slack.bound(y)

    def certificate(self, run: Run, goal: float) -> Certificate:
        """On all cuts, whatever the contraction."""
        graph, proof = self._graph, DOMINANCE
        y: Floats = graph.vertex_sums(np.abs(self._weights))
        if self._slack is not None:
            part, shown_by = self._slack.proven(run, _TOLERANCE, goal - self._linear)
            if shown_by != DOMINANCE:
                proof, margin = shown_by, PROBE_MARGIN if shown_by == RANDOM_PROBE else 0.0
                y = part + graph.vertex_sums(np.abs(self.rest) * (1 + margin) + self._errors)
        bound = self._constant + float((self._weights / 2 + self._errors).sum() + y.sum() / 4)
        return Certificate(self._mixture, y, bound, proof, self._rows)
