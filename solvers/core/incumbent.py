"""The incumbent: the best cut so far, with the best bound and the cutoff for pruning."""

import math
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from solvers.adversary import (
    Failure,
    WorstFailureNotFoundError,
    failure_of,
    harmful_failure,
    is_many,
    searches_end_with,
    worst_failure,
)
from solvers.core.arrays import Side
from solvers.core.certificate import Certificate, stronger
from solvers.core.graph import ArrayGraph
from solvers.core.run import BestCuts, Run
from solvers.core.steps import BetterBound, BetterCut, BoundMethod
from solvers.core.units import common_unit

# Where weights have no common unit, a cut must be better by this share to count as better.
_MIN_IMPROVEMENT = 1e-10
_ROUNDING = 1e-12
_MIN_PATIENCE, _PATIENCE_FACTOR = 1.0, 3


class Incumbent:
    """For k failures within `among`. It is `proven` once its value is `ratio` of the bound."""

    def __init__(
        self, graph: ArrayGraph, k: int, among: Sequence[int] | None, ratio: float, run: Run
    ) -> None:
        self.graph = graph
        self.k = k
        self.among = among
        self.run = run
        self.side = np.zeros(graph.n, dtype=np.bool_)
        self.value = 0.0
        self.bound = math.inf
        self.certificate: Certificate | None = None
        self.nodes = 0
        # The worst failure if every edge crossed, or for a large k a harmful one.
        self.all_crossing = harmful_failure(graph, graph.weights, k, among)
        self.failure = self.all_crossing.vertices
        self._ratio = ratio
        self._longest_search = 0.0
        self._unit = common_unit(graph)
        self._lightest = float(graph.weights[graph.weights > 0].min(initial=math.inf))
        self._slack = 0.0 if graph.integral else _ROUNDING
        self.tighten(self.all_crossing.left * (1 + self._slack), "every-edge")

    @property
    def cutoff(self) -> float:
        """Cuts worth less than this can be pruned."""
        if self._unit:
            return (self._units_pruned() + 1) * self._unit * (1 - self._slack)
        return self._most_pruned() or self._lightest * (1 - _ROUNDING)

    @property
    def proven(self) -> bool:
        return self.bound < self.cutoff or self.bound <= self._most_pruned() * (1 + 2 * self._slack)

    def offer(self, side: Side) -> Failure:
        """Score a cut, and keep it if it is the best yet."""
        began = self.run.seconds
        failure = worst_failure(self.graph, self.graph.crossing_weights(side), self.k, self.among)
        self._longest_search = max(self._longest_search, self.run.seconds - began)
        if failure.left > self.value:
            self.side, self.value, self.failure = side.copy(), failure.left, failure.vertices
            self.run.record(BetterCut(self.value, self.bound, self.nodes, self.side))
            self.run.report(value=self.value, cuts=BestCuts([self.side], self.failure))
        return failure

    def offer_if_promising(self, side: Side) -> None:
        """Like `offer`, but first try failures that are much cheaper to find than the worst."""
        graph, weights = self.graph, self.graph.crossing_weights(side)
        if failure_of(graph, weights, self.failure).left <= self.value:
            return
        if not is_many(graph.n, self.k) or self.value == 0:
            self.offer(side)
        elif harmful_failure(graph, weights, self.k, self.among).left > self.value:
            # Now and then one cut takes a hundred times longer to score than others as good.
            patience = max(_MIN_PATIENCE, _PATIENCE_FACTOR * self._longest_search)
            with searches_end_with(self.run, patience), suppress(WorstFailureNotFoundError):
                self.offer(side)

    def add_certificate(self, certificate: Certificate) -> None:
        self.certificate = stronger(self.certificate, certificate)
        self.tighten(
            certificate.bound, "cutting-planes" if len(certificate.inequalities) else "sdp"
        )

    def tighten(self, bound: float, method: BoundMethod) -> None:
        """Take a bound on all cuts, rounded down to the weights' common unit."""
        if self._unit and bound < self.bound:
            units = math.floor(bound / self._unit * (1 + self._slack))
            bound = units * self._unit * (1 + self._slack / 2)
        elif bound < self._lightest * (1 - _ROUNDING):
            bound = 0.0
        if bound < self.bound:
            self.bound = bound
            self.run.record(BetterBound(self.value, bound, self.nodes, method))
            self.run.report(bound=bound)

    def tighten_unpruned(self, bound: float, method: BoundMethod) -> None:
        """Take a bound on the cuts that have not been pruned."""
        self.tighten(max(bound, self._most_pruned()), method)

    def _most_pruned(self) -> float:
        """The most that a pruned cut can be worth."""
        if self._unit:
            return self._units_pruned() * self._unit * (1 + self._slack / 2)
        return self.value * max(1 + _MIN_IMPROVEMENT, (1 - 4 * _ROUNDING) / self._ratio)

    def _units_pruned(self) -> int:
        units = round(self.value / self._unit)
        return max(units, math.floor(units / self._ratio * (1 - 4 * _ROUNDING)))
