"""How worker processes start and end."""

import gc
import sys
import time
import weakref
from functools import partial
from types import SimpleNamespace

import psutil
import pytest

from ftviz.jobs import process
from ftviz.jobs.queues import Policy, Queue
from ftviz.jobs.scheduler import Limits, Scheduler
from ftviz.ui import jobs
from tests.ftviz.jobs import work
from tests.ftviz.jobs.support import ending, eventually, scheduler_with, submit


def test_orders_are_off_descriptor_0_and_start_up_noise_is_skipped(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text("print('hello', end='', flush=True)")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with scheduler_with(Queue.QUICK) as scheduler:
        assert ending(submit(scheduler, work.use_standard_input)) == (True, b"")


def test_a_worker_that_never_becomes_ready_is_replaced_and_the_user_told(
    tmp_path, monkeypatch, caplog
):
    (flag := tmp_path / "hang").touch()
    clock = SimpleNamespace(jump=0, monotonic=lambda: time.monotonic() + clock.jump)
    monkeypatch.setattr("ftviz.jobs.scheduler.time", clock)
    with scheduler_with(Queue.QUICK, prepare=partial(work.hang_while_flagged, tmp_path)) as running:
        monkeypatch.setattr(jobs, "scheduler", lambda: running)
        job = submit(running, work.double, 4)
        eventually(lambda: not flag.exists())
        assert jobs.status(job, "Solving").endswith("**Starting**")
        clock.jump = running.limits.start_timeout
        assert ending(job) == 8
        assert "not ready after 30 s" in caplog.text
    with scheduler_with() as without_workers:
        monkeypatch.setattr(jobs, "scheduler", lambda: without_workers)
        without_workers.submit(job)
        assert "did not start, and is being replaced" in jobs.status(job, "Solving")


def test_a_job_fails_with_the_reason_if_no_worker_can_start(monkeypatch):
    monkeypatch.setattr(sys, "executable", "no-such-python")
    with scheduler_with(Queue.QUICK) as scheduler:
        assert "process does not start" in ending(submit(scheduler, work.double, 1))


def test_an_idle_worker_ends_and_nothing_keeps_its_last_job():
    with scheduler_with(Queue.FILES, retire_after=0.2) as scheduler:
        job = submit(scheduler, work.process_id, queue=Queue.FILES)
        worker, job = ending(job), weakref.ref(job)
        eventually(lambda: gc.collect() >= 0 and job() is None)
        eventually(lambda: not psutil.pid_exists(worker))
        assert ending(submit(scheduler, work.double, 1, queue=Queue.FILES)) == 2


def test_the_long_worker_is_renewed_only_once_its_visitors_have_left():
    limits = Limits({Queue.LONG: Policy(1, 0, resident=True)}, retire_after=0)
    scheduler, visitors = Scheduler(limits, work.nothing), ["one"]
    ask = partial(submit, scheduler, work.process_id, queue=Queue.LONG)
    first = ending(ask(has_client=lambda: bool(visitors)))
    assert ending(ask()) == first
    visitors.clear()
    eventually(lambda: not psutil.pid_exists(first))
    assert ending(ask()) != first
    scheduler.close()


@pytest.mark.parametrize(("niceness", "flags"), [(0, 0x200), (10, 0x4200)])
def test_on_windows_a_worker_gets_flags_in_place_of_posix_options(monkeypatch, niceness, flags):
    monkeypatch.setattr(sys, "platform", "win32")
    for name, value in ("CREATE_NEW_PROCESS_GROUP", 0x200), ("BELOW_NORMAL_PRIORITY_CLASS", 0x4000):
        monkeypatch.setattr(process.subprocess, name, value, raising=False)
    assert process._own_process_group(niceness) == {"creationflags": flags}
