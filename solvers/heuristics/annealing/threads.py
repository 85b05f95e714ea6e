"""Runs jobs in parallel, under one clock and one stop signal."""

from __future__ import annotations

import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from solvers.core.run import Run

Answer = TypeVar("Answer")


class _StopSignal(threading.Event):
    """An event that also counts as set once the run is cancelled."""

    def __init__(self, run: Run) -> None:
        super().__init__()
        self._run = run

    def is_set(self) -> bool:
        return super().is_set() or self._run.cancelled


def in_sequence(jobs: Sequence[Callable[[Run], Answer]], run: Run) -> list[Answer]:
    return [job(run.part(run.seconds_left / (len(jobs) - at))) for at, job in enumerate(jobs)]


def in_parallel(jobs: Sequence[Callable[[Run], Answer]], run: Run) -> list[Answer]:
    """The jobs' answers in order. Ctrl-C, or an error in one job, stops them all."""
    stop = _StopSignal(run)
    shared = Run(time_limit=run.seconds_left, stop=stop)
    with ThreadPoolExecutor(len(jobs)) as pool:
        try:
            answers = list(pool.map(lambda job: job(shared), jobs))
        finally:
            stop.set()
    if shared.cut_short:
        run.mark_cut_short()
    return answers
