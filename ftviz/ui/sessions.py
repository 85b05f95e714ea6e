"""Which visitors are still here, and freeing the memory of those who have left.

Streamlit drops an expired session only when another tab closes, and its memory only at the next
full garbage collection, which in an idle server never comes.
"""

import asyncio
import time
from collections.abc import Callable

from streamlit import runtime
from streamlit.runtime import Runtime
from streamlit.runtime.scriptrunner import get_script_run_ctx

from ftviz.jobs.memory import release_free_memory

# Each session's id, and when it was last seen connected.
_last_seen: dict[str, float] = {}
# In seconds. A tab that reconnects within this time finds its session again.
KEPT_FOR = 110.0
_SWEEPS = 22


def watcher() -> Callable[[], bool]:
    """A check that this session is still open, with which the scheduler detects a closed tab."""
    context = get_script_run_ctx()
    if context is None or not runtime.exists():
        return lambda: True
    server, session_id = runtime.get_instance(), context.session_id
    return lambda: bool(server.is_active_session(session_id))


def note_visit() -> None:
    if (context := get_script_run_ctx()) is not None:
        _last_seen[context.session_id] = time.monotonic()


async def close_abandoned_sessions(server: Runtime) -> None:
    """Runs for ever, on the server's event loop, where alone sessions may be closed."""
    while True:
        await asyncio.sleep(KEPT_FOR / _SWEEPS)
        now, closed = time.monotonic(), False
        for session_id, seen in list(_last_seen.items()):
            if server.is_active_session(session_id):
                _last_seen[session_id] = now
            elif now - seen > KEPT_FOR:
                server.close_session(session_id)
                del _last_seen[session_id]
                closed = True
        # Streamlit looks for downloads that nobody refers to only when a page runs.
        server.media_file_mgr.remove_orphaned_files()
        if closed:
            release_free_memory()
