"""Opening an uploaded file or pasted text: a summary of the graph, and options to correct it."""

import hashlib
import html
from collections.abc import Callable

import streamlit as st

from ftviz import phrases
from ftviz.formats import limits
from ftviz.formats.model import FORMATS, Detected, Reading, ReadOptions, printable, quoted_list
from ftviz.formats.preview import first_edges_table
from ftviz.graphs.document import Document
from ftviz.jobs.uploads import Attempt, attempt_reading, queue_for_reading, read_graph_file
from ftviz.ui.corrections import Corrections
from ftviz.ui.reading import forget_reading, polled, read_in_worker
from ftviz.ui.text import escape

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


_Use = Callable[[Document], None]


def render_upload(use: _Use) -> None:
    file = st.file_uploader(
        "Graph file",
        key="upload-file",
        max_upload_size=limits.MAX_BYTES // 2**20,
        label_visibility="collapsed",
    )
    if file is None:
        forget_reading("upload")
        st.caption(f"{_KINDS}, also gzipped or in a zip. The format is recognised by its content.")
        return
    corrections = Corrections(f"upload-{file.file_id}", is_file=True)
    _review("upload", file.file_id, file.getvalue(), file.name, corrections, use)


def render_paste(use: _Use) -> None:
    """The text is never taken for a path."""
    text = st.text_area(
        "One edge a line, with a weight if you like, or cells from a spreadsheet, or any format",
        key="paste-text",
        height=150,
        placeholder='a b\nb c 2.5\nc "New York"',
        persist_state="session",
    )
    if not text.strip():
        forget_reading("paste")
        st.button("Use this graph", type="primary", key="paste-use")
        return
    data = text.encode("utf-8", "replace")
    source = hashlib.sha256(data).hexdigest()
    _review("paste", source, data, "Pasted graph", Corrections("paste", False), use)


def _review(
    tab: str, source: str, data: bytes, name: str, corrections: Corrections, use: _Use
) -> None:
    """Read the file with the corrections so far, and call `use` when the user accepts the graph."""
    in_worker = queue_for_reading(data, corrections.options().vertices or b"") is not None

    def show() -> None:
        options = corrections.options()
        key, attempt = st.session_state.get(f"{tab}-attempt", (None, None))
        unseen = key != (source, options)
        summary = st.container()
        if unseen:
            with summary:
                fresh = _attempt(tab, source, data, name, options)
            if fresh is not None:
                st.session_state[f"{tab}-attempt"] = (source, options), fresh
            # While it is read again, the corrections stay as the last reading offered them.
            same_file = key is not None and key[0] == source
            detected = (fresh or attempt).detected if fresh or same_file else Detected()
            attempt = fresh
        else:
            detected = attempt.detected
        reading = attempt and attempt.reading
        with summary:
            if reading:
                _summarise(reading)
            elif attempt:
                st.error(escape(attempt.error), icon=":material/error:")
        corrections.render(detected)
        pressed = st.button(
            "Use this graph", type="primary", key=f"{tab}-use", disabled=not reading
        )
        # Typing and pressing at once must not skip notices that have not been on screen yet.
        if pressed and reading and not (unseen and reading.notices):
            use(reading.document)

    if in_worker:
        polled(show)
    else:
        show()


def _attempt(tab: str, source: str, data: bytes, name: str, options: ReadOptions) -> Attempt | None:
    queue = queue_for_reading(data, options.vertices or b"")
    if queue is None:
        return attempt_reading(data, name, options)
    return read_in_worker(tab, (source, options), queue, read_graph_file, data, name, options)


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
