"""One lab alone in the window, at /lessons?lab=NAME, with an optional &part=NUMBER."""

import streamlit as st

from ftviz.labs.catalogue import LABS, find_lab
from ftviz.labs.component import show_lab
from ftviz.ui.text import escape

# The sidebar would hold only the glossary, and the stage needs its room.
_WHOLE_WINDOW = """<style>
[data-testid="stSidebar"], [data-testid="stExpandSidebarButton"] { display: none; }
[data-testid="stMainBlockContainer"] { padding-block: 4rem 0; }
</style>"""


def render_lab(name: str) -> None:
    try:
        part = _part_number(st.query_params.get("part", "1"))
        find_lab(name, part)
    except ValueError as error:
        st.warning(escape(str(error)), icon=":material/warning:")
        for lab in LABS.values():
            st.markdown(f"[{escape(lab.title)}](?lab={lab.name}): {escape(lab.idea)}")
        return
    st.html(_WHOLE_WINDOW)
    show_lab(name, f"lab-{name}", part=part, height="max(480px, 100dvh - 5rem)", alone=True)


def _part_number(text: str) -> int:
    try:
        return int(text)
    except ValueError:
        raise ValueError(f"A lab's part is a number, such as 1, not “{text}”.") from None
