"""Everything that can be exported, for the command line and the app alike."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Literal

from ftviz.canvas.standalone import standalone_html
from ftviz.formats.result_attributes import result_attributes
from ftviz.formats.writing import WRITERS, write_graph
from ftviz.graphs.document import Document
from ftviz.results.tables import steps_csv
from ftviz.results.writing import result_to_json
from ftviz.walkthrough.display import DEFAULT_DISPLAY, Display
from ftviz.walkthrough.model import Walkthrough
from ftviz.walkthrough.palette import Theme
from ftviz.walkthrough.shown import Shown
from solvers import InputError, Result
from solvers.internal import ArrayGraph

if TYPE_CHECKING:
    from ftviz.export.shapes import Page

# So many vertices and edges take over a third of the memory that pdflatex has free.
MAX_TIKZ_PARTS = 10_000


@dataclass(frozen=True)
class Subject:
    """What is exported. `step` is a position in the scenes."""

    document: Document
    result: Result
    walkthrough: Walkthrough
    step: int = -1
    theme: Theme = "light"
    # A picture of one step then has the pseudocode and the charts too.
    slide: bool = False
    weights_ignored: bool = False
    display: Display = DEFAULT_DISPLAY
    # A picture of one step has this in place of the step's own marks, figures and narration.
    shown: Shown | None = None


@dataclass(frozen=True)
class Export:
    title: str
    group: Literal["step", "walkthrough", "result", "graph"]
    extension: str
    mime: str
    write: Callable[[Subject], bytes]
    # Why it cannot be written, if it cannot.
    obstacle: Callable[[Subject], str | None] = lambda subject: None


# The drawing modules are imported on use, because matplotlib is slow to load.
def _page(subject: Subject) -> Page:
    from ftviz.export.pages import Slides, figure

    step = subject.step % len(subject.walkthrough.scenes)
    if subject.slide:
        return Slides(subject.walkthrough, subject.theme, subject.display).of_step(
            step, subject.shown
        )
    return figure(subject.walkthrough, step, subject.theme, subject.display, subject.shown)


def _svg(subject: Subject) -> bytes:
    from ftviz.export.svg import to_svg

    return to_svg(_page(subject)).encode()


def _png(subject: Subject) -> bytes:
    from ftviz.export.matplotlib_backend import to_png

    return to_png(_page(subject))


def _tikz(subject: Subject) -> bytes:
    from ftviz.export.tikz import to_tikz

    return to_tikz(_page(subject)).encode()


def _gif(subject: Subject) -> bytes:
    from ftviz.export.sequences import to_gif

    return to_gif(subject.walkthrough, subject.theme, subject.display)


def _pdf(subject: Subject) -> bytes:
    from ftviz.export.sequences import to_slides

    return to_slides(subject.walkthrough, subject.theme, subject.display)


def _too_large_for_latex(subject: Subject) -> str | None:
    drawing = subject.walkthrough.drawing
    parts = len(drawing.names) + len(drawing.tails)
    if parts <= MAX_TIKZ_PARTS:
        return None
    return (
        f"The picture has {parts:,} vertices and edges, and beyond {MAX_TIKZ_PARTS:,} "
        "LaTeX may run out of memory. Use SVG or PNG."
    )


def _html(subject: Subject) -> bytes:
    scenes = len(subject.walkthrough.scenes)
    # The answer is where a page opens anyway.
    step = None if subject.step in (-1, scenes - 1) else subject.step % scenes
    return standalone_html(subject.walkthrough, step, subject.display).encode()


def _result(subject: Subject) -> bytes:
    stored = result_to_json(subject.result, weights_ignored=subject.weights_ignored)
    return json.dumps(stored, allow_nan=False).encode() + b"\n"


def _steps(subject: Subject) -> bytes:
    return steps_csv(subject.result, subject.walkthrough)


def _marked_graph(key: str, subject: Subject) -> bytes:
    marks, record = result_attributes(subject.result), subject.result.record
    if marks.crossing is not None:
        # In the order of the document's edges, which the solver need not have kept.
        chances = subject.document.graph.crossing_chances(record.sides, record.probabilities)
        marks = replace(marks, crossing=chances.tolist())
    return write_graph(subject.document, key, marks)


def _unwritable_name(key: str, subject: Subject) -> str | None:
    """Tries only the names that a format might refuse, so as not to write the whole graph."""
    odd = [name for name in subject.document.names if not (name and name.isprintable())]
    try:
        write_graph(Document(ArrayGraph.from_edges(odd, [], [], []), ""), key)
    except InputError as error:
        return str(error)
    return None


EXPORTS = {
    "svg": Export("SVG", "step", ".svg", "image/svg+xml", _svg),
    "png": Export("PNG", "step", ".png", "image/png", _png),
    "tikz": Export("TikZ", "step", ".tex", "application/x-tex", _tikz, _too_large_for_latex),
    "html": Export("Web page", "walkthrough", ".html", "text/html", _html),
    "pdf": Export("PDF slides", "walkthrough", ".pdf", "application/pdf", _pdf),
    "gif": Export("GIF", "walkthrough", ".gif", "image/gif", _gif),
    "result": Export("Result JSON", "result", ".result.json", "application/json", _result),
    "steps": Export("Step table", "result", ".steps.csv", "text/csv", _steps),
    **{
        key: Export(
            writer.title,
            "graph",
            "." + writer.extension.lstrip("."),
            writer.mime,
            partial(_marked_graph, key),
            partial(_unwritable_name, key),
        )
        for key, writer in WRITERS.items()
    },
}


def write_export(key: str, subject: Subject) -> bytes:
    """By its key, which unlike an `Export` can be sent to a worker process."""
    return EXPORTS[key].write(subject)
