"""Theorem 1.2: binary search on Y, the ellipsoid method on X, then the LP over the cuts met."""

from __future__ import annotations

import importlib
import math
from dataclasses import replace
from typing import Any

import numpy as np

from solvers.adversary import worst_failure
from solvers.arrays import Floats, Side
from solvers.compiled import LOADING
from solvers.maxcut.blas import single_threaded_blas
from solvers.maxcut.certificate import Certificate
from solvers.maxcut.dual import every_edge_certificate
from solvers.maxcut.mixtures import certain, exact_mixture, surviving_weights
from solvers.maxcut.stated_sdp import solve_stated_sdp
from solvers.oblivious.ellipsoid_body import Ellipsoid, log_simplex_volume
from solvers.oblivious.guarantee import measured_guarantee, reaches_ratio
from solvers.oblivious.separation import FEASIBLE, NEW_CUT, DualLP, Verdict, separate
from solvers.oblivious.stated_lp import solve_primal
from solvers.problem import Outcome, Problem
from solvers.run import Run

STAND_IN = (
    "The paper's oracle rounds the SDP by a derandomised method that is too slow to run. Here "
    "seeded hyperplanes are drawn until a cut provably has 0.8785 of the SDP's bound."
)
# As shares of the ceiling: the search ends at the first, or goes on if the ratio is not yet shown.
PRECISION = 1e-4
_FINEST_PRECISION = 1e-7
# No edge counts as more than this many ceilings, or X would need more digits than a float has.
_HEAVIEST = 1e4
_STEPS_BETWEEN_POLLS = 32
# Ordinary steps are recorded one by one at first, then whenever their number has doubled.
_FIRST_STEPS = 4


def solve(problem: Problem, run: Run) -> Outcome:
    with run.off_the_clock(LOADING):
        importlib.import_module("cvxpy")
    with single_threaded_blas():
        search = _Search(problem, run)
        search.bisect_to(PRECISION)
        sides, probabilities, value = search.mix()
        if not reaches_ratio(value, search.certificate.bound):
            search.bisect_to(_FINEST_PRECISION)
            sides, probabilities, value = search.mix()
    details = {
        "stand_in": STAND_IN,
        "dimensions": len(search.dual.failure_sets),
        "guesses": search.guesses,
        "ellipsoid_steps": search.steps,
        "cuts_generated": len(search.dual.sides),
    }
    certificate = search.certificate
    guarantee = measured_guarantee(value, certificate.bound)
    return Outcome(sides, probabilities, certificate.bound, certificate, guarantee, details)


class _Search:
    """Weights and Y are in ceilings: what the worst failure leaves if every edge crosses."""

    def __init__(self, problem: Problem, run: Run) -> None:
        self._graph, self._k, self._run = problem.graph, problem.k, run
        self._rng = np.random.default_rng(problem.seed)
        heaviest = worst_failure(self._graph, self._graph.weights, self._k)
        self.certificate = every_edge_certificate(self._graph, certain(heaviest.vertices))
        self._unit = heaviest.left or 1.0
        weights = np.minimum(self._graph.weights, _HEAVIEST * self._unit) / self._unit
        self.dual = DualLP(self._graph.reweighted(weights), self._k)
        self._low, self._high = 0.0, float(heaviest.left > 0)
        self._guess = self._high / 2
        self.guesses = self.steps = 0
        self._ball = self._start = Ellipsoid.around_simplex(len(self.dual.failure_sets))
        # Pictures show the plane of the two most harmful failure sets.
        self._plane: list[int] = np.argsort(-self.dual.hits @ weights, stable=True)[:2].tolist()
        run.report("searching", bound=self.certificate.bound)
        self._record("start", self._ball, plane=[self.dual.failure_sets[i] for i in self._plane])

    def bisect_to(self, precision: float) -> None:
        while self._high - self._low > precision and not self._run.should_stop():
            self._guess = (self._low + self._high) / 2
            self.guesses += 1
            self._try_guess(precision / 10)

    def _try_guess(self, slack: float) -> None:
        """Find an X that the oracle accepts for the guess, or show that guess − slack has none.

        If it had one, every X near it would pass for the guess: a small copy of the simplex.
        """
        dimensions = len(self.dual.failure_sets)
        scale = slack / self.dual.graph.total_weight
        smallest = log_simplex_volume(dimensions) + dimensions * math.log(scale)
        body = self._start
        while self.steps % _STEPS_BETWEEN_POLLS or not self._run.should_stop():
            verdict = separate(self.dual, body.centre, self._guess, self._run, self._rng)
            if verdict.kind == FEASIBLE:
                # Every later guess is lower, so what this ellipsoid left out stays out.
                self._high, self._start = self._guess, body
                self._certify(body.centre)
                self._record(FEASIBLE, body, verdict)
                return
            self.steps += 1
            smaller = body.cut(verdict.normal, verdict.limit)
            doubled = self.steps <= _FIRST_STEPS or self.steps.bit_count() == 1
            if verdict.kind == NEW_CUT or doubled:
                after = None if smaller is None else smaller.shadow(self._plane)
                self._record(verdict.kind, smaller or body, verdict, before=body, after=after)
            if smaller is None or smaller.log_volume < smallest:
                self._low = self._guess
                self._record("infeasible", body, verdict, emptied=smaller is None)
                return
            if verdict.kind == NEW_CUT and self._run.should_stop():
                return
            body = smaller

    def _certify(self, x: Floats) -> None:
        """Bound the optimum by the SDP of G′, for the real weights and with X scaled up to 1."""
        capped = self.dual.graph.weights >= _HEAVIEST * (1 - 1e-9)
        shares = x * self.dual.hits[:, capped].all(axis=1)
        if not shares.any():
            return
        mixture = exact_mixture(np.array(self.dual.failure_sets, dtype=np.int32), shares)
        reweighted = self._graph.reweighted(surviving_weights(self._graph, mixture))
        found: Certificate = solve_stated_sdp(reweighted).certificate
        if found.bound < self.certificate.bound:
            self.certificate = replace(found, mixture=mixture)
            self._run.report(bound=found.bound)

    def mix(self) -> tuple[Side, Floats, float]:
        """The primal LP over the cuts collected, and the exact worst case of its solution."""
        dual, graph = self.dual, self._graph
        if not dual.sides:
            dual.collect(self._rng.random(graph.n) < 0.5)
        sides, probabilities = np.array(dual.sides), solve_primal(dual.cut_weights, dual.losses)
        weights = graph.weights * graph.crossing_chances(sides, probabilities)
        value = worst_failure(graph, weights, self._k).left
        self._run.report("mixing", value=value)
        self._record("primal", self._start, cuts=sides, probabilities=probabilities)
        return sides, probabilities, value

    def _record(
        self,
        kind: str,
        body: Ellipsoid,
        verdict: Verdict | None = None,
        before: Ellipsoid | None = None,
        **data: Any,
    ) -> None:
        """`before` is the ellipsoid whose centre was asked about, if a step has been made since."""
        asked = before or body
        self._run.record(
            kind,
            None if verdict is None else verdict.side,
            x=asked.centre,
            shadow=asked.shadow(self._plane),
            log_volume=body.log_volume,
            weight=0.0 if verdict is None else verdict.weight * self._unit,
            guess=self._guess * self._unit,
            low=self._low * self._unit,
            high=self._high * self._unit,
            bound=self.certificate.bound,
            guesses=self.guesses,
            steps=self.steps,
            known=len(self.dual.sides),
            **data,
        )
