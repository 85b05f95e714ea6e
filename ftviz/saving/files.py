"""Writing a file so that a failure leaves the one that was there."""

import os
import secrets
import shutil
from contextlib import suppress
from pathlib import Path

from solvers import InputError


def check_output(path: Path | None, *inputs: str | Path | None) -> None:
    """Call it before solving, which may take long."""
    if path is None:
        return
    if "\0" in str(path):
        raise InputError(f"Cannot write {str(path)!r}: the name has a null character.")
    try:
        if not path.parent.is_dir():
            raise InputError(f"Cannot write {path}: there is no folder {path.parent}.")
        if path.is_dir() or (path.exists() and not os.access(path, os.W_OK)):
            raise InputError(f"Cannot write {path}: it is a folder, or is write-protected.")
        if not path.exists() and not _can_add_beside(path):
            raise InputError(f"Cannot write {path}: its folder is write-protected.")
        if path.exists() and any(_is_input(path, source) for source in filter(None, inputs)):
            raise InputError(f"{path} is being read. Choose another name for the output.")
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


def write_output(path: Path, content: bytes) -> None:
    try:
        if _is_stream(path) or not _can_add_beside(path):
            path.write_bytes(content)
        else:
            _replace(_target(path), content)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


def _replace(target: Path, content: bytes) -> None:
    """Write beside the target and rename, which is atomic."""
    temporary = target.with_name(f".ftviz-{secrets.token_hex(8)}.tmp")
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
    return os.access(_target(path).parent, os.W_OK)


def _target(path: Path) -> Path:
    """A symbolic link stays, and the file behind it is replaced."""
    return Path(os.path.realpath(path))


def _is_stream(path: Path) -> bool:
    """A pipe, a device or the standard output, where a renamed file would not be seen."""
    if not path.exists():
        return False
    with suppress(OSError):
        if os.path.samestat(path.stat(), os.fstat(1)):
            return True
    return not path.is_file()


def _is_input(path: Path, source: str | Path) -> bool:
    if source == "-":
        # Standard input may have been redirected from that very file.
        return os.path.samestat(path.stat(), os.fstat(0))
    return Path(source).exists() and path.samefile(source)
