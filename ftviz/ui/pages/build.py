"""Build: draw a graph or type its edges."""

from typing import Any

import streamlit as st

from ftviz.canvas.editor import show_editor
from ftviz.editing.entries import MAX_EDGES_EDITED, MAX_VERTICES_EDITED, editable
from ftviz.editing.live import (
    live_answer,
    live_answer_job,
    needs_worker,
    tidy_layout,
    why_not_editable,
)
from ftviz.graphs.document import Document, Settings
from ftviz.ui import controls, jobs, state
from ftviz.ui.graph_card import render_graph_card

_KEY = "editor"


def render() -> None:
    document, settings = state.document(), state.settings()
    with st.sidebar:
        render_graph_card()
        if st.button(
            "Solve in Explore",
            icon=":material/hub:",
            width="stretch",
            disabled=not document.graph.m,
        ):
            state.open_in_explore(document, settings)
        if editable(document):
            st.caption(
                "Your drawing and its last 100 steps are kept in this browser. "
                "The other pages use the same graph."
            )
        if document.graph.m:
            controls.faults()
            controls.ignore_weights()
        solved = _solved(document, settings)
    data = {
        "limits": {"vertices": MAX_VERTICES_EDITED, "edges": MAX_EDGES_EDITED},
        "solved": solved,
        "too_large": why_not_editable(document),
        "tidied": _tidied(document),
    }
    show_editor(data, key=_KEY)


def _solved(document: Document, settings: Settings) -> dict[str, Any] | None:
    """The live answer, cached by graph so that moving a vertex does not solve again."""
    key = document.fingerprint, settings.k, settings.ignore_weights
    if needs_worker(document):
        job = jobs.start("build", key, live_answer_job, document, settings)
        return jobs.outcome(job, "Solving")
    jobs.forget("build")
    latest: dict[str, Any] = state.get_or_create("live answer", dict)
    if latest.get("key") != key:
        latest.update(
            answer=live_answer(document, settings) if editable(document) else None, key=key
        )
    answer: dict[str, Any] | None = latest["answer"]
    return answer


def _tidied(document: Document) -> dict[str, Any] | None:
    """The layout for the editor's latest request, computed once."""
    request = st.session_state.get(_KEY, {}).get("tidy")
    layout: dict[str, Any] = state.get_or_create("tidied", dict)
    if request not in (None, layout.get("request")) and editable(document):
        layout.update(tidy_layout(document), request=request)
    return layout or None
