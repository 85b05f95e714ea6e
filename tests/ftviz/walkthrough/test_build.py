import json
import threading
from itertools import combinations

import networkx as nx
import pytest

from ftviz.export.pages import Slides
from ftviz.export.svg import to_svg
from ftviz.graphs.document import Document, Settings
from ftviz.walkthrough.serialise import to_json
from solvers.catalogue import CATALOGUE
from tests import brute_force
from tests.ftviz.walkthrough.support import narrated, side_of

RUNS = [(name, adversary) for name, entry in CATALOGUE.items() for adversary in entry.adversaries]


def weighted(graph, unit):
    for position, (u, v) in enumerate(graph.edges):
        graph[u][v]["weight"] = unit * (1 + position % 3 * 0.37)
    return graph


CASES = [
    (nx.wheel_graph(6), 1),
    (nx.gnm_random_graph(5, 8, seed=3), 2),
    (weighted(nx.house_x_graph(), 1e-200), 1),
    (nx.cycle_graph(5), 0),
    (nx.empty_graph(2), 1),
    (nx.path_graph(3), 3),
]


def shown_weights(graph, drawing, marks):
    """What each edge contributes to the picture's cut, or to its mix of cuts."""
    ends = list(zip(drawing.tails, drawing.heads, strict=True))
    if marks.side:
        shares = [{marks.side[u], marks.side[v]} == {"0", "1"} for u, v in ends]
    else:
        shares = marks.edge_shares
    return {
        (u, v): share * graph[u][v].get("weight", 1)
        for (u, v), share in zip(ends, shares, strict=True)
    }


def left_of(weights, failed):
    return sum(weight for edge, weight in weights.items() if set(failed).isdisjoint(edge))


def close(number):
    return pytest.approx(number, rel=1e-9, abs=0)


def check_scene(graph, k, drawing, scene):
    weights, marks = shown_weights(graph, drawing, scene.marks), scene.marks
    assert scene.figures.cut == close(left_of(weights, ()))
    assert scene.figures.left == close(left_of(weights, marks.failed))
    assert scene.figures.removed + scene.figures.left == close(scene.figures.cut)
    if marks.critical:
        left = {failed: left_of(weights, failed) for failed in combinations(graph, k)}
        least = min(left.values())
        assert scene.figures.left == close(least)
        assert set(marks.critical) == {v for f in left if left[f] == close(least) for v in f}


@pytest.mark.parametrize(("algorithm", "adversary"), RUNS)
def test_every_scene_shows_the_figures_of_its_own_picture(algorithm, adversary):
    checked = 0
    for graph, k in CASES:
        if Settings(k, adversary, algorithm).obstacle(Document.from_networkx(graph, "")):
            continue
        _, result, walkthrough = narrated(graph, k=k, adversary=adversary, algorithm=algorithm)
        for scene in walkthrough.scenes:
            assert scene.narration
            assert scene.kind in walkthrough.kinds
            assert 0 <= scene.line < len(walkthrough.pseudocode)
            assert all(0 <= each.chart < len(walkthrough.charts) for each in scene.pictures)
            if scene.figures:
                check_scene(graph, k, walkthrough.drawing, scene)
                checked += 1
        cuts = [({int(name) for name in side}, chance) for side, chance in result.cuts]
        answer = walkthrough.scenes[-1]
        assert answer.figures.left == close(brute_force.oblivious_value(graph, cuts, k))
        assert {str(vertex) for vertex in answer.marks.failed} == result.failure_set
        assert len(walkthrough.scenes) > 1 or graph.number_of_edges() == 0 or result.value == 0
        json.dumps(to_json(walkthrough), allow_nan=False)
        slides = Slides(walkthrough, "light")
        for step in {len(walkthrough.scenes) // 2, len(walkthrough.scenes) - 1}:
            assert '"nan"' not in to_svg(slides.of_step(step))
    assert checked > 2


@pytest.mark.parametrize(("algorithm", "adversary"), RUNS)
def test_a_run_cancelled_at_once_still_ends_on_its_answer(algorithm, adversary):
    stop = threading.Event()
    stop.set()
    graph = nx.wheel_graph(6)
    _, result, walkthrough = narrated(graph, stop, adversary=adversary, algorithm=algorithm)
    assert walkthrough.scenes[-1].figures.left == close(result.value)
    cancelled = any("cancelled" in note for note in walkthrough.answer.notes)
    assert cancelled == (result.stopped == "cancelled")


def test_the_key_changes_with_the_run_and_the_drawing_key_only_with_the_graph():
    first, again, other = (narrated(nx.petersen_graph(), k=k)[2] for k in (1, 1, 2))
    assert first.key == again.key != other.key
    assert first.drawing == other.drawing


def test_ignored_weights_are_not_drawn():
    graph = weighted(nx.cycle_graph(5), 2)
    assert narrated(graph)[2].drawing.weights == [w for _, _, w in graph.edges(data="weight")]
    walkthrough = narrated(graph, ignore_weights=True)[2]
    assert walkthrough.drawing.weights is None
    answer = walkthrough.scenes[-1]
    assert answer.figures.cut == brute_force.left_after(nx.cycle_graph(5), side_of(answer.marks))
