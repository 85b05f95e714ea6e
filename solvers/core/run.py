"""The clock, the stop signal, the progress reports and the trace of one call of `solve`."""

from __future__ import annotations

import copy
import math
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Protocol, cast, runtime_checkable

from solvers.core.arrays import Side
from solvers.core.steps import Step
from solvers.core.trace import Trace


class StopSignal(Protocol):
    """Anything like a `threading.Event`."""

    def is_set(self) -> bool: ...


@dataclass(frozen=True)
class Compilation:
    """How many modules of kernels are compiled, and the run's time off the clock so far.

    Unless they could be `saved` in the cache, the next process compiles them again.
    """

    done: int
    total: int
    seconds: float
    saved: bool


@dataclass(frozen=True)
class Progress:
    """The best value and bound so far; each is None until there is one."""

    seconds: float
    phase: str
    value: float | None
    upper_bound: float | None
    # Not a field, so that callers who unpack or tabulate the four above always get four.
    compilation = cast("Compilation | None", None)

    def during(self, compilation: Compilation | None) -> Progress:
        report = copy.copy(self)
        object.__setattr__(report, "compilation", compilation)
        return report


@dataclass(frozen=True)
class BestCuts:
    """The cut or mix behind a reported value, and its worst failure. The arrays never change."""

    sides: Sequence[Side]
    failure: Sequence[int]
    probabilities: Sequence[float] = (1.0,)


@runtime_checkable
class CutObserver(Protocol):
    """An `on_progress` callback that has this method also hears of the cuts."""

    def on_better_cuts(self, cuts: BestCuts) -> None: ...


@dataclass
class _Shared:
    """What a run has in common with the parts made from it."""

    started: float
    phase: str = "starting"
    value: float | None = None
    bound: float | None = None
    cuts: BestCuts | None = None
    cut_short: bool = False
    paused_at: float | None = None
    paused: float = 0.0


class Run:
    """Algorithms ask `should_stop` at least ten times a second and then return their best."""

    def __init__(
        self,
        vertices: int = 0,
        time_limit: float | None = None,
        stop: StopSignal | None = None,
        on_progress: Callable[[Progress], None] | None = None,
        workers: int = 1,
    ) -> None:
        self.workers = workers
        # Modules that the run will probably load, which are compiled along with the first.
        self.expected_modules: Sequence[str] = ()
        self.trace = Trace(vertices)
        self.history: list[Progress] = []
        self._ends_at = math.inf if time_limit is None else time_limit
        self._stop = stop
        self._on_progress = on_progress
        self._observer = on_progress if isinstance(on_progress, CutObserver) else None
        self._shared = _Shared(time.perf_counter())
        self._records = True
        self._reports = True
        self._reports_bounds = True

    @property
    def seconds(self) -> float:
        shared = self._shared
        return (shared.paused_at or time.perf_counter()) - shared.started - shared.paused

    @property
    def seconds_paused(self) -> float:
        """The time spent off the clock."""
        return time.perf_counter() - self._shared.started - self.seconds

    @property
    def seconds_left(self) -> float:
        """Infinite when there is no time limit."""
        return max(0.0, self._ends_at - self.seconds)

    @property
    def seconds_over(self) -> float:
        return max(0.0, self.seconds - self._ends_at)

    @property
    def best_cuts(self) -> BestCuts | None:
        """The cuts behind the best value reported."""
        return self._shared.cuts

    @property
    def cancelled(self) -> bool:
        return self._stop is not None and self._stop.is_set()

    @property
    def cut_short(self) -> bool:
        """Whether the clock or the stop signal ended any part of the work."""
        return self._shared.cut_short

    def should_stop(self) -> bool:
        stopping = self.cancelled or self.seconds_left == 0
        self._shared.cut_short |= stopping
        return stopping

    def mark_cut_short(self) -> None:
        """Note that the clock, and not counted work, has shaped the answer."""
        self._shared.cut_short = True

    def part(self, seconds: float = math.inf, *, steps: bool = True, bounds: bool = True) -> Run:
        """A run for one phase, ending after `seconds` at the latest.

        `steps` and `bounds` say whether its steps are recorded and its bounds reported.
        """
        part = copy.copy(self)
        part._ends_at = min(self._ends_at, self.seconds + seconds)
        part._records &= steps
        part._reports_bounds &= bounds
        return part

    def subproblem(self) -> Run:
        """A run that records and reports nothing, as its figures are not this problem's."""
        part = self.part(steps=False)
        part._reports = False
        return part

    def record(self, *steps: Step) -> None:
        for step in steps if self._records else ():
            self.trace.add(step, self.seconds)

    def report(
        self,
        phase: str | None = None,
        *,
        value: float | None = None,
        bound: float | None = None,
        cuts: BestCuts | None = None,
    ) -> None:
        """Announce a phase, a value that `cuts` achieve, or a valid bound, if it is news."""
        if not self._reports:
            return
        shared = self._shared
        before = (shared.phase, shared.value, shared.bound)
        shared.phase = phase or shared.phase
        if value is not None and (shared.value is None or value > shared.value):
            shared.value, shared.cuts = float(value), cuts or shared.cuts
            if cuts is not None and self._observer is not None:
                self._observer.on_better_cuts(cuts)
        if not self._reports_bounds:
            bound = None
        if bound is not None and (shared.bound is None or bound < shared.bound):
            shared.bound = float(bound)
        if (shared.phase, shared.value, shared.bound) != before:
            self.announce(shared.phase)

    @contextmanager
    def off_the_clock(self, phase: str | None = None) -> Iterator[None]:
        """Announce one-off work, such as compiling, and keep it out of the time limit."""
        shared = self._shared
        if phase is not None:
            self.announce(phase)
        shared.paused_at = began = time.perf_counter()
        try:
            yield
        finally:
            shared.paused, shared.paused_at = shared.paused + time.perf_counter() - began, None
        self.announce(shared.phase)

    def announce(self, phase: str, compilation: Compilation | None = None) -> None:
        """Tell the listener of a phase, without making it the run's."""
        shared = self._shared
        progress = Progress(self.seconds, phase, shared.value, shared.bound).during(compilation)
        self.history.append(progress)
        if self._on_progress is not None:
            self._on_progress(progress)
