import io
import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from xml.etree import ElementTree

import matplotlib
import networkx as nx
import pytest
from PIL import Image, ImageColor

from ftviz.export import sequences
from ftviz.export.fonts import drawable, text_width, wrapped
from ftviz.export.frame import Frame
from ftviz.export.graph import graph_shapes
from ftviz.export.latex import as_latex
from ftviz.export.matplotlib_backend import to_image, to_png
from ftviz.export.pages import Slides, figure
from ftviz.export.shapes import Lines, Page, Rect, Text
from ftviz.export.style import GraphStyle
from ftviz.export.svg import to_svg
from ftviz.export.tikz import to_tikz
from ftviz.walkthrough.palette import LIGHT, PALETTES
from tests.ftviz.walkthrough.support import AWKWARD_NAMES, awkward_wheel, narrated


@pytest.fixture(scope="module")
def walkthrough():
    return narrated(awkward_wheel(), algorithm="local-search")[2]


def label(text):
    return Page(200, 40, "#ffffff", "", [Text(5, 25, text, 16, "#000000")])


def pages(pdf):
    return len(re.findall(rb"/Type /Page\b", pdf))


def test_svg_is_well_formed_and_shows_names_as_typed(walkthrough):
    root = ElementTree.fromstring(to_svg(figure(walkthrough, -1, "light")))
    assert set(AWKWARD_NAMES) <= {element.text for element in root.findall(".//{*}text")}
    assert not root.findall(".//{*}img")
    assert ElementTree.fromstring(to_svg(label("a\x00b"))).find("{*}text").text == "a[U+0000]b"


def test_the_edges_drawn_agree_with_the_figures(walkthrough):
    for scene in walkthrough.scenes:
        frame = Frame(GraphStyle(walkthrough.drawing, scene.marks), Rect(0, 0, 600, 400))
        lines = [shape for shape in graph_shapes(frame, LIGHT) if isinstance(shape, Lines)]
        kept, lost = (
            sum(len(shape.lines) for shape in lines if shape.paint.stroke == LIGHT[role])
            for role in ("crossing", "lost")
        )
        assert (kept, lost) == (scene.figures.left, scene.figures.removed)


@pytest.mark.parametrize("theme", PALETTES)
def test_png_has_each_vertex_in_the_colour_of_its_side(walkthrough, theme):
    palette, marks = PALETTES[theme], walkthrough.scenes[-1].marks
    frame = Frame(GraphStyle(walkthrough.drawing, marks), Rect(0, 0, 600, 400))
    page = Page(600, 400, palette["background"], "", graph_shapes(frame, palette))
    image = Image.open(io.BytesIO(to_png(page)))
    assert image.getpixel((0, 0)) == ImageColor.getrgb(palette["background"])
    for vertex, (x, y) in enumerate(frame.places):
        colour = ImageColor.getrgb(palette["side_a" if marks.side[vertex] == "1" else "side_b"])
        assert (image.getpixel((2 * x, 2 * y)) == colour) == (vertex not in marks.failed)


def test_dollars_are_drawn_as_dollars_whatever_matplotlib_is_set_to():
    with matplotlib.rc_context({"text.usetex": True}):
        ink = to_image(label(r"$\frac{x_1$"), 2).point(lambda level: 255 - level).getbbox()
    assert (ink[2] - ink[0]) / 2 == pytest.approx(text_width(r"$\frac{x_1$", 16), rel=0.08)


def test_a_character_no_font_has_is_spelled_out():
    assert drawable("é𝒜\U000e0fff", bold=False) == "é𝒜[U+E0FFF]"


def test_wrapping_loses_nothing_and_breaks_a_word_only_if_it_must():
    text = "a few words and " + "x" * 60
    lines = wrapped(text, 14, 120)
    assert lines[0] == "a few words and"
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert max(text_width(line, 14) for line in lines) <= 120


def test_no_name_can_put_a_command_into_latex():
    source = as_latex(r"\input{x} ^^5c % $a_b$ & #1 ~")
    harmless = re.sub(r"\\texttt\{\\char\d+\}|\{\\char36\}|\\[%&#]", "", source)
    assert harmless.split() == ["inputx", "5c", "ab", "1"]


def test_tikz_sets_latin_names_and_outlines_other_scripts(walkthrough):
    source = to_tikz(figure(walkthrough, -1, "light"))
    assert all(f"{{{as_latex(name)}}};" in source for name in AWKWARD_NAMES)
    outlined = to_tikz(label("Москва"))
    assert outlined.isascii()
    assert ".. controls" in outlined


def test_a_slide_lights_the_line_and_keeps_its_text_on_the_page(walkthrough):
    walkthrough = replace(walkthrough, title="A very long title " * 20)
    for step, scene in enumerate(walkthrough.scenes):
        page = Slides(walkthrough, "light").of_step(step)
        texts = [shape for shape in page.shapes if isinstance(shape, Text)]
        code = {line.text for line in walkthrough.pseudocode}
        current = [
            each.text for each in texts if each.text in code and each.colour == LIGHT["text"]
        ]
        assert current == [walkthrough.pseudocode[scene.line].text]
        for each in texts:
            width = text_width(each.text, each.size, each.bold) * (each.anchor == "start")
            assert 0 <= each.x <= page.width - width
            assert 0 < each.y < page.height


def test_a_gif_has_a_frame_a_step_up_to_a_limit_in_exact_colours(walkthrough, monkeypatch):
    monkeypatch.setattr(sequences, "MAX_FRAMES", 4)
    steps = sequences.steps_shown(walkthrough, 4)
    gif = Image.open(io.BytesIO(sequences.to_gif(walkthrough, "light")))
    assert (steps[0], steps[-1]) == (0, len(walkthrough.scenes) - 1)
    assert gif.n_frames == len(steps)
    gif.seek(gif.n_frames - 1)
    colours = {colour for _, colour in gif.convert("RGB").getcolors()}
    assert {ImageColor.getrgb(LIGHT[role]) for role in ("background", "side_a", "side_b")} < colours


def test_slides_have_a_page_a_step_and_a_page_for_each_cut_of_a_mix():
    mixed = narrated(nx.complete_graph(3), adversary="oblivious", algorithm="exact")[2]
    assert pages(sequences.to_slides(mixed, "dark")) == len(mixed.scenes) + 3


def test_several_people_can_export_at_once(walkthrough):
    pages = [figure(walkthrough, step, "light") for step in (0, -1)] * 2
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(lambda page: to_image(page, 1).tobytes(), pages))
    assert together == [to_image(page, 1).tobytes() for page in pages[:2]] * 2
