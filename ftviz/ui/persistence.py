"""The current graph, kept in the visitor's own browser and brought back from it."""

from __future__ import annotations

from typing import Any

import streamlit as st

from ftviz.canvas.keeper import keeper
from ftviz.document import Document, Settings
from ftviz.editing.mirror import Mirror
from ftviz.ui import state
from ftviz.ui.text import plain
from solvers.errors import InputError

_KEY = "keeper"
_TAKE_NO_ROOM = f"<style>.st-key-{_KEY} {{ display: none; }}</style>"


def keep_in_browser() -> None:
    """Call it before the page, which then sees the latest edit."""
    mirror = _mirror()
    if "held" in (mirror.notice(state.document) or {}):
        st.toast(
            "This graph is too large to keep in the browser, so a reload will not bring it back. "
            "Share, on Explore, saves it as a workspace file.",
            icon=":material/info:",
            duration="long",
        )
    _receive(mirror, st.session_state.get(_KEY, {}).get("message"))
    # While a drawing has no edges, k is cut down to fit it and is not worth keeping.
    settings = state.settings() if state.document().graph.m else None
    st.html(_TAKE_NO_ROOM)
    message = keeper(mirror.status(settings), key=_KEY)
    if mirror.is_news(message):
        _receive(mirror, message)
        st.rerun()


def note_link(document: Document) -> None:
    """A graph from a link wins over the saved one, but replaces it only once it is edited."""
    _mirror().linked = document


def _mirror() -> Mirror:
    return state.kept("mirror", Mirror)


def _receive(mirror: Mirror, message: Any) -> None:
    try:
        mirror.receive(message, _apply)
    except InputError as error:
        st.toast(
            f"**A graph could not be brought back.** {plain(str(error))}",
            icon=":material/history:",
            duration="long",
        )


def _apply(document: Document, settings: Settings | None) -> None:
    if settings is None:
        state.set_document(document)
    else:
        state.load(document, settings)
