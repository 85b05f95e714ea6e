"""Every algorithm in one table, and any two side by side."""

import streamlit as st

from ftviz import phrases
from ftviz.canvas.player import show_scene
from ftviz.compare.algorithms import Contest, run_all
from ftviz.graphs.document import Settings
from ftviz.results.comparisons import algorithm_rows
from ftviz.ui import state
from ftviz.ui.compare.running import compared, download_table
from ftviz.ui.text import plain
from solvers.internal import CATALOGUE


def render(settings: Settings) -> None:
    document = state.document()
    st.markdown(
        f"Run every algorithm that applies to this graph, against the {settings.adversary} "
        f"adversary with k = {settings.k}."
    )
    key = (document.fingerprint, settings)
    contest = compared("algorithms", key, "Run all algorithms", run_all, document, settings)
    if contest is not None:
        _table(contest)
        _side_by_side(contest)


def _table(contest: Contest) -> None:
    optimum, rows = contest.optimum, algorithm_rows(contest)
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
        alt="Each algorithm's value, ratio, promise, cut size and time",
        column_config={
            "Ratio to optimum": ratio,
            "Ratio to bound": ratio,
            "Value": weight,
            "Cut size": weight,
            "Seconds": st.column_config.NumberColumn(format="%.2f"),
            "Promised ratio": st.column_config.TextColumn(
                help="The share of the optimum that the algorithm guarantees, if this run earned it"
            ),
        },
    )
    with st.container(horizontal=True):
        download_table(rows, "algorithms")
        with st.popover("Promises and omissions"):
            for name, result in contest.results.items():
                if result.guarantee is not None:
                    stand_in = result.details.get("stand_in")
                    label = f" Stand-in: {stand_in}" if stand_in else ""
                    _remark(name, result.guarantee.reason + label)
            for name, reason in contest.left_out.items():
                _remark(name, f"Not run. {reason}")


def _remark(algorithm: str, text: str) -> None:
    st.markdown(f"**{CATALOGUE[algorithm].title}.** {plain(text)}")


def _side_by_side(contest: Contest) -> None:
    names = sorted(contest.results, key=lambda name: -contest.results[name].value)
    for column, place, index in zip(
        st.columns(2), ("Left", "Right"), (0, len(names) - 1), strict=True
    ):
        with column:
            name = st.selectbox(place, names, index, format_func=lambda name: CATALOGUE[name].title)
            st.markdown(plain(contest.scenes[name].narration))
            show_scene(contest.drawing, contest.scenes[name], f"compare-{place}")
