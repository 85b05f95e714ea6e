from itertools import pairwise

import networkx as nx
import pytest

from tests.browser.player.support import sample
from tests.ftviz.walkthrough.support import narrated


@pytest.mark.parametrize("key", ["light-degree", "large-cut", "shallow", "super-heavy", "two-hubs"])
def test_the_right_answer_is_what_the_next_scene_shows(key):
    walkthrough = sample(key)
    n, asked = len(walkthrough.drawing.names), set()
    for scene, following in pairwise(walkthrough.scenes):
        if (prediction := scene.prediction) is None:
            continue
        asked.add(last := prediction.options[-1])
        if last == "Not shallow":
            assert prediction.allowed == [int("not shallow" in following.narration)]
        elif last == "None is":
            assert prediction.allowed == (following.marks.super_heavy or [n])
        else:
            joined = set(following.marks.heavy) - set(scene.marks.heavy)
            assert (joined or {n}) <= set(prediction.allowed)
            assert (n in prediction.allowed) == (not joined)
    assert len(asked) == (2 if key in ("light-degree", "large-cut") else 3)


@pytest.mark.parametrize("k", [1, 2, 3])
def test_just_the_bars_below_their_line_have_a_greedy_move(k):
    walkthrough = narrated(nx.gnp_random_graph(12, 0.5, seed=3), k=k, algorithm="stabilize")[2]
    for scene in walkthrough.scenes:
        stays, moves, line = walkthrough.charts[scene.pictures[0].chart].series
        assert all(y >= line.y[int(x)] for x, y in zip(stays.x, stays.y, strict=True))
        assert all(y < line.y[int(x)] for x, y in zip(moves.x, moves.y, strict=True))
