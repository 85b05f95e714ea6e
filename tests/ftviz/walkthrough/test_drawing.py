import networkx as nx
import numpy as np
import pytest

from ftviz.graphs.document import Document
from ftviz.walkthrough import drawing
from ftviz.walkthrough.drawing import draw

PATH = Document.from_networkx(nx.path_graph(3), "")


def drawn_at(points):
    picture = draw(Document(PATH.graph, "", np.array(points, dtype=float)))
    return list(zip(picture.x, picture.y, strict=True))


@pytest.mark.parametrize("unit", [1e-9, 50, 4e307])
def test_given_positions_keep_their_shape(unit):
    points = np.array([(-2, 0), (2, 0), (2, 2)]) * unit
    assert drawn_at(points) == [(0, 0.25), (1, 0.25), (1, 0.75)]


def test_positions_taken_from_a_drawing_stay_put():
    points = [(0.1, 0.2), (0.9, 0.2), (0.5, 0.3)]
    assert drawn_at(points) == points


@pytest.mark.parametrize("points", [[(0, 0)] * 3, [(0, 0), (1, np.nan), (2, 1)]])
def test_useless_positions_give_way_to_the_layout(points):
    assert drawn_at(points) == list(zip(draw(PATH).x, draw(PATH).y, strict=True))


@pytest.mark.parametrize("vertices", [0, 1])
def test_the_smallest_graphs_are_drawn(vertices):
    assert draw(Document.from_networkx(nx.empty_graph(vertices), "")).x == [0.5] * vertices


def test_layouts_are_remembered_but_not_for_ever(monkeypatch):
    laid_out = []
    monkeypatch.setattr(drawing, "_layouts", type(drawing._layouts)())
    monkeypatch.setattr(drawing, "_LAYOUTS_KEPT", 2)
    monkeypatch.setattr(
        drawing, "force_layout", lambda graph: laid_out.append(graph.n) or np.eye(graph.n, 2)
    )
    for n in (2, 3, 2, 4, 2, 3):
        draw(Document.from_networkx(nx.path_graph(n), ""))
    assert laid_out == [2, 3, 4, 3]


def test_a_known_layout_gives_a_worker_the_same_drawing_without_the_work(monkeypatch):
    document = Document.from_networkx(nx.gnp_random_graph(13, 0.3, seed=15), "Unplaced")
    assert drawing.with_known_layout(document) is document
    expected, placed = draw(document), drawing.with_known_layout(document)
    monkeypatch.setattr(drawing, "_cached_layout", None)
    assert draw(placed) == expected
