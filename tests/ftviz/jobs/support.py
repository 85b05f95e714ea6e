import time
from contextlib import closing

from ftviz.jobs.job import Job
from ftviz.jobs.queues import Policy, Queue
from ftviz.jobs.scheduler import Limits, Scheduler
from tests.ftviz.jobs import work

PATIENCE = 120


def scheduler_with(*queues, prepare=work.nothing, **limits):
    """One worker, started on demand, for each of these queues, and none for the others."""
    policies = {queue: Policy(int(queue in queues), 0) for queue in Queue}
    return closing(Scheduler(Limits(policies, **limits), prepare))


def submit(scheduler, function, *arguments, **options):
    job = Job(function, arguments, **options)
    scheduler.submit(job)
    return job


def eventually(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def started(job):
    eventually(lambda: job.updates)
    return job


def ending(job):
    assert job.finished.wait(PATIENCE)
    return job.error or job.value
