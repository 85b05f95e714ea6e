"""Explore: solve the current graph and watch each step."""

import html
from dataclasses import replace

import numpy as np
import streamlit as st

from ftviz.canvas.player import PlayerState, show_player
from ftviz.graphs.document import Document
from ftviz.graphs.gallery import sample_settings
from ftviz.jobs.tasks import Solution
from ftviz.ui import explore_sidebar, state
from ftviz.ui.controls import dialog_button
from ftviz.ui.graph_card import change_graph_shortcut
from ftviz.ui.solution import current_solution, run_again_button
from ftviz.ui.welcome import PROBLEM, render_welcome
from ftviz.walkthrough.changes import with_positions
from ftviz.walkthrough.model import Walkthrough
from ftviz.workspace import Workspace

_PLAYER_HEIGHT = "max(400px, 100cqh)"


def render() -> None:
    with st.sidebar:
        explore_sidebar.render_settings()
        extras = st.container()
    # shell.css gives the stage whatever height the rest leaves.
    with st.container(key="explore", gap=None):
        render_welcome()
        with st.container(key="heading", horizontal=True, wrap=False, gap="xsmall"):
            st.html(_note_html())
            buttons = st.container(
                key="actions", horizontal=True, wrap=False, width="content", gap="xsmall"
            )
        stage = st.container(key="stage", gap="xsmall")
    with buttons:
        change_graph_shortcut()
    with stage:
        solution = current_solution()
    if solution is None:
        return
    with extras:
        walkthrough = explore_sidebar.with_extras(solution)
        if solution.result.stopped == "cancelled":
            run_again_button()
    with stage:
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
        if dialog_button("Export", "download", "tertiary"):
            _export(solution, walkthrough, shown)
        if dialog_button("Share", "link", "tertiary"):
            _share(_as_drawn(walkthrough) if shown.positions else state.document(), shown)


def _note_html() -> str:
    """One line that expands. A sample's note is shown only with that sample's settings."""
    document = state.document()
    note = document.note if sample_settings(document) in (None, state.settings()) else ""
    summary = f"<b>{html.escape(document.title)}</b> {html.escape(note or PROBLEM)}"
    problem = f"<p>{PROBLEM}</p>" if note else ""
    return f'<details class="graph-note"><summary>{summary}</summary>{problem}</details>'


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


@st.dialog("Share", width="large", on_dismiss=state.set_dialog)
def _share(document: Document, shown: PlayerState) -> None:
    from ftviz.ui.sharing import render_share

    overlay = explore_sidebar.shows_heavy_overlay()
    render_share(Workspace(document, state.settings(), shown.step, shown.display, overlay))
