"""Readying the workers and compiling the solvers before anybody needs them."""

import threading

from ftviz.jobs.job import Job
from ftviz.jobs.process import WorkerProcess
from ftviz.jobs.scheduler import Scheduler
from ftviz.jobs.tasks import compile_solvers, rehearse

_LOWEST_PRIORITY = 19


def warm_up_in_background(scheduler: Scheduler) -> None:
    """The cache is filled from a process of its own, which yields to all other work."""
    for heavy in scheduler.limits.lanes:
        scheduler.submit(Job(rehearse, (), heavy, movable=False))
    threading.Thread(target=_warm_up, daemon=True).start()


def _warm_up() -> None:
    process = WorkerProcess(_LOWEST_PRIORITY)
    process.start(compile_solvers, ())
    while process.receive(timeout=60)[0] == "quiet":
        pass
    process.kill()
