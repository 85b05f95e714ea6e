"""Play: be the algorithm, be the adversary, or mix cuts against the oblivious one."""

from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import streamlit as st

from ftviz.canvas.board import show_match
from ftviz.jobs import tasks
from ftviz.play.challenges import CHALLENGES
from ftviz.play.instance import largest_k, why_not_playable
from ftviz.play.match import Match
from ftviz.play.positions import Game
from ftviz.play.score import STAR_RATIOS
from ftviz.ui import controls, jobs, state
from ftviz.ui.bindings import bound
from ftviz.ui.graph_card import render_graph_card
from ftviz.ui.stars import sync_stars
from ftviz.ui.text import escape
from solvers import Result
from solvers.internal import CATALOGUE, Run, load_adversary

_GAMES: dict[Game, str] = {
    "cut": "Be the algorithm",
    "attack": "Be the adversary",
    "mix": "Face the oblivious adversary",
}
_ALL_STARS = len(STAR_RATIOS)
# As tall as its buttons, so that the board does not jump when one appears.
_FIXED_HEIGHT_TOP = "<style>.st-key-games { min-height: 2.5rem; }</style>"


@dataclass
class _Player:
    game: Game = "cut"
    opponent: str = "auto"
    seed: int = 0
    # The most stars earned without seeing the solution, by `Match.score_key`.
    stars: dict[str, int] = field(default_factory=dict)


def render() -> None:
    player = state.get_or_create("player", _Player)
    document = state.document()
    st.html(_FIXED_HEIGHT_TOP)
    top = st.container(horizontal=True, horizontal_alignment="distribute", key="games")
    top.segmented_control(
        "Game",
        list(_GAMES),
        format_func=_GAMES.__getitem__,
        required=True,
        label_visibility="collapsed",
        **_bound_to(player, "game"),
    )
    with st.sidebar:
        render_graph_card()
    if reason := why_not_playable(document.graph):
        st.info(f"{reason} Take a challenge, or change the graph.", icon=":material/info:")
        with st.sidebar:
            _challenges(player, None)
        return
    match = Match.of(player.game, document, state.settings())
    with st.sidebar:
        _faults(match)
        controls.ignore_weights()
        if player.game == "attack":
            match = _choose_opponent(player, match)
        # Above the progress, which comes and goes.
        challenges = st.container()
        with st.container():
            result = _solved(match)
            # Once in a server's life, and only for a large graph with several failures.
            with st.spinner("Preparing the adversary"):
                load_adversary(Run(), document.graph, match.settings.k)
    turn = show_match(match, result, key="board")
    player.stars[match.score_key] = max(turn.stars, player.stars.get(match.score_key, 0))
    with top.container(horizontal=True, width="content"):
        if player.game == "cut":
            _continue_buttons(match, turn.position)
        if turn.stars == _ALL_STARS:
            _offer_next_challenge(player)
    with challenges:
        _challenges(player, match)


def _solved(match: Match) -> Result | None:
    document, settings = match.document, match.settings
    heavy = tasks.is_heavy(document, settings)
    slot, key = f"play/{match.game}", (document.fingerprint, settings)
    job = jobs.start(slot, key, tasks.solve, document, settings, heavy=heavy)
    if job.error is not None:
        st.button("Try again", icon=":material/refresh:", on_click=jobs.forget, args=(slot,))
    return jobs.outcome(job, "Solving")


def _faults(match: Match) -> None:
    # A new widget for each graph, so that the browser cannot echo the last one's k.
    key = f"play-k-{match.document.fingerprint}"
    st.segmented_control(
        "Failures, k",
        range(1, largest_k(match.document.graph) + 1),
        required=True,
        width="stretch",
        **bound(key, match.settings.k, lambda k: state.change_settings(k=k)),
    )


def _choose_opponent(player: _Player, match: Match) -> Match:
    able = [
        name for name in CATALOGUE if not match.against(name, 0).settings.obstacle(match.document)
    ]
    if player.opponent not in able:
        player.opponent = "auto"
    with st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall"):
        st.selectbox(
            "The cut comes from",
            able,
            format_func=lambda name: CATALOGUE[name].title,
            filter_mode=None,
            **_bound_to(player, "opponent"),
        )
        player.seed += st.button("Again", help="Run it with another seed")
    return match.against(player.opponent, player.seed)


def _continue_buttons(match: Match, position: dict[str, Any]) -> None:
    """A button for each algorithm that takes a starting cut, or the reason it does not apply."""
    with st.popover("Continue from your cut", icon=":material/forward:"):
        for name, entry in CATALOGUE.items():
            if not entry.takes_start:
                continue
            settings = match.continuation(name, position)
            if entry.unweighted_only and not match.instance.graph.unweighted:
                settings = replace(settings, ignore_weights=True)
            reason = settings.obstacle(match.document)
            aside = (
                ", ignoring weights"
                if settings.ignore_weights > match.settings.ignore_weights
                else ""
            )
            with st.container(gap="xxsmall", width=320):
                if st.button(
                    entry.title + aside,
                    key=f"continue-{name}",
                    disabled=bool(reason),
                    width="stretch",
                ):
                    state.open_in_explore(match.document, settings, step=0)
                st.caption(escape(reason or entry.summary))


def _challenges(player: _Player, current: Match | None) -> None:
    with st.container(gap=None, key="challenges"):
        sync_stars(player.stars)
        st.markdown("**Challenges**")
        for number, challenge in enumerate(CHALLENGES[player.game], 1):
            score_key = challenge.score_key(player.game)
            stars = player.stars.get(score_key, 0)
            won = f":primary[{'★' * stars}]" if stars else ""
            name = (
                f"**{challenge.name}**"
                if current and current.score_key == score_key
                else challenge.name
            )
            st.button(
                f"{won}{'☆' * (_ALL_STARS - stars)}&ensp;{name}",
                type="tertiary",
                key=f"challenge-{player.game}-{number}",
                on_click=state.load,
                args=(challenge.document, challenge.settings),
            )


def _offer_next_challenge(player: _Player) -> None:
    for challenge in CHALLENGES[player.game]:
        if player.stars.get(challenge.score_key(player.game)) != _ALL_STARS:
            arguments = challenge.document, challenge.settings
            st.button("Next challenge", type="primary", on_click=state.load, args=arguments)
            return
    st.badge("Every challenge won", icon=":material/trophy:", color="green")


def _bound_to(player: _Player, choice: str) -> dict[str, Any]:
    return bound(f"play-{choice}", getattr(player, choice), partial(setattr, player, choice))
