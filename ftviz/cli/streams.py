"""Standard output and error that may be closed, full or no longer read."""

import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, TextIO


class GuardedStream:
    """Stands for a text stream, and notes why it could not be written instead of raising."""

    def __init__(self, stream: TextIO | None) -> None:
        self.failure: str | None = None
        self._missing = stream is None
        self._stream = stream or io.StringIO()
        if isinstance(stream, io.TextIOWrapper):
            # Escape characters that the console cannot encode, instead of failing.
            stream.reconfigure(errors="backslashreplace")

    def write(self, text: str) -> int:
        if self._missing and text:
            self.failure = "it is closed"
        else:
            with self._noting_failure():
                self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        with self._noting_failure():
            self._stream.flush()

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    @contextmanager
    def _noting_failure(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            # A reader such as `head` may close the pipe, which Windows calls an invalid argument.
            if error.errno not in (errno.EPIPE, errno.EINVAL if sys.platform == "win32" else 0):
                self.failure = error.strerror or str(error)
            # Otherwise Python would try what is buffered again as it exits.
            with suppress(OSError), open(os.devnull, "wb") as null:  # noqa: PTH123
                os.dup2(null.fileno(), self._stream.fileno())


def fill_closed_descriptors() -> None:
    """A file opened later would take a closed descriptor, and get what libraries print there."""
    while (descriptor := os.open(os.devnull, os.O_RDWR)) <= 2:
        os.set_inheritable(descriptor, True)
    os.close(descriptor)
