"""When an exact search for a worst failure gives up. The problem is NP-hard, so it may have to."""

import math
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from solvers.core.errors import NotApplicableError
from solvers.core.run import Run

# The longest that one search takes where nobody has set a time limit.
PATIENCE = 60.0
# Up to here a search is quick on any graph.
FEW_FAILURES = 10
# A stopped run still needs one cut scored, so searches may go on for this long.
_GRACE = 0.7
_MIN_SECONDS = 0.1


class WorstFailureNotFoundError(NotApplicableError):
    """The search ended before it could show that no failure is worse."""


@dataclass
class _Limits:
    run: Run
    patience: float
    stopped_at: float = math.inf


# Not an argument, because nearly every algorithm and query calls the adversary.
_limits: ContextVar[_Limits | None] = ContextVar("limits", default=None)


@contextmanager
def searches_end_with(run: Run, patience: float = math.inf) -> Iterator[None]:
    """Searches in this thread end soon after the run stops, and each after `patience` seconds."""
    token = _limits.set(_Limits(run, patience))
    try:
        yield
    finally:
        _limits.reset(token)


class Deadline:
    """The clock of one search, for `k` failures."""

    def __init__(self, k: int) -> None:
        self._k = k
        self._limits = _limits.get() or _Limits(Run(), PATIENCE)
        self._began = time.perf_counter()

    def check(self) -> None:
        limits, now = self._limits, time.perf_counter()
        if limits.run.cancelled or limits.run.seconds_left == 0:
            limits.stopped_at = min(limits.stopped_at, now - limits.run.seconds_over)
        grace = 0.0 if self._k > FEW_FAILURES and limits.run.best_cuts else _GRACE
        ends = max(limits.stopped_at + grace, self._began + _MIN_SECONDS)
        if now > min(ends, self._began + limits.patience):
            limits.run.mark_cut_short()
            if limits.run.cancelled:
                raise WorstFailureNotFoundError(
                    f"The worst failure of {self._k} vertices was not found before the run was "
                    "cancelled."
                )
            raise WorstFailureNotFoundError(
                f"The worst failure of {self._k} vertices was not found in {now - self._began:.2g} "
                "s. Finding it is NP-hard, and hardest in dense graphs and for mixes of cuts. "
                "Try a smaller k."
            )
