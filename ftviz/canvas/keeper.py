"""The unseen element that links a session to the work kept in its browser."""

from __future__ import annotations

from typing import Any

import streamlit as st

from ftviz.canvas.component import component

_KEY = "keeper"
_TAKE_NO_ROOM = f"<style>.st-key-{_KEY} {{ position: absolute; }}</style>"


def keeper(status: dict[str, Any]) -> Any:
    """Tell the browser `status`, and give its latest message. See ftviz.editing.mirror."""
    st.html(_TAKE_NO_ROOM)
    mount = component("keeper", "keeper.js", "work/remark.css")
    return mount(key=_KEY, data=status, on_message_change=lambda: None).get("message")


def latest_message() -> Any:
    return st.session_state.get(_KEY, {}).get("message")
