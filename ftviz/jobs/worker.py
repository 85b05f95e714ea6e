"""The worker process: reads orders from standard input and answers on standard output.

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
    # Ctrl-C is for the server; its closing pipe ends us.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(niceness)
    # Whatever a library prints must not get between the messages.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    sending = threading.Lock()

    def send(kind: str, content: Any) -> None:
        message = pickle.dumps((kind, content))
        try:
            with sending:
                answers.write(message)
                answers.flush()
        except OSError:
            # The server has gone.
            os._exit(0)

    orders: queue.SimpleQueue[tuple[bytes, threading.Event]] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(orders,), daemon=True).start()
    while True:
        order, stop = orders.get()
        try:
            function, arguments = pickle.loads(order)
            send("value", function(Control(stop, lambda news: send("update", news)), *arguments))
        except InputError as error:
            send("error", str(error))
        except MemoryError:
            send("error", "The computer ran out of memory.")
        except Exception as error:
            traceback.print_exc()
            send("error", f"ftviz itself failed ({type(error).__name__}); see the server's log.")


def _listen(orders: "queue.SimpleQueue[tuple[bytes, threading.Event]]") -> None:
    """An order is a pickled call; None stops the latest."""
    stop = threading.Event()
    try:
        while True:
            order = pickle.load(sys.stdin.buffer)
            if order is None:
                stop.set()
            else:
                stop = threading.Event()
                orders.put((order, stop))
    finally:
        os._exit(0)


if __name__ == "__main__":
    main(int(sys.argv[1]))
