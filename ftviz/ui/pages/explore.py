"""Explore: solve the current graph and watch each step."""

import streamlit as st

from ftviz.ui import controls
from ftviz.ui.graph_card import render_graph_card


def render() -> None:
    with st.sidebar:
        render_graph_card()
        controls.adversary()
        controls.faults()
        controls.algorithm()
