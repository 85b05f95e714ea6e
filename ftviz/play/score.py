"""How a player's figure compares with the best there is, or with the best that is known."""

from __future__ import annotations

from dataclasses import dataclass

from ftviz.phrases import number, upper_bound
from solvers import Result
from solvers.internal import ALPHA_SMC, RELATIVE_TOLERANCE

# The stars are the paper's two ratios, and then the optimum itself.
STAR_RATIOS = (0.5, ALPHA_SMC, 1.0)


@dataclass(frozen=True)
class Target:
    """`best` is achieved, and nothing beats `bound`."""

    best: float
    bound: float

    @classmethod
    def of(cls, result: Result) -> Target:
        return cls(result.value, result.value if result.optimal else result.upper_bound)

    @property
    def proven(self) -> bool:
        return reaches(self.best, self.bound)


@dataclass(frozen=True)
class Score:
    stars: int
    # The player's figure and each star's, as shares of a bar that ends at the bound.
    filled: float
    star_positions: list[float]
    goal: str
    summary: str
    won: bool


def reaches(value: float, goal: float) -> bool:
    return value >= goal * (1 - RELATIVE_TOLERANCE)


def score(value: float, target: Target, optimum: str = "optimum") -> Score:
    """Says "optimal" only of a value that meets the bound."""
    stars = sum(reaches(value, ratio * target.best) for ratio in STAR_RATIOS)
    won = stars == len(STAR_RATIOS)
    if target.proven:
        goal = f"{optimum} {number(target.best)}"
    else:
        goal = f"best known {number(target.best)}, at most {upper_bound(target.bound)}"
    if target.bound == 0:
        return Score(0, 0.0, [], goal, "There is nothing to win here.", won=False)
    if reaches(value, target.bound):
        summary = "Optimal. Nobody can do better."
    elif not reaches(target.best, value):
        summary = "You beat the solver. Better still may be possible."
    elif won:
        summary = "You matched the solver. Better may be possible."
    else:
        # Rounded down, so that a near miss never reads 100%.
        percent = min(99, int(100 * value / target.best + 1e-9))
        summary = f"{percent}% of the {optimum if target.proven else 'best known'}"
    places = [ratio * target.best / target.bound for ratio in STAR_RATIOS]
    return Score(stars, min(1.0, value / target.bound), places, goal, summary, won)
