"""The queues, each with workers of its own, so that no short job waits behind a long one."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum

from ftviz.graphs.document import Document

# In vertices and edges.
_MAX_QUICK_GRAPH = 400
_MAX_ORDINARY_GRAPH = 20_000


class Queue(Enum):
    QUICK = "quick"
    MEDIUM = "medium"
    LONG = "long"
    # Reading and writing files always ends, so these jobs are never stopped for being slow.
    FILES = "files"
    LARGE_FILES = "large files"


@dataclass(frozen=True)
class Policy:
    workers: int
    niceness: int
    # A resident worker runs from the start. The others start when needed, and end when idle.
    resident: bool = False
    # A job that has run for this many seconds while another waits starts again in `next_queue`.
    time_slice: float | None = None
    next_queue: Queue | None = None
    capped: bool = True


def default_policies(cores: int) -> Mapping[Queue, Policy]:
    """A multilevel feedback queue for solving, and two queues for files."""
    return {
        Queue.QUICK: Policy(2, 0, resident=True, time_slice=1, next_queue=Queue.MEDIUM),
        Queue.MEDIUM: Policy(2, 10, time_slice=10, next_queue=Queue.LONG),
        Queue.LONG: Policy(min(3, max(1, cores // 4)), 15, resident=True),
        Queue.FILES: Policy(2, 5, capped=False),
        Queue.LARGE_FILES: Policy(2, 10, capped=False),
    }


def queue_for_writing(document: Document, slow: bool = False) -> Queue:
    """A `slow` file never takes a quick worker."""
    size = document.graph.n + document.graph.m
    if size > _MAX_ORDINARY_GRAPH:
        return Queue.LARGE_FILES
    return Queue.FILES if slow or size > _MAX_QUICK_GRAPH else Queue.QUICK
