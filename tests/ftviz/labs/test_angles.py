import math

import cvxpy as cp
import networkx as nx
import numpy as np
import pytest
from scipy.optimize import brentq

from ftviz.labs.angles import LAB
from solvers import evaluate
from tests.ftviz.labs.node import in_node

ROUNDING = "angles/rounding.js"


def test_the_worst_angle_is_where_the_derivative_vanishes():
    worst = brentq(lambda angle: math.tan(angle / 2) - angle, 2, 3)
    found = in_node(ROUNDING, "(m) => [m.WORST_ANGLE, m.ALPHA, m.alphaText(), m.alphaText(5)]")
    assert found[0] == pytest.approx(math.degrees(worst), abs=1e-4)
    assert found[1] == pytest.approx(2 / (math.pi * math.sin(worst)), abs=1e-12)
    assert found[2:] == ["0.878", "0.87856"]


def test_the_best_arrows_solve_the_sdp_and_the_cut_is_a_maximum():
    data = LAB.data()
    gram = cp.Variable((5, 5), PSD=True)
    score = sum((1 - gram[u, v]) / 2 for u, v in data["edges"])
    optimum = cp.Problem(cp.Maximize(score), [cp.diag(gram) == 1]).solve(solver=cp.CLARABEL)
    scores = "(m, d) => [d.best, d.maximumCut].map((a) => m.sumOverEdges(a, d.edges, m.credit))"
    assert in_node(ROUNDING, scores, data) == pytest.approx([optimum, 4], abs=1e-6)


def test_a_line_cuts_as_the_solvers_count_and_all_lines_average_to_the_expected_cut():
    graph, random = nx.petersen_graph(), np.random.default_rng(1)
    arrows = random.integers(0, 360, len(graph))
    # With whole degrees for the arrows, one line between each two is an exact average.
    lines = np.arange(360) + 0.5
    sizes, means, expected = in_node(
        ROUNDING,
        """(m, arrows, edges, lines) => [
            lines.map((line) => m.cutSize(arrows, edges, line)),
            m.runningMeans(arrows, edges, lines),
            m.sumOverEdges(arrows, edges, m.splitChance),
        ]""",
        arrows.tolist(),
        list(graph.edges),
        lines.tolist(),
    )
    for line, size in zip(lines[::20], sizes[::20], strict=True):
        side = {v for v in graph if math.sin(math.radians(arrows[v] - line)) > 0}
        assert size == evaluate(graph, side, k=0).value
    assert means == pytest.approx(np.cumsum(sizes) / np.arange(1, 361))
    assert means[-1] == pytest.approx(expected)
