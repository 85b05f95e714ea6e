"""Explore: solve the current graph and watch each step."""

from dataclasses import replace

import numpy as np
import streamlit as st

from ftviz.canvas.player import PlayerState, show_player
from ftviz.graphs.document import Document
from ftviz.graphs.gallery import sample_settings
from ftviz.jobs.tasks import Solution
from ftviz.ui import explore_sidebar, state
from ftviz.ui.controls import dialog_button
from ftviz.ui.solution import current_solution, run_again_button
from ftviz.ui.text import escape
from ftviz.walkthrough.changes import with_positions
from ftviz.walkthrough.model import Walkthrough
from ftviz.workspace import Workspace

_PLAYER_HEIGHT = "max(480px, 100cqh)"
_PROBLEM = (
    "**Split the vertices in two so that as much edge weight as possible still crosses after an "
    "adversary removes k vertices.**"
)


def render() -> None:
    with st.sidebar:
        explore_sidebar.render_settings()
        buttons, extras = st.container(horizontal=True), st.container()
    # shell.css gives the player whatever height the heading leaves.
    with st.container(key="explore", gap="xsmall"):
        heading, player_area = st.container(key="heading"), st.container(key="stage")
    with heading:
        st.markdown(f"{_PROBLEM} {escape(_note())}")
        solution = current_solution()
    if solution is None:
        return
    with extras:
        walkthrough = explore_sidebar.with_extras(solution)
        if solution.result.stopped == "cancelled":
            run_again_button()
    with player_area:
        shown = show_player(
            walkthrough,
            "player",
            step=state.requested_step(),
            display=state.requested_display(),
            height=_PLAYER_HEIGHT,
        )
    if shown.positions:
        walkthrough = with_positions(walkthrough, shown.positions)
    with buttons:
        if dialog_button("Export", "download"):
            _export(solution, walkthrough, shown)
        if dialog_button("Share", "link"):
            _share(_as_drawn(walkthrough) if shown.positions else state.document(), shown)


def _note() -> str:
    """The graph's note. A sample's note is shown only with that sample's settings."""
    document = state.document()
    return document.note if sample_settings(document) in (None, state.settings()) else ""


def _as_drawn(walkthrough: Walkthrough) -> Document:
    """The current graph with the positions on screen, unless only part of it is drawn."""
    document, drawing = state.document(), walkthrough.drawing
    if drawing.key != document.fingerprint:
        return document
    return replace(document, positions=np.column_stack([drawing.x, drawing.y]))


@st.dialog("Export", width="medium", on_dismiss=state.set_dialog)
def _export(solution: Solution, walkthrough: Walkthrough, shown: PlayerState) -> None:
    from ftviz.ui.exports import render_exports

    render_exports(
        state.document(),
        state.settings(),
        solution.result,
        walkthrough,
        shown.step,
        shown.display,
        shown.shown,
    )


@st.dialog("Share", width="medium", on_dismiss=state.set_dialog)
def _share(document: Document, shown: PlayerState) -> None:
    from ftviz.ui.sharing import render_share

    overlay = explore_sidebar.shows_heavy_overlay()
    render_share(Workspace(document, state.settings(), shown.step, shown.display, overlay))
