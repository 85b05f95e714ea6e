"""The checker's own adversary and eigenvalue tests."""

import ast
import json
from dataclasses import replace
from functools import cache
from itertools import combinations
from pathlib import Path
from unittest.mock import patch

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings

import solvers
from ftviz.results.reading import claim_of
from ftviz.results.writing import result_to_json
from solvers import verification
from solvers.exact.cutting_planes import root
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
    monkeypatch.setattr(semidefinite, "_MAX_DENSE_ROWS", 10)
    if proof == "random-probe":
        monkeypatch.setattr(definiteness, "MAX_DENSE_ROWS", 10)
    graph = nx.barabasi_albert_graph(400, 3, seed=1)
    claim = claim_for(solvers.solve(graph, 0, algorithm="goemans-williamson"))
    honest = claim.certificate
    assert honest.proof == proof
    assert check_bound(claim) == pytest.approx(honest.bound)
    y = honest.y * 0.98
    forged = replace(honest, y=y, bound=honest.bound - np.sum(honest.y - y) / 4)
    with pytest.raises(RejectedError, match="negative eigenvalue"):
        check_bound(replace(claim, certificate=forged, upper_bound=np.floor(forged.bound)))


@cache
def proven_by_inequalities(with_vectors):
    graph = nx.les_miserables_graph()
    with patch.object(root, "_MAX_EDGES_PER_VERTEX_FOR_LP", 0 if with_vectors else 100):
        return json.dumps(result_to_json(result := solvers.solve(graph, 1))), result


@pytest.mark.parametrize("with_vectors", [False, True])
def test_a_proof_by_inequalities_is_checked_and_format_1_keeps_its_meaning(with_vectors):
    text, result = proven_by_inequalities(with_vectors)
    stored, graph = json.loads(text), result.record.problem.graph
    assert {each["kind"] for each in stored["cutting_planes"]["inequalities"]} == {
        "cycle",
        "clique",
    }
    assert (stored["cutting_planes"]["y"] is not None) == with_vectors
    claim = claim_of(stored, graph)
    assert claim.optimal and claim.bound_is_checked
    assert result.value <= check_bound(claim) < result.value + 1
    del stored["cutting_planes"]
    assert stored["bound_rests_on"] == "search"
    assert check_bound(claim_of(stored, graph)) > result.value + 1


def _first(planes, kind):
    return next(each for each in planes["inequalities"] if each["kind"] == kind)


def _flip_a_sign(planes):
    _first(planes, "cycle")["signs"][0] *= -1


def _cancel(planes):
    for signs in [1, -1, -1], [-1, 1, -1]:
        vertices = ["Valjean", "Javert", "Fantine"]
        row = {"kind": "cycle", "vertices": vertices, "signs": signs, "multiplier": 1e20}
        planes["inequalities"].append(row)


FORGERIES = {
    "even number": _flip_a_sign,
    "no edge joins": lambda planes: _first(planes, "clique")["vertices"].__setitem__(0, "Napoleon"),
    "negative": lambda planes: _first(planes, "clique").update(multiplier=-1.0),
    "as many signs": lambda planes: _first(planes, "cycle")["signs"].__setitem__(0, 3),
    "fewer than three": lambda planes: _first(planes, "cycle").update(
        vertices=["Myriel"], signs=[1]
    ),
    "data give|negative eigenvalue": lambda planes: planes.update(inequalities=[]),
    "so large|data give|negative eigenvalue": _cancel,
    "data give": lambda planes: planes.update(bound=planes["bound"] - 1),
}


@pytest.mark.parametrize("with_vectors", [False, True])
@pytest.mark.parametrize("message", FORGERIES)
def test_an_invalid_inequality_is_rejected(with_vectors, message):
    text, result = proven_by_inequalities(with_vectors)
    stored = json.loads(text)
    FORGERIES[message](stored["cutting_planes"])
    with pytest.raises(RejectedError, match=message):
        check_bound(claim_of(stored, result.record.problem.graph))


def test_a_bound_below_the_inequalities_is_rejected():
    text, result = proven_by_inequalities(False)
    claim = claim_of(json.loads(text), result.record.problem.graph)
    with pytest.raises(RejectedError, match="The certificate gives the bound"):
        check_bound(replace(claim, value=claim.value - 1, upper_bound=claim.value - 1))


def test_the_checker_imports_no_algorithm():
    imported = {
        node.module
        for path in Path(verification.__file__).parent.glob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom) and node.module.startswith("solvers")
    }
    outside = {name for name in imported if not name.startswith("solvers.verification")}
    assert outside == {"solvers.core.arrays", "solvers.core.graph", "solvers.core.certificate"}
