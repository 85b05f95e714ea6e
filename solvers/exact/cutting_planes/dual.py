"""A valid bound from any iterate, by moving its inequalities into the objective."""

import math

import numpy as np

from solvers.core.arrays import Floats
from solvers.core.certificate import DOMINANCE, PROBE_MARGIN, RANDOM_PROBE, ROUNDING, Certificate
from solvers.core.run import Run
from solvers.exact.contraction import Contraction
from solvers.exact.cutting_planes.relaxation import Iterate, Relaxation
from solvers.sdp.dual import Slack

# Smaller multipliers would only lengthen the certificate.
_MIN_MULTIPLIER = 1e-12
_MIN_TOLERANCE, _SHARE_OF_GAP = 2e-5, 0.06
_MAX_REFITS, _SHARE_FROM_FIT = 10, 0.3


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
        rows = iterate.rows.subset(iterate.rows.multipliers > _MIN_MULTIPLIER)
        self._rows = rows = rows.with_multipliers(rows.multipliers * relaxation.unit)
        surviving = graph.weights * self._mixture.survival(graph)
        self._weights = surviving - rows.prices(graph.m)
        self._errors = ROUNDING * (surviving + rows.prices(graph.m, absolute=True))
        self._constant = math.fsum(rows.multipliers * rows.limits)
        self._relaxation, self._iterate = relaxation, iterate
        self._vectors = iterate.vectors
        self._slack: Slack | None = None
        self.rest = self._weights - iterate.vector_costs * relaxation.unit
        self._fit(sweeps)
        lower, upper = relaxation.bounds(contraction)
        shares = np.where(self.rest > 0, upper, lower)
        self._linear = self._constant + float((self.rest * shares + 2 * self._errors).sum())

    def _fit(self, sweeps: int) -> None:
        if self._vectors is not None:
            costs = self._iterate.vector_costs
            self._vectors, _ = self._relaxation.best_vectors(self._vectors, costs, sweeps)
            self._slack = Slack(self._graph, costs * self._relaxation.unit, self._vectors)

    def refit(self, run: Run, goal: float, sweeps: int) -> int:
        """Sweep on while ill-fitting vectors cause much of the excess. Returns the sweeps made."""
        done = 0
        while self._slack is not None and done < _MAX_REFITS * sweeps and not run.should_stop():
            excess = self.estimate(run) - goal
            if excess < 0 or self._slack.shift_cost(run) < _SHARE_FROM_FIT * excess:
                break
            self._fit(sweeps)
            done += sweeps
        return done

    def estimate(self, run: Run) -> float:
        """About what `bound` will prove. Not safe: it may be too low."""
        return self._linear + (0.0 if self._slack is None else self._slack.estimate(run))

    def bound(self, run: Run, goal: float) -> float:
        """On the cuts of the contraction. It is below `goal` if that can be shown."""
        if self._slack is None:
            return self._linear
        return self._linear + self._slack.bound(self._proven(self._slack, run, goal)[0])

    def _proven(self, slack: Slack, run: Run, goal: float) -> tuple[Floats, str]:
        """A trial that fails doubles the cost, so a wide gap is given a wider margin."""
        gap = 1 - goal / max(self.estimate(run), goal)
        tolerance = max(_MIN_TOLERANCE, _SHARE_OF_GAP * min(gap, 0.03))
        return slack.proven(run, tolerance, goal - self._linear)

    def certificate(self, run: Run, goal: float) -> Certificate:
        """On all cuts, whatever the contraction."""
        graph, proof = self._graph, DOMINANCE
        y: Floats = graph.vertex_sums(np.abs(self._weights))
        if self._slack is not None:
            part, shown_by = self._proven(self._slack, run, goal)
            if shown_by != DOMINANCE:
                proof, margin = shown_by, PROBE_MARGIN if shown_by == RANDOM_PROBE else 0.0
                y = part + graph.vertex_sums(np.abs(self.rest) * (1 + margin) + self._errors)
        bound = self._constant + float((self._weights / 2 + self._errors).sum() + y.sum() / 4)
        return Certificate(self._mixture, y, bound, proof, self._rows)
