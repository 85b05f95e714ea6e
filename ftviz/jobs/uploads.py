"""Reading an uploaded file: in which queue, and the work itself."""

import threading
from dataclasses import dataclass

from ftviz.formats import progress
from ftviz.formats.model import Detected, FormatError, Reading, ReadOptions
from ftviz.formats.reader import read_bytes
from ftviz.formats.unpacking import is_packed
from ftviz.graphs.document import Document
from ftviz.jobs.job import Control
from ftviz.jobs.queues import Queue
from ftviz.workspace import Workspace, read_workspace

# In bytes. The server reads this much in a few hundredths of a second.
_MAX_READ_IN_SERVER = 2**16
_MAX_ORDINARY_FILE = 2**22
_REPORT_INTERVAL = 0.3


@dataclass(frozen=True)
class Attempt:
    """A reading, or the reason why there is none."""

    reading: Reading | None
    error: str
    detected: Detected


def queue_for_reading(*contents: bytes) -> Queue | None:
    """None if the server can read them itself. An archive may unpack to any size."""
    size = sum(map(len, contents))
    if size > _MAX_ORDINARY_FILE:
        return Queue.LARGE_FILES
    return Queue.FILES if size > _MAX_READ_IN_SERVER or any(map(is_packed, contents)) else None


def attempt_reading(data: bytes, name: str, options: ReadOptions) -> Attempt:
    try:
        reading = read_bytes(data, name, options)
    except FormatError as error:
        return Attempt(None, str(error), error.detected)
    return Attempt(reading, "", reading.detected)


def read_graph_file(control: Control, data: bytes, name: str, options: ReadOptions) -> Attempt:
    """Its updates are those of `ReadProgress.describe`."""
    finished = threading.Event()

    def report() -> None:
        while not finished.wait(_REPORT_INTERVAL):
            control.report(state.describe())

    reporter = threading.Thread(target=report, daemon=True)
    with progress.tracked() as state:
        reporter.start()
        try:
            attempt = attempt_reading(data, name, options)
        finally:
            finished.set()
            reporter.join()
    if attempt.reading is not None:
        _summarise(attempt.reading.document)
    return attempt


def read_workspace_file(control: Control, data: bytes) -> Workspace:
    workspace = read_workspace(data)
    _summarise(workspace.document)
    return workspace


def _summarise(document: Document) -> tuple[object, ...]:
    """Fill the cached properties here, so that the server need not pass over the edges."""
    return document.fingerprint, document.graph.unweighted, document.graph.total_weight
