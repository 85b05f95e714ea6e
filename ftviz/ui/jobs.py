"""A session's jobs: starting them, and showing their progress with a Cancel button."""

import os
import threading
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar

import streamlit as st
from streamlit import runtime
from streamlit.runtime.scriptrunner import get_script_run_ctx

from ftviz.environment import TIME_CAP_VARIABLE
from ftviz.jobs.job import Job
from ftviz.jobs.scheduler import Limits, Scheduler
from ftviz.jobs.warm_up import warm_up_in_background
from ftviz.ui import state
from ftviz.ui.text import escape

T = TypeVar("T")

# Most small jobs end within this, and then no progress display flashes up.
_WAIT_SECONDS = 1.0
_POLL_INTERVAL = 0.4
_START_DELAY = 2.0

_starting = threading.Lock()
_scheduler: Scheduler | None = None


@dataclass(frozen=True)
class _Slot:
    key: Hashable
    job: Job[Any]


def scheduler() -> Scheduler:
    """The server's one scheduler; the first call starts the workers."""
    global _scheduler
    with _starting:
        if _scheduler is None:
            time_cap = float(os.environ.get(TIME_CAP_VARIABLE, Limits.time_cap))
            heavy_workers = min(3, max(1, (os.cpu_count() or 1) // 4))
            _scheduler = Scheduler(Limits(heavy_workers=heavy_workers, time_cap=time_cap))
            warm_up_in_background(_scheduler)
        return _scheduler


@cache
def start_workers_soon() -> None:
    """Start the workers after a delay, so that they do not slow down the first page."""
    timer = threading.Timer(_START_DELAY, scheduler)
    timer.daemon = True
    timer.start()


def start(
    slot: str, key: Hashable, function: Callable[..., T], *arguments: Any, heavy: bool = False
) -> Job[T]:
    """The job for `key`, which calls `function(control, *arguments)` in a worker.

    A slot, named "page" or "page/part", holds one job: a new key discards the old job. A new
    heavy job also makes the session's jobs on other pages stop with their best answers.
    """
    if job := current(slot, key):
        return job
    forget(slot)
    if heavy:
        for other in running_on_other_pages(slot):
            other.cancel()
    job = Job(function, arguments, heavy, _session_watcher())
    _slots()[slot] = _Slot(key, job)
    scheduler().submit(job)
    if not heavy:
        job.finished.wait(_WAIT_SECONDS)
    return job


def current(slot: str, key: Hashable) -> Job[Any] | None:
    """The slot's job, if it was started for this key."""
    held = _slots().get(slot)
    return held.job if held is not None and held.key == key else None


def running_on_other_pages(slot: str) -> list[Job[Any]]:
    page = slot.partition("/")[0]
    others = (held.job for name, held in _slots().items() if name.partition("/")[0] != page)
    return [job for job in others if not job.finished.is_set()]


def forget(slot: str) -> None:
    if held := _slots().pop(slot, None):
        held.job.discard()


def forget_unfinished(slot: str) -> None:
    if (held := _slots().get(slot)) and not held.job.finished.is_set():
        forget(slot)


def outcome(
    job: Job[T], label: str, show_updates: Callable[[Job[T]], None] | None = None
) -> T | None:
    """The job's value. Until there is one, this shows its progress or its error, and gives None."""
    if not job.finished.is_set():
        _progress(job, label, show_updates)
        return None
    if job.capped:
        cap = scheduler().limits.time_cap
        st.warning(f"This server stops a run after {cap:,g} s.", icon=":material/timer:")
    if job.error is not None:
        st.error(escape(job.error), icon=":material/error:")
    return job.value


@st.fragment(run_every=_POLL_INTERVAL)
def _progress(job: Job[Any], label: str, show_updates: Callable[[Job[Any]], None] | None) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        # Not st.empty, which would blank the text at each poll and make the button jump.
        status = st.container(width="content")
        if st.button(
            "Cancel",
            key=f"cancel-{id(job)}",
            icon=":material/stop_circle:",
            help="Stop, and keep the best answer so far",
            disabled=job.cancelled or job.finished.is_set(),
        ):
            job.cancel()
            job.finished.wait(_WAIT_SECONDS)
    place = scheduler().place(job)
    if job.finished.is_set():
        # A rerun would rebuild the dialog, and lose its tab and any upload. Closing it reruns.
        if not state.dialog_shown():
            st.rerun()
        status.markdown(":material/check: **Finished**")
        return
    if place is not None:
        status.markdown(f":material/hourglass_top: **Waiting:** number {place} in the queue")
    else:
        activity = "Stopping" if job.cancelled else label
        status.markdown(
            f":material/progress_activity: **{escape(activity)}** · {job.seconds:,.0f} s"
        )
    if show_updates is not None:
        show_updates(job)


def _slots() -> dict[str, _Slot]:
    return state.get_or_create("jobs", dict)


def _session_watcher() -> Callable[[], bool]:
    """A check that the session is still open, with which the scheduler detects a closed tab."""
    context = get_script_run_ctx()
    if context is None or not runtime.exists():
        return lambda: True
    server, session_id = runtime.get_instance(), context.session_id
    return lambda: bool(server.is_active_session(session_id))
