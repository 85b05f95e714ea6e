"""The chart of value against k."""

from dataclasses import replace
from functools import partial

import streamlit as st

from ftviz import phrases
from ftviz.compare.faults import Point, sweep
from ftviz.graphs.document import Settings
from ftviz.jobs.tasks import is_large
from ftviz.results.comparisons import point_row
from ftviz.ui import state
from ftviz.ui.charts import colour, show_chart
from ftviz.ui.compare.running import WEIGHT_FORMAT, download_table, run_comparison
from ftviz.ui.controls import MOST_FAULTS


def render(settings: Settings) -> None:
    document = state.document()
    st.markdown(
        "How much is left as more vertices fail: at best against each adversary, and for a plain "
        "maximum cut that ignores failures."
    )
    limit = min(MOST_FAULTS, document.graph.n)
    max_k = st.number_input("Up to k", 0, limit, min(4, limit), width=160)
    settings = replace(settings, k=0, adversary=Settings.adversary)
    key = (document.fingerprint, settings, max_k)
    work = partial(sweep, document=document, settings=settings, max_k=max_k)
    points = run_comparison("faults", key, "Solve for each k", work, heavy=is_large(document))
    if points is None:
        return
    st.markdown(_summary(points))
    _chart(points)
    rows = [point_row(point) for point in points]
    weight = st.column_config.NumberColumn(format=WEIGHT_FORMAT)
    weights = {name: weight for name, cell in rows[0].items() if isinstance(cell, float)}
    st.dataframe(
        rows,
        hide_index=True,
        height="content",
        alt="Values and bounds for each k",
        column_config=weights,
    )
    download_table(rows, "value-against-k")


def _summary(points: list[Point]) -> str:
    point = max(points, key=lambda point: point.adaptive.value - point.max_cut_value)
    proven = points[0].adaptive.proven
    cut = "this maximum cut" if proven else "the heaviest cut found (not proven maximum)"
    if point.adaptive.value <= point.max_cut_value:
        return f"No single cut was found that keeps more than {cut}. Try “A worthless maximum cut”."
    return (
        f"Ignoring failures costs most at k = {point.k}: {cut} keeps "
        f"**{phrases.number(point.max_cut_value)}**, where a cut chosen for the purpose keeps "
        f"**{phrases.number(point.adaptive.value)}**. Another cut of the same weight may fare "
        "differently."
    )


def _chart(points: list[Point]) -> None:
    from plotly.graph_objects import Figure

    figure, ks = Figure(), [point.k for point in points]
    for name, role, symbol, size, optima in (
        ("Oblivious", "side_b", "square", 16, [point.oblivious for point in points]),
        ("Adaptive", "side_a", "circle", 12, [point.adaptive for point in points]),
    ):
        proven = all(optimum.proven for optimum in optima)
        figure.add_scatter(
            x=ks,
            y=[optimum.value for optimum in optima],
            name=f"{name} optimum" if proven else f"{name}: best found, with a bar up to the bound",
            line={"color": colour(role), "width": 3},
            marker={"symbol": symbol, "size": size},
            error_y={
                "array": [optimum.bound - optimum.value for optimum in optima],
                "arrayminus": [0] * len(optima),
                "visible": not proven,
                "width": size,
            },
        )
    figure.add_scatter(
        x=ks,
        y=[point.max_cut_value for point in points],
        name="Plain maximum cut" if points[0].adaptive.proven else "Heaviest cut found",
        line={"color": colour("text"), "dash": "dot", "width": 2},
        marker={"symbol": "x", "size": 8},
    )
    figure.update_xaxes(dtick=1)
    show_chart(figure, "Failures, k", "Left after the worst failure", "Value against k", 340)
