"""Which visitors are still here, and freeing the memory of those who have left.

Streamlit drops an expired session only when another tab closes, and its memory only at the next
full garbage collection, which in an idle server never comes.
"""

import asyncio
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from streamlit import runtime
from streamlit.runtime import Runtime
from streamlit.runtime.scriptrunner import ScriptRunContext, get_script_run_ctx

from ftviz.jobs.memory import release_free_memory

# In seconds. A tab that reconnects within this time finds its session again.
KEPT_FOR = 110.0
_SWEEPS = 22


@dataclass
class _Visit:
    context: ScriptRunContext
    last_seen: float


_visits: dict[str, _Visit] = {}


def watcher() -> Callable[[], bool]:
    """A check that this session is still open, with which the scheduler detects a closed tab."""
    context = get_script_run_ctx()
    if context is None or not runtime.exists():
        return lambda: True
    server, session_id = runtime.get_instance(), context.session_id
    return lambda: bool(server.is_active_session(session_id))


def note_visit() -> None:
    if (context := get_script_run_ctx()) is not None:
        _visits[context.session_id] = _Visit(context, time.monotonic())


async def close_abandoned_sessions(server: Runtime) -> None:
    """Runs for ever, on the server's event loop, where alone sessions may be closed."""
    while True:
        await asyncio.sleep(KEPT_FOR / _SWEEPS)
        closed = _close_abandoned(server)
        # Streamlit looks for downloads that nobody refers to only when a page runs.
        server.media_file_mgr.remove_orphaned_files()
        if closed:
            release_free_memory()


def _close_abandoned(server: Runtime) -> bool:
    """Whether there was a session to close."""
    now, closed = time.monotonic(), False
    for session_id, visit in list(_visits.items()):
        if server.is_active_session(session_id):
            visit.last_seen = now
        elif now - visit.last_seen > KEPT_FOR:
            server.close_session(session_id)
            # Emptied, because Streamlit's loop holds on to the last session that it served.
            for key in visit.context.session_state.filtered_state:
                with suppress(KeyError):
                    del visit.context.session_state[key]
            visit.context.fragment_storage.clear()
            del _visits[session_id]
            closed = True
    return closed
