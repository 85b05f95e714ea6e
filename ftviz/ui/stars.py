"""The stars of Play's challenges, stored in the visitor's browser and restored from it."""

from functools import cache

import streamlit as st

from ftviz.canvas.component import component
from ftviz.play.challenges import CHALLENGES
from ftviz.play.score import STAR_RATIOS

_KEY = "stars"
_MAX_STARS = len(STAR_RATIOS)


def sync_stars(stars: dict[str, int]) -> None:
    """Leave both `stars` and the browser with the higher count for each challenge."""

    def receive() -> None:
        stored = st.session_state.get(_KEY, {}).get("stars")
        if not isinstance(stored, dict):
            return
        for key in _score_keys():
            if type(earned := stored.get(key)) is int and stars.get(key, 0) < earned <= _MAX_STARS:
                stars[key] = earned

    data = {"stars": {key: stars.get(key, 0) for key in _score_keys()}, "most": _MAX_STARS}
    component("stars", "stars.js")(key=_KEY, data=data, on_stars_change=receive)


@cache
def _score_keys() -> list[str]:
    return [each.score_key(game) for game, challenges in CHALLENGES.items() for each in challenges]
