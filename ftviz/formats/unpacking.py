"""Compressed files and archives, opened in memory and never past the size limit."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable
from pathlib import PurePosixPath
from typing import IO

from ftviz.formats import limits
from ftviz.formats.model import Context, FormatError

_Opener = Callable[[], "IO[bytes] | io.BufferedIOBase"]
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
_UNSUPPORTED_SIGNATURES = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel file. Save it as .xlsx or CSV",
    b"%PDF-": "a PDF document. Export the graph as an edge list",
    b"\x89PNG": "a picture. Export the graph as an edge list",
    b"\xff\xd8\xff": "a picture. Export the graph as an edge list",
    b"7z\xbc\xaf": "a 7-Zip archive. Unpack it first",
    b"Rar!\x1a": "a RAR archive. Unpack it first",
    b"\x28\xb5\x2f\xfd": "compressed with Zstandard. Unpack it first",
    b"\x93NUMPY": "a NumPy array. Write it with numpy.savetxt",
    b"MATLAB 5.0": "a MATLAB file. Write it as Matrix Market or CSV",
    b"{\\rtf": "rich text. Save it as plain text",
    b"version https://git-lfs": "a Git LFS pointer. Download the file that it stands for",
    **{
        bytes([0x80, protocol]): "a Python pickle, which could run code. Write it as GraphML"
        for protocol in range(2, 6)
    },
}


def unpack(data: bytes, name: str, context: Context) -> tuple[bytes, str]:
    """The content and name of the innermost file. A workbook stays a zip."""
    for _ in range(_MAX_LAYERS + 1):
        limits.check_bytes(len(data))
        try:
            inner = _open_layer(data, name, context)
        except FormatError:
            raise
        except _ARCHIVE_ERRORS:
            raise FormatError("The compressed file is damaged or cut short.") from None
        if inner is None:
            for signature, kind in _UNSUPPORTED_SIGNATURES.items():
                if data.startswith(signature):
                    raise FormatError(f"This file is {kind}.")
            return data, name
        data, name = inner
    raise FormatError(f"The file is packed more than {_MAX_LAYERS} times over. Unpack it first.")


def is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def _open_layer(data: bytes, name: str, context: Context) -> tuple[bytes, str] | None:
    stem = re.sub(r"\.(t?gz|bz2|xz)$", "", name, flags=re.I)
    if data.startswith(b"\x1f\x8b"):
        return _decompress(lambda: gzip.GzipFile(fileobj=io.BytesIO(data))), stem
    if re.match(rb"BZh[1-9]1AY&SY", data):
        return _decompress(lambda: bz2.BZ2File(io.BytesIO(data))), stem
    if data.startswith(b"\xfd7zXZ\x00"):
        return _decompress(lambda: lzma.LZMAFile(io.BytesIO(data))), stem
    if is_zip(data):
        return _from_zip(data, context)
    if data[257:263] in (b"ustar\x00", b"ustar ") and b"\x00" in data[:257]:
        return _from_tar(data, context)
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


def _from_zip(data: bytes, context: Context) -> tuple[bytes, str] | None:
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
    entry = entries[_choose({name: entry.file_size for name, entry in entries.items()}, context)]
    _check_entry(entry)
    return _decompress(lambda: archive.open(entry)), PurePosixPath(entry.filename).name


def _check_entry(entry: zipfile.ZipInfo) -> None:
    limits.check_bytes(entry.file_size)
    if entry.flag_bits & 1:
        raise FormatError("The zip file is protected by a password. Unpack it first.")
    # Python puts no bound on how much the other methods unpack at once.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise FormatError("The zip file uses an unusual compression method. Unpack it first.")


def _from_tar(data: bytes, context: Context) -> tuple[bytes, str]:
    entries = {}
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
        for seen, entry in enumerate(archive, 1):
            _check_files(seen)
            if entry.isfile() and not entry.issparse():
                entries[entry.name] = entry
    entry = entries[_choose({name: entry.size for name, entry in entries.items()}, context)]
    return data[entry.offset_data : entry.offset_data + entry.size], PurePosixPath(entry.name).name


def _check_files(amount: int) -> None:
    if amount > limits.MAX_ARCHIVE_FILES:
        raise FormatError(f"The archive is over the limit of {limits.MAX_ARCHIVE_FILES:,} files.")


def _choose(sizes: dict[str, int], context: Context) -> str:
    names = [name for name in sizes if not _SYSTEM_FILES.search(name)]
    if not names:
        raise FormatError("The archive is empty.")

    def score(position: int) -> tuple[bool, bool, int]:
        base = PurePosixPath(names[position]).name
        return not _METADATA.search(base), bool(_GRAPH_FILES.search(base)), sizes[names[position]]

    return names[context.pick_member(names, max(range(len(names)), key=score))]
