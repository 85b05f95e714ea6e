"""The invisible component that links a session to the work stored in its browser."""

from __future__ import annotations

from typing import Any

import streamlit as st

from ftviz.canvas.component import component

_KEY = "browser-sync"
_OUT_OF_FLOW = f"<style>.st-key-{_KEY} {{ position: absolute; }}</style>"


def mount_browser_sync(status: dict[str, Any]) -> Any:
    """Send `status`, and return the browser's latest message. See ftviz.editing.browser_sync."""
    st.html(_OUT_OF_FLOW)
    mount = component("browser_sync", "browser-sync.js", "sync/notice.css")
    return mount(key=_KEY, data=status, on_message_change=lambda: None).get("message")


def latest_message() -> Any:
    return st.session_state.get(_KEY, {}).get("message")
