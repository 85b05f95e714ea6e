"""Runs jobs side by side, under one clock and one stop signal."""

from __future__ import annotations

import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from solvers.run import Run

Answer = TypeVar("Answer")


def note_clock(run: Run) -> None:
    """Put on record that the clock, and not counted work, has shaped the answer."""
    run.part(0).should_stop()


class _Halt(threading.Event):
    """Set by Cancel too."""

    def __init__(self, run: Run) -> None:
        super().__init__()
        self._run = run

    def is_set(self) -> bool:
        return super().is_set() or self._run.cancelled


def one_by_one(jobs: Sequence[Callable[[Run], Answer]], run: Run) -> list[Answer]:
    return [job(run.part(run.seconds_left / (len(jobs) - at))) for at, job in enumerate(jobs)]


def side_by_side(jobs: Sequence[Callable[[Run], Answer]], run: Run) -> list[Answer]:
    """The jobs' answers in order. Ctrl-C, or an error in one job, stops them all."""
    halt = _Halt(run)
    shared = Run(time_limit=run.seconds_left, stop=halt)
    with ThreadPoolExecutor(len(jobs)) as pool:
        try:
            answers = list(pool.map(lambda job: job(shared), jobs))
        finally:
            halt.set()
    if shared.cut_short:
        note_clock(run)
    return answers
