"""An exported picture is the view that was on the screen."""

from collections import Counter
from dataclasses import replace
from itertools import combinations
from math import dist
from xml.etree import ElementTree

import networkx as nx
import pytest

from ftviz.export.catalogue import EXPORTS, Subject
from ftviz.export.frame import Frame
from ftviz.export.graph import edge_shapes, graph_shapes
from ftviz.export.shapes import Rect, Text
from ftviz.export.style import GraphStyle
from ftviz.walkthrough.display import Display
from ftviz.walkthrough.model import Drawing, Figures, Marks
from ftviz.walkthrough.palette import LIGHT
from ftviz.walkthrough.shown import Shown
from tests.ftviz.walkthrough.support import narrated

AREA = Rect(0, 0, 640, 400)
# The path a, b, c, d along a line.
PATH = Drawing("key", list("abcd"), [0, 0.25, 0.5, 1], [0.5] * 4, [0, 1, 2], [1, 2, 3])


@pytest.fixture(scope="module")
def karate():
    graph = nx.relabel_nodes(nx.karate_club_graph(), "member {}".format)
    return graph, narrated(graph, algorithm="anneal")


def texts(subject):
    root = ElementTree.fromstring(EXPORTS["svg"].write(subject))
    return [element.text for element in root.findall(".//{*}text")]


@pytest.mark.parametrize("after", [True, False])
@pytest.mark.parametrize("edges", ["crossing", "non_crossing", "lost"])
def test_a_filter_draws_just_its_edges(karate, edges, after):
    graph, (_, result, walkthrough) = karate
    side, drawing = result.cuts[0][0], walkthrough.drawing
    crossing = {frozenset(edge) for edge in graph.edges if len(side & set(edge)) == 1}
    lost = {edge for edge in crossing if edge & result.failure_set}
    wanted = {
        "crossing": crossing - lost if after else crossing,
        "non_crossing": set(map(frozenset, graph.edges)) - crossing,
        "lost": lost,
    }
    style = GraphStyle(drawing, walkthrough.scenes[-1].marks, Display(edges=edges, after=after))
    frame = Frame(style, AREA)
    name_at = dict(zip(map(tuple, frame.places), drawing.names, strict=True))
    lines = [line for shape in edge_shapes(frame, LIGHT) for line in shape.lines]
    assert {frozenset(name_at[tuple(end)] for end in line) for line in lines} == wanted[edges]


def test_a_region_leaves_out_what_is_beyond_it():
    frame = Frame(
        GraphStyle(PATH, Marks(), Display(region=(-0.125, 0, 0.5, 0.25))), AREA.inset(-16, -16)
    )
    names = {s.text: s.x for s in graph_shapes(frame, LIGHT) if isinstance(s, Text)}
    assert names == {"b": 160, "c": 480}
    (edges,) = edge_shapes(frame, LIGHT)
    assert [[x for x, _ in line] for line in edges.lines] == [[0, 160], [160, 480], [480, 640]]


def test_two_sides_puts_s_on_the_left_and_keeps_a_dragged_vertex():
    display = Display("sides", side_positions=(("b", "d", 0, 0.5), ("b", "a", 0, 0)))
    a, b, c, d = Frame(GraphStyle(PATH, Marks("1010"), display), AREA).places
    assert a[0] == c[0] < d[0] == AREA.centre[0] < b[0]


@pytest.mark.parametrize("slide", [False, True])
def test_the_picture_on_show_replaces_the_answer(karate, slide):
    graph, run = karate
    vertex = run[2].drawing.names.index("member 16")
    shown = Shown(Marks("01" * 17, failed=[vertex]), Figures(90, 7, 83), "If it fails")
    display = Display(after=False, isolated="member 16", edge_labels=True)
    written = texts(Subject(*run, slide=slide, display=display, shown=shown))
    assert {"If it fails", "83", "about to fail"} <= set(written)
    assert {text for text in written if text in graph} == {"member 16", *graph["member 16"]}
    unlabelled = texts(
        Subject(*run, slide=slide, display=replace(display, edge_labels=False), shown=shown)
    )
    assert Counter(written) - Counter(unlabelled) == {"3": 2}, "the weights of its two edges"
    assert not {label for label, _ in run[2].answer.figures[3:]} & set(written)


@pytest.mark.parametrize("key", ["png", "tikz", "pdf", "gif"])
def test_every_format_follows_the_view(key):
    run = narrated(nx.path_graph(3), algorithm="exact")
    plain, again, sides = (
        EXPORTS[key].write(Subject(*run, display=Display(layout)))
        for layout in ("force", "force", "sides")
    )
    assert len(plain) == len(again) != len(sides)


@pytest.mark.parametrize("size", ["equal", "degree"])
@pytest.mark.parametrize("layout", ["force", "sides"])
@pytest.mark.parametrize(
    "graph", [nx.les_miserables_graph(), nx.davis_southern_women_graph(), nx.lollipop_graph(25, 25)]
)
def test_vertices_never_overlap_and_a_name_is_nearest_its_own(graph, layout, size):
    walkthrough = narrated(graph, algorithm="stabilize", ignore_weights=True)[2]
    drawing, marks = walkthrough.drawing, walkthrough.scenes[-1].marks
    frame = Frame(GraphStyle(drawing, marks, Display(layout, size=size)), AREA)
    for u, v in combinations(range(len(graph)), 2):
        assert dist(frame.places[u], frame.places[v]) > frame.radii[u] + frame.radii[v]
    names = [s for s in graph_shapes(frame, LIGHT) if isinstance(s, Text)]
    assert {drawing.names[v] for v in marks.failed} < {name.text for name in names}
    for name in names:
        distances = [dist((name.x, name.y - 0.36 * name.size), at) for at in frame.places]
        assert drawing.names[distances.index(min(distances))] == name.text
