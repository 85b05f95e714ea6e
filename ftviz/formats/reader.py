"""The one reader behind the app, the command line and `ftviz.read_graph`."""

from __future__ import annotations

import importlib
import os
from pathlib import Path

from ftviz.formats import limits
from ftviz.formats.decoding import decode
from ftviz.formats.detection import detect
from ftviz.formats.listing import Listing
from ftviz.formats.model import FORMATS, REPEATS, Context, FormatError, Reading, ReadOptions, quoted
from ftviz.formats.policy import apply_policy
from ftviz.formats.unpacking import is_zip, unpack

# The other formats have a module of their own name.
_SHARED_PARSERS = {
    **dict.fromkeys(("edge-list", "csv", "tsv", "matrix"), "text_table"),
    "json": "json_graph",
    "sparse6": "graph6",
}


def read_bytes(data: bytes, name: str = "", options: ReadOptions | None = None) -> Reading:
    """Understand a file's content. `name` gives the title, and is never opened."""
    context = Context(options or ReadOptions())
    try:
        return _read(data, name, context)
    except FormatError as error:
        error.findings = context.findings
        raise


def read_path(path: str | os.PathLike[str], options: ReadOptions | None = None) -> Reading:
    """Only for a path given by the person who runs the program, never by a visitor."""
    file = Path(path)
    try:
        limits.check_bytes(file.stat().st_size)
        with file.open("rb") as stream:
            data = stream.read(limits.MOST_BYTES + 1)
    except OSError as error:
        raise FormatError(f"Cannot read {quoted(file, 300)}: {error.strerror}.") from None
    return read_bytes(data, file.name, options)


def _read(data: bytes, name: str, context: Context) -> Reading:
    _check(context.options)
    data, name = unpack(data, name, context)
    listing = _parse(data, name, context)
    if not listing.index:
        raise FormatError("The file holds no vertices or edges.")
    findings = context.findings
    if not findings.graphs:
        context.pick_graph(["1"])
    document = apply_policy(listing, name or "Graph", context)
    return Reading(document, str(findings.format), findings.weight, (*context.notices,), findings)


def _parse(data: bytes, name: str, context: Context) -> Listing:
    chosen = context.options.format
    if is_zip(data):
        from ftviz.formats.parsers import xlsx

        context.findings.format = "xlsx"
        if chosen not in (None, "xlsx", "matrix", "edge-list"):
            raise FormatError(f"This is an Excel workbook, not {FORMATS[str(chosen)]}.")
        return xlsx.parse(data, context)
    if chosen == "xlsx":
        raise FormatError("This is not an Excel workbook.")
    text = decode(data, context)
    if not text or text.isspace():
        raise FormatError("The file is empty.")
    chosen = context.findings.format = chosen or detect(text, name, context)
    module = _SHARED_PARSERS.get(chosen, chosen.replace("-", "_"))
    listing: Listing = importlib.import_module(f"ftviz.formats.parsers.{module}").parse(
        text, context
    )
    return listing


def _check(options: ReadOptions) -> None:
    for kind, value, allowed in (
        ("format", options.format, FORMATS),
        ("rule for repeats", options.repeats, REPEATS),
        ("decimal mark", options.decimal, (".", ",")),
    ):
        if value is not None and value not in allowed:
            choices = ", ".join(map(quoted, allowed))
            raise FormatError(f"{quoted(value)} is not a {kind}. Choose from {choices}.")
