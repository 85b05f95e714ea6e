"""The checker's own adversary and eigenvalue tests."""

import ast
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings

import solvers
from ftviz.results.reading import claim_of
from ftviz.results.writing import result_to_json
from solvers import verification
from solvers.sdp import definiteness
from solvers.verification import RejectedError, check_bound, check_value, semidefinite
from tests import brute_force
from tests.solvers.sdp.support import problems_of_any_scale


def claim_for(result):
    return claim_of(result_to_json(result), result.record.problem.graph)


@settings(max_examples=60)
@given(problems_of_any_scale(max_vertices=7))
def test_exactly_the_worst_failures_are_accepted(problem):
    graph, k = problem
    result = solvers.solve(graph, k, algorithm="exact")
    claim, side = claim_for(result), result.cuts[0][0]
    check_bound(claim)
    for failed in combinations(graph, k):
        left = brute_force.left_after(graph, side, failed)
        other = replace(claim, failure_set=list(failed), value=left)
        if left <= result.value:
            check_value(other)
        elif left > result.value * (1 + 1e-8) or claim.graph.integral:
            with pytest.raises(RejectedError, match="not the worst"):
                check_value(other)


def test_ten_failures_where_everything_ties():
    for graph, adversary in [
        (nx.complete_graph(24), "oblivious"),
        (nx.cycle_graph(2500), "adaptive"),
    ]:
        check_value(claim_for(solvers.solve(graph, 10, adversary, "random")))


@pytest.mark.parametrize("proof", ["factorisation", "random-probe"])
def test_the_sparse_tests_accept_an_honest_y_and_no_lower_one(monkeypatch, proof):
    monkeypatch.setattr(semidefinite, "_MOST_DENSE_ROWS", 10)
    if proof == "random-probe":
        monkeypatch.setattr(definiteness, "MOST_DENSE_ROWS", 10)
    graph = nx.barabasi_albert_graph(400, 3, seed=1)
    claim = claim_for(solvers.solve(graph, 0, algorithm="goemans-williamson"))
    honest = claim.certificate
    assert honest.proof == proof
    assert check_bound(claim) == pytest.approx(honest.bound)
    y = honest.y * 0.98
    forged = replace(honest, y=y, bound=honest.bound - np.sum(honest.y - y) / 4)
    with pytest.raises(RejectedError, match="negative eigenvalue"):
        check_bound(replace(claim, certificate=forged, upper_bound=np.floor(forged.bound)))


def test_the_checker_imports_no_algorithm():
    imported = {
        node.module
        for path in Path(verification.__file__).parent.glob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom) and node.module.startswith("solvers")
    }
    outside = {name for name in imported if not name.startswith("solvers.verification")}
    assert outside == {"solvers.core.arrays", "solvers.core.graph", "solvers.core.certificate"}
