"""What is loaded and compiled before anybody needs it."""

import threading

from ftviz.graphs.document import Settings
from ftviz.graphs.gallery import open_sample
from ftviz.jobs.job import Control, call
from ftviz.jobs.process import WorkerProcess
from ftviz.jobs.queues import Queue
from ftviz.jobs.tasks import solve_and_narrate
from solvers.internal import ADVERSARIES, warm_up

_LOWEST_PRIORITY = 19


def prepare_worker(control: Control, queue: Queue) -> None:
    """Solve a tiny graph, so that a solving worker's imports are done before its first job."""
    if queue not in (Queue.FILES, Queue.LARGE_FILES):
        document, _ = open_sample("triangle")
        for adversary in ADVERSARIES:
            solve_and_narrate(control, document, Settings(adversary=adversary))


def compile_in_background() -> None:
    """Fill numba's cache from a process of the lowest priority."""
    threading.Thread(target=_run_compiler, daemon=True).start()


def _run_compiler() -> None:
    process = WorkerProcess(_LOWEST_PRIORITY)
    process.start(call, (warm_up,))
    while process.receive(timeout=60)[0] == "timeout":
        pass
    process.kill()
