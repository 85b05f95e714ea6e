"""The pictures against the oblivious adversary show what the sentences say."""

import json
import re
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest

from ftviz.graphs.document import Document, Settings
from ftviz.phrases import number
from ftviz.walkthrough.build import build_walkthrough
from ftviz.walkthrough.serialise import to_json
from ftviz.walkthrough.stories.oblivious.ellipse import outline
from tests.brute_force import left_after
from tests.ftviz.walkthrough.support import side_of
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


@pytest.mark.parametrize(("n", "k", "seed"), [(3, 1, 0), (6, 1, 64), (6, 2, 3)])
def test_the_slice_is_true_in_every_picture_of_the_ellipsoid(n, k, seed):
    walkthrough = walk(nx.gnp_random_graph(n, 0.6 + 0.4 * (n == 3), seed=seed), k, "ellipsoid")
    scenes = [
        scene for scene in walkthrough.scenes if scene.kind in ("shrink", "new-cut", "feasible")
    ]
    assert len(scenes) > 8
    for scene in scenes:
        chart = walkthrough.charts[scene.pictures[0].chart]
        ruled_out, before, *after, centre = chart.series
        line, edge = ruled_out.x[:2]
        assert ((centre.x[0] - line) * (edge - line) > 0) == (scene.kind != "feasible")
        assert "projected from" in chart.title
        assert np.mean(before.x[:-1]) == pytest.approx(centre.x[0])
        kept = np.array(
            [p for p in zip(before.x, before.y, strict=True) if (p[0] - line) * (edge - line) <= 0]
        )
        for smaller in after if len(kept) else []:
            points = np.array([smaller.x[:-1], smaller.y[:-1]])
            offsets = kept - points.mean(axis=1)
            # Points spread evenly in angle have half of the ellipse's matrix as their covariance.
            inverse = np.linalg.inv(2 * np.cov(points, bias=True))
            assert (offsets @ inverse * offsets).sum(axis=1).max() <= 1 + 1e-6


def test_the_question_to_the_oracle_can_be_worked_out_from_its_sentence():
    scenes = walk(nx.cycle_graph(5), 1, "ellipsoid").scenes
    answers = set()
    for scene, following in pairwise(scenes):
        if scene.prediction:
            total, least, guess, whole, lost = map(
                float, re.findall(r"-?\d[\d.e-]*\d|\d", scene.narration)
            )
            right = 0 if total > 1 or least < 0 else 1 if whole - lost > guess else 2
            assert scene.prediction.allowed == [right]
            assert (following.kind == "feasible") == (right == 2)
            answers.add(right)
    assert answers == {0, 1, 2}


def test_the_game_table_grows_to_the_checked_equilibrium():
    graph = nx.Graph(
        [("a", "b", {"weight": 2}), ("b", "c", {"weight": 3}), ("a", "c", {"weight": 4})]
    )
    walkthrough = walk(graph, 1, "column-generation")
    tables = [walkthrough.charts[s.pictures[0].chart].table for s in walkthrough.scenes[:-1]]
    assert [len(table) - 2 for table in tables] == sorted(len(table) - 2 for table in tables)
    assert (len(tables[0]), len(tables[-1])) == (3, 5)
    for table in tables:
        for heading, *cells in table[1:-1]:
            entries = [float(cell.text) for cell in cells[:3]]
            assert entries == [left_after(graph, {heading.text[-2]}, {failed}) for failed in "abc"]
    mixed = [table for table in tables if table[0][-1].text == "P"][-1]
    assert {row[0].text[-2]: row[-1].text for row in mixed[1:-1]} == {
        "b": "7/13",
        "a": "5/13",
        "c": "1/13",
    }
    assert {(cell.text, cell.tone) for cell in mixed[-1][1:4]} == {(number(24 / 13, 3), "good")}


@pytest.mark.parametrize("algorithm", ["sdp-rounding", "goemans-williamson"])
def test_each_hyperplane_separates_the_named_vectors_as_the_cut_does(algorithm):
    walkthrough = walk(nx.petersen_graph(), 1, algorithm)
    scenes = [
        s for s in walkthrough.scenes[:-1] if s.pictures and "hyperplane" in layers(walkthrough, s)
    ]
    assert len(scenes) > 1
    for scene in scenes:
        shown = layers(walkthrough, scene)
        x, y = shown["hyperplane"].x[1], shown["hyperplane"].y[1]
        inside, outside = (
            np.array(shown[side].x) * y - np.array(shown[side].y) * x
            for side in ("in S", "outside S")
        )
        assert np.outer(inside, outside).max() < 0
        named = {int(name) for names in shown["in S"].names if names for name in names.split(", ")}
        assert named == side_of(scene.marks)


def test_the_histogram_of_the_square_shows_the_quarter():
    walkthrough = walk(nx.cycle_graph(4), 1, "random")
    scene = next(scene for scene in walkthrough.scenes if scene.pictures)
    bars = layers(walkthrough, scene)[""]
    assert dict(zip(bars.x, bars.y, strict=True)) == {0: 5 / 8, 1: 2 / 8, 2: 1 / 8}
    assert "exactly 0.5" in scene.narration
