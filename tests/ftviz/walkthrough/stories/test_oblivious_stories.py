"""The pictures against the oblivious adversary show what the sentences say."""

import json

import networkx as nx
import numpy as np
import pytest

from ftviz.graphs.document import Document, Settings
from ftviz.phrases import number
from ftviz.walkthrough.build import build_walkthrough
from ftviz.walkthrough.serialise import to_json
from ftviz.walkthrough.stories.oblivious.ellipse import outline
from tests.solvers.oblivious_support import StopAfter

ALGORITHMS = ["auto", "column-generation", "sdp-rounding", "ellipsoid", "random"]


def walk(graph, k, algorithm, stop=None):
    document = Document.from_networkx(graph, "")
    return build_walkthrough(document, Settings(k, "oblivious", algorithm).solve(document, stop))


def layers(walkthrough, scene):
    return {series.label: series for series in walkthrough.charts[scene.pictures[0].chart].series}


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_a_teaching_graph_has_a_short_story(algorithm):
    walkthrough = walk(nx.petersen_graph(), 1, algorithm)
    assert 5 <= len(walkthrough.scenes) <= 60
    assert len(json.dumps(to_json(walkthrough))) < 120_000


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("polls", [0, 3])
def test_a_cancelled_run_is_still_told(algorithm, polls):
    scenes = walk(nx.cycle_graph(5), 1, algorithm, StopAfter(polls)).scenes
    assert len(scenes) > 1
    assert scenes[-1].kind == "answer"


def test_the_triangle_climbs_from_nothing_to_two_thirds():
    scenes = walk(nx.cycle_graph(3), 1, "exact").scenes
    values = [scene.figures.left for scene in scenes if scene.kind in ("start", "mix")]
    assert values == pytest.approx([0, 1 / 2, 2 / 3])
    assert scenes[-2].marks.vertex_shares == pytest.approx([1 / 3] * 3)


@pytest.mark.parametrize(("algorithm", "kind"), [("exact", "pricing"), ("ellipsoid", "new-cut")])
def test_a_new_cut_has_its_stated_weight_in_the_reweighted_graph(algorithm, kind):
    walkthrough = walk(nx.cycle_graph(5), 1, algorithm)
    ends = list(zip(walkthrough.drawing.tails, walkthrough.drawing.heads, strict=True))
    scenes = [scene for scene in walkthrough.scenes if scene.kind == kind]
    assert len(scenes) >= 4
    for scene in scenes:
        side, fails = scene.marks.side, scene.marks.vertex_shares
        survives = [1 - fails[u] - fails[v] for u, v in ends]
        assert scene.marks.edge_shares == pytest.approx(survives)
        weight = sum(s for s, (u, v) in zip(survives, ends, strict=True) if side[u] != side[v])
        assert f"weighs {number(round(weight, 9))}" in scene.narration


def test_an_outline_lies_on_its_ellipse():
    centre, shape = np.array([0.2, 0.3]), np.array([[2.0, 0.5], [0.5, 1.0]])
    offsets = outline((centre, shape)).T - centre
    assert (offsets @ np.linalg.inv(shape) * offsets).sum(axis=1) == pytest.approx(1)


def test_the_ellipse_is_drawn_around_the_plan_on_the_graph():
    walkthrough = walk(nx.cycle_graph(3), 1, "ellipsoid")
    scene = next(scene for scene in walkthrough.scenes if scene.kind == "new-cut")
    shown = layers(walkthrough, scene)
    tested = [*shown["X tested"].x, *shown["X tested"].y]
    assert tested == pytest.approx(scene.marks.vertex_shares[:2])
    assert np.mean(shown["before"].x[:-1]) == pytest.approx(tested[0], abs=1e-3)


def test_each_hyperplane_has_the_cut_on_its_right():
    walkthrough = walk(nx.petersen_graph(), 1, "sdp-rounding")
    scenes = [scene for scene in walkthrough.scenes if scene.kind == "hyperplane"]
    assert len(scenes) > 1
    for scene in scenes:
        across = layers(walkthrough, scene)["in S"].x
        assert len(across) == scene.marks.side.count("1")
        assert min(across) > 0


def test_the_histogram_of_the_square_shows_the_quarter():
    walkthrough = walk(nx.cycle_graph(4), 1, "random")
    scene = next(scene for scene in walkthrough.scenes if scene.pictures)
    bars = layers(walkthrough, scene)[""]
    assert dict(zip(bars.x, bars.y, strict=True)) == {0: 5 / 8, 1: 2 / 8, 2: 1 / 8}
    assert "exactly 0.5" in scene.narration
