"""What a game shows in response to the player's position."""

from dataclasses import dataclass, field

from ftviz.play.score import Score
from ftviz.walkthrough.model import Chart, Marks


@dataclass(frozen=True)
class Row:
    """A line in a game's list: one of the worst failure sets, or one cut of a mix."""

    label: str
    figure: str


@dataclass(frozen=True)
class Feedback:
    """Plain text and marks, ready to show."""

    marks: Marks
    # (label, text); the last is the one that is scored.
    figures: list[tuple[str, str]]
    sentence: str
    # None until there is something to score against.
    score: Score | None = None
    hint: str = ""
    rows: list[Row] = field(default_factory=list)
    chart: Chart | None = None
    # What the picture shows, where that is not simply the player's position.
    caption: str = ""
