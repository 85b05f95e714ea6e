"""How far a reading has got, for another thread to look at."""

from array import array
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field


@dataclass
class ReadProgress:
    # How many lines the text has; 0 until it is decoded, and for a workbook.
    lines: int = 0
    # For each list of edges that a parser has begun: their tails, and their lines if it keeps them.
    edge_lists: "list[tuple[array[int], array[int]]]" = field(default_factory=list)
    merging: bool = False

    def describe(self) -> tuple[float | None, str]:
        """The share of the text that has been read, if that is known, and a phrase."""
        edges, lines = max(self.edge_lists, key=lambda each: len(each[0]), default=((), ()))
        if self.merging:
            return 1.0, f"Merging repeats and checking the weights of {len(edges):,} edges"
        if not edges:
            return None, "Looking for the edges"
        share = min(1.0, lines[-1] / self.lines) if lines and self.lines > 2 else None
        return share, f"{len(edges):,} edges so far"


_current: ContextVar[ReadProgress | None] = ContextVar("read_progress", default=None)


def current() -> ReadProgress:
    """Outside `tracked`, one that nobody looks at."""
    return _current.get() or ReadProgress()


@contextmanager
def tracked() -> Iterator[ReadProgress]:
    progress = ReadProgress()
    token = _current.set(progress)
    try:
        yield progress
    finally:
        _current.reset(token)
