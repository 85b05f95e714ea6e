"""Explore's sidebar: the settings, and what can be added to a finished walkthrough."""

from dataclasses import replace

import streamlit as st

from ftviz import phrases
from ftviz.graphs.gadget import original_cut
from ftviz.jobs.tasks import Solution
from ftviz.ui import controls, state
from ftviz.ui.graph_card import render_graph_card
from ftviz.ui.text import escape
from ftviz.walkthrough.changes import with_overlay
from ftviz.walkthrough.model import Walkthrough

_HEAVY_VERTICES = "heavy-vertices"
_OVERLAY = "overlay"


def render_settings() -> None:
    settings = state.settings()
    render_graph_card()
    controls.adversary()
    controls.faults()
    controls.algorithm()
    with st.container():
        if settings.algorithm == _HEAVY_VERTICES:
            controls.epsilon()
        controls.ignore_weights()
        if settings.start is not None:
            st.caption(escape(f"Starts with {phrases.join_names(settings.start, 4)} on one side."))
            st.button(
                "Drop the starting cut", on_click=state.change_settings, kwargs={"start": None}
            )
    with st.expander("Time limit and seed"):
        controls.time_limit()
        controls.seed()


def shows_heavy_overlay() -> bool:
    return bool(st.session_state.get(_OVERLAY))


def with_extras(solution: Solution) -> Walkthrough:
    """The walkthrough with the heavy vertices, if asked for, and a gadget's original cut."""
    walkthrough, result = solution.walkthrough, solution.result
    offered = result.algorithm != _HEAVY_VERTICES and result.k > 0
    if state.take_overlay_request():
        st.session_state[_OVERLAY] = True
    if offered and st.toggle("Show heavy vertices", key=_OVERLAY, persist_state="session"):
        from ftviz.walkthrough.overlay import heavy_overlay

        controls.epsilon()
        overlay = heavy_overlay(result, state.settings().epsilon)
        st.caption(escape(overlay.caption))
        walkthrough = with_overlay(walkthrough, overlay.heavy, overlay.super_heavy)
    if original := original_cut(state.document(), result):
        note = f"{original.sentence} One side of it: {phrases.join_names(original.side)}."
        answer = replace(walkthrough.answer, notes=[note, *walkthrough.answer.notes])
        walkthrough = replace(walkthrough, answer=answer)
    return walkthrough
