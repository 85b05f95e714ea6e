"""Hands each queue's jobs to its workers, and stops those that are unwanted or in the way."""

import logging
import os
import threading
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ftviz.jobs.job import Control, Job
from ftviz.jobs.process import WorkerProcess
from ftviz.jobs.queues import Policy, Queue, default_policies

_POLL_INTERVAL = 0.03
_IDLE_POLL_INTERVAL = 1.0
# A job that has waited less than this is probably about to be taken by another worker.
_JUST_ARRIVED = 0.25
_MAX_FAILED_STARTS = 2
_LOG = logging.getLogger("ftviz")


@dataclass(frozen=True)
class Limits:
    """Times are in seconds."""

    policies: Mapping[Queue, Policy] = field(
        default_factory=lambda: default_policies(os.cpu_count() or 1)
    )
    time_cap: float = 3600
    # Long enough for a browser to reconnect.
    abandoned_after: float = 8
    # How long a job may take to return its best answer before its process is killed.
    wanted_grace: float = 30
    unwanted_grace: float = 1
    # A worker that is not ready by then is replaced. The next gets twice as long.
    start_timeout: float = 30
    retire_after: float = 60


@dataclass(eq=False)
class _Worker:
    queue: Queue
    policy: Policy
    process: WorkerProcess | None = None
    starting: bool = False
    failed_starts: int = 0
    job: Job[Any] | None = None
    demoting: bool = False
    idle_since: float = 0
    # The `has_client` of its jobs. Its caches serve those visitors.
    clients: list[Callable[[], bool]] = field(default_factory=list)

    @property
    def free(self) -> bool:
        """Whether it can take a job now or soon."""
        if self.job is None:
            return self.starting or self.process is not None
        return self.demoting or self.job.discarded or self.job.cancelled


