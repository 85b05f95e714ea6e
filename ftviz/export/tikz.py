"""A page as a LaTeX document holding one TikZ picture, for pdflatex and its successors."""

import unicodedata
from collections.abc import Iterator

import numpy as np
from matplotlib.path import Path
from matplotlib.textpath import text_to_path

from ftviz.export.fonts import MATPLOTLIB_LOCK, drawable, font, text_width
from ftviz.export.latex import as_latex
from ftviz.export.shapes import Boxes, Lines, Page, Paint, Point, Rect, Shape, Text, box

# As wide as the text of an ordinary article.
_WIDTH_IN_POINTS = 400
_ANCHORS = {"start": ("base west", 0.0), "middle": ("base", 0.5), "end": ("base east", 1.0)}


def to_tikz(page: Page) -> str:
    unit = round(_WIDTH_IN_POINTS / page.width, 4)
    background = box(Rect(0, 0, page.width, page.height), Paint(page.background))
    shapes = [background, *page.shapes]
    commands = [command for shape in shapes for command in _commands(shape, unit)]
    colours = sorted({colour for shape in shapes for colour in _colours(shape)})
    paper = f"paperwidth={page.width * unit + 1:.1f}pt,paperheight={page.height * unit + 1:.1f}pt"
    return "\n".join(
        [
            "% Made by ftviz. Copy the tikzpicture into any document that loads tikz.",
            r"\RequirePackage{fix-cm}",
            r"\documentclass{article}",
            rf"\usepackage[{paper},margin=0pt]{{geometry}}",
            r"\usepackage{tikz}",
            r"\pagestyle{empty}",
            r"\begin{document}",
            r"\noindent",
            rf"\begin{{tikzpicture}}[x={unit}pt,y=-{unit}pt,line join=round,inner sep=0pt]",
            *(rf"\definecolor{{{_name(c)}}}{{HTML}}{{{c[1:].upper()}}}" for c in colours),
            rf"\useasboundingbox (0,0) rectangle ({page.width},{page.height});",
            *commands,
            r"\end{tikzpicture}",
            "\\end{document}\n",
        ]
    )


def _colours(shape: Shape) -> list[str]:
    used = [shape.colour] if isinstance(shape, Text) else [shape.paint.fill, shape.paint.stroke]
    return [colour for colour in used if colour]


def _name(colour: str) -> str:
    return f"ft{colour[1:]}"


def _at(point: Point) -> str:
    return f"({point[0]:.1f},{point[1]:.1f})"


def _commands(shape: Shape, unit: float) -> Iterator[str]:
    if isinstance(shape, Text):
        yield _text(shape, unit)
        return
    options = _options(shape.paint, unit)
    if isinstance(shape, Lines):
        closing = " -- cycle" if shape.paint.fill else ""
        routes = [" -- ".join(map(_at, line)) + closing for line in shape.lines]
    else:
        routes = [_box(shape, x, y) for x, y in shape.centres]
        if shape.corner and not shape.round:
            options.append(f"rounded corners={shape.corner * unit:.2f}pt")
    yield from (rf"\path[{','.join(options)}] {route};" for route in routes)


def _box(shape: Boxes, x: float, y: float) -> str:
    dx, dy = shape.width / 2, shape.height / 2
    if shape.round:
        return f"{_at((x, y))} circle[radius={dx:.2f}]"
    return f"{_at((x - dx, y - dy))} rectangle {_at((x + dx, y + dy))}"


def _options(paint: Paint, unit: float) -> list[str]:
    options = [f"fill={_name(paint.fill)}"] if paint.fill else []
    if paint.stroke:
        options += [f"draw={_name(paint.stroke)}", f"line width={paint.width * unit:.2f}pt"]
        if paint.dash:
            on, off = (length * unit for length in paint.dash)
            options.append(f"dash pattern=on {on:.2f}pt off {off:.2f}pt")
        else:
            options.append("line cap=round")
    return options + ([f"opacity={paint.opacity:.2f}"] if paint.opacity < 1 else [])


def _text(text: Text, unit: float) -> str:
    latex = as_latex(unicodedata.normalize("NFC", text.text))
    if latex is None:
        return _outlined(text)
    size = f"{{{text.size * unit:.2f}}}"
    style = rf"\fontsize{size}{size}\sffamily" + (r"\bfseries" if text.bold else "")
    options = f"anchor={_ANCHORS[text.anchor][0]},text={_name(text.colour)},font={style}"
    return rf"\node[{options}] at {_at((text.x, text.y))} {{{latex}}};"


def _outlined(text: Text) -> str:
    """Scripts that pdflatex cannot set are drawn as the outlines of their letters."""
    letters = drawable(text.text, text.bold)
    with MATPLOTLIB_LOCK:
        corners, codes = text_to_path.get_text_path(font(1, text.bold), letters, ismath=False)
    left = text.x - _ANCHORS[text.anchor][1] * text_width(letters, text.size, text.bold)
    scale = text.size / text_to_path.FONT_SCALE
    outline = Path(np.reshape(corners, (-1, 2)) * (scale, -scale) + (left, text.y), codes)
    parts, last = [], np.zeros(2)
    for flat, code in outline.iter_segments(simplify=False):
        points = flat.reshape(-1, 2)
        if code == Path.CURVE3:
            points = np.array(
                [(last + 2 * points[0]) / 3, (points[1] + 2 * points[0]) / 3, points[1]]
            )
        places = [f"({x:.2f},{y:.2f})" for x, y in points]
        if code == Path.CLOSEPOLY:
            parts.append("-- cycle")
        elif len(places) == 3:
            parts.append(".. controls {} and {} .. {}".format(*places))
        else:
            parts.append(places[0] if code == Path.MOVETO else f"-- {places[0]}")
        last = points[-1]
    return rf"\fill[{_name(text.colour)}] " + "\n  ".join(parts) + ";"
