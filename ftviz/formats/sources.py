"""The bytes of a path or an open file, never past the size limit."""

import os
import re
from pathlib import Path
from typing import IO

from ftviz.formats import limits
from ftviz.formats.model import FormatError, quoted

File = str | os.PathLike[str] | IO[str] | IO[bytes]


def load(file: File) -> tuple[bytes, str, bool]:
    """The content, the file's name, and whether the content was text and is now UTF-8."""
    if isinstance(file, str | os.PathLike):
        path = os.fsdecode(file)
        return _from_path(path), _name_of(path), False
    if not callable(getattr(file, "read", None)):
        advice = (
            "Wrap a file's content in io.BytesIO."
            if isinstance(file, bytes | bytearray | memoryview)
            else "A graph that is already in memory goes straight to solvers.solve."
        )
        raise FormatError(f"Expected a path or an open file, not {type(file).__name__}. {advice}")
    name = getattr(file, "name", "")
    data, was_text = _from_stream(file)
    return data, _name_of(name) if isinstance(name, str) else "", was_text


def _name_of(path: str) -> str:
    """Python holds undecodable bytes of a name as surrogates, which no export could encode."""
    return re.sub("[\ud800-\udfff]", "\N{REPLACEMENT CHARACTER}", Path(path).name)


def _from_path(path: str) -> bytes:
    try:
        limits.check_bytes(Path(path).stat().st_size)
        with Path(path).open("rb") as stream:
            return stream.read(limits.MAX_BYTES + 1)
    except FormatError:
        raise
    except (OSError, ValueError) as error:
        advice = " Wrap a file's content in io.StringIO." if "\n" in path else ""
        advice = advice or (" Download the file first." if "://" in path else "")
        reason = getattr(error, "strerror", None) or error
        raise FormatError(f"Cannot read {quoted(path, 300)}: {reason}.{advice}") from None


def _from_stream(stream: IO[str] | IO[bytes]) -> tuple[bytes, bool]:
    data, was_text = bytearray(), False
    try:
        while len(data) <= limits.MAX_BYTES and (block := stream.read(2**20)):
            was_text = isinstance(block, str)
            data += block.encode("utf-8", "surrogatepass") if isinstance(block, str) else block
    except UnicodeDecodeError as error:
        raise FormatError(
            f"The open file is not valid {error.encoding} text. "
            "Open it in binary mode, or pass its path, and the encoding will be detected."
        ) from None
    except (OSError, ValueError, EOFError, TypeError) as error:
        raise FormatError(
            f"Cannot read the open file ({quoted(error, 100)}). It must be open for reading."
        ) from None
    if not data:
        raise FormatError("The open file has nothing left to read. Rewind it with seek(0).")
    limits.check_bytes(len(data))
    return bytes(data), was_text
