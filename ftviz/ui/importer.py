"""Opening an uploaded file or pasted text: a summary of the graph, and options to correct it."""

import hashlib
import html
import threading
from collections.abc import Callable
from dataclasses import dataclass

import streamlit as st

from ftviz import phrases
from ftviz.formats import limits
from ftviz.formats.model import (
    FORMATS,
    Detected,
    FormatError,
    Reading,
    ReadOptions,
    printable,
    quoted_list,
)
from ftviz.formats.preview import first_edges_table
from ftviz.formats.reader import read_bytes
from ftviz.graphs.document import Document
from ftviz.ui.corrections import Corrections
from ftviz.ui.text import escape

# A file near the limits takes much memory to read, so only two are read at a time.
_READERS = threading.BoundedSemaphore(2)
_KINDS = (
    "Edge lists, CSV, Excel, matrices, Gset, DIMACS, Matrix Market, METIS, Pajek, GML, GraphML, "
    "GEXF, JSON, DOT, SIF, graph6 and sparse6"
)
_TABLE_STYLE = """
.first-edges { width: 100%; border-collapse: collapse; font-size: 0.875rem; line-height: 1.3; }
.first-edges caption { caption-side: top; text-align: left; color: inherit; opacity: 0.7; }
.first-edges :is(th, td) { padding: 0.15rem 0.6rem 0.15rem 0; text-align: left; }
.first-edges th { font-weight: 600; vertical-align: bottom; }
.first-edges td { border-top: 1px solid rgb(128 128 128 / 0.3); overflow-wrap: anywhere; }
"""


@dataclass(frozen=True)
class _Attempt:
    source: str
    options: ReadOptions
    reading: Reading | None
    error: str
    detected: Detected


def render_upload() -> Document | None:
    """The graph, on the run in which the user accepts it."""
    file = st.file_uploader(
        "Graph file",
        key="upload-file",
        max_upload_size=limits.MAX_BYTES // 2**20,
        label_visibility="collapsed",
    )
    if file is None:
        st.session_state.pop("upload-attempt", None)
        st.caption(f"{_KINDS}, also gzipped or in a zip. The format is recognised by its content.")
        return None
    corrections = Corrections(f"upload-{file.file_id}", is_file=True)
    return _review("upload", file.file_id, file.getvalue, file.name, corrections)


def render_paste() -> Document | None:
    """The graph, on the run in which the user accepts it. The text is never taken for a path."""
    text = st.text_area(
        "One edge a line, with a weight if you like, or cells from a spreadsheet, or any format",
        key="paste-text",
        height=150,
        placeholder='a b\nb c 2.5\nc "New York"',
        persist_state="session",
    )
    if not text.strip():
        st.session_state.pop("paste-attempt", None)
        st.button("Use this graph", type="primary", key="paste-use")
        return None
    data = text.encode("utf-8", "replace")
    source = hashlib.sha256(data).hexdigest()
    return _review("paste", source, lambda: data, "Pasted graph", Corrections("paste", False))


def _review(
    tab: str, source: str, content: Callable[[], bytes], name: str, corrections: Corrections
) -> Document | None:
    options = corrections.options()
    attempt: _Attempt | None = st.session_state.get(f"{tab}-attempt")
    unseen = False
    summary = st.container()
    if attempt is None or (attempt.source, attempt.options) != (source, options):
        with summary, st.spinner("Reading…"), _READERS:
            attempt = _attempt(source, content(), name, options)
        st.session_state[f"{tab}-attempt"], unseen = attempt, True
    reading = attempt.reading
    with summary:
        if reading is None:
            st.error(escape(attempt.error), icon=":material/error:")
        else:
            _summarise(reading)
    corrections.render(attempt.detected)
    pressed = st.button("Use this graph", type="primary", key=f"{tab}-use", disabled=not reading)
    # Typing and pressing at once must not skip notices that have not been on screen yet.
    if not pressed or reading is None or (unseen and reading.notices):
        return None
    del st.session_state[f"{tab}-attempt"]
    return reading.document


def _attempt(source: str, data: bytes, name: str, options: ReadOptions) -> _Attempt:
    try:
        reading = read_bytes(data, name, options)
    except FormatError as error:
        return _Attempt(source, options, None, str(error), error.detected)
    return _Attempt(source, options, reading, "", reading.detected)


def _summarise(reading: Reading) -> None:
    document = reading.document
    graph = document.graph
    weights = "unweighted"
    if not graph.unweighted:
        source = "" if reading.weight is None else f"weights from {quoted_list([reading.weight])}, "
        weights = f"{source}total weight {phrases.number(graph.total_weight)}"
    facts = [
        phrases.count(graph.n, "vertex", "vertices"),
        phrases.count(graph.m, "edge"),
        weights,
        *(["with positions"] if document.positions is not None else []),
    ]
    with st.container(border=True, gap="small"):
        counts, edges = st.columns([5, 4], gap="medium") if graph.m else (st.container(), None)
        with counts, st.container(gap="xsmall"):
            st.markdown(f"**{FORMATS[reading.format]}** · {escape(' · '.join(facts))}")
            st.caption(escape(f"Vertices: {quoted_list(document.names, 8)}"))
            for notice in reading.notices:
                st.markdown(f":orange[:material/info:] {escape(notice)}")
        if edges is not None:
            edges.html(_first_edges(reading))


def _first_edges(reading: Reading) -> str:
    headings, *rows = (
        [html.escape(printable(cell)) for cell in row] for row in first_edges_table(reading)
    )
    head = "".join(f'<th scope="col">{cell}</th>' for cell in headings)
    body = "".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in rows)
    return (
        f'<style>{_TABLE_STYLE}</style><table class="first-edges">'
        f"<caption>First edges, as read</caption><tr>{head}</tr>{body}</table>"
    )
