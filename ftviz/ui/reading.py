"""Reading a large upload in a worker, with progress and Cancel."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from ftviz.jobs.queues import Queue
from ftviz.ui import jobs
from ftviz.ui.text import escape

T = TypeVar("T")

_PAGE = "reading"


def polled(show: Callable[[], None]) -> None:
    """Run `show` again and again. A rerun of the page would rebuild the dialog around it."""
    st.fragment(show, run_every=jobs.POLL_INTERVAL)()


def read_in_worker(
    tab: str, key: Hashable, queue: Queue, function: Callable[..., T], *arguments: Any
) -> T | None:
    """The value, or None while this shows progress or an error. Call it inside `polled`."""
    slot = f"{_PAGE}/{tab}"
    job = jobs.start(slot, key, function, *arguments, queue=queue)
    if job.value is not None:
        return job.value
    if job.discarded or job.finished.is_set():
        if job.discarded:
            st.info("Reading was cancelled.", icon=":material/stop_circle:")
        else:
            st.error(escape(job.error or ""), icon=":material/error:")
        st.button("Read again", key=f"{tab}-again", on_click=jobs.forget, args=(slot,))
        return None
    with st.container(horizontal=True, vertical_alignment="center"):
        st.container(width="content").markdown(jobs.status(job, "Reading"))
        # By the slot's name: Streamlit keeps a widget's callback, and would keep the job with it.
        icon = ":material/stop_circle:"
        st.button("Cancel", f"{tab}-cancel", icon=icon, on_click=jobs.discard, args=(slot,))
    if job.updates:
        share, phrase = job.updates[-1]
        if share is None:
            st.caption(phrase)
        else:
            st.progress(share, phrase)
    return None


def forget_reading(tab: str) -> None:
    jobs.forget(f"{_PAGE}/{tab}")
    st.session_state.pop(f"{tab}-attempt", None)


def release_uploads() -> None:
    """Call it once the dialog has closed. Streamlit keeps uploads until the session ends."""
    for tab in ("upload", "paste", "workspace"):
        forget_reading(tab)
    if (context := get_script_run_ctx()) is not None:
        context.uploaded_file_mgr.remove_session_files(context.session_id)
