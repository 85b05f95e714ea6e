"""The one reader behind the app, the command line and `ftviz.read_graph`."""

import importlib
import os
from pathlib import Path

from ftviz.formats import limits
from ftviz.formats.decoding import decode
from ftviz.formats.detection import detect
from ftviz.formats.model import FORMATS, REPEATS, Context, FormatError, Reading, ReadOptions, quoted
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.simplify import simplify
from ftviz.formats.unpacking import is_zip, unpack

# The other formats have a module of their own name.
_SHARED_PARSERS = {
    **dict.fromkeys(("edge-list", "csv", "tsv", "matrix"), "text_table"),
    "json": "json_graph",
    "sparse6": "graph6",
}


def read_bytes(data: bytes, name: str = "", options: ReadOptions | None = None) -> Reading:
    """Read a file's content. `name` gives the title, and is never opened."""
    context = Context(options or ReadOptions())
    try:
        return _read(data, name, context)
    except FormatError as error:
        error.detected = context.detected
        raise


def read_path(path: str | os.PathLike[str], options: ReadOptions | None = None) -> Reading:
    """Only for a path given by the person who runs the program, never by a visitor."""
    file = Path(path)
    try:
        limits.check_bytes(file.stat().st_size)
        with file.open("rb") as stream:
            data = stream.read(limits.MAX_BYTES + 1)
    except OSError as error:
        raise FormatError(f"Cannot read {quoted(file, 300)}: {error.strerror}.") from None
    return read_bytes(data, file.name, options)


def _read(data: bytes, name: str, context: Context) -> Reading:
    _check(context.options)
    data, name = unpack(data, name, context)
    raw = _parse(data, name, context)
    if not raw.index:
        raise FormatError("The file holds no vertices or edges.")
    detected = context.detected
    if not detected.graphs:
        context.pick_graph(["1"])
    document = simplify(raw, name or "Graph", context)
    return Reading(document, str(detected.format), detected.weight, (*context.notices,), detected)


def _parse(data: bytes, name: str, context: Context) -> RawGraph:
    chosen = context.options.format
    if is_zip(data):
        from ftviz.formats.parsers import xlsx

        context.detected.format = "xlsx"
        if chosen not in (None, "xlsx", "matrix", "edge-list"):
            raise FormatError(f"This is an Excel workbook, not {FORMATS[str(chosen)]}.")
        return xlsx.parse(data, context)
    if chosen == "xlsx":
        raise FormatError("This is not an Excel workbook.")
    text = decode(data, context)
    if not text or text.isspace():
        raise FormatError("The file is empty.")
    chosen = context.detected.format = chosen or detect(text, name, context)
    module = _SHARED_PARSERS.get(chosen, chosen.replace("-", "_"))
    raw: RawGraph = importlib.import_module(f"ftviz.formats.parsers.{module}").parse(text, context)
    return raw


def _check(options: ReadOptions) -> None:
    for kind, value, allowed in (
        ("format", options.format, FORMATS),
        ("rule for repeats", options.repeats, REPEATS),
        ("decimal mark", options.decimal, (".", ",")),
    ):
        if value is not None and value not in allowed:
            choices = ", ".join(map(quoted, allowed))
            raise FormatError(f"{quoted(value)} is not a {kind}. Choose from {choices}.")
