"""Starting the workers and compiling the solvers before anybody needs them."""

import threading

from ftviz.jobs.job import Job
from ftviz.jobs.process import WorkerProcess
from ftviz.jobs.scheduler import Scheduler
from ftviz.jobs.tasks import compile_solvers, warm_up_worker

_LOWEST_PRIORITY = 19


def warm_up_in_background(scheduler: Scheduler) -> None:
    """Warm up each worker, and fill numba's cache from a process of the lowest priority."""
    for heavy in scheduler.limits.worker_is_heavy:
        scheduler.submit(Job(warm_up_worker, (), heavy, demotable=False))
    threading.Thread(target=_warm_up, daemon=True).start()


def _warm_up() -> None:
    process = WorkerProcess(_LOWEST_PRIORITY)
    process.start(compile_solvers, ())
    while process.receive(timeout=60)[0] == "timeout":
        pass
    process.kill()
