from dataclasses import replace

import pytest

from ftviz.jobs.queues import Queue, default_policies
from ftviz.jobs.scheduler import Limits, Scheduler
from tests.ftviz.jobs import work
from tests.ftviz.jobs.support import ending, eventually, started, submit

POLICIES = {
    queue: replace(policy, workers=1, niceness=0, time_slice=policy.time_slice and 0.1)
    for queue, policy in default_policies(2).items()
}
LIMITS = Limits(POLICIES, abandoned_after=0.1, start_timeout=120)


@pytest.fixture(scope="module")
def running():
    scheduler = Scheduler(LIMITS, work.nothing)
    yield scheduler
    scheduler.close()


@pytest.fixture
def scheduler(running):
    running.limits = LIMITS
    return running


@pytest.fixture
def long_run(scheduler):
    job = started(submit(scheduler, work.until_stopped, queue=Queue.LONG))
    yield job
    assert not job.finished.is_set()
    job.cancel()
    assert ending(job) == "best so far"


def test_long_jobs_wait_their_turn(scheduler):
    first = started(submit(scheduler, work.until_stopped, queue=Queue.LONG))
    second, third = (submit(scheduler, work.double, n, queue=Queue.LONG) for n in (1, 2))
    assert [scheduler.place(job) for job in (first, second, third)] == [None, 1, 2]
    second.cancel()
    assert scheduler.place(third) == 1
    first.cancel()
    assert (ending(first), ending(third)) == ("best so far", 4)
    assert "before it started" in ending(second)


@pytest.mark.parametrize("queue", [queue for queue in Queue if queue is not Queue.LONG])
def test_no_other_queue_waits_for_a_long_job(scheduler, long_run, queue):
    assert ending(submit(scheduler, work.double, 21, queue=queue)) == 42


def test_a_slow_job_makes_room_twice_and_keeps_its_best_answer(scheduler, long_run):
    scheduler.limits = replace(LIMITS, unwanted_grace=120)
    slow = started(submit(scheduler, work.until_stopped))
    for queue, following in (Queue.QUICK, Queue.MEDIUM), (Queue.MEDIUM, Queue.LONG):
        started(slow)
        assert ending(submit(scheduler, work.double, 1, queue=queue)) == 2
        assert slow.queue is following
    assert scheduler.place(slow) == 1
    slow.cancel()
    assert ending(slow) == "best so far"


def test_a_free_long_worker_takes_a_medium_job_and_never_restarts_it(scheduler):
    slow = started(submit(scheduler, work.until_stopped, queue=Queue.MEDIUM))
    began = slow.started_at
    assert ending(submit(scheduler, work.double, 1, queue=Queue.MEDIUM)) == 2
    assert (slow.queue, slow.started_at) == (Queue.MEDIUM, began)
    slow.cancel()
    ending(slow)


def test_the_time_cap_keeps_the_best_answer_and_spares_files(scheduler):
    scheduler.limits = replace(LIMITS, time_cap=0.2)
    file = started(submit(scheduler, work.until_stopped, queue=Queue.FILES))
    behind = submit(scheduler, work.double, 1, queue=Queue.FILES)
    job = submit(scheduler, work.until_stopped, queue=Queue.LONG)
    assert (ending(job), job.capped) == ("best so far", True)
    eventually(lambda: file.seconds > 0.6)
    assert not (file.finished.is_set() or file.capped) and file.queue is Queue.FILES
    file.cancel()
    assert ending(behind) == 2


def test_an_abandoned_job_is_stopped_even_if_it_ignores_the_signal(scheduler):
    scheduler.limits = replace(LIMITS, unwanted_grace=0.2)
    watchers = ["one"]
    job = submit(scheduler, work.ignore_stop, queue=Queue.LONG, has_client=lambda: bool(watchers))
    started(job)
    watchers.clear()
    assert "stopped" in ending(job)
    assert ending(submit(scheduler, work.double, 1, queue=Queue.LONG)) == 2


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (work.refuse, "k is too large"),
        (work.crash, "ended early"),
        (work.unreadable, "ended early"),
        (lambda _: 0, "could not"),
    ],
)
def test_a_failure_is_reported_and_the_next_job_runs(scheduler, function, message):
    assert message in ending(submit(scheduler, function))
    assert ending(submit(scheduler, work.double, 1)) == 2
