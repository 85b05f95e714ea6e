"""Delivers an entry module to Streamlit."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import streamlit as st

from ftviz.canvas.bundle import script
from ftviz.canvas.theme import style_sheet


def component(name: str, entry: str, *sheets: str) -> Callable[..., Any]:
    """The mount function for `entry`, styled by the graph view's sheets and then `sheets`.

    Call it on every run: the registry belongs to the server, which may be newer than this module.
    """
    render = st.components.v2.component(
        f"ftviz_{name}", js=f"export default {script(entry)};\n", css=style_sheet(*sheets)
    )

    def mount(*, data: Any, **options: Any) -> Any:
        # In a tuple, or Streamlit imports pandas to see whether it is a data frame: a second lost.
        return render(data={"boxed": (data,)}, **options)

    return mount
