"""What the three comparisons share on screen: starting, progress and the download."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any, TypeVar

import streamlit as st

from ftviz.compare.common import BatchProgress
from ftviz.formats.spreadsheet import safe_csv
from ftviz.ui import jobs

T = TypeVar("T")


def run_comparison(
    view: str, key: Hashable, button: str, function: Callable[..., T], *arguments: Any
) -> T | None:
    """The comparison for `key`, which starts when the button is pressed."""
    slot = f"compare/{view}"
    job = jobs.current(slot, key)
    running = job is not None and not job.finished.is_set()
    if job is None:
        jobs.forget(slot)
    with st.container(key=f"start-{view}"):
        pressed = not running and st.button(
            button, type="secondary" if job else "primary", icon=":material/play_arrow:"
        )
    if pressed:
        jobs.forget(slot)
        jobs.start(slot, key, function, *arguments, heavy=True)
        st.rerun()
    return None if job is None else jobs.outcome(job, "Comparing", _show_progress)


def download_table(rows: Sequence[Mapping[str, Any]], name: str) -> None:
    st.download_button(
        "Download CSV",
        lambda: safe_csv(list(rows[0]), [list(row.values()) for row in rows]),
        f"{name}.csv",
        "text/csv",
        on_click="ignore",
        icon=":material/download:",
    )


def _show_progress(updates: list[BatchProgress]) -> None:
    if updates:
        last = updates[-1]
        st.progress(last.done / last.total, f"{last.done + 1} of {last.total}: {last.label}")
