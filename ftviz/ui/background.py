"""What the server does beside the pages. The first visit starts it."""

import asyncio
import logging
import threading
import time
from functools import cache

from streamlit import runtime

from ftviz.ui import charts, downloads, jobs, sessions

# In seconds, so that the workers' start does not slow down the first picture.
_WORKERS_DELAY = 2.0


@cache
def start_background_work() -> None:
    timer = threading.Timer(_WORKERS_DELAY, _warm_up)
    timer.daemon = True
    timer.start()
    logging.getLogger("uvicorn.error").addFilter(_is_not_a_closed_tab)
    # Streamlit's AppTest has a mock of the runtime, and no event loop.
    if runtime.exists() and isinstance(stopped := runtime.get_instance().stopped, asyncio.Future):
        loop = stopped.get_loop()
        downloads.provide_threads(loop)
        sweep = sessions.close_abandoned_sessions(runtime.get_instance())
        asyncio.run_coroutine_threadsafe(sweep, loop)


def _warm_up() -> None:
    jobs.scheduler()
    time.sleep(_WORKERS_DELAY)
    # Loading the libraries of charts and tables would otherwise stall a class at the first one.
    charts.new_figure()


def _is_not_a_closed_tab(record: logging.LogRecord) -> bool:
    """Streamlit logs two long tracebacks when a tab closes while a message is being sent to it."""
    error = record.exc_info[1] if record.exc_info else None
    return type(error).__name__ != "WebSocketDisconnected"
