"""Compiling the solvers before anybody needs them."""

import threading

from ftviz.jobs.process import WorkerProcess
from ftviz.jobs.tasks import compile_solvers

_LOWEST_PRIORITY = 19


def warm_up_in_background() -> None:
    """Fill the compilation cache from a process of its own, which yields to all other work."""
    threading.Thread(target=_warm_up, daemon=True).start()


def _warm_up() -> None:
    process = WorkerProcess(_LOWEST_PRIORITY)
    process.start(compile_solvers, ())
    while process.receive(timeout=60)[0] == "quiet":
        pass
    process.kill()
