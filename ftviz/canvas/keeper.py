"""The unseen element that links a session to the work kept in its browser."""

from __future__ import annotations

from typing import Any

import streamlit as st

from ftviz.canvas.bundle import script


def keeper(status: dict[str, Any], key: str) -> Any:
    """Tell the browser `status`, and give its latest message. See ftviz.editing.mirror."""
    mount = st.components.v2.component(
        "ftviz_keeper", js=f"export default {script('keeper.js')};\n// It draws nothing.\n"
    )
    return mount(key=key, data=status, on_message_change=lambda: None).get("message")
