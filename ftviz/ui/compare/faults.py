"""The robustness curve: the chart of value against k, and its table."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

import streamlit as st

from ftviz import phrases
from ftviz.compare.common import BatchProgress, Optimum
from ftviz.compare.faults import Curve, CurveProgress, Point, robustness_curve
from ftviz.graphs.document import Settings
from ftviz.jobs.tasks import is_large
from ftviz.results.comparisons import point_row
from ftviz.ui import state
from ftviz.ui.charts import colour, new_figure, show_chart
from ftviz.ui.compare.running import WEIGHT_FORMAT, download_table, run_comparison

if TYPE_CHECKING:
    from plotly.graph_objects import Figure

_MAX_TICKS = 12
# Up to so many points have room for large markers.
_FEW_POINTS = 16


def render(settings: Settings) -> None:
    document = state.document()
    n = document.graph.n
    st.markdown(
        "The **robustness curve** shows how much is left as more vertices fail: at best against "
        "each adversary, and for a plain maximum cut that ignores failures."
    )
    max_k = st.sidebar.number_input(
        "Up to k", 0, n, n, help="A shorter range is solved in finer steps."
    )
    settings = replace(settings, k=0, adversary=Settings.adversary)
    key = (document.fingerprint, settings, max_k)
    work = partial(robustness_curve, document=document, settings=settings, max_k=max_k)
    curve = run_comparison(
        "faults", key, "Solve the curve", work, heavy=is_large(document), show_partial=_show_partial
    )
    if curve is None:
        return
    _chart(curve)
    st.markdown(_summary(curve))
    if notes := _notes(curve):
        st.caption(notes)
    rows = [point_row(point) for point in curve.points]
    weight = st.column_config.NumberColumn(format=WEIGHT_FORMAT)
    weights = {name: weight for name, cell in rows[0].items() if isinstance(cell, float)}
    st.dataframe(
        rows,
        hide_index=True,
        alt="Values and bounds for each k",
        column_config=weights,
        placeholder="–",
    )
    download_table(rows, "value-against-k")


def _show_partial(progress: BatchProgress) -> None:
    if isinstance(progress, CurveProgress) and len(progress.curve.points) > 1:
        _chart(progress.curve)


def _is_maximum(first: Point) -> bool:
    """Whether the plain cut is proven to be a maximum cut."""
    if first.adaptive is None or first.max_cut_value is None:
        return False
    return Optimum(first.max_cut_value, first.adaptive.bound).proven


def _summary(curve: Curve) -> str:
    k, plain, best = max(
        (
            (point.k, point.max_cut_value, point.adaptive.value)
            for point in curve.points
            if point.adaptive is not None and point.max_cut_value is not None
        ),
        key=lambda each: each[2] - each[1] if each[0] else 0.0,
        default=(0, 0.0, 0.0),
    )
    proven = _is_maximum(curve.points[0])
    cut = "this maximum cut" if proven else "the plain cut (not proven maximum)"
    if k == 0:
        return f"No single cut was found that keeps more than {cut}. Try “A worthless maximum cut”."
    return (
        f"Ignoring failures costs most at k = {k:,}: {cut} keeps **{phrases.number(plain)}**, "
        f"where a cut chosen for the purpose keeps **{phrases.number(best)}**. Another cut of the "
        "same weight may fare differently."
    )


def _notes(curve: Curve) -> str:
    points, notes = curve.points, []
    adaptive = next((p.k for p in points if p.adaptive and p.adaptive.bound == 0), None)
    oblivious = next((p.k for p in points if p.oblivious and p.oblivious.bound == 0), None)
    if adaptive is not None and adaptive != oblivious:
        notes.append(f"From k = {adaptive:,} on, no single cut keeps anything.")
    if oblivious is not None:
        notes.append(f"From k = {oblivious:,} on, no cut or mix of cuts keeps anything.")
    if len(points) <= points[-1].k:
        notes.append("The marked values of k are solved, and the lines only join them.")
    if curve.stopped:
        notes.append("The run was stopped, so some points are missing.")
    elif any(None in (p.adaptive, p.oblivious, p.max_cut_value) for p in points):
        notes.append("A point is left out where its worst failure was not found in time.")
    return " ".join(notes)


def _chart(curve: Curve) -> None:
    figure = new_figure()
    points = [point for point in curve.points if point.k <= curve.cover_size]
    size = 12 if points[-1].k < _FEW_POINTS else 7
    oblivious = {point.k: point.oblivious for point in points if point.oblivious}
    adaptive = {point.k: point.adaptive for point in points if point.adaptive}
    _add_optima(figure, "Oblivious", oblivious, "side_b", "square", size + 3)
    _add_optima(figure, "Adaptive", adaptive, "side_a", "circle", size)
    plain = {point.k: point.max_cut_value for point in points if point.max_cut_value is not None}
    figure.add_scatter(
        x=list(plain),
        y=list(plain.values()),
        name="Plain maximum cut" if _is_maximum(points[0]) else "Plain cut",
        mode="lines+markers",
        line={"color": colour("text"), "dash": "dot", "width": 2},
        marker={"symbol": "x", "size": 2 * size // 3 + 1},
    )
    figure.update_xaxes(dtick=1 if points[-1].k <= _MAX_TICKS else None)
    # The same revision keeps the reader's zoom while points arrive.
    figure.update_layout(hovermode="x unified", uirevision=True, legend_traceorder="normal")
    show_chart(figure, "Failures, k", "Left after the worst failure", "Value against k", 380)


def _add_optima(
    figure: Figure, name: str, optima: dict[int, Optimum], role: str, symbol: str, size: int
) -> None:
    """A line through the values, and a band up to the bounds unless all are proven."""
    ks, proven = list(optima), all(optimum.proven for optimum in optima.values())
    figure.add_scatter(
        x=ks,
        y=[optimum.value for optimum in optima.values()],
        name=f"{name} optimum" if proven else f"{name}, best found",
        mode="lines+markers",
        line={"color": colour(role), "width": 3},
        marker={"symbol": symbol, "size": size},
    )
    if not proven:
        red, green, blue = bytes.fromhex(colour(role)[1:])
        figure.add_scatter(
            x=ks,
            y=[optimum.bound for optimum in optima.values()],
            name=f"{name} upper bound",
            mode="lines",
            line={"color": colour(role), "width": 1},
            fill="tonexty",
            fillcolor=f"rgba({red}, {green}, {blue}, 0.18)",
        )
