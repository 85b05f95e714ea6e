"""The best mix and the best bound of a run, reported and recorded as they change."""

from __future__ import annotations

from typing import Any

import numpy as np

from solvers.column_generation.master_problem import TOLERANCE, MasterProblem, Mix
from solvers.core.arrays import Floats, Side
from solvers.core.certificate import Certificate, stronger
from solvers.core.mixtures import Mixture
from solvers.core.problem import RELATIVE_TOLERANCE, Guarantee, Outcome
from solvers.core.repeatable import dot
from solvers.core.run import BestCuts, Run
from solvers.core.steps import MasterSolved, MixState, Priced


class MixIncumbent:
    """Starts from one cut, so there is always an answer to hand back."""

    def __init__(self, master: MasterProblem, run: Run, side: Side) -> None:
        self.master, self.run = master, run
        self.mix = master.evaluate([master.add_cut(side)], np.ones(1))
        self.bound = master.scale
        self.certificate: Certificate | None = None
        self.bounding_mixture: Mixture | None = None
        run.report(value=self.mix.value, bound=self.bound, cuts=self._cuts())

    @property
    def proven(self) -> bool:
        # Half the tolerance leaves room for the final scoring to round differently.
        return self.bound - self.mix.value <= RELATIVE_TOLERANCE / 2 * self.bound

    @property
    def state(self) -> MixState:
        mix, known = self.mix, self.master.sides
        sides = tuple(known[cut] for cut in mix.cuts)
        return MixState(
            sides, mix.cuts, mix.probabilities, mix.value, mix.failure, self.bound, len(known)
        )

    def offer(self, mix: Mix) -> None:
        """Keep the mix if it is better, or as good with fewer cuts."""
        margin = TOLERANCE * self.master.scale
        shorter = len(mix.cuts) < len(self.mix.cuts)
        if mix.value > self.mix.value + (-margin if shorter else margin):
            self.mix = mix
            self.run.report(value=mix.value, cuts=self._cuts())

    def offer_cut(self, side: Side) -> None:
        self.offer(self.master.evaluate([self.master.add_cut(side)], np.ones(1)))

    def solve_master(self, most_rounds: int = 1000) -> Floats | None:
        """Offer the best mix of the known cuts. Returns the dual, the adversary's strategy."""
        if (found := self.master.solve(self.run, most_rounds)) is None:
            return None
        self.offer(found[0])
        if len(self.master.sides) > 1:
            self.run.record(MasterSolved(self.state, self.master.mixture(found[1])))
        return found[1]

    def add_priced(self, strategy: Floats, side: Side, new: bool, bound: float = np.inf) -> None:
        """Take the cut that pricing found against the strategy, and any bound on all cuts."""
        master, bound_before = self.master, self.bound
        weight = float(dot(master.surviving_weights(strategy), master.graph.crossing(side)))
        known_best = master.best_known(strategy)[1]
        if new:
            master.add_cut(side)
        exact, mixture = bound <= weight * (1 + RELATIVE_TOLERANCE), master.mixture(strategy)
        self.tighten(bound, mixture)
        self.run.record(
            Priced(self.state, side, mixture, weight, known_best, exact, new, bound_before)
        )

    def tighten(self, bound: float, mixture: Mixture | None = None) -> None:
        if bound < self.bound:
            self.bound, self.bounding_mixture = bound, mixture
        self.run.report(bound=self.bound)

    def add_certificate(self, certificate: Certificate) -> None:
        self.certificate = stronger(self.certificate, certificate)
        self.tighten(certificate.rounded_bound(self.master.graph))

    def outcome(self, guarantee: Guarantee | None = None, **details: Any) -> Outcome:
        generated = {
            "cuts_generated": len(self.master.sides),
            "failure_sets_generated": len(self.master.failure_sets),
        }
        return Outcome(
            np.array(self.state.sides),
            self.mix.probabilities,
            self.bound,
            self.certificate,
            guarantee,
            generated | details,
            self.bounding_mixture,
        )

    def _cuts(self) -> BestCuts:
        sides = [self.master.sides[cut] for cut in self.mix.cuts]
        return BestCuts(sides, self.mix.failure, self.mix.probabilities.tolist())
