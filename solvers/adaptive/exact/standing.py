"""The best cut and the best bound so far, and what a better cut would have to be worth."""

import math
from collections.abc import Sequence

import numpy as np

from solvers.adaptive.exact.units import common_unit
from solvers.adversary import Failure, failure_of, worst_failure
from solvers.arrays import Side
from solvers.graph import ArrayGraph
from solvers.run import Run

# Where weights have no common unit, a cut must be better by this share to count as better.
_WORTHWHILE = 1e-10
_ROUNDING = 1e-12


class Standing:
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
        self.nodes = 0
        self.heaviest = worst_failure(graph, graph.weights, k, among)
        self.failure = self.heaviest.vertices
        self._ratio = ratio
        self._unit = common_unit(graph)
        self._lightest = float(graph.weights[graph.weights > 0].min(initial=math.inf))
        self._slack = 0.0 if graph.integral else _ROUNDING
        self.limit(self.heaviest.left * (1 + self._slack), "every-edge")

    @property
    def needed(self) -> float:
        """Cuts worth less than this are not worth finding."""
        if self._unit:
            return (self._units_conceded() + 1) * self._unit * (1 - self._slack)
        return self._conceded() or self._lightest * (1 - _ROUNDING)

    @property
    def settled(self) -> bool:
        return self.bound < self.needed or self.bound <= self._conceded() * (1 + 2 * self._slack)

    def offer(self, side: Side) -> Failure:
        """Score a cut, and keep it if it is the best yet."""
        failure = worst_failure(self.graph, self.graph.crossing_weights(side), self.k, self.among)
        if failure.left > self.value:
            self.side, self.value, self.failure = side.copy(), failure.left, failure.vertices
            self.run.record("improve", side, value=self.value, bound=self.bound, nodes=self.nodes)
            self.run.report(value=self.value)
        return failure

    def offer_if_promising(self, side: Side) -> None:
        """Spare the adversary a cut that the best cut's worst failure already rules out."""
        if (
            failure_of(self.graph, self.graph.crossing_weights(side), self.failure).left
            > self.value
        ):
            self.offer(side)

    def limit(self, bound: float, method: str) -> None:
        """Take in a bound on all cuts."""
        if self._unit and bound < self.bound:
            units = math.floor(bound / self._unit * (1 + self._slack))
            bound = units * self._unit * (1 + self._slack / 2)
        elif bound < self._lightest * (1 - _ROUNDING):
            bound = 0.0
        if bound < self.bound:
            self.bound = bound
            self.run.record("bound", bound=bound, value=self.value, nodes=self.nodes, method=method)
            self.run.report(bound=bound)

    def limit_rest(self, bound: float, method: str) -> None:
        """Take in a bound on the cuts not yet ruled out as worth less than `needed`."""
        self.limit(max(bound, self._conceded()), method)

    def _conceded(self) -> float:
        """The most that a cut below `needed` can be worth."""
        if self._unit:
            return self._units_conceded() * self._unit * (1 + self._slack / 2)
        return self.value * max(1 + _WORTHWHILE, (1 - 4 * _ROUNDING) / self._ratio)

    def _units_conceded(self) -> int:
        units = round(self.value / self._unit)
        return max(units, math.floor(units / self._ratio * (1 - 4 * _ROUNDING)))
