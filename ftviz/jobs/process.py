"""The server's end of a worker process."""

import contextlib
import os
import pickle
import queue
import subprocess
import sys
import threading
from pathlib import Path
from typing import Any

from ftviz.jobs.job import GREETING

_IMPORT_ROOT = Path(__file__).parents[2]


class WorkerProcess:
    """Not `multiprocessing`, which would run Streamlit's main script again in the child."""

    def __init__(self, niceness: int) -> None:
        path = os.pathsep.join(filter(None, [str(_IMPORT_ROOT), os.environ.get("PYTHONPATH")]))
        self._process: subprocess.Popen[bytes] = subprocess.Popen(
            [sys.executable, "-P", "-m", "ftviz.jobs.worker", str(niceness)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL if sys.stderr is None else None,
            env={**os.environ, "PYTHONPATH": path},
            **_own_process_group(niceness),
        )
        self._messages: queue.SimpleQueue[tuple[str, Any]] = queue.SimpleQueue()
        threading.Thread(target=self._listen, daemon=True).start()

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    def start(self, function: Any, arguments: tuple[Any, ...]) -> None:
        self._send(pickle.dumps((function, arguments)))

    def ask_to_stop(self) -> None:
        self._send(None)

    def receive(self, timeout: float) -> tuple[str, Any]:
        """The next "update", "value" or "error", or "timeout" if none came in time."""
        try:
            return self._messages.get(timeout=timeout)
        except queue.Empty:
            return "timeout", None

    def kill(self) -> None:
        self._process.kill()
        with contextlib.suppress(OSError):
            self._process.__exit__(None, None, None)

    def _send(self, request: bytes | None) -> None:
        assert self._process.stdin is not None
        # If the process has died, the listener says so.
        with contextlib.suppress(OSError):
            pickle.dump(request, self._process.stdin)
            self._process.stdin.flush()

    def _listen(self) -> None:
        responses = self._process.stdout
        assert responses is not None
        # Whatever goes wrong, the job must hear of it, or it would wait for ever.
        with contextlib.suppress(Exception):
            if any(line.endswith(GREETING) for line in responses):
                while True:
                    self._messages.put(pickle.load(responses))
        self._process.kill()
        self._process.wait()
        self._messages.put(("error", "The solver's process ended early, perhaps out of memory."))


def _own_process_group(niceness: int) -> dict[str, Any]:
    """Ctrl-C then reaches only the server, and the worker exits when the server's pipe closes."""
    if sys.platform == "win32":
        priority = subprocess.BELOW_NORMAL_PRIORITY_CLASS if niceness else 0
        return {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP | priority}
    return {"process_group": 0}
