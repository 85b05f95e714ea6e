"""What the three comparisons share on screen: starting, progress and the download."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import partial
from typing import Any, TypeVar

import streamlit as st

from ftviz.canvas.preview import show_preview
from ftviz.compare.common import BatchProgress
from ftviz.formats.spreadsheet import safe_csv
from ftviz.jobs.job import Control, Job
from ftviz.jobs.queues import Queue
from ftviz.ui import jobs
from ftviz.ui.downloads import download_button

T = TypeVar("T")

# Streamlit's printf format, with thousands separators.
WEIGHT_FORMAT = "%,.8g"
# These start again by themselves, so they need not hold up the view on screen.
_RESTARTING_VIEWS = ("algorithms", "faults")
_PREVIEW_HEIGHT = "max(380px, 100dvh - 19rem)"


def run_comparison(
    view: str,
    key: Hashable,
    button: str,
    work: Callable[[Control], T],
    *,
    heavy: bool,
    automatic: bool = True,
    show_partial: Callable[[BatchProgress], None] | None = None,
) -> T | None:
    """The comparison for `key`. It starts when the button is pressed, or at once if `automatic`.

    While it runs, `show_partial` draws its latest report.
    """
    slot = f"compare/{view}"
    for other in set(_RESTARTING_VIEWS) - {view}:
        jobs.forget_unfinished(f"compare/{other}")
    job: Job[T] | None = jobs.current(slot, key)
    if job is None:
        jobs.forget(slot)
        # Merely opening this page must not cut a run on another page short.
        if automatic and not jobs.running_on_other_pages(slot):
            job = jobs.start(slot, key, work, heavy=heavy)
    if job is not None and job.value is not None and not (job.cancelled or job.capped):
        # In place of the progress, which would otherwise linger while the results are drawn.
        st.empty()
        return job.value
    with st.container(key=f"progress-{view}"):
        show = partial(_show_progress, show_partial=show_partial)
        value = None if job is None else jobs.outcome(job, "Comparing", show)
        idle = job is None or job.finished.is_set()
        if idle and st.button(button, type="primary", icon=":material/play_arrow:"):
            jobs.forget(slot)
            jobs.start(slot, key, work, heavy=heavy)
            st.rerun()
    return value


def download_table(rows: Sequence[Mapping[str, Any]], name: str) -> None:
    download_button(
        "Download CSV",
        f"{name}.csv",
        "text/csv",
        Queue.QUICK,
        partial(safe_csv, list(rows[0]) if rows else [], [list(row.values()) for row in rows]),
        icon=":material/download:",
    )


def _show_progress(job: Job[Any], show_partial: Callable[[BatchProgress], None] | None) -> None:
    updates: list[BatchProgress] = job.updates
    bar = st.container()
    if updates:
        last = updates[-1]
        bar.progress(last.done / last.total, f"{last.done + 1:,} of {last.total:,}: {last.label}")
        if show_partial is not None:
            show_partial(last)
    if (preview := job.preview) is not None:
        show_preview(preview.drawing, preview.marks, _PREVIEW_HEIGHT)
