"""A function call to run in a worker process, with its progress and result."""

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from ftviz.jobs.queues import Queue

T = TypeVar("T")

MAX_UPDATES = 600
# A worker's first line. What start-up scripts print before it is skipped.
GREETING = b"ftviz worker\n"


@dataclass(frozen=True)
class Control:
    """A job's function gets this first: `stop` asks it to finish, `report` sends an update."""

    stop: threading.Event
    report: Callable[[Any], None]


def call(control: Control, function: Callable[..., T], *arguments: Any) -> T:
    """A job's function, for work that neither reports nor stops."""
    return function(*arguments)


@dataclass(frozen=True)
class Preview:
    """An update of which only the latest is kept: a `Drawing` and its `Marks`, as JSON text."""

    drawing: str
    marks: str


@dataclass(eq=False)
class Job(Generic[T]):
    """When `finished` is set there is a `value` or an `error`."""

    function: Callable[..., T]
    arguments: tuple[Any, ...]
    queue: Queue = Queue.QUICK
    # False once nobody is left to see the answer.
    has_client: Callable[[], bool] = lambda: True
    # Whether it may be sent to a slower queue for being slow.
    demotable: bool = True

    updates: list[Any] = field(default_factory=list)
    preview: Preview | None = None
    # The best answer that it had when it was sent to a slower queue.
    interim: T | None = None
    value: T | None = None
    error: str | None = None
    finished: threading.Event = field(default_factory=threading.Event)
    submitted_at: float = field(default_factory=time.monotonic)
    started_at: float | None = None
    last_client_at: float = field(default_factory=time.monotonic)
    cancelled: bool = False
    discarded: bool = False
    capped: bool = False
    # How many workers failed to start while it waited.
    failed_starts: int = 0

    @property
    def seconds(self) -> float:
        return 0.0 if self.started_at is None else time.monotonic() - self.started_at

    def cancel(self) -> None:
        """Ask for the best answer so far."""
        self.cancelled = True

    def discard(self) -> None:
        """Stop: the answer is no longer wanted."""
        self.discarded = True

    def add_update(self, update: Any) -> None:
        if isinstance(update, Preview):
            self.preview = update
            return
        kept = self.updates if len(self.updates) < MAX_UPDATES else self.updates[::2]
        self.updates = [*kept, update]

    def finish(self, value: T | None = None, error: str | None = None) -> None:
        self.value, self.error = value, error
        self.arguments, self.preview, self.interim = (), None, None
        self.finished.set()
