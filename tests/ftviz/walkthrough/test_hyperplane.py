import networkx as nx
import numpy as np
import pytest

from ftviz.walkthrough.hyperplane import projected
from tests.ftviz.walkthrough.support import narrated


def test_vectors_in_a_plane_stand_still_while_the_line_turns():
    walkthrough = narrated(nx.cycle_graph(5), algorithm="goemans-williamson")[2]
    tips, lines = [], set()
    for scene in walkthrough.scenes[1:]:
        chart = walkthrough.charts[scene.pictures[0].chart]
        _, line, *sides = chart.series
        assert "projected" not in chart.title
        lines.add(round(line.x[0], 3))
        tips.append(sorted(tip for s in sides for tip in zip(s.names, s.x, s.y, strict=True)))
    assert len(lines) > 3
    for each in tips:
        assert np.array(each, dtype=float) == pytest.approx(
            np.array(tips[0], dtype=float), abs=1e-3
        )


def test_vectors_that_lie_in_a_plane_are_shown_undistorted():
    rng = np.random.default_rng(0)
    angles = rng.uniform(0, 2 * np.pi, 9)
    plane = np.linalg.qr(rng.normal(size=(20, 2)))[0]
    vectors = np.column_stack([np.cos(angles), np.sin(angles)]) @ plane.T
    points = projected(vectors, rng.normal(size=20))
    assert points @ points.T == pytest.approx(vectors @ vectors.T)
