"""Every algorithm in one table, and any two side by side."""

import streamlit as st

from ftviz import phrases
from ftviz.canvas.player import show_scene
from ftviz.compare.algorithms import Comparison, run_all
from ftviz.graphs.document import Settings
from ftviz.results.comparisons import algorithm_rows
from ftviz.ui import state
from ftviz.ui.compare.running import download_table, run_comparison
from ftviz.ui.text import escape
from solvers.internal import CATALOGUE


def render(settings: Settings) -> None:
    document = state.document()
    st.markdown(
        f"Run every algorithm that applies to this graph, against the {settings.adversary} "
        f"adversary with k = {settings.k}."
    )
    key = (document.fingerprint, settings)
    comparison = run_comparison(
        "algorithms", key, "Run all algorithms", run_all, document, settings
    )
    if comparison is not None:
        _table(comparison)
        _side_by_side(comparison)


def _table(comparison: Comparison) -> None:
    optimum, rows = comparison.optimum, algorithm_rows(comparison)
    value, bound = phrases.number(optimum.value), phrases.upper_bound(optimum.bound)
    if optimum.proven:
        st.markdown(f"The optimum is **{value}**, proven.")
    else:
        st.markdown(
            f"The optimum lies between **{value}** and **{bound}**. Ratios are to that bound, so "
            "each true ratio is at least the one shown."
        )
    ratio = st.column_config.ProgressColumn(min_value=0, max_value=1, format="%.4f")
    weight = st.column_config.NumberColumn(format="%.8g")
    st.dataframe(
        rows,
        hide_index=True,
        height="content",
        alt="Each algorithm's value, ratio, guarantee, cut size and time",
        column_config={
            "Ratio to optimum": ratio,
            "Ratio to bound": ratio,
            "Value": weight,
            "Cut size": weight,
            "Seconds": st.column_config.NumberColumn(format="%.2f"),
            "Promised ratio": st.column_config.TextColumn(
                help="The approximation ratio, if this run met the conditions of the guarantee"
            ),
        },
    )
    with st.container(horizontal=True):
        download_table(rows, "algorithms")
        with st.popover("Guarantees and algorithms not run"):
            for name, result in comparison.results.items():
                if result.guarantee is not None:
                    stand_in = result.details.get("stand_in")
                    label = f" Stand-in: {stand_in}" if stand_in else ""
                    _note(name, result.guarantee.reason + label)
            for name, reason in comparison.skipped.items():
                _note(name, f"Not run. {reason}")


def _note(algorithm: str, text: str) -> None:
    st.markdown(f"**{CATALOGUE[algorithm].title}.** {escape(text)}")


def _side_by_side(comparison: Comparison) -> None:
    names = sorted(comparison.results, key=lambda name: -comparison.results[name].value)
    for column, place, index in zip(
        st.columns(2), ("Left", "Right"), (0, len(names) - 1), strict=True
    ):
        with column:
            name = st.selectbox(place, names, index, format_func=lambda name: CATALOGUE[name].title)
            st.markdown(escape(comparison.scenes[name].narration))
            show_scene(comparison.drawing, comparison.scenes[name], f"compare-{place}")
