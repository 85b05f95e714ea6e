"""Pages run first come, first served.

Python runs one thread at a time. Thirty runs that share the interpreter all end late, and leave
the workers idle until then.
"""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

# In seconds. After this the next run starts anyway, so a slow page holds nobody up.
_MAX_TURN = 0.1

_queue = threading.Lock()
_latest: threading.Event | None = None
_own = threading.local()


@contextmanager
def turn() -> Iterator[None]:
    global _latest
    with _queue:
        if _latest is not None:
            _latest.wait(_MAX_TURN)
        _latest = _own.ended = threading.Event()
    try:
        yield
    finally:
        end_turn()


def end_turn() -> None:
    """Call it before waiting for a worker."""
    if (ended := getattr(_own, "ended", None)) is not None:
        ended.set()
