"""What `solve` promises, for every algorithm of the catalogue."""

import math
import threading
from fractions import Fraction

import networkx as nx
import pytest

import solvers
from solvers.catalogue import CATALOGUE
from tests import brute_force

EVERY_ALGORITHM = [
    (name, adversary) for name, entry in CATALOGUE.items() for adversary in entry.adversaries
]
every_algorithm = pytest.mark.parametrize(("algorithm", "adversary"), EVERY_ALGORITHM)


def weighted(*weights):
    graph = nx.wheel_graph(5)
    nx.set_edge_attributes(
        graph, {e: weights[i % len(weights)] for i, e in enumerate(graph.edges)}, "weight"
    )
    return graph


def with_isolated_vertices():
    graph = nx.empty_graph(["x", "y"])
    graph.add_edges_from(nx.complete_graph(4).edges)
    return graph


ODD_LABELS = [(1, 2), "b", 3.5, frozenset({1}), -7]
AWKWARD = {
    "no vertices": (nx.empty_graph(0), 0),
    "one vertex": (nx.empty_graph(1), 1),
    "no edges": (nx.empty_graph(4), 1),
    "isolated vertices": (with_isolated_vertices(), 1),
    "components": (nx.disjoint_union(nx.cycle_graph(3), nx.cycle_graph(4)), 1),
    "no failures": (nx.wheel_graph(6), 0),
    "all fail": (nx.wheel_graph(5), 5),
    "odd labels": (nx.relabel_nodes(nx.wheel_graph(5), dict(enumerate(ODD_LABELS))), 1),
    "fractional": (weighted(0.1, Fraction(7, 3), 1.5), 2),
    "tiny": (weighted(1e-200, 3e-200), 1),
    "huge": (weighted(1e200, 3e200), 1),
    "huge whole": (weighted(10**17, 3 * 10**17), 1),
    "mixed scales": (weighted(1e9, 1, 2, 1e-3), 1),
}


def applies(case, algorithm):
    graph, k = AWKWARD[case]
    if CATALOGUE[algorithm].unweighted_only and nx.get_edge_attributes(graph, "weight"):
        return False
    return {"local-search": k == 1, "heavy-vertices": k > 0}.get(algorithm, True)


def assert_sound(result, graph, k, adversary):
    optimum = brute_force.optimum(graph, k, adversary) if graph.edges else 0
    assert math.isclose(result.value, brute_force.oblivious_value(graph, result.cuts, k))
    assert math.isclose(sum(probability for _, probability in result.cuts), 1)
    assert adversary == "oblivious" or len(result.cuts) == 1
    assert len(result.failure_set) == k
    left = sum(p * brute_force.left_after(graph, s, result.failure_set) for s, p in result.cuts)
    assert math.isclose(left, result.value)
    assert result.value <= result.upper_bound
    assert result.upper_bound >= optimum * (1 - 1e-7)
    assert not result.optimal or math.isclose(result.value, optimum, rel_tol=1e-7)
    if result.guarantee and result.guarantee.established:
        assert result.value >= result.guarantee.ratio * optimum * (1 - 1e-7)


@pytest.mark.parametrize(
    ("case", "algorithm", "adversary"),
    [(case, *pair) for case in AWKWARD for pair in EVERY_ALGORITHM if applies(case, pair[0])],
)
def test_awkward_graphs_get_sound_answers(case, algorithm, adversary):
    graph, k = AWKWARD[case]
    result = solvers.solve(graph, k, adversary, algorithm)
    assert_sound(result, graph, k, adversary)
    assert result.optimal or algorithm not in ("auto", "exact")


@pytest.mark.parametrize("name", brute_force.SMALL_OPTIMA)
@pytest.mark.parametrize("adversary", ["adaptive", "oblivious"])
def test_auto_proves_the_enumerated_optima(name, adversary):
    known, graph = brute_force.SMALL_OPTIMA[name], brute_force.small_graph(name)
    optima = {0: known["max_cut"]} | {int(k): row[adversary] for k, row in known["by_k"].items()}
    for k, optimum in optima.items():
        result = solvers.solve(graph, k, adversary)
        assert (result.value, result.optimal) == (pytest.approx(optimum), True)


