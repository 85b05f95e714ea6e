"""A run in progress: the graph with its best cut so far, and the best value and bound."""

import threading
from functools import partial
from itertools import accumulate
from typing import Any

import streamlit as st

from ftviz import phrases
from ftviz.canvas.preview import show_preview
from ftviz.graphs.document import Document, Settings
from ftviz.jobs.job import Control, Job, Preview
from ftviz.jobs.preview import Previewer
from ftviz.ui import jobs
from ftviz.ui.charts import colour, new_figure, show_chart
from solvers.internal import Progress

# In seconds. A shorter run may end before its chart is drawn.
_MIN_SECONDS_CHARTED = 0.3
# In vertices and edges. Laying out more in the server would hold up other visitors.
_MAX_LAID_OUT_HERE = 20_000
# The stage, less the row with Cancel.
_PICTURE_HEIGHT = "clamp(380px, 100cqh - 3.5rem, 130vw)"


def show_run(document: Document, settings: Settings, job: Job[Any]) -> None:
    small = document.graph.n + document.graph.m <= _MAX_LAID_OUT_HERE
    if small and job.preview is None and jobs.scheduler().place(job) is not None:
        Previewer(Control(threading.Event(), partial(_keep_first, job)), document, settings)
    history: list[Progress] = job.updates
    preview = job.preview
    picture, figures = st.columns([5, 3])
    with picture:
        if preview is not None:
            show_preview(preview.drawing, preview.marks, _PICTURE_HEIGHT)
        elif job.started_at is not None:
            st.caption("Laying out the graph. The time limit waits for it.")
    if history:
        with figures:
            _figures(history)


def _keep_first(job: Job[Any], preview: Preview) -> None:
    """A worker may have taken the job and sent a preview while the server made this one."""
    job.preview = job.preview or preview


def _figures(history: list[Progress]) -> None:
    latest = history[-1]
    if (compiled := latest.compilation) is not None:
        st.progress(compiled.done / max(compiled.total, 1), phrases.progress(latest).capitalize())
        st.caption("The time limit waits for it.")
    else:
        st.caption(phrases.progress(latest).capitalize())
    known = latest.value is not None or latest.upper_bound is not None
    if known and latest.seconds > _MIN_SECONDS_CHARTED:
        _chart(history)


def _chart(history: list[Progress]) -> None:
    seconds = list(accumulate((report.seconds for report in history), max))
    figure = new_figure()
    for name, role, dash, values in (
        ("Upper bound", "bad", "dash", [report.upper_bound for report in history]),
        ("Best value so far", "good", "solid", [report.value for report in history]),
    ):
        line = {"shape": "hv", "color": colour(role), "dash": dash, "width": 3}
        figure.add_scatter(x=seconds, y=values, name=name, line=line, mode="lines+markers")
    show_chart(figure, "Seconds", "Left after the worst failure", "Best value and bound over time")
