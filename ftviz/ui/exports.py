"""The contents of Export on Explore. No file is made until its button is clicked."""

from functools import partial

import streamlit as st

from ftviz.export.catalogue import EXPORTS, Export, Subject, write_export
from ftviz.export.snippet import GRAPH_FILE, needs_graph_file, python_snippet
from ftviz.formats.writing import write_graph
from ftviz.graphs.document import Document, Settings
from ftviz.jobs.queues import queue_for_writing
from ftviz.ui.downloads import download_button
from ftviz.ui.text import file_stem
from ftviz.walkthrough.display import DEFAULT_DISPLAY, Display
from ftviz.walkthrough.model import Walkthrough
from ftviz.walkthrough.palette import Theme
from ftviz.walkthrough.shown import Shown
from solvers import Result

# Matplotlib draws these, which takes up to seconds however small the graph is.
_SLOW = ("png", "pdf", "gif")
_HELP = {
    "tikz": "A LaTeX document; its picture can be copied into your own",
    "html": "One file with the whole player. It works offline, without Python",
    "pdf": "A slide a step; of a long walkthrough, a selection",
    "gif": "An animation of the slides; of a long walkthrough, a selection",
    "result": "Every figure, and the data that `ftviz verify` checks",
    "steps": "A CSV file with a row a step",
}


def render_exports(
    document: Document,
    settings: Settings,
    result: Result,
    walkthrough: Walkthrough,
    step: int | None,
    display: Display = DEFAULT_DISPLAY,
    shown: Shown | None = None,
) -> None:
    """`step` is the position of the scene on show; None stands for the answer."""
    scenes = len(walkthrough.scenes)
    step = scenes - 1 if step is None else min(step, scenes - 1) % scenes
    files, python = st.tabs(["Files", "Do this in Python"])
    with files:
        with st.container(horizontal=True):
            dark = st.toggle("Dark pictures", key="export-dark")
            slide = st.toggle("Step with pseudocode and charts", key="export-slide")
        theme: Theme = "dark" if dark else "light"
        subject = Subject(
            document,
            result,
            walkthrough,
            step,
            theme,
            slide,
            settings.ignore_weights,
            display,
            shown,
        )
        which = "**The picture on show**" if shown else f"**This step**, {step + 1} of {scenes}"
        _group("step", which, subject)
        _group("walkthrough", "**The whole walkthrough**", subject)
        _group("result", "**The result**", subject)
        _group(
            "graph", "**The graph**, with the result as attributes if the format has them", subject
        )
        if walkthrough.analysis.critical is None:
            st.caption("With k this large, `critical` is left out unless it is found quickly.")
    with python:
        _snippet(document, settings, result)


def _group(group: str, heading: str, subject: Subject) -> None:
    with st.container(gap="xsmall"):
        st.markdown(heading)
        with st.container(horizontal=True, gap="xsmall"):
            for key, export in EXPORTS.items():
                if export.group == group:
                    _button(key, export, subject)


def _button(key: str, export: Export, subject: Subject) -> None:
    obstacle = export.obstacle(subject)
    stem = file_stem(subject.document.title)
    which = {"step": f"-step-{subject.step + 1}", "graph": "-marked"}.get(export.group, "")
    download_button(
        export.title,
        f"{stem}{which}{export.extension}",
        export.mime,
        queue_for_writing(subject.document, slow=key in _SLOW),
        partial(write_export, key, subject),
        key=f"export-{key}",
        help=obstacle or _HELP.get(key),
        disabled=obstacle is not None,
    )


def _snippet(document: Document, settings: Settings, result: Result) -> None:
    if needs_graph_file(document):
        download_button(
            f"Download {GRAPH_FILE}, which this code reads",
            GRAPH_FILE,
            "application/json",
            queue_for_writing(document),
            partial(write_graph, document, "json"),
            key="export-snippet-graph",
            icon=":material/download:",
        )
    st.code(python_snippet(document, settings, result), height=340)
