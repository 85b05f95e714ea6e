"""Solved examples, shared by everybody, so that a class solves each of them once."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable

from ftviz.jobs import tasks
from ftviz.jobs.job import Job
from ftviz.lessons.model import Example


class ExampleCache:
    """An LRU cache of jobs, not of their values, so that concurrent requests share a job."""

    def __init__(self, submit: Callable[[Job[tasks.Solution]], None], capacity: int = 96) -> None:
        self._submit = submit
        self._capacity = capacity
        self._jobs: OrderedDict[Hashable, Job[tasks.Solution]] = OrderedDict()
        self._lock = threading.Lock()

    def job(self, example: Example) -> Job[tasks.Solution]:
        """The example's job. A job that failed is started again."""
        with self._lock:
            job = self._jobs.pop(example.key, None)
            if job is None or job.error is not None:
                arguments = example.document, example.settings
                job = Job(tasks.solve_and_narrate, arguments)
                self._submit(job)
            self._jobs[example.key] = job
            if len(self._jobs) > self._capacity:
                self._jobs.popitem(last=False)
            return job
