"""Every algorithm in one table, and any two side by side."""

from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from ftviz import phrases
from ftviz.canvas.player import show_scene
from ftviz.compare.algorithms import Comparison, Pair, run_all
from ftviz.compare.common import Optimum
from ftviz.graphs.document import Settings
from ftviz.jobs.tasks import is_large
from ftviz.results.comparisons import algorithm_rows
from ftviz.ui import state
from ftviz.ui.compare.running import WEIGHT_FORMAT, download_table, run_comparison
from ftviz.ui.text import escape
from solvers.internal import CATALOGUE

_PICTURE_HEIGHT = "clamp(300px, 100dvh - 20rem, 560px)"


def render(settings: Settings) -> None:
    document = state.document()
    heading = st.empty()
    question = (
        f"Every algorithm that applies to this graph, against the {settings.adversary} adversary "
        f"with k = {settings.k}."
    )
    heading.markdown(question)
    key = (document.fingerprint, settings)
    work = partial(run_all, document=document, settings=settings)
    comparison = run_comparison(
        "algorithms", key, "Run all algorithms", work, heavy=is_large(document)
    )
    if comparison is not None:
        heading.markdown(f"{question} {_optimum_sentence(comparison.optimum)}")
        _side_by_side(comparison)
        _table(comparison)


def _optimum_sentence(optimum: Optimum) -> str:
    value, bound = phrases.number(optimum.value), phrases.upper_bound(optimum.bound)
    if optimum.proven:
        return f"The optimum is **{value}**, proven."
    return (
        f"The optimum lies between **{value}** and **{bound}**. Ratios are to that bound, so "
        "each true ratio is at least the one shown."
    )


def _table(comparison: Comparison) -> None:
    rows = algorithm_rows(comparison)
    ratio = st.column_config.ProgressColumn(min_value=0, max_value=1, format="%.4f")
    weight = st.column_config.NumberColumn(format=WEIGHT_FORMAT)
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
            "Seconds": st.column_config.NumberColumn(format="%,.2f"),
            "Promised ratio": st.column_config.TextColumn(
                help="The approximation ratio, if this run met the conditions of the guarantee"
            ),
        },
    )
    with st.container(horizontal=True):
        download_table(rows, "algorithms")
        with st.popover("Guarantees and algorithms left out"):
            for name, result in comparison.results.items():
                if result.guarantee is not None:
                    stand_in = result.details.get("stand_in")
                    label = f" Stand-in: {stand_in}" if stand_in else ""
                    _note(name, result.guarantee.reason + label)
            for name, reason in comparison.skipped.items():
                _note(name, f"Left out. {reason}")


def _note(algorithm: str, text: str) -> None:
    st.markdown(f"**{CATALOGUE[algorithm].title}.** {escape(text)}")


def _side_by_side(comparison: Comparison) -> None:
    names = sorted(comparison.results, key=lambda name: -comparison.results[name].value)
    left, right = st.columns(2, gap="small")
    pair = comparison.pair(_choose(left, "Left", names, 0), _choose(right, "Right", names, -1))
    for column, place, scene in ((left, "Left", pair.left), (right, "Right", pair.right)):
        with column:
            show_scene(comparison.drawing, scene, f"compare-{place}", height=_PICTURE_HEIGHT)
            st.markdown(escape(scene.narration))
    st.markdown(escape(_difference_sentence(comparison, pair)))


def _choose(column: DeltaGenerator, place: str, names: list[str], default: int) -> str:
    return column.selectbox(
        place,
        names,
        default % len(names),
        format_func=lambda name: CATALOGUE[name].title,
        label_visibility="collapsed",
    )


def _difference_sentence(comparison: Comparison, pair: Pair) -> str:
    if pair.differing is None:
        return "A mix of cuts has no fixed sides, so no differences are marked."
    if not pair.differing:
        return "The two cuts are the same."
    labels = comparison.view.whole.labels
    names = phrases.join_names([str(labels[vertex]) for vertex in pair.differing])
    return (
        f"The cuts differ at {phrases.count(len(pair.differing), 'vertex', 'vertices')}: {names}."
    )
