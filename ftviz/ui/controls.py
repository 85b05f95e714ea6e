"""Widgets for the shared settings. Each shows `state.settings()` and changes it."""

from collections import Counter
from typing import Any, Literal

import streamlit as st

from ftviz.ui import state
from ftviz.ui.bindings import bound
from solvers.internal import ADVERSARIES, CATALOGUE

_LARGEST_SEED = 2**31 - 1


def adversary() -> None:
    st.segmented_control(
        "Adversary",
        ADVERSARIES,
        format_func=str.capitalize,
        required=True,
        width="stretch",
        help="An **adaptive** adversary sees your cut before it chooses the failures. "
        "An **oblivious** one knows only the probabilities with which you draw a cut.",
        **_bound_to("adversary"),
    )


def faults() -> None:
    n = state.document().graph.n
    st.number_input(
        "Failures, k",
        min_value=0,
        max_value=max(n, 1),
        help=f"How many of the {n:,} vertices the adversary removes. With 0 this is plain Max-Cut.",
        **_bound_to("k"),
    )


def algorithm() -> None:
    settings = state.settings()
    names = sorted(CATALOGUE, key=lambda n: settings.adversary not in CATALOGUE[n].adversaries)
    st.selectbox(
        "Algorithm", names, format_func=_algorithm_label, filter_mode=None, **_bound_to("algorithm")
    )
    st.caption(CATALOGUE[settings.algorithm].summary)


def epsilon() -> None:
    current = state.settings().epsilon
    st.slider(
        "Allowed loss, ε",
        min(0.01, current),
        max(0.87, current),
        step=0.01,
        help="The guarantee is 0.878 − ε. A smaller ε makes more vertices heavy.",
        **_bound_to("epsilon"),
    )


def ignore_weights() -> None:
    if not state.document().graph.unweighted:
        st.toggle("Ignore weights", help="Count every edge as 1.", **_bound_to("ignore_weights"))


def time_limit() -> None:
    st.number_input(
        "Time limit, seconds",
        min_value=min(0.1, state.settings().time_limit or 0.1),
        value=None,
        step=1.0,
        format="%g",
        placeholder="None",
        help="Without one, Automatic stops after a few seconds' work and Exact runs to the proof.",
        **_bound_to("time_limit"),
    )


def seed() -> None:
    st.number_input(
        "Seed",
        min_value=0,
        max_value=max(_LARGEST_SEED, state.settings().seed),
        help="Without a time limit, the same seed gives the same answer.",
        **_bound_to("seed"),
    )


def dialog_button(
    label: str, icon: str, kind: Literal["primary", "tertiary"], key: str | None = None
) -> bool:
    """True from the click until the dialog is dismissed."""
    st.button(
        label,
        key=key,
        icon=f":material/{icon}:",
        type=kind,
        width="stretch" if kind == "primary" else "content",
        on_click=state.set_dialog,
        args=(label,),
    )
    return state.dialog() == label


def _algorithm_label(name: str) -> str:
    entry = CATALOGUE[name]
    only = f" ({entry.adversaries[0]})" if len(entry.adversaries) == 1 else ""
    return entry.title + only


def _bound_to(setting: str) -> dict[str, Any]:
    value = getattr(state.settings(), setting)
    versions: Counter[str] = state.get_or_create("setting-versions", Counter)
    # A value set by the server gets a new widget, or the browser might echo the old one over it.
    if st.session_state.get(f"{setting}-{versions[setting]}", value) != value:
        versions[setting] += 1
    key = f"{setting}-{versions[setting]}"
    return bound(key, value, lambda chosen: state.change_settings(**{setting: chosen}))
