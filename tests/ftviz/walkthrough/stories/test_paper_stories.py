"""The stories of stabilize, local-search and heavy-vertices, against brute force."""

import threading
from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given

from ftviz.graphs.document import Document, Settings
from ftviz.graphs.gallery import open_sample
from ftviz.walkthrough.build import build_walkthrough
from ftviz.walkthrough.overlay import heavy_overlay
from ftviz.walkthrough.step_table import has_step_table, step_table
from sample_graphs import SAMPLES
from tests.brute_force import adaptive_value, left_after
from tests.move_rules import crossing_degree, cuts, k_greedy, next_moves

ALGORITHMS = ("stabilize", "local-search", "heavy-vertices")
KEYS = [key for key, sample in SAMPLES.items() if sample.settings.get("algorithm") in ALGORITHMS]


def narrated(key):
    document, settings = open_sample(key)
    graph = nx.convert_node_labels_to_integers(document.graph.to_networkx())
    return graph, build_walkthrough(document, settings.solve(document))


def side_of(scene):
    return frozenset(v for v, letter in enumerate(scene.marks.side) if letter == "1")


def series(walkthrough, scene, picture=0):
    chart = walkthrough.charts[scene.pictures[picture].chart]
    return {
        each.label: dict(zip(each.x or [0], each.y, strict=True)) for each in chart.series if each.y
    }


@pytest.mark.parametrize("key", KEYS)
def test_the_figures_of_every_scene_are_those_of_its_picture(key):
    graph, walkthrough = narrated(key)
    for scene in walkthrough.scenes:
        assert scene.pictures
        if scene.figures:
            gone = scene.marks.lifted
            assert scene.figures.cut == left_after(graph, side_of(scene), gone)
            assert scene.figures.left == left_after(
                graph, side_of(scene), gone + scene.marks.failed
            )


@pytest.mark.parametrize("key", ["unstuck", "four-moves"])
def test_a_prediction_accepts_exactly_the_allowed_moves_and_gives_the_numbers(key):
    graph, walkthrough = narrated(key)
    assert [bool(scene.prediction) for scene in walkthrough.scenes[-3:]] == [True, False, False]
    for scene in walkthrough.scenes[:-2]:
        side = side_of(scene)
        assert set(scene.prediction.allowed) == next_moves(graph, side)[1]
        for v, reply in enumerate(scene.prediction.replies):
            assert f"has {crossing_degree(graph, side, v)} of its {graph.degree[v]} edge" in reply
            after = adaptive_value(graph, side ^ {v}, 1)
            assert f"to {after}." in reply or f"stays at {after}." in reply


def test_wrong_guesses_get_the_reason_that_applies():
    _, walkthrough = narrated("four-moves")
    replies = [scene.prediction.replies for scene in walkthrough.scenes[:-2]]
    assert "may shrink only" in replies[1][0]
    assert "type 1 comes first" in replies[1][1]
    assert "build-up comes first" in replies[2][1]
    assert "short of the target, 3.5" in replies[5][0]


@pytest.mark.parametrize(
    ("edges", "start", "guess", "reason"),
    [
        ("01 02 03 04 12 13 14 23 24 35 45", "013", 4, "No move may lower φ"),
        ("01 02 03 04 05 07 13 27 45", "0", 6, "does neither"),
    ],
)
def test_a_neutral_move_is_refused_when_it_does_not_help(edges, start, guess, reason):
    graph = nx.empty_graph("01234567")
    graph.add_edges_from(edges.split())
    document = Document.from_networkx(graph, "")
    result = Settings(algorithm="local-search", start=tuple(start)).solve(document)
    assert reason in build_walkthrough(document, result).scenes[0].prediction.replies[guess]


@given(cuts(min_k=0))
def test_stabilize_asks_about_every_greedy_move_and_charts_the_crossing_degrees(case):
    graph, start, k = case
    document = Document.from_networkx(graph, "")
    settings = Settings(k, algorithm="stabilize", start=tuple(map(str, start)))
    walkthrough = build_walkthrough(document, settings.solve(document))
    for scene in walkthrough.scenes[:-1]:
        side, bars = side_of(scene), series(walkthrough, scene)
        movable = k_greedy(graph, side, max(k, 1))
        assert set(scene.prediction.allowed if scene.prediction else ()) == movable
        assert set(bars.get("has a greedy move", {})) == movable
        heights = bars.get("stays", {}) | bars.get("has a greedy move", {})
        assert heights == {v: crossing_degree(graph, side, v) for v in graph}


def test_the_heavy_set_grows_until_the_threshold_passes_the_degrees():
    _, walkthrough = narrated("light-degree")
    growing = [scene for scene in walkthrough.scenes if scene.kind == "heavy"]
    assert [len(scene.marks.heavy) for scene in growing] == [*range(1, 10), 9]
    threshold = series(walkthrough, growing[-1])["threshold"]
    assert threshold[8] < 11 < threshold[9] == pytest.approx(0.8 * 0.878 * 8 * (11 - 3) / 4)


def test_a_super_heavy_hub_is_lifted_out_and_put_back():
    _, walkthrough = narrated("super-heavy")
    marks = [scene.marks for scene in walkthrough.scenes if scene.marks.super_heavy == [0]]
    assert [each.lifted for each in marks] == [[], [0], [0], [], [], []]
    assert marks[-2].moved == [0]


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("cancelled", [False, True])
@pytest.mark.parametrize(
    "graph", [nx.empty_graph(1), nx.star_graph(70), nx.wheel_graph(9)], ids=str
)
def test_odd_graphs_and_cancelled_runs_are_told_too(algorithm, cancelled, graph):
    document, stop = Document.from_networkx(graph, ""), threading.Event()
    if cancelled:
        stop.set()
    result = Settings(algorithm=algorithm).solve(document, stop)
    scenes = build_walkthrough(document, result).scenes
    assert all(scene.narration for scene in scenes)
    assert scenes[-1].figures.left == result.value


def test_the_step_table_has_a_row_for_each_move():
    document, settings = open_sample("unstuck")
    result = settings.solve(document)
    rows = step_table(result)
    assert has_step_table(result)
    assert [row["left after failure"] for row in rows] == [0, 1, 2, 3]
    assert list(rows[1].values()) == [1, "type-2", "a", 2, 1, 0, 10, 1, "hub"]


@pytest.mark.parametrize("key", ["light-degree", "super-heavy", "two-hubs"])
def test_the_overlay_agrees_with_the_algorithm_at_its_own_epsilon(key):
    document, settings = open_sample(key)
    result = settings.solve(document)
    overlay = heavy_overlay(result, settings.epsilon)
    assert set(overlay.heavy) == result.details["heavy"]
    assert set(overlay.super_heavy) == result.details["super_heavy"]


def test_the_overlay_follows_epsilon_and_says_what_it_used():
    document, settings = open_sample("two-stable")
    result = replace(settings, k=1).solve(document)
    assert [len(heavy_overlay(result, epsilon).heavy) for epsilon in (0.1, 0.8)] == [12, 9]
    assert heavy_overlay(replace(settings, k=0).solve(document), 0.1).heavy == []
    bowtie, _ = open_sample("bowtie")
    caption = heavy_overlay(Settings(algorithm="exact").solve(bowtie), 0.1).caption
    assert "The answer's cut sets that degree: it keeps 2 edges" in caption
    assert "ignore weights" in caption
