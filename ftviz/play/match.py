"""One game on one graph: what the solver is asked, and what the player is told."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ftviz.graphs.document import Document, Settings
from ftviz.phrases import count
from ftviz.play.referee import Game, Position, opening, reply_to
from ftviz.play.table import Reply, Table, largest_k, letters_of
from solvers import Result
from solvers.internal import ADAPTIVE, CATALOGUE, OBLIVIOUS

# The player waits this long for a score at the most.
_TIME_LIMIT = 5.0


@dataclass(frozen=True)
class Turn:
    position: Position
    # Whether the player has seen the solution.
    peeked: bool
    reply: Reply | None

    @property
    def stars(self) -> int:
        score = self.reply.score if self.reply else None
        return score.stars if score and not self.peeked else 0


@dataclass(frozen=True)
class Match:
    game: Game
    document: Document
    # They give the answer to match, or the cut to attack.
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
    def table(self) -> Table:
        return Table(self.settings.problem(self.document).graph, self.settings.k)

    @property
    def stakes(self) -> str:
        """Equal for the same game on the same graph with the same k."""
        settings = self.settings
        return f"{self.game} {self.document.fingerprint} {settings.k} {settings.ignore_weights}"

    def key(self, result: Result | None) -> str:
        """An attack belongs to the cut it was made on. Other games need not wait for a result."""
        if self.game != "attack" or result is None:
            return self.stakes
        return f"{self.stakes} {self.settings.algorithm} {letters_of(result.record.sides[0])}"

    @property
    def mission(self) -> str:
        vertices = count(self.settings.k, "vertex", "vertices")
        if self.game == "cut":
            return f"Build a cut that stays heavy when the adversary removes {vertices}."
        if self.game == "mix":
            return f"Mix cuts so that no failure of {vertices} hurts much on average."
        opponent = CATALOGUE[self.settings.algorithm].title
        return f"Remove {vertices} and wreck this cut, made by “{opponent}”."

    def turn(self, message: dict[str, Any], result: Result | None) -> Turn:
        """The reply to the position in the board's message, or else to the opening."""
        position = message.get("position", opening(self.game, self.table))
        reply = reply_to(self.game, self.table, position, result)
        return Turn(position, message.get("peeked") is True, reply)

    def continuation(self, algorithm: str, position: Position) -> Settings:
        """The settings with which `algorithm` carries on from the player's cut."""
        side = self.table.side(position["side"])
        start = tuple(
            name for name, inside in zip(self.document.names, side, strict=True) if inside
        )
        return replace(self.settings, algorithm=algorithm, time_limit=None, start=start)
