"""Files that a worker makes when their download button is pressed."""

import asyncio
import copy
import secrets
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import streamlit as st
from streamlit import runtime
from streamlit.runtime.scriptrunner import ScriptRunContext, add_script_run_ctx, get_script_run_ctx

from ftviz.jobs.job import Job, call
from ftviz.jobs.queues import Queue
from ftviz.ui import jobs, sessions

# Streamlit holds a thread for each download until its file is made. Each queue has its own share
# of the threads, so that slow files cannot take those of quick ones.
_MAX_WAITING = {Queue.QUICK: 64, Queue.FILES: 48, Queue.LARGE_FILES: 16}
THREADS = sum(_MAX_WAITING.values()) + 8
# In seconds. The browser gives up after three minutes.
_PATIENCE = 180
_KEPT_FOR = 60

_Write = Callable[[], bytes | str]
_waiting = {queue: threading.BoundedSemaphore(most) for queue, most in _MAX_WAITING.items()}


def provide_threads(loop: asyncio.AbstractEventLoop) -> None:
    """By default there are only four more than the computer has cores."""
    loop.set_default_executor(ThreadPoolExecutor(THREADS))


def download_button(
    label: str, file_name: str, mime: str, queue: Queue, write: _Write, **options: Any
) -> None:
    """A worker of `queue` calls `write`, which must therefore be picklable."""
    has_client, context = sessions.watcher(), get_script_run_ctx()

    def data() -> bytes:
        content = make_file(queue, write, has_client)
        if context is not None:
            _keep(context, content, mime, file_name)
        return content

    st.download_button(label, data, file_name, mime, on_click="ignore", **options)


def make_file(queue: Queue, write: _Write, has_client: Callable[[], bool]) -> bytes:
    if not _waiting[queue].acquire(blocking=False):
        raise RuntimeError("Too many downloads are waiting.")
    job: Job[bytes | str] = Job(call, (write,), queue, has_client, demotable=False)
    try:
        jobs.scheduler().submit(job)
        job.finished.wait(_PATIENCE)
    finally:
        job.discard()
        _waiting[queue].release()
    if job.value is None:
        raise RuntimeError(job.error or "The file was not ready in time.")
    return job.value.encode() if isinstance(job.value, str) else job.value


def _keep(context: ScriptRunContext, content: bytes, mime: str, file_name: str) -> None:
    """Refer to the file for a while, so that the browser has time to fetch it.

    Streamlit deletes a file that no session refers to after the next two runs of any visitor's
    page. The owner is a made-up session, because a run clears the references of its own.
    """
    files, owner = runtime.get_instance().media_file_mgr, copy.copy(context)
    owner.session_id = f"download-{secrets.token_hex(8)}"
    adding = threading.Thread(target=files.add, args=(content, mime, "", file_name, True))
    add_script_run_ctx(adding, owner).start()
    adding.join()
    release = threading.Timer(_KEPT_FOR, files.clear_session_refs, (owner.session_id,))
    release.daemon = True
    release.start()
