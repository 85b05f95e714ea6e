"""The current graph, kept in the visitor's own browser and brought back from it."""

from __future__ import annotations

import streamlit as st

from ftviz.canvas.keeper import keeper, latest_message
from ftviz.editing.mirror import Mirror
from ftviz.graphs.document import Document, Settings
from ftviz.ui import state


def keep_in_browser(page: str) -> None:
    """Call it before the page, which then sees the latest edit."""
    ours = mirror()
    ours.notice(state.document)
    ours.receive(latest_message(), _apply)
    # While a drawing has no edges, k is cut down to fit it and is not worth keeping.
    settings = state.settings() if state.document().graph.m else None
    message = keeper(ours.status(settings) | {"page": page})
    # After an interrupted run, Streamlit may know the message only once the keeper is mounted.
    if ours.is_news(message):
        ours.receive(message, _apply)
        st.rerun()


def mirror() -> Mirror:
    return state.kept("mirror", Mirror)


def _apply(document: Document, settings: Settings | None) -> None:
    if settings is None:
        state.set_document(document)
    else:
        state.load(document, settings)
