"""numba's disk cache, with a checksum on each entry. One that fails it is compiled again."""

import hashlib
import os
import pickle
import threading
from contextlib import suppress
from typing import Any

# Set once a kernel could not be written, so that the next process must compile it too.
unsaved = threading.Event()
# `active` is true in a thread that may load kernels but not compile them.
cache_only = threading.local()


class CacheMissError(Exception):
    """A kernel is not in the cache, and this thread is not to compile it."""


def enable_caching(dispatcher: Any) -> None:
    """Cache beside the source if that is writable, else in the user's folder, else nowhere."""
    try:
        dispatcher.enable_caching()
    except (RuntimeError, OSError, UnicodeError):
        unsaved.set()
        _note_miss()
    # These attributes are private. A numba without them keeps its own cache, unchecked.
    with suppress(AttributeError):
        file = dispatcher._cache._cache_file
        dispatcher._cache._cache_file = _CheckedFile(file)
        # numba would find this out only after its own slow start.
        if not os.access(file._index_path, os.F_OK):
            _note_miss()


def _note_miss() -> None:
    if getattr(cache_only, "active", False):
        raise CacheMissError


class _CheckedFile:
    """Wraps numba's IndexDataCacheFile, which trusts what it reads and raises if it cannot write.

    Damaged machine code would crash the process. The checksum also covers the source and the key:
    numba writes the index first, so after a failed write it points to an older kernel's data.
    """

    def __init__(self, file: Any) -> None:
        self._file, self._origin = file, (file._source_stamp, file._version)

    def load(self, key: object) -> Any:
        try:
            checksum, content = self._file.load(key)
            if checksum == self._checksum(key, content):
                return pickle.loads(content)
        except Exception:  # Unpickling a damaged file can raise anything.
            pass
        _note_miss()
        return None

    def save(self, key: object, entry: object) -> None:
        from numba.core.serialize import dumps

        content = dumps(entry)
        checked = self._checksum(key, content), content
        try:
            try:
                self._file.save(key, checked)
            except Exception:
                # Saving reads the index, so a damaged one has to be emptied first.
                self._file.flush()
                self._file.save(key, checked)
        except OSError:
            unsaved.set()

    def _checksum(self, key: object, content: bytes) -> bytes:
        return hashlib.sha256(repr((key, self._origin)).encode() + content).digest()
