"""Two queues, so that one person's heavy job never holds up the class's small ones."""

import threading
import time
from collections import deque
from dataclasses import dataclass
from typing import Any

from ftviz.jobs.job import Job
from ftviz.jobs.process import WorkerProcess

_POLL_INTERVAL = 0.03
_NICENESS = {False: 0, True: 10}


@dataclass(frozen=True)
class Limits:
    """Numbers of workers, and times in seconds."""

    quick_workers: int = 2
    heavy_workers: int = 1
    time_cap: float = 3600
    # A quick job that runs longer while others wait starts again in the heavy queue.
    quick_slice: float = 1.0
    # Long enough for a browser to reconnect.
    abandoned_after: float = 8
    # How long a job may take to return its best answer before its process is killed.
    wanted_grace: float = 30
    unwanted_grace: float = 1

    @property
    def worker_is_heavy(self) -> list[bool]:
        """For each worker, whether it takes the heavy jobs."""
        return [False] * self.quick_workers + [True] * self.heavy_workers


class Scheduler:
    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self._queues: dict[bool, deque[Job[Any]]] = {False: deque(), True: deque()}
        self._changed = threading.Condition()
        self._closed = False
        self._threads = [
            threading.Thread(target=self._serve, args=(heavy,), daemon=True)
            for heavy in limits.worker_is_heavy
        ]
        for thread in self._threads:
            thread.start()

    def submit(self, job: Job[Any]) -> None:
        with self._changed:
            self._queues[job.heavy].append(job)
            self._changed.notify_all()

    def place(self, job: Job[Any]) -> int | None:
        """The job's place in its queue, from 1; None once it has left the queue."""
        with self._changed:
            self._drop_unwanted()
            waiting = self._queues[job.heavy]
            return waiting.index(job) + 1 if job in waiting else None

    def close(self) -> None:
        with self._changed:
            self._closed = True
            self._changed.notify_all()
        for thread in self._threads:
            thread.join()

    def _serve(self, heavy: bool) -> None:
        process = WorkerProcess(_NICENESS[heavy])
        while (job := self._next(heavy)) is not None:
            if not process.alive:
                process.kill()
                process = WorkerProcess(_NICENESS[heavy])
            try:
                self._run(job, process)
            except Exception as error:
                # Keep the thread running, or its queue would stall.
                process.kill()
                job.finish(error=f"The job could not be run: {error}")
        process.kill()

    def _next(self, heavy: bool) -> Job[Any] | None:
        with self._changed:
            while not self._closed:
                self._drop_unwanted()
                if self._queues[heavy]:
                    return self._queues[heavy].popleft()
                self._changed.wait()
        return None

    def _drop_unwanted(self) -> None:
        for waiting in self._queues.values():
            for job in [job for job in waiting if job.cancelled or self._unwanted(job)]:
                waiting.remove(job)
                job.finish(error="The run was cancelled before it started.")

    def _unwanted(self, job: Job[Any]) -> bool:
        if job.has_client():
            job.last_client_at = time.monotonic()
        elif time.monotonic() - job.last_client_at > self.limits.abandoned_after:
            job.cancel()
            return True
        return job.discarded or self._closed

    def _run(self, job: Job[Any], process: WorkerProcess) -> None:
        job.started_at = time.monotonic()
        process.start(job.function, job.arguments)
        stopped_at: float | None = None
        demoted = False
        while True:
            kind, content = process.receive(_POLL_INTERVAL)
            if kind == "update":
                job.add_update(content)
            elif kind != "timeout":
                break
            unwanted = self._unwanted(job)
            if stopped_at is None:
                job.capped = job.seconds > self.limits.time_cap
                stopping = unwanted or job.cancelled or job.capped
                demoted = not stopping and self._blocks_queue(job)
                if stopping or demoted:
                    stopped_at = job.seconds
                    process.ask_to_stop()
            elif job.seconds - stopped_at > self._grace(wanted=not (unwanted or demoted)):
                process.kill()
                kind, content = "error", "The run was stopped before it had an answer."
                break
        if demoted:
            job.heavy, job.started_at, job.updates = True, None, []
            self.submit(job)
        elif kind == "value":
            job.finish(value=content)
        else:
            job.finish(error=content)

    def _blocks_queue(self, job: Job[Any]) -> bool:
        with self._changed:
            overdue = job.demotable and not job.heavy and job.seconds > self.limits.quick_slice
            waited_since = time.monotonic() - self.limits.quick_slice / 4
            # A job that has only just arrived is probably about to be taken by another worker.
            return overdue and any(j.submitted_at < waited_since for j in self._queues[False])

    def _grace(self, wanted: bool) -> float:
        return self.limits.wanted_grace if wanted else self.limits.unwanted_grace
