import networkx as nx
import numpy as np
import pytest

from ftviz.walkthrough.hyperplane import projected
from tests.ftviz.walkthrough.told import told


def test_the_line_separates_exactly_the_two_sides_of_each_cut():
    walkthrough = told(nx.gnm_random_graph(30, 70, seed=1), algorithm="goemans-williamson")[2]
    for scene in walkthrough.scenes[1:]:
        series = {each.label: each for each in walkthrough.charts[scene.pictures[0].chart].series}
        assert series["hyperplane"].x == [0, 0]
        assert len(series["in S"].x) == scene.marks.side.count("1")
        assert max(series["outside S"].x) <= 0 < min(series["in S"].x)


def test_vectors_that_lie_in_a_plane_are_shown_undistorted():
    rng = np.random.default_rng(0)
    angles = rng.uniform(0, 2 * np.pi, 9)
    plane = np.linalg.qr(rng.normal(size=(20, 2)))[0]
    vectors = np.column_stack([np.cos(angles), np.sin(angles)]) @ plane.T
    points = projected(vectors, rng.normal(size=20))
    assert points @ points.T == pytest.approx(vectors @ vectors.T)
