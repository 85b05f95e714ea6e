"""The best mix and the best bound of a run, reported and recorded as they change."""

from __future__ import annotations

from typing import Any

import numpy as np

from solvers.arrays import Floats, Side
from solvers.maxcut.certificate import Certificate
from solvers.oblivious.game import NOISE, Game, Mix
from solvers.problem import RELATIVE_TOLERANCE, Guarantee, Outcome
from solvers.run import Run


class Standing:
    """Starts from one cut, so there is always an answer to hand back."""

    def __init__(self, game: Game, run: Run, side: Side) -> None:
        self.game, self.run = game, run
        self.mix = game.measure([game.add_cut(side)], np.ones(1))
        self.bound = game.ceiling
        self.certificate: Certificate | None = None
        run.report(value=self.mix.value, bound=self.bound)

    @property
    def proven(self) -> bool:
        # Half the tolerance leaves room for the final scoring to round differently.
        return self.bound - self.mix.value <= RELATIVE_TOLERANCE / 2 * self.bound

    @property
    def sides(self) -> Side:
        return np.array([self.game.sides[cut] for cut in self.mix.cuts])

    def offer(self, mix: Mix) -> None:
        """Keep the mix if it is better, or as good with fewer cuts."""
        margin = NOISE * self.game.ceiling
        shorter = len(mix.cuts) < len(self.mix.cuts)
        if mix.value > self.mix.value + (-margin if shorter else margin):
            self.mix = mix
            self.run.report(value=mix.value)

    def offer_cut(self, side: Side) -> None:
        self.offer(self.game.measure([self.game.add_cut(side)], np.ones(1)))

    def remix(self, most_rounds: int = 1000) -> Floats | None:
        """Mix the known cuts as well as can be. Returns the adversary's answering strategy."""
        if (found := self.game.equilibrium(self.run, most_rounds)) is None:
            return None
        self.offer(found[0])
        if len(self.game.sides) > 1:
            self.record("mix", mixture=self.game.mixture(found[1]))
        return found[1]

    def take_reply(self, strategy: Floats, side: Side, new: bool, bound: float = np.inf) -> None:
        """Take in a reply to the strategy, with any bound on all replies to it."""
        game, bound_before = self.game, self.bound
        worth = float(game.surviving_weights(strategy) @ game.graph.crossing(side))
        held_to = game.best_known(strategy)[1]
        if new:
            game.add_cut(side)
        self.lower_bound_to(bound)
        self.record(
            "reply",
            side,
            mixture=game.mixture(strategy),
            held_to=held_to,
            worth=worth,
            exact=bound <= worth * (1 + RELATIVE_TOLERANCE),
            new=new,
            bound_before=bound_before,
        )

    def lower_bound_to(self, bound: float) -> None:
        self.bound = min(self.bound, bound)
        self.run.report(bound=self.bound)

    def certify(self, certificate: Certificate) -> None:
        if self.certificate is None or certificate.bound < self.certificate.bound:
            self.certificate = certificate
        self.lower_bound_to(certificate.bound)

    def record(self, kind: str, side: Side | None = None, **data: Any) -> None:
        """Every step carries the standing, so that a thinned trace still reads."""
        self.run.record(
            kind,
            side,
            cuts=tuple(self.game.sides[cut] for cut in self.mix.cuts),
            numbers=self.mix.cuts,
            probabilities=self.mix.probabilities,
            value=self.mix.value,
            failure=self.mix.failure,
            bound=self.bound,
            known=len(self.game.sides),
            **data,
        )

    def outcome(self, guarantee: Guarantee | None = None, **details: Any) -> Outcome:
        generated = {
            "cuts_generated": len(self.game.sides),
            "failure_sets_generated": len(self.game.failure_sets),
        }
        return Outcome(
            self.sides,
            self.mix.probabilities,
            self.bound,
            self.certificate,
            guarantee,
            generated | details,
        )
