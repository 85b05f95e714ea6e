"""The glossary as a popover that any page can show."""

from functools import lru_cache

import streamlit as st

from ftviz.glossary import TERMS
from ftviz.ui.text import escape


@st.fragment
def glossary_popover() -> None:
    with st.popover("Glossary", icon=":material/menu_book:", width="stretch"):
        wanted = st.text_input("Find a term", type="search", live=True, key="glossary-search")
        with st.container(height=340, width=420, border=False):
            st.markdown(_entries(wanted.strip().casefold()))


@lru_cache(maxsize=8)
def _entries(wanted: str) -> str:
    found = [
        term
        for term in sorted(TERMS, key=lambda term: term.name.casefold())
        if any(wanted in text.casefold() for text in (term.name, *term.also, term.means))
    ]
    found.sort(key=lambda term: wanted not in term.name.casefold())
    entries = [f"**{escape(term.name)}**  \n{escape(term.means)}" for term in found]
    return "\n\n".join(entries) or "No term matches."
