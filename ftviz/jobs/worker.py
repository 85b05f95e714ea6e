"""The worker process: reads requests from standard input and answers on standard output.

Both pipes lead to our own server process, which is why pickle is safe on them.
"""

import os
import pickle
import queue
import signal
import sys
import threading
import traceback
from typing import Any

from ftviz.jobs.job import Control
from solvers import InputError


def main(niceness: int) -> None:
    # The server handles Ctrl-C. The worker exits when the server's pipe closes.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(niceness)
    # Send what libraries print to standard error, so that it cannot corrupt the messages.
    responses = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    sending = threading.Lock()

    def send(kind: str, content: Any) -> None:
        message = pickle.dumps((kind, content))
        try:
            with sending:
                responses.write(message)
                responses.flush()
        except OSError:
            # The server has gone.
            os._exit(0)

    requests: queue.SimpleQueue[tuple[bytes, threading.Event]] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests,), daemon=True).start()
    while True:
        request, stop = requests.get()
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


def _listen(requests: "queue.SimpleQueue[tuple[bytes, threading.Event]]") -> None:
    """A request is a pickled call, or None to stop the latest call."""
    stop = threading.Event()
    try:
        while True:
            request = pickle.load(sys.stdin.buffer)
            if request is None:
                stop.set()
            else:
                stop = threading.Event()
                requests.put((request, stop))
    finally:
        os._exit(0)


if __name__ == "__main__":
    main(int(sys.argv[1]))
