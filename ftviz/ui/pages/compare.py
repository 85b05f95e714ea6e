"""Compare: algorithms against each other, value against k, and experiments."""

from dataclasses import replace

import streamlit as st

from ftviz.ui import controls, state
from ftviz.ui.compare import algorithms, experiment, faults
from ftviz.ui.graph_card import render_graph_card

_VIEWS = {"Algorithms": algorithms, "Value against k": faults, "Experiments": experiment}


def render() -> None:
    view = st.segmented_control(
        "Comparison",
        list(_VIEWS),
        default="Algorithms",
        required=True,
        label_visibility="collapsed",
        key="compare-view",
        persist_state="session",
    )
    with st.sidebar:
        render_graph_card()
        if _VIEWS[view] is not faults:
            controls.adversary()
            controls.faults()
        if _VIEWS[view] is not experiment:
            controls.ignore_weights()
        seconds = st.number_input(
            "Seconds for each run",
            0.1,
            600.0,
            2.0,
            1.0,
            format="%g",
            help="A run that is done sooner stops sooner.",
            key="compare-seconds",
            persist_state="session",
        )
    _VIEWS[view].render(replace(state.settings(), algorithm="auto", start=None, time_limit=seconds))
