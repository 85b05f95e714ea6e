"""A session's jobs: starting them, and showing their progress with a Cancel button."""

import os
import threading
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any, TypeVar

import streamlit as st

from ftviz.environment import TIME_CAP_VARIABLE
from ftviz.jobs.job import Job
from ftviz.jobs.queues import Queue
from ftviz.jobs.scheduler import Limits, Scheduler
from ftviz.jobs.warm_up import compile_in_background, prepare_worker
from ftviz.ui import sessions, state, turns
from ftviz.ui.text import escape

T = TypeVar("T")

# Most small jobs end within this, and then no progress display flashes up.
_WAIT_SECONDS = 1.0
POLL_INTERVAL = 0.4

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
            _scheduler = Scheduler(Limits(time_cap=time_cap), prepare_worker)
            compile_in_background()
        return _scheduler


def start(
    slot: str,
    key: Hashable,
    function: Callable[..., T],
    *arguments: Any,
    heavy: bool = False,
    queue: Queue = Queue.QUICK,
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
    job = Job(function, arguments, Queue.MEDIUM if heavy else queue, sessions.watcher())
    _slots()[slot] = _Slot(key, job)
    scheduler().submit(job)
    if job.queue is Queue.QUICK:
        turns.end_turn()
        # In a crowd, drawing everybody's progress would take the time that their answers need.
        if not job.finished.wait(_WAIT_SECONDS) and job.seconds < _WAIT_SECONDS / 2:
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


def discard(slot: str) -> None:
    """Stop the job, and leave it in its slot so that it does not start again."""
    if held := _slots().get(slot):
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


def status(job: Job[Any], label: str) -> str:
    """One line of Markdown about an unfinished job."""
    place = scheduler().place(job)
    if place is None:
        activity = "Stopping" if job.cancelled else label
        return f":material/progress_activity: **{escape(activity)}** · {job.seconds:,.0f} s"
    text = f"**Waiting:** number {place} in the queue" if place else "**Starting**"
    if job.failed_starts:
        text += " · a solver process did not start, and is being replaced"
    return f":material/hourglass_top: {text}"


@st.fragment(run_every=POLL_INTERVAL)
def _progress(job: Job[Any], label: str, show_updates: Callable[[Job[Any]], None] | None) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        # Not st.empty, which would blank the text at each poll and make the button jump.
        line = st.container(width="content")
        if st.button(
            "Cancel",
            key=f"cancel-{id(job)}",
            icon=":material/stop_circle:",
            help="Stop, and keep the best answer so far",
            disabled=job.cancelled or job.finished.is_set(),
        ):
            job.cancel()
            job.finished.wait(_WAIT_SECONDS)
    text = status(job, label)
    if job.finished.is_set():
        # A rerun would rebuild the dialog, and lose its tab and any upload. Closing it reruns.
        if not state.dialog_shown():
            st.rerun()
        line.markdown(":material/check: **Finished**")
        return
    line.markdown(text)
    if show_updates is not None:
        show_updates(job)


def _slots() -> dict[str, _Slot]:
    return state.get_or_create("jobs", dict)
