"""Writing a file so that a failure leaves the one that was there."""

import errno
import os
import re
import secrets
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from solvers import InputError

# Windows takes con.svg for a device, and what follows a colon for a hidden stream of a file.
_NOT_ON_WINDOWS = re.compile(r'^(con|prn|aux|nul|com\d|lpt\d) *\.|[<>:"|?*]', re.IGNORECASE)


def check_output(path: Path | None, *inputs: str | Path | None) -> None:
    """Call it before solving, which may take long."""
    if path is None:
        return
    if "\0" in str(path):
        raise InputError(f"Cannot write {str(path)!r}: the name has a null character.")
    if sys.platform == "win32" and _NOT_ON_WINDOWS.search(path.name):
        raise InputError(f"Cannot write {path}: Windows does not allow a file of that name.")
    with _explaining_errors(path):
        if not path.parent.is_dir():
            raise InputError(f"Cannot write {path}: there is no folder {path.parent}.")
        if path.is_dir() or (path.exists() and not os.access(path, os.W_OK)):
            raise InputError(f"Cannot write {path}: it is a folder, or is write-protected.")
        if not path.exists() and not _can_add_beside(path):
            raise InputError(f"Cannot write {path}: its folder is write-protected.")
        if path.exists() and any(_is_input(path, source) for source in filter(None, inputs)):
            raise InputError(f"{path} is being read. Choose another name for the output.")
        if path.is_file():
            # This fails on Windows while a program such as Excel has the file open.
            os.close(os.open(path, os.O_WRONLY))


def write_output(path: Path, content: bytes) -> None:
    with _explaining_errors(path):
        if _is_stream(path) or not _can_add_beside(path):
            path.write_bytes(content)
        else:
            _replace(_target(path), content)


@contextmanager
def _explaining_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        locked = isinstance(error, PermissionError) and sys.platform == "win32"
        advice = " If it is open in another program, close it there." if locked else ""
        raise InputError(f"Cannot write {path}: {error.strerror}.{advice}") from None


def _replace(target: Path, content: bytes) -> None:
    """Write beside the target and rename, which is atomic."""
    temporary = _temporary_beside(target)
    try:
        with temporary.open("xb") as file:
            # There may be no file yet, or a file system without permissions.
            with suppress(OSError):
                shutil.copymode(target, temporary)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        temporary.replace(target)
    finally:
        temporary.unlink(missing_ok=True)


def _can_add_beside(path: Path) -> bool:
    """In a write-protected folder, a writable file can only be overwritten in place."""
    # Tried, since on Windows os.access calls every folder writable.
    temporary = _temporary_beside(_target(path))
    try:
        temporary.touch(exist_ok=False)
    except OSError as error:
        if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
            return False
        raise
    temporary.unlink()
    return True


def _temporary_beside(target: Path) -> Path:
    return target.with_name(f".ftviz-{secrets.token_hex(8)}.tmp")


def _target(path: Path) -> Path:
    """A symbolic link stays, and the file behind it is replaced."""
    return Path(os.path.realpath(path))


def _is_stream(path: Path) -> bool:
    """A pipe, a device or the standard output, where a renamed file would not be seen."""
    if not path.exists():
        return False
    with suppress(OSError):
        if _same_file(path.stat(), os.fstat(1)):
            return True
    return not path.is_file()


def _is_input(path: Path, source: str | Path) -> bool:
    if source == "-":
        # Standard input may have been redirected from that very file.
        return _same_file(path.stat(), os.fstat(0))
    return Path(source).exists() and _same_file(path.stat(), Path(source).stat())


def _same_file(first: os.stat_result, second: os.stat_result) -> bool:
    if first.st_ino or second.st_ino:
        return os.path.samestat(first, second)
    # Some network and cloud drives on Windows give every file the number 0.
    return all(
        getattr(first, field) == getattr(second, field)
        for field in ("st_dev", "st_mode", "st_size", "st_mtime")
    )
