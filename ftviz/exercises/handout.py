"""A set of exercises as one HTML file to print, with the solutions on pages of their own."""

import re
from collections.abc import Sequence
from html import escape

import numpy as np

from ftviz.exercises.catalogue import generate
from ftviz.exercises.instances import Cut
from ftviz.exercises.model import Exercise, Selection
from ftviz.export.frame import Frame
from ftviz.export.graph import graph_shapes
from ftviz.export.legend import graph_entries, legend_height, legend_shapes
from ftviz.export.shapes import Lines, Page, Paint, Rect
from ftviz.export.style import GraphStyle
from ftviz.export.svg import to_svg
from ftviz.walkthrough.drawing import draw
from ftviz.walkthrough.model import Marks
from ftviz.walkthrough.palette import PALETTES

_AREA = Rect(0, 0, 400, 300)
_STYLE = """
body { max-width: 48rem; margin: 2rem auto; padding: 0 1rem; font: 11pt/1.4 system-ui, sans-serif }
h1 { font-size: 1.4em }
h2 { margin: 0; font-size: 1em }
section { display: flex; gap: 1em; padding: 1em 0; border-top: 1px solid #bbb; break-inside: avoid }
section > div { flex: 1 }
svg { width: 46%; height: auto; align-self: start }
table { margin-bottom: 1em; border-collapse: collapse }
th, td { padding: 0.15em 0.5em; border: 1px solid #bbb; text-align: center }
#solutions { break-before: page }
@media screen { #solutions { margin-top: 100vh } }
"""


def handout(title: str, kinds: Sequence[str], seed: int) -> str:
    exercises = list(enumerate((generate(kind, seed) for kind in kinds), 1))
    heading = f"{escape(title)}: set {seed}"
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{heading}</title>
<style>{_STYLE}</style>
</head>
<body>
<h1>{heading}</h1>
{"".join(_question(number, each) for number, each in exercises)}
<h1 id="solutions">Solutions. {heading}</h1>
{"".join(_solution(number, each) for number, each in exercises)}
</body>
</html>
"""


def _question(number: int, exercise: Exercise) -> str:
    rows = (
        "".join(f"<{tag}>{_text(cell)}</{tag}>" for cell in row)
        for position, row in enumerate(exercise.table)
        for tag in ["td" if position else "th"]
    )
    table = f"<table><tr>{'</tr><tr>'.join(rows)}</tr></table>" if exercise.table else ""
    body = f"<p>{_text(exercise.prompt)}</p>{table}<p>Answer: {'_' * 24}</p>"
    return _section(number, body, _picture(exercise, exercise.marks))


def _solution(number: int, exercise: Exercise) -> str:
    answer, marks = exercise.answer, exercise.marks
    if isinstance(answer, Selection) and answer.form == "cut":
        marks = Cut(exercise.document, answer.solution).marks()
    body = f"<p><b>{_text(exercise.solution)}</b></p><p>{_text(exercise.working)}</p>"
    return _section(number, body, _picture(exercise, marks))


def _section(number: int, body: str, picture: str) -> str:
    return f"<section><div><h2>Exercise {number}</h2>{body}</div>{picture}</section>\n"


def _text(text: str) -> str:
    return re.sub(r"_(\w)", r"<sub>\1</sub>", escape(text))


def _picture(exercise: Exercise, marks: Marks) -> str:
    if not exercise.pictured:
        return ""
    frame, palette = Frame(GraphStyle(draw(exercise.document), marks), _AREA), PALETTES["light"]
    entries = graph_entries(frame, palette)
    legend = _AREA._replace(top=_AREA.bottom, height=legend_height(entries, _AREA.width, 14))
    shapes = graph_shapes(frame, palette) + legend_shapes(entries, legend, 14, palette)
    if exercise.origin:
        origin = np.dot(exercise.origin, frame.places).tolist()
        paint = Paint(stroke=palette["accent"], width=1.5, dash=(2, 4))
        shapes.insert(0, Lines([[origin, tip] for tip in frame.places], paint))
    page = Page(round(_AREA.width), round(legend.bottom), "none", "The exercise's graph", shapes)
    # Without the XML declaration, which has no place inside HTML.
    return to_svg(page).partition("\n")[2]
