"""The current graph at the top of the sidebar, and the way to another."""

import streamlit as st

from ftviz import phrases
from ftviz.ui import state
from ftviz.ui.text import plain


def render_graph_card() -> None:
    document = state.document()
    graph = document.graph
    st.subheader(plain(document.title), anchor=False)
    size = f"{phrases.count(graph.n, 'vertex', 'vertices')} · {phrases.count(graph.m, 'edge')}"
    st.caption(size if graph.unweighted else f"{size} · weighted")
