"""The current graph at the top of the sidebar, and the button that changes it."""

import streamlit as st

from ftviz import phrases
from ftviz.ui import state
from ftviz.ui.controls import dialog_button
from ftviz.ui.graph_picker import choose_graph
from ftviz.ui.text import escape
from ftviz.ui.welcome import UPLOAD_DIALOG


def render_graph_card() -> None:
    document = state.document()
    graph = document.graph
    size = f"{phrases.count(graph.n, 'vertex', 'vertices')} · {phrases.count(graph.m, 'edge')}"
    with st.container(gap=None, key="graph-card"):
        st.subheader(escape(document.title), anchor=False, help=escape(document.note) or None)
        st.caption(size if graph.unweighted else f"{size} · weighted")
    if dialog_button("Change graph", "folder_open", "primary", key="change-graph"):
        choose_graph("Samples")
    elif state.dialog() == UPLOAD_DIALOG:
        choose_graph("Upload")


def change_graph_shortcut() -> None:
    """A second button for the card's dialog. shell.css shows it while the sidebar is closed."""
    dialog_button("Change graph", "folder_open", "tertiary", key="change-graph-shortcut")
