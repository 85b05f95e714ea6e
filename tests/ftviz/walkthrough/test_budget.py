import json

import networkx as nx

from ftviz.walkthrough.budget import thinned, within_size
from ftviz.walkthrough.model import Chart, Marks, Picture, Scene
from ftviz.walkthrough.serialise import to_json
from tests.ftviz.walkthrough.support import narrated


def test_thinning_spares_rare_kinds_and_both_ends():
    kinds = ["common"] * 500 + ["rare"] + ["common"] * 500
    kept = thinned(kinds, 20)
    assert len(kept) <= 22
    assert {0, 500, 1000} <= set(kept)


def test_oversized_scenes_are_thinned_and_keep_their_own_charts():
    marks = Marks(edge_shares=[0.123456] * 30_000)
    scenes = [Scene("cut", 0, str(i), marks, pictures=[Picture(i)]) for i in range(300)]
    kept, charts = within_size(scenes, [Chart(str(i), []) for i in range(300)])
    assert len(json.dumps(to_json(kept))) < 2_500_000
    assert (kept[0].narration, kept[-1].narration) == ("0", "299")
    assert len(charts) == len(kept)
    assert all(charts[scene.pictures[0].chart].title == scene.narration for scene in kept)


def test_a_long_run_says_that_it_is_thinned():
    _, result, walkthrough = narrated(
        nx.gnm_random_graph(900, 9_000, seed=1), algorithm="stabilize"
    )
    assert len(walkthrough.scenes) < result.record.steps_taken
    assert f"{result.record.steps_taken:,} steps" in walkthrough.answer.notes[-1]
