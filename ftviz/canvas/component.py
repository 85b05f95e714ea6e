"""Delivers an entry module to Streamlit."""

from __future__ import annotations

from typing import TYPE_CHECKING

import streamlit as st

from ftviz.canvas.bundle import script
from ftviz.canvas.theme import style_sheet

if TYPE_CHECKING:
    from streamlit.components.v2.types import ComponentRenderer


def component(name: str, entry: str, *sheets: str) -> ComponentRenderer:
    """The mount function for `entry`, styled by the graph view's sheets and then `sheets`.

    Call it on every run: the registry belongs to the server, which may be newer than this module.
    """
    return st.components.v2.component(
        f"ftviz_{name}", js=f"export default {script(entry)};\n", css=style_sheet(*sheets)
    )
