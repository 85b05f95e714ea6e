"""The one reader behind the app, the command line and `ftviz.read_graph`."""

import importlib
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ftviz.formats import progress
from ftviz.formats.decoding import decode
from ftviz.formats.detection import detect
from ftviz.formats.lines import Row
from ftviz.formats.model import FORMATS, Context, FormatError, Reading, ReadOptions
from ftviz.formats.options import check_options
from ftviz.formats.parsers import text_table
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.simplify import simplify
from ftviz.formats.sources import File, load
from ftviz.formats.tables.vertices import add_vertex_table, find_vertex_table
from ftviz.formats.unpacking import is_zip, unpack

# The other formats have a module of their own name.
_SHARED_PARSERS = {
    **dict.fromkeys(("edge-list", "csv", "tsv", "matrix"), "text_table"),
    "json": "json_graph",
    "sparse6": "graph6",
}


def read_bytes(data: bytes, name: str = "", options: ReadOptions | None = None) -> Reading:
    """Read the content of a graph file.

    Parameters
    ----------
    data : bytes
        The content, in any supported format, encoding and compression.
    name : str, optional
        The file's name. It gives the title and breaks ties between formats, and is never opened.
    options : ReadOptions, optional
        Overrides for what would be detected.

    Returns
    -------
    Reading
        The graph, and how it was read.

    Raises
    ------
    FormatError
        If the content cannot be read, or an option is invalid.

    Examples
    --------
    >>> reading = read_bytes(b"from,to,km\\na,b,2\\n", options=ReadOptions(weight=3))
    >>> reading.format, reading.weight, reading.document.names
    ('csv', 'km', ['a', 'b'])
    """
    context = Context(options or ReadOptions())
    try:
        return _read(data, name, context)
    except FormatError as error:
        error.detected = context.detected
        raise


def read_path(path: File, options: ReadOptions | None = None) -> Reading:
    """Read a graph file. The path must come from the person who runs the program, not a visitor.

    Parameters
    ----------
    path : str, path-like or open file
        An open file may be text or binary. It is read to its end and left open.
    options : ReadOptions, optional
        Overrides for what would be detected.

    Returns
    -------
    Reading
        The graph, and how it was read.

    Raises
    ------
    FormatError
        If the file cannot be opened or read, or an option is invalid.

    Examples
    --------
    >>> import io
    >>> read_path(io.StringIO("a b 2\\nb c 3\\n")).document.graph.total_weight
    5.0
    """
    options = options or ReadOptions()
    check_options(options)
    data, name, was_text = load(path)
    return read_bytes(data, name, replace(options, encoding="utf-8") if was_text else options)


def _read(data: bytes, name: str, context: Context) -> Reading:
    options, detected = context.options, context.detected
    check_options(options)
    data, name, others = unpack(data, name, context)
    context.other_tables += [(title, _lazy_rows(content, options)) for title, content in others]
    raw = _parse(data, name, context)
    if options.ends and not detected.columns:
        context.notice("The file is not a table of edges, so the choice of ends was ignored.")
    if options.vertices is not None:
        add_vertex_table(_lazy_rows([options.vertices], options), raw, context)
    elif detected.columns:
        find_vertex_table(raw, context)
    if not raw.index:
        raise FormatError("The file holds no vertices or edges.")
    if not detected.graphs:
        context.pick_graph(["1"])
    progress.current().merging = True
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
    progress.current().lines = text.count("\n")
    chosen = context.detected.format = chosen or detect(text, name, context)
    module = _SHARED_PARSERS.get(chosen, chosen.replace("-", "_"))
    raw: RawGraph = importlib.import_module(f"ftviz.formats.parsers.{module}").parse(text, context)
    return raw


def _lazy_rows(content: Iterable[bytes], options: ReadOptions) -> Iterator[Row]:
    """The rows of a second file. It is unpacked and decoded only if they are asked for."""
    context = Context(ReadOptions(encoding=options.encoding))
    data = unpack(b"".join(content), "", context)[0]
    if is_zip(data):
        from ftviz.formats.parsers import xlsx

        yield from xlsx.first_sheet_rows(data, context)
    else:
        yield from text_table.rows_with_commented_header(decode(data, context))
