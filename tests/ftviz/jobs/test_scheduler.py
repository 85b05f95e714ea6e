import time
from dataclasses import replace

import pytest

from ftviz.jobs.job import Job
from ftviz.jobs.scheduler import Limits, Scheduler
from tests.ftviz.jobs import work

PATIENCE = 120
LIMITS = Limits(quick_workers=1, quick_slice=0.1, abandoned_after=0.1, unwanted_grace=0.2)


@pytest.fixture(scope="module")
def running():
    scheduler = Scheduler(LIMITS)
    yield scheduler
    scheduler.close()


@pytest.fixture
def scheduler(running):
    running.limits = LIMITS
    return running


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


def test_heavy_jobs_queue_while_quick_ones_pass(scheduler):
    first = started(submit(scheduler, work.until_stopped, heavy=True))
    second, third = (submit(scheduler, work.double, n, heavy=True) for n in (1, 2))
    assert ending(submit(scheduler, work.double, 21)) == 42
    assert [scheduler.place(job) for job in (first, second, third)] == [None, 1, 2]
    second.cancel()
    assert scheduler.place(third) == 1
    first.cancel()
    assert (ending(first), ending(third)) == ("best so far", 4)
    assert "before it started" in ending(second)


def test_a_slow_job_leaves_the_quick_queue(scheduler):
    slow = started(submit(scheduler, work.until_stopped))
    assert ending(submit(scheduler, work.double, 1)) == 2
    assert slow.heavy
    started(slow).cancel()
    assert ending(slow) == "best so far"


def test_the_time_cap_keeps_the_best_answer(scheduler):
    scheduler.limits = replace(LIMITS, time_cap=0.2)
    job = submit(scheduler, work.until_stopped, heavy=True)
    assert (ending(job), job.capped) == ("best so far", True)


def test_an_abandoned_job_is_stopped_even_if_it_ignores_the_signal(scheduler):
    watchers = ["one"]
    job = started(
        submit(scheduler, work.ignore_stop, heavy=True, has_client=lambda: bool(watchers))
    )
    watchers.clear()
    assert "stopped" in ending(job)
    assert ending(submit(scheduler, work.double, 1, heavy=True)) == 2


@pytest.mark.parametrize(
    ("function", "message"),
    [(work.refuse, "k is too large"), (work.crash, "ended early"), (lambda _: 0, "could not")],
)
def test_a_failure_is_reported_and_the_next_job_runs(scheduler, function, message):
    assert message in ending(submit(scheduler, function))
    assert ending(submit(scheduler, work.double, 1)) == 2
