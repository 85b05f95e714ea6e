"""One game on one graph, with its solver settings and its instructions."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ftviz.graphs.document import Document, Settings
from ftviz.phrases import count
from ftviz.play.feedback import Feedback
from ftviz.play.instance import Instance, bit_string, largest_k
from ftviz.play.positions import Game, Position, feedback_for, initial_position
from solvers import Result
from solvers.internal import ADAPTIVE, CATALOGUE, OBLIVIOUS

# The player waits this long for a score at the most.
_TIME_LIMIT = 5.0


@dataclass(frozen=True)
class Turn:
    position: Position
    solution_seen: bool
    feedback: Feedback | None

    @property
    def stars(self) -> int:
        score = self.feedback.score if self.feedback else None
        return score.stars if score and not self.solution_seen else 0


@dataclass(frozen=True)
class Match:
    game: Game
    document: Document
    # Solving with these gives the answer to match, or the cut to attack.
    settings: Settings

    @classmethod
    def of(cls, game: Game, document: Document, shared: Settings) -> Match:
        """With the shared k and weights, as far as the games allow."""
        settings = Settings(
            k=min(max(shared.k, 1), largest_k(document.graph)),
            adversary=OBLIVIOUS if game == "mix" else ADAPTIVE,
            time_limit=_TIME_LIMIT,
            ignore_weights=shared.ignore_weights and not document.graph.unweighted,
        )
        return cls(game, document, settings)

    def against(self, algorithm: str, seed: int) -> Match:
        return replace(self, settings=replace(self.settings, algorithm=algorithm, seed=seed))

    @cached_property
    def instance(self) -> Instance:
        return Instance(self.settings.problem(self.document).graph, self.settings.k)

    @property
    def score_key(self) -> str:
        """Equal for the same game on the same graph with the same k."""
        settings = self.settings
        return f"{self.game} {self.document.fingerprint} {settings.k} {settings.ignore_weights}"

    def key(self, result: Result | None) -> str:
        """Identifies the player's position. That of an attack also depends on the cut attacked."""
        if self.game != "attack" or result is None:
            return self.score_key
        return f"{self.score_key} {self.settings.algorithm} {bit_string(result.record.sides[0])}"

    @property
    def instructions(self) -> str:
        vertices = count(self.settings.k, "vertex", "vertices")
        if self.game == "cut":
            return f"Build a cut that stays heavy when the adversary removes {vertices}."
        if self.game == "mix":
            return f"Mix cuts so that no failure of {vertices} hurts much on average."
        opponent = CATALOGUE[self.settings.algorithm].title
        return f"Remove {vertices} to take the most from this cut, made by “{opponent}”."

    def turn(self, message: dict[str, Any], result: Result | None) -> Turn:
        """Evaluate the position in the board's message, or the initial one if it has none."""
        position = message.get("position", initial_position(self.game, self.instance))
        feedback = feedback_for(self.game, self.instance, position, result)
        return Turn(position, message.get("solutionSeen") is True, feedback)

    def continuation(self, algorithm: str, position: Position) -> Settings:
        """The settings with which `algorithm` carries on from the player's cut."""
        side = self.instance.side(position["side"])
        start = tuple(
            name for name, inside in zip(self.document.names, side, strict=True) if inside
        )
        return replace(self.settings, algorithm=algorithm, time_limit=None, start=start)