@every_algorithm
def test_a_run_cancelled_at_once_still_answers(algorithm, adversary):
    graph, stop = nx.petersen_graph(), threading.Event()
    stop.set()
    result = solvers.solve(graph, 1, adversary, algorithm, stop=stop)
    assert_sound(result, graph, 1, adversary)


@every_algorithm
def test_the_same_seed_gives_the_same_answer_with_steps(algorithm, adversary):
    graph = nx.gnp_random_graph(7, 0.6, seed=1)
    first, second = (solvers.solve(graph, 1, adversary, algorithm, seed=5) for _ in range(2))
    assert (first.cuts, first.upper_bound) == (second.cuts, second.upper_bound)
    assert first.record.steps


@pytest.mark.parametrize("algorithm", ["auto", "exact"])
def test_where_no_cut_survives_the_answer_is_still_a_heavy_cut(algorithm):
    result = solvers.solve(nx.cycle_graph(3), algorithm=algorithm)
    assert (result.cut_weight, result.value, result.optimal) == (2, 0, True)


def test_progress_closes_in_on_the_answer():
    heard = []
    result = solvers.solve(nx.karate_club_graph(), 2, algorithm="anneal", on_progress=heard.append)
    values = [report.value for report in heard if report.value is not None]
    bounds = [report.upper_bound for report in heard if report.upper_bound is not None]
    assert (values, values[-1]) == (sorted(values), result.value)
    assert (bounds, bounds[-1]) == (sorted(bounds, reverse=True), result.upper_bound)


@pytest.mark.parametrize(
    ("weight", "cause"),
    [(-1, "negative"), (math.nan, "not a number"), (math.inf, "infinite"), ("2", "not a number")],
)
def test_a_bad_weight_is_named(weight, cause):
    graph = nx.Graph([("a", "b", {"weight": weight}), ("b", "c")])
    with pytest.raises(solvers.InputError, match=rf"\('a', 'b'\) is {cause}"):
        solvers.solve(graph)
    assert solvers.solve(graph, k=0, weight=None).value == 2


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"k": -1}, "from 0 to 3"),
        ({"k": 4}, "from 0 to 3"),
        ({"k": 1.5}, "whole number"),
        ({"adversary": "kind"}, "'adaptive' or 'oblivious'"),
        ({"algorithm": "magic"}, "Choose from: auto"),
        ({"time_limit": 0}, "time limit"),
        ({"time_limit": math.nan}, "time limit"),
        ({"epsilon": 1}, "epsilon"),
        ({"seed": -1}, "seed"),
        ({"algorithm": "stabilize", "start": {9}}, "no vertex 9"),
        ({"start": {0}}, "takes no starting cut"),
        ({"algorithm": "ellipsoid"}, "for the oblivious adversary"),
        ({"algorithm": "local-search", "k": 2}, "Use anneal"),
    ],
)
def test_a_bad_argument_is_named(arguments, cause):
    with pytest.raises(solvers.InputError, match=cause):
        solvers.solve(nx.path_graph(3), **arguments)


def test_weights_rule_out_the_unweighted_algorithms_until_ignored():
    with pytest.raises(solvers.NotApplicableError, match="Ignore the weights"):
        solvers.solve(weighted(2), algorithm="local-search")
    assert solvers.solve(weighted(2), algorithm="local-search", weight=None).value >= 2


def test_parallel_edges_add_up_and_loops_drop_out():
    graph = nx.MultiDiGraph([(0, 1), (1, 0), (0, 1), (1, 1)])
    assert solvers.solve(graph, k=0).value == 3
    assert solvers.solve(graph, k=0, weight=None).value == 1


def test_a_notebook_shows_names_as_text():
    page = solvers.solve(nx.star_graph(["<b>", "x", "y"]))._repr_html_()
    assert "{&lt;b&gt;}" in page
    assert "proven optimal" in page
