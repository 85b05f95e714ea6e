"""Compressed files and archives, opened in memory and never past the size limit."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from difflib import SequenceMatcher
from pathlib import PurePosixPath
from typing import IO

from ftviz.formats import limits
from ftviz.formats.model import Context, FormatError
from ftviz.formats.tables.headers import named_ends
from ftviz.formats.tables.vertices import VERTEX_TITLE
from ftviz.formats.unsupported import refuse_binary_format

_Opener = Callable[[], "IO[bytes] | io.BufferedIOBase"]
# Each file's name, and its content, which is unpacked when iterated over.
_Others = list[tuple[str, Iterator[bytes]]]
_MAX_LAYERS = 3
_ARCHIVE_ERRORS = (
    *(OSError, EOFError, ValueError, OverflowError, RuntimeError),
    *(zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError),
)
_SYSTEM_FILES = re.compile(r"(^|/)(__MACOSX/|\.[^/.]|Thumbs\.db$|desktop\.ini$)")
_METADATA = re.compile(
    r"readme|licen[cs]e|^(meta|ent)\.|node(s|list|name)|vertices|\.(html?|md|pdf|png|jpg)$", re.I
)
_GRAPH_FILES = re.compile(
    r"edge|link|^out\.|\.(gml|graphml|gexf|mtx|net|paj|dot|gv|g6|s6|graph|col|clq)$", re.I
)
_TABLE_FILES = re.compile(r"\.(csv|tsv|tab|txt|xlsx)(\.gz)?$", re.I)
_MAX_COMPARED = 50


def unpack(data: bytes, name: str, context: Context) -> tuple[bytes, str, _Others]:
    """The content and name of the innermost file, and the tables that were archived beside it.

    A workbook stays a zip.
    """
    others: _Others = []
    for _ in range(_MAX_LAYERS + 1):
        limits.check_bytes(len(data))
        with _damage_reported():
            inner = _open_layer(data, name, context, others)
        if inner is None:
            refuse_binary_format(data)
            return data, name, others
        data, name = inner
    raise FormatError(f"The file is packed more than {_MAX_LAYERS} times over. Unpack it first.")


@contextmanager
def _damage_reported() -> Iterator[None]:
    try:
        yield
    except FormatError:
        raise
    except _ARCHIVE_ERRORS:
        raise FormatError("The compressed file is damaged or cut short.") from None


def is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def is_packed(data: bytes) -> bool:
    """Whether the content may be much larger than the file."""
    return is_zip(data) or _decompressor(data) is not None


def _decompressor(data: bytes) -> _Opener | None:
    if data.startswith(b"\x1f\x8b"):
        return lambda: gzip.GzipFile(fileobj=io.BytesIO(data))
    if re.match(rb"BZh[1-9]1AY&SY", data):
        return lambda: bz2.BZ2File(io.BytesIO(data))
    if data.startswith(b"\xfd7zXZ\x00"):
        return lambda: lzma.LZMAFile(io.BytesIO(data))
    return None


def _open_layer(
    data: bytes, name: str, context: Context, others: _Others
) -> tuple[bytes, str] | None:
    if opener := _decompressor(data):
        return _decompress(opener), re.sub(r"\.(t?gz|bz2|xz)$", "", name, flags=re.I)
    if is_zip(data):
        return _from_zip(data, context, others)
    if data[257:263] in (b"ustar\x00", b"ustar ") and b"\x00" in data[:257]:
        return _from_tar(data, context, others)
    return None


def _decompress(opener: _Opener) -> bytes:
    """Decompress twice, first only to measure, so that an oversized file takes no memory."""
    size = 0
    with opener() as stream:
        while block := stream.read(2**20):
            size += len(block)
            limits.check_bytes(size)
    with opener() as stream:
        return stream.read(size)


def _from_zip(data: bytes, context: Context, others: _Others) -> tuple[bytes, str] | None:
    _check_files(data.count(b"PK\x01\x02"))
    archive = zipfile.ZipFile(io.BytesIO(data))
    entries = {entry.filename: entry for entry in archive.infolist() if not entry.is_dir()}
    if "xl/workbook.xml" in entries:
        limits.check_bytes(sum(entry.file_size for entry in archive.infolist()))
        for entry in entries.values():
            _check_entry(entry)
        return None
    if "[Content_Types].xml" in entries or {"mimetype", "content.xml"} <= entries.keys():
        raise FormatError("This office document cannot be read. Save it as .xlsx or CSV.")
    if "Project_xml" in entries or "Project_xml.xml" in entries:
        raise FormatError("This file is a Gephi project. Open it in Gephi, and export it as GEXF.")

    def open_entry(name: str) -> IO[bytes]:
        _check_entry(entries[name])
        return archive.open(entries[name])

    sizes = {name: entry.file_size for name, entry in entries.items()}
    return _choose(sizes, open_entry, context, others)


def _check_entry(entry: zipfile.ZipInfo) -> None:
    limits.check_bytes(entry.file_size)
    if entry.flag_bits & 1:
        raise FormatError("The zip file is protected by a password. Unpack it first.")
    # Python puts no bound on how much the other methods unpack at once.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise FormatError("The zip file uses an unusual compression method. Unpack it first.")


def _from_tar(data: bytes, context: Context, others: _Others) -> tuple[bytes, str]:
    entries = {}
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:", errors="replace") as archive:
        for seen, entry in enumerate(archive, 1):
            _check_files(seen)
            if entry.isfile() and not entry.issparse():
                entries[entry.name] = entry

    def open_entry(name: str) -> IO[bytes]:
        start = entries[name].offset_data
        return io.BytesIO(data[start : start + entries[name].size])

    sizes = {name: entry.size for name, entry in entries.items()}
    return _choose(sizes, open_entry, context, others)


def _check_files(amount: int) -> None:
    if amount > limits.MAX_ARCHIVE_FILES:
        raise FormatError(f"The archive is over the limit of {limits.MAX_ARCHIVE_FILES:,} files.")


def _choose(
    sizes: dict[str, int], open_entry: Callable[[str], IO[bytes]], context: Context, others: _Others
) -> tuple[bytes, str]:
    """The content and name of the file to read. The tables in its folder are added to `others`."""
    names = [name for name in sizes if not _SYSTEM_FILES.search(name)]
    if not names:
        raise FormatError("The archive is empty.")

    def names_ends(name: str) -> bool:
        with suppress(*_ARCHIVE_ERRORS), open_entry(name) as stream:
            first = stream.readline(1000).decode("utf-8-sig", "replace")
            return (
                named_ends([cell.strip('#" \r\n') for cell in re.split("[,;\t]", first)])
                is not None
            )
        return False

    def score(position: int) -> tuple[bool, bool, bool, int]:
        name = names[position]
        base = PurePosixPath(name).name
        headed = 1 < len(names) <= _MAX_COMPARED and names_ends(name)
        return not _METADATA.search(base), bool(_GRAPH_FILES.search(base)), headed, sizes[name]

    def content(name: str) -> Iterator[bytes]:
        with _damage_reported():
            yield _decompress(lambda: open_entry(name))

    chosen = names[context.pick_member(names, max(range(len(names)), key=score))]
    path = PurePosixPath(chosen)
    beside = [
        name
        for name in names
        if name != chosen
        and PurePosixPath(name).parent == path.parent
        and (_TABLE_FILES.search(name) or VERTEX_TITLE.search(PurePosixPath(name).name))
    ]
    # Of several tables of vertices, 2019-nodes.csv belongs to 2019-edges.csv.
    expected = re.sub("edge|link", "node", path.name[:100], flags=re.I)
    tables = [(PurePosixPath(name).name, content(name)) for name in beside]
    tables.sort(key=lambda table: -SequenceMatcher(None, expected, table[0][:100]).ratio())
    others += tables
    return b"".join(content(chosen)), path.name
