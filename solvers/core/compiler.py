"""Compiling modules of kernels in a thread, and on a second core in a child process."""

import gc
import importlib
import os
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from solvers.core import kernel_cache

_POLL_SECONDS = 0.1
_NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)

# Held by the thread that compiles, which may outlast a cancelled run.
busy = threading.Lock()


class Compiler(threading.Thread):
    """Imports `modules`, and then `name`. It is a thread since numba cannot be interrupted.

    numba compiles one function at a time in a process. With `parallel`, a child process takes
    modules from the same queue and leaves them in the cache. If it fails, the thread does them.
    """

    def __init__(self, name: str, modules: Sequence[str], parallel: bool) -> None:
        super().__init__(daemon=True)
        self.done: set[str] = set()
        self._last, self._modules, self._queue = name, modules, deque(modules)
        self._parallel = parallel and len(modules) > 1
        self._child: subprocess.Popen[bytes] | None = None
        self._cancelled = self._child_is_ready = False

    def run(self) -> None:
        # The caller imports again, and so gets any error in its own thread.
        with busy, without_garbage_collection(), suppress(Exception):
            feeder = threading.Thread(target=self._feed_child, daemon=True)
            feeder.start()
            self._import(self._taken())
            if self._child_is_ready:
                feeder.join()
            self._import(iter([*self._modules, self._last]))

    def cancel(self) -> None:
        """End the child now, and the thread after the module that it is compiling."""
        self._cancelled = True
        if self._child is not None:
            self._child.kill()

    def _import(self, names: Iterator[str]) -> None:
        while not self._cancelled and (name := next(names, None)):
            importlib.import_module(name)
            self.done |= {name} & set(self._modules)

    def _taken(self) -> Iterator[str]:
        with suppress(IndexError):
            while not self._cancelled:
                yield self._queue.popleft()

    def _feed_child(self) -> None:
        if not self._parallel or kernel_cache.unsaved.is_set() or not _can_start_python():
            return
        with suppress(OSError), _start_child() as self._child:
            orders, replies = self._child.stdin, self._child.stdout
            assert orders is not None and replies is not None
            # It gets no module until it is ready, so that a slow start holds nothing up.
            self._child_is_ready = replies.readline().endswith(b"\n")
            for name in self._taken() if self._child_is_ready else ():
                orders.write(f"{name}\n".encode())
                orders.flush()
                if not replies.readline().endswith(b"\n"):
                    break
                self.done.add(name)


@contextmanager
def without_garbage_collection() -> Iterator[None]:
    """numba makes so many objects that looking for cycles takes a tenth of its time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def _can_start_python() -> bool:
    """In a frozen or embedding application, `sys.executable` is that application."""
    return Path(sys.executable or "").name.lower().startswith("python")


def _start_child() -> subprocess.Popen[bytes]:
    """A new interpreter, since multiprocessing would fork or import the user's script again."""
    path = os.pathsep.join(os.path.abspath(entry) for entry in sys.path)  # noqa: PTH100
    return subprocess.Popen(
        [sys.executable, "-P", "-c", f"import {__name__} as compiler; compiler.serve()"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"PYTHONPATH": path, "OPENBLAS_NUM_THREADS": "1"},
        creationflags=_NO_WINDOW,
    )


def serve() -> None:
    """The child: import each module named on standard input, and reply with a line."""
    gc.disable()
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    try:
        importlib.import_module("numba")
        while not kernel_cache.unsaved.is_set():
            os.write(1, b"\n")
            if not (name := sys.stdin.readline().strip()):
                break
            importlib.import_module(name)
    finally:
        os._exit(0)


def _exit_with_parent() -> None:
    """A write fails once the parent is gone. A waiting read would stall imports on Windows."""
    with suppress(OSError):
        while os.write(1, b"."):
            time.sleep(_POLL_SECONDS)
    os._exit(1)
