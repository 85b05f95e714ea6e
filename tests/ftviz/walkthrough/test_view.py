import networkx as nx
import pytest

from ftviz.graphs.document import Document
from ftviz.walkthrough import view
from ftviz.walkthrough.drawing import draw
from tests.ftviz.walkthrough.support import narrated


@pytest.fixture(autouse=True)
def small_limits(monkeypatch):
    monkeypatch.setattr(view, "MAX_VERTICES", 100)
    monkeypatch.setattr(view, "REDUCED_VERTICES", 40)
    monkeypatch.setattr(view, "REDUCED_EDGES", 50)


def test_a_reduced_view_shows_the_failure_and_the_figures_of_the_whole_graph():
    graph = nx.barabasi_albert_graph(300, 3, seed=1)
    _, result, walkthrough = narrated(graph, algorithm="stabilize")
    drawing, answer = walkthrough.drawing, walkthrough.scenes[-1]
    assert "40 of 300 vertices" in drawing.note
    assert len(drawing.names) == 40
    assert 0 < len(drawing.tails) <= 50
    for u, v in zip(drawing.tails, drawing.heads, strict=True):
        assert graph.has_edge(int(drawing.names[u]), int(drawing.names[v]))
    assert {drawing.names[vertex] for vertex in answer.marks.failed} == result.failure_set
    side = result.cuts[0][0]
    assert answer.marks.side == "".join("01"[name in side] for name in drawing.names)
    assert answer.figures.cut == nx.cut_size(graph, {int(name) for name in side})


def test_the_focus_is_kept_however_poorly_connected():
    graph = nx.star_graph(200)
    graph.add_edge(201, 202)
    chosen = view.choose_view(Document.from_networkx(graph, "").graph, focus=[202])
    assert {0, 201, 202} <= set(chosen.vertices)


def test_a_large_graph_without_edges_can_be_drawn():
    drawing = draw(Document.from_networkx(nx.empty_graph(500), ""))
    assert drawing.note
    assert 0 < len(drawing.names) <= 40
