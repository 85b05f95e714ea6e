"""The worker process: reads requests from one pipe and answers on another.

Both pipes lead to our own server process, which is why pickle is safe on them.
"""

import os
import pickle
import queue
import sys
import threading
import traceback
from collections.abc import Callable
from typing import IO, Any

from ftviz.jobs.job import GREETING, Control
from ftviz.jobs.memory import release_free_memory
from solvers import InputError

_Requests = queue.SimpleQueue[tuple[bytes, threading.Event]]
_LARGE_REQUEST = 2**20


def main(niceness: int) -> None:
    if sys.platform != "win32":
        os.nice(niceness)
    orders, responses = _take_pipes()
    sending = threading.Lock()

    def write(message: bytes) -> None:
        try:
            with sending:
                responses.write(message)
                responses.flush()
        except OSError:
            # The server has gone.
            os._exit(0)

    write(GREETING)
    requests: _Requests = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(orders, requests), daemon=True).start()
    while True:
        if _answer(*requests.get(), lambda *message: write(pickle.dumps(message))) > _LARGE_REQUEST:
            release_free_memory()


def _take_pipes() -> tuple[IO[bytes], IO[bytes]]:
    """Move the pipes off standard input and output, where libraries can reach them.

    On Windows, loading OpenBLAS waits for any read of descriptor 0 to end (numpy issue 24290).
    What libraries print goes to standard error, so that it cannot corrupt the messages.
    """
    pipes = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nothing = os.open(os.devnull, os.O_RDONLY)
    os.dup2(nothing, 0)
    os.close(nothing)
    os.dup2(2, 1)
    return pipes


def _answer(request: bytes, stop: threading.Event, send: Callable[[str, Any], None]) -> int:
    """Returns the request's size. Nothing of the call outlives this function."""
    try:
        function, arguments = pickle.loads(request)
        send("value", function(Control(stop, lambda data: send("update", data)), *arguments))
    except InputError as error:
        send("error", str(error))
    except MemoryError:
        send("error", "The computer ran out of memory.")
    except Exception as error:
        traceback.print_exc()
        send("error", f"ftviz itself failed ({type(error).__name__}); see the server's log.")
    return len(request)


def _listen(orders: IO[bytes], requests: _Requests) -> None:
    """An order is a pickled call, or None to stop the latest call."""
    stop = threading.Event()
    try:
        while True:
            request = pickle.load(orders)
            if request is None:
                stop.set()
            else:
                stop = threading.Event()
                requests.put((request, stop))
            del request
    finally:
        os._exit(0)


if __name__ == "__main__":
    main(int(sys.argv[1]))
