"""The current graph, stored in the visitor's browser and restored from it."""

from __future__ import annotations

import streamlit as st

from ftviz.canvas.browser_sync import latest_message, mount_browser_sync
from ftviz.editing.browser_sync import BrowserSync
from ftviz.graphs.document import Document, Settings
from ftviz.ui import state


def sync_with_browser(page: str) -> None:
    """Call it before the page, which then sees the latest edit."""
    sync = browser_sync()
    sync.detect_load(state.document)
    sync.receive(latest_message(), _apply)
    # While a drawing has no edges, k is clamped to fit it and should not be stored.
    settings = state.settings() if state.document().graph.m else None
    message = mount_browser_sync(sync.status(settings) | {"page": page})
    # After an interrupted run, Streamlit may know the message only once the component is mounted.
    if sync.is_new(message):
        sync.receive(message, _apply)
        st.rerun()


def browser_sync() -> BrowserSync:
    return state.get_or_create("browser_sync", BrowserSync)


def _apply(document: Document, settings: Settings | None) -> None:
    if settings is None:
        state.set_document(document)
    else:
        state.load(document, settings)
