"""Whole pictures of one step: a figure of the graph alone, and a slide with everything."""

from ftviz.export import panels
from ftviz.export.charts import chart_shapes
from ftviz.export.fonts import clipped, text_width
from ftviz.export.frame import Frame
from ftviz.export.graph import graph_shapes
from ftviz.export.legend import graph_entries, legend_height, legend_shapes
from ftviz.export.placing import aspect_ratio
from ftviz.export.shapes import Page, Rect, Shape, Text
from ftviz.export.style import GraphStyle
from ftviz.phrases import number
from ftviz.walkthrough.display import DEFAULT_DISPLAY, Display
from ftviz.walkthrough.model import Line, Marks, Scene, Walkthrough
from ftviz.walkthrough.palette import PALETTES, Palette, Theme
from ftviz.walkthrough.shown import Shown

# So many of a mix's cuts, the likeliest, get a slide.
MAX_CUTS = 16
_FIGURE_WIDTH = 760
_LEGEND_SIZE = 13
_NOTE_SIZE = 12
_SLIDE = 1120, 630
_GRAPH = Rect(24, 68, 630, 378)
_LEGEND = Rect(24, 447, 630, 44)
_FIGURES = Rect(32, 502, 620, 42)
_NARRATION = Rect(32, 554, 1056, 48)
_SIDE = Rect(672, 78, 416, 470)
_TIMELINE = Rect(32, 610, 1056, 6)
_CHART_HEIGHTS = 175, 300


def figure(
    walkthrough: Walkthrough,
    step: int,
    theme: Theme,
    display: Display = DEFAULT_DISPLAY,
    shown: Shown | None = None,
) -> Page:
    """The graph with its legend, figures and narration: for a paper or a slide of one's own."""
    palette, scene, drawing = PALETTES[theme], _scene(walkthrough, step, shown), walkthrough.drawing
    style = GraphStyle(drawing, scene.marks, display)
    rest = Rect(16, 8, _FIGURE_WIDTH - 32, min(480, 130 + 630 * aspect_ratio(style)))
    frame = Frame(style, rest)
    shapes = graph_shapes(frame, palette)

    def below(height: float, gap: float) -> Rect:
        nonlocal rest
        rest = rest._replace(top=rest.bottom + gap, height=height)
        return rest

    entries = graph_entries(frame, palette)
    legend = below(legend_height(entries, rest.width, _LEGEND_SIZE), 0)
    shapes += legend_shapes(entries, legend, _LEGEND_SIZE, palette)
    if figures := panels.scene_figures(walkthrough, scene):
        shapes += panels.figure_tiles(figures, below(40, 14), palette)
    notes = " ".join([*_notes(walkthrough, scene), drawing.note]).strip()
    for text, size, role in ((scene.narration, 16, "text"), (notes, _NOTE_SIZE, "muted")):
        if text:
            area = below(panels.paragraph_height(text, size, rest.width), 8)
            shapes += panels.paragraph(text, size, area, palette[role])
    description = f"{walkthrough.title}. {scene.narration}"
    return Page(_FIGURE_WIDTH, round(rest.bottom + 14), palette["background"], description, shapes)


