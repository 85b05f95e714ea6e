import networkx as nx

from ftviz.walkthrough.changes import with_overlay, with_positions
from tests.ftviz.walkthrough.support import narrated


def test_dragging_moves_one_vertex_and_keeps_the_keys():
    before = narrated(nx.petersen_graph())[2]
    after = with_positions(before, {"3": (0.25, 0.75), "unknown": (0, 0)})
    assert (after.drawing.x[3], after.drawing.y[3]) == (0.25, 0.75)
    assert after.drawing.x[4:] == before.drawing.x[4:]
    assert (after.key, after.drawing.key) == (before.key, before.drawing.key)


def test_an_overlay_marks_every_scene_and_every_cut():
    walkthrough = with_overlay(
        narrated(nx.cycle_graph(5), adversary="oblivious")[2], ["4", "1"], ["4"]
    )
    for each in [*walkthrough.scenes, *walkthrough.answer.cuts]:
        assert (each.marks.heavy, each.marks.super_heavy) == ([1, 4], [4])
