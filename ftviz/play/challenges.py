"""For each game, samples of the gallery to win in turn, easiest first."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from ftviz.graphs.document import Document, Settings
from ftviz.graphs.gallery import find_sample, open_sample
from ftviz.play.match import Match
from ftviz.play.positions import Game


@dataclass(frozen=True)
class Challenge:
    name: str
    sample: str
    k: int

    @cached_property
    def document(self) -> Document:
        """Without the gallery's title and note, which would reveal the answer."""
        credit = find_sample(self.sample).credit
        return replace(
            open_sample(self.sample)[0], title=self.name, note=credit and f"Source: {credit}"
        )

    @property
    def settings(self) -> Settings:
        return Settings(k=self.k, ignore_weights=open_sample(self.sample)[1].ignore_weights)

    def score_key(self, game: Game) -> str:
        return Match.of(game, self.document, self.settings).score_key


CHALLENGES: dict[Game, tuple[Challenge, ...]] = {
    "cut": (
        Challenge("Square", "square", 1),
        Challenge("Bow tie", "bowtie", 1),
        Challenge("Five triangles", "five-triangles", 1),
        Challenge("Two failures", "two-failures", 2),
        Challenge("Petersen", "large-cut", 1),
        Challenge("Karate club", "karate", 2),
    ),
    "attack": (
        Challenge("Fragile maximum", "fragile-maximum", 1),
        Challenge("Wheel", "wheel", 2),
        Challenge("Petersen", "large-cut", 3),
        Challenge("Florentine families", "florentine", 3),
        Challenge("Karate club", "karate", 4),
    ),
    "mix": (
        Challenge("Triangle", "triangle", 1),
        Challenge("Pentagon", "pentagon", 1),
        Challenge("Five, all joined", "complete-five", 1),
        Challenge("Petersen", "large-cut", 1),
    ),
}