class Slides:
    """Graph, pseudocode, charts and narration on a 16:9 page, in the same places at every step."""

    def __init__(
        self, walkthrough: Walkthrough, theme: Theme, display: Display = DEFAULT_DISPLAY
    ) -> None:
        self.walkthrough, self.palette, self._display = walkthrough, PALETTES[theme], display
        self._note_height = 28 if walkthrough.drawing.note else 0
        self._area = _GRAPH._replace(height=_GRAPH.height - self._note_height)

    def of_step(self, step: int, shown: Shown | None = None) -> Page:
        walkthrough, palette = self.walkthrough, self.palette
        scene = _scene(walkthrough, step, shown)
        place = f"Step {step + 1} of {len(walkthrough.scenes)}"
        shapes = self._common(scene.marks, place, walkthrough.kinds[scene.kind].label)
        shapes += panels.figure_tiles(panels.scene_figures(walkthrough, scene), _FIGURES, palette)
        shapes += panels.paragraph(scene.narration, 17, _NARRATION, palette["text"])
        shapes += _side_column(walkthrough, scene, palette)
        shapes += panels.timeline(walkthrough, step, _TIMELINE, palette)
        description = f"{walkthrough.title}. {place}. {scene.narration}"
        return Page(*_SLIDE, palette["background"], description, shapes)

    def of_cut(self, position: int) -> Page:
        """One of the cuts of an oblivious answer, beside the list of them."""
        walkthrough, palette = self.walkthrough, self.palette
        cuts, cut = walkthrough.answer.cuts, walkthrough.answer.cuts[position]
        narration = (
            f"This cut is drawn with probability {number(cut.probability, 3)}. The failure shown "
            "is the worst for the whole mix: the adversary does not see which cut is drawn."
        )
        listed = [(number(each.probability, 3), number(each.figures.left)) for each in cuts]
        lines = [
            Line(f"Cut {rank}: probability {chance}, keeps {left}")
            for rank, (chance, left) in enumerate(listed[:MAX_CUTS], 1)
        ]
        shapes = self._common(cut.marks, f"Cut {position + 1} of the mix", "Answer")
        shapes += panels.figure_tiles(panels.cut_figures(cut.marks, cut.figures), _FIGURES, palette)
        shapes += panels.paragraph(narration, 17, _NARRATION, palette["text"])
        shapes += panels.pseudocode(lines, position, _SIDE, palette)[0]
        return Page(*_SLIDE, palette["background"], narration, shapes)

    def _common(self, marks: Marks, place: str, kind: str) -> list[Shape]:
        walkthrough, palette = self.walkthrough, self.palette
        room = _SIDE.right - 56 - max(text_width(place, 15, bold=True), text_width(kind, 13))
        title = clipped(walkthrough.title, 22, room, bold=True)
        frame = Frame(GraphStyle(walkthrough.drawing, marks, self._display), self._area)
        entries = graph_entries(frame, palette)
        note = Rect(32, _GRAPH.bottom - self._note_height, 620, self._note_height)
        return [
            Text(32, 40, title, 22, palette["text"], bold=True),
            Text(32, 61, clipped(walkthrough.subtitle, 13, room), 13, palette["muted"]),
            Text(_SIDE.right, 40, place, 15, palette["text"], "end", bold=True),
            Text(_SIDE.right, 61, kind, 13, palette["muted"], "end"),
            *graph_shapes(frame, palette),
            *panels.paragraph(walkthrough.drawing.note, 10, note, palette["muted"]),
            *legend_shapes(entries, _LEGEND, _LEGEND_SIZE, palette),
        ]


def _scene(walkthrough: Walkthrough, step: int, shown: Shown | None) -> Scene:
    scene = walkthrough.scenes[step]
    return shown.in_place_of(scene) if shown else scene


def _notes(walkthrough: Walkthrough, scene: Scene) -> list[str]:
    return walkthrough.answer.notes if scene is walkthrough.scenes[-1] else []


def _side_column(walkthrough: Walkthrough, scene: Scene, palette: Palette) -> list[Shape]:
    lowest, tallest = _CHART_HEIGHTS
    code_area = _SIDE._replace(height=_SIDE.height - lowest - 60 * bool(walkthrough.charts))
    shapes, used = panels.pseudocode(walkthrough.pseudocode, scene.line, code_area, palette)
    top = _SIDE.top + used + 8
    # No-break spaces keep each variable on one line with its value.
    variables = (f"{name}: {text}".replace(" ", "\u00a0") for name, text in scene.variables)
    text = " ".join(_notes(walkthrough, scene)) or "\u00a0\u00a0\u00a0 ".join(variables)
    room = _SIDE.bottom - top - (lowest - 20 if scene.pictures else 0)
    height = min(room, max(34, panels.paragraph_height(text, _NOTE_SIZE, _SIDE.width)))
    shapes += panels.paragraph(
        text, _NOTE_SIZE, _SIDE._replace(top=top, height=height), palette["muted"]
    )
    top += height + 6
    pictures, room = scene.pictures[:2], _SIDE.bottom - top
    stacked = room >= lowest * len(pictures)
    for position, picture in enumerate(pictures):
        if stacked:
            each = min(tallest, room / len(pictures))
            area = Rect(_SIDE.left, top + position * each, _SIDE.width, each - 4)
        else:
            each = (_SIDE.width + 12) / len(pictures)
            area = Rect(_SIDE.left + position * each, top, each - 12, room)
        shapes += chart_shapes(walkthrough.charts[picture.chart], picture.cursor, area, palette)
    return shapes