class Scheduler:
    """A worker is ready once it has run `prepare(control, queue)`."""

    def __init__(self, limits: Limits, prepare: Callable[[Control, Queue], None]) -> None:
        self.limits = limits
        self._prepare = prepare
        self._waiting: dict[Queue, list[Job[Any]]] = {queue: [] for queue in Queue}
        self._changed = threading.Condition()
        self._closed = False
        self._workers = [
            _Worker(queue, policy, starting=policy.resident)
            for queue, policy in limits.policies.items()
            for _ in range(policy.workers)
        ]
        self._threads = [
            threading.Thread(target=self._serve, args=(worker,), daemon=True)
            for worker in self._workers
        ]
        for thread in self._threads:
            thread.start()

    def submit(self, job: Job[Any]) -> None:
        with self._changed:
            job.submitted_at = time.monotonic()
            self._waiting[job.queue].append(job)
            self._changed.notify_all()

    def place(self, job: Job[Any]) -> int | None:
        """The job's place in its queue, from 1, or 0 if a worker is about to take it.

        None once it has left the queue.
        """
        with self._changed:
            self._drop_unwanted()
            waiting = self._waiting[job.queue]
            if job not in waiting:
                return None
            return max(0, waiting.index(job) + 1 - self._free_workers(job.queue))

    def close(self) -> None:
        with self._changed:
            self._closed = True
            self._changed.notify_all()
        for thread in self._threads:
            thread.join()
        with self._changed:
            self._drop_unwanted()

    def _serve(self, worker: _Worker) -> None:
        while not self._closed:
            self._wait_for_work(worker)
            if worker.starting:
                self._start(worker)
            elif worker.job is not None:
                self._run_safely(worker, worker.job)
        self._retire(worker)

    def _wait_for_work(self, worker: _Worker) -> None:
        """Until it has a job, or should start its process."""
        with self._changed:
            while not (self._closed or worker.starting or worker.job):
                if self._waiting[worker.queue]:
                    self._drop_unwanted()
                if worker.process is None:
                    waiting = len(self._waiting[worker.queue])
                    worker.starting = waiting > self._free_workers(worker.queue)
                elif not worker.process.alive or self._is_unused(worker):
                    self._retire(worker)
                    worker.starting = worker.policy.resident
                    continue
                else:
                    worker.job = self._take(worker.queue)
                if not (worker.starting or worker.job):
                    self._changed.wait(_IDLE_POLL_INTERVAL)

    def _take(self, queue: Queue) -> Job[Any] | None:
        """A free long worker has the first claim on medium jobs, which it never restarts."""
        waiting, position = self._waiting[queue], 0
        if queue is Queue.LONG:
            waiting = waiting or self._waiting[Queue.MEDIUM]
        elif queue is Queue.MEDIUM:
            position = self._spare_long_workers()
        if position >= len(waiting):
            return None
        self._changed.notify_all()
        return waiting.pop(position)

    def _free_workers(self, queue: Queue) -> int:
        own = sum(worker.free for worker in self._workers if worker.queue is queue)
        return own + (self._spare_long_workers() if queue is Queue.MEDIUM else 0)

    def _spare_long_workers(self) -> int:
        return max(0, self._free_workers(Queue.LONG) - len(self._waiting[Queue.LONG]))

    def _is_unused(self, worker: _Worker) -> bool:
        """Ending a process is the one sure way to free what its large jobs left behind."""
        if time.monotonic() - worker.idle_since < self.limits.retire_after:
            return False
        if not worker.policy.resident:
            return True
        return bool(worker.clients) and not any(has_client() for has_client in worker.clients)

    def _retire(self, worker: _Worker) -> None:
        if worker.process is not None:
            worker.process.kill()
        worker.process, worker.clients = None, []

    def _start(self, worker: _Worker) -> None:
        timeout = self.limits.start_timeout * 2 ** min(worker.failed_starts, 2)
        try:
            worker.process = WorkerProcess(worker.policy.niceness)
            failure = self._wait_until_ready(worker.process, worker.queue, timeout)
        except OSError as error:
            failure = f"{error.strerror}."
        with self._changed:
            worker.starting, worker.idle_since = False, time.monotonic()
            worker.failed_starts = 0 if failure is None else worker.failed_starts + 1
            if failure is not None:
                self._retire(worker)
                self._report_failed_start(worker, failure)
            self._changed.notify_all()

    def _wait_until_ready(self, process: WorkerProcess, queue: Queue, timeout: float) -> str | None:
        """The reason why it is not ready, if it is not."""
        process.start(self._prepare, (queue,))
        deadline = time.monotonic() + timeout
        while time.monotonic() < deadline:
            kind, content = process.receive(_POLL_INTERVAL)
            if kind == "value" or self._closed:
                return None
            if kind == "error":
                return str(content)
        return f"It was not ready after {timeout:g} s."

    def _report_failed_start(self, worker: _Worker, failure: str) -> None:
        _LOG.warning("A solver process did not start, and is replaced. %s", failure)
        shared = self._waiting[Queue.MEDIUM] if worker.queue is Queue.LONG else []
        for job in [*self._waiting[worker.queue], *shared]:
            job.failed_starts += 1
        others = [w for w in self._workers if w.queue is worker.queue and w.process is not None]
        if worker.failed_starts >= _MAX_FAILED_STARTS and all(w.starting for w in others):
            while self._waiting[worker.queue]:
                job = self._waiting[worker.queue].pop()
                job.finish(error=f"The solver's process does not start. {failure}")
        worker.starting = worker.policy.resident and worker.failed_starts < _MAX_FAILED_STARTS

    def _drop_unwanted(self) -> None:
        for waiting in self._waiting.values():
            for job in [job for job in waiting if job.cancelled or self._unwanted(job)]:
                waiting.remove(job)
                if job.interim is not None:
                    job.finish(value=job.interim)
                else:
                    job.finish(error="The run was cancelled before it started.")

    def _unwanted(self, job: Job[Any]) -> bool:
        if job.has_client():
            job.last_client_at = time.monotonic()
        elif time.monotonic() - job.last_client_at > self.limits.abandoned_after:
            job.cancel()
            return True
        return job.discarded or self._closed

    def _run_safely(self, worker: _Worker, job: Job[Any]) -> None:
        assert worker.process is not None
        if worker.queue is Queue.LONG and job.has_client is not Job.has_client:
            worker.clients = [*filter(lambda has_client: has_client(), worker.clients)]
            worker.clients.append(job.has_client)
        try:
            self._run(worker, worker.process, job)
        except Exception as error:
            # Keep the thread running, or its queue would stall.
            worker.process.kill()
            job.finish(error=f"The job could not be run: {error}")
        with self._changed:
            worker.job, worker.demoting, worker.idle_since = None, False, time.monotonic()

    def _run(self, worker: _Worker, process: WorkerProcess, job: Job[Any]) -> None:
        job.started_at = time.monotonic()
        process.start(job.function, job.arguments)
        stopped_at: float | None = None
        while True:
            kind, content = process.receive(_POLL_INTERVAL)
            if kind == "update":
                job.add_update(content)
            elif kind != "timeout":
                break
            elif self._waiting[worker.queue]:
                with self._changed:
                    self._drop_unwanted()
            unwanted = self._unwanted(job)
            if stopped_at is None:
                job.capped = worker.policy.capped and job.seconds > self.limits.time_cap
                if unwanted or job.cancelled or job.capped or self._demote(worker, job):
                    stopped_at = job.seconds
                    process.ask_to_stop()
            elif job.seconds - stopped_at > self._grace(wanted=not (unwanted or worker.demoting)):
                process.kill()
                kind, content = "error", "The run was stopped before it had an answer."
                break
        if worker.demoting and worker.policy.next_queue is not None:
            job.interim = content if kind == "value" else job.interim
            job.queue, job.started_at, job.updates = worker.policy.next_queue, None, []
            self.submit(job)
        elif kind == "value":
            job.finish(value=content)
        else:
            job.finish(error=content)

    def _demote(self, worker: _Worker, job: Job[Any]) -> bool:
        """Whether the job has used up its time slice and must make room."""
        time_slice = worker.policy.time_slice
        if time_slice is None or not job.demotable or job.seconds <= time_slice:
            return False
        with self._changed:
            waited_since = time.monotonic() - _JUST_ARRIVED
            held_up = sum(j.submitted_at < waited_since for j in self._waiting[worker.queue])
            worker.demoting = held_up > self._free_workers(worker.queue)
            return worker.demoting

    def _grace(self, wanted: bool) -> float:
        return self.limits.wanted_grace if wanted else self.limits.unwanted_grace
