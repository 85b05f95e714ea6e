import subprocess
import sys

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers.core.graph import ArrayGraph
from solvers.exact.cut_table import CutTable
from tests import brute_force
from tests.solvers.oblivious_support import assert_honest, published, solve
from tests.strategies import FRACTIONAL, UNIT, WHOLE, graphs, problems

UNEVEN = st.sampled_from([1e-200, 1e-9, 1, 2, 3, 1e4, 1e9, 1e200])


@published
@pytest.mark.parametrize("algorithm", ["exact", "column-generation"])
def test_known_optima_are_proven(algorithm, name, k, figures):
    result = solve(brute_force.small_graph(name), k, algorithm)
    assert result.value == pytest.approx(figures["oblivious"])
    assert result.optimal
    assert (len(result.cuts) == 1) == (figures["adaptive"] == figures["oblivious"])


@pytest.mark.parametrize("weights", [UNIT, WHOLE, FRACTIONAL])
@given(data=st.data())
def test_agrees_with_the_lp_over_all_cuts(weights, data):
    graph, k = data.draw(problems(weights))
    result = solve(graph, k, "exact")
    assert_honest(result, graph, brute_force.oblivious_optimum(graph, k))
    assert result.optimal


@given(problems(UNEVEN, max_vertices=6))
def test_very_uneven_weights_are_still_proven(problem):
    graph, k = problem
    result = solve(graph, k, "exact")
    assert result.optimal
    real = brute_force.oblivious_value(graph, result.cuts, k)
    assert result.value == pytest.approx(real, rel=1e-9, abs=0)
    table = brute_force.payoffs(graph, k)
    assert table.min(axis=1).max() * (1 - 1e-9) <= result.value
    assert result.value <= table.max(axis=0).min() * (1 + 1e-9)


def test_the_triangle_gets_three_cuts_at_a_third():
    assert [chance for _, chance in solve(nx.cycle_graph(3), 1, "auto").cuts] == [1 / 3] * 3


def test_a_complete_graph_keeps_its_share_of_the_maximum_cut():
    # By symmetry every edge crosses with chance 49/91, and 55 edges survive three failures.
    result = solve(nx.complete_graph(14), 3, "exact")
    assert result.value == pytest.approx(55 * 49 / 91)
    assert result.optimal


@given(graphs(FRACTIONAL))
def test_enumeration_finds_the_maximum_cut(graph):
    arrays = ArrayGraph.from_networkx(graph)
    side, weight = CutTable(arrays).heaviest(arrays.weights)
    assert weight == pytest.approx(brute_force.max_cut(graph))
    assert weight == pytest.approx(brute_force.left_after(graph, set(np.flatnonzero(side))))


def test_a_teaching_graph_waits_for_no_compiler():
    script = (
        "import sys, networkx, solvers\n"
        "for name in 'auto', 'exact', 'random':\n"
        "    solvers.solve(networkx.petersen_graph(), 2, 'oblivious', name)\n"
        "print(sorted({'numba', 'cvxpy'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"
