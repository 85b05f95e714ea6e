"""Each sample does what its entry in the catalogue says."""

from dataclasses import replace
from functools import cache
from importlib.resources import files
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest

from ftviz.graphs.gadget import without_gadget
from ftviz.graphs.gallery import open_sample
from sample_graphs import FIRST_SAMPLE, SAMPLES
from solvers import InputError
from solvers.catalogue import CATALOGUE
from solvers.paper.algorithm1_adaptive_cut import BRANCHES
from tests import brute_force
from tests.brute_force import SMALL_OPTIMA, adaptive_optimum, adaptive_value, max_cut, payoffs

DRAWN = {sample.graph: sample for sample in SAMPLES.values() if sample.graph}


@cache
def solved(key, **changes):
    document, settings = open_sample(key)
    return replace(settings, **changes).solve(document)


def kinds(key):
    return [step.kind for step in solved(key).record.steps[1:]]


@pytest.mark.parametrize("key", SAMPLES)
def test_its_settings_apply_and_it_says_what_to_watch_for(key):
    document, settings = open_sample(key)
    assert CATALOGUE[settings.algorithm].obstacle(settings.problem(document)) is None
    assert SAMPLES[key].watch in document.note
    assert SAMPLES[key].graph or "networkx" in document.note


@pytest.mark.parametrize("name", DRAWN)
def test_no_edge_is_drawn_through_another_vertex(name):
    document, _ = open_sample(DRAWN[name].key)
    points = document.positions / np.ptp(document.positions, axis=0).max()
    for u, v, _ in document.graph.edge_list():
        along = np.linspace(points[u], points[v], 50)
        others = np.delete(points, [u, v], axis=0)
        assert np.linalg.norm(along[:, None] - others, axis=2).min() > 0.04


def test_every_edge_list_is_used_and_every_instructive_graph_is_there():
    names = {file.name for file in files("sample_graphs").iterdir() if file.name.endswith(".txt")}
    assert names == {f"{name}.txt" for name in DRAWN}
    graphs = [sample.load() for sample in DRAWN.values()]
    for name in SMALL_OPTIMA:
        assert any(nx.is_isomorphic(brute_force.small_graph(name), graph) for graph in graphs), name


def test_an_unknown_sample_lists_the_others():
    with pytest.raises(InputError, match=FIRST_SAMPLE):
        open_sample("nothing")


def test_the_first_sample_keeps_its_five_outer_edges():
    result = solved(FIRST_SAMPLE)
    assert (result.value, result.failure_set, result.optimal) == (5, {"hub"}, True)


@pytest.mark.parametrize(
    ("key", "heaviest", "it_keeps", "optimum"),
    [("bowtie", 8, 0, 2), ("fragile-maximum", 9, 4, 5), ("two-failures", 6, 0, 1)],
)
def test_maximum_cuts_fall_short(key, heaviest, it_keeps, optimum):
    graph, k = SAMPLES[key].load(), open_sample(key)[1].k
    weights, values = payoffs(graph, 0)[:, 0], payoffs(graph, k).min(axis=1)
    assert (weights.max(), values[weights == heaviest].max()) == (heaviest, it_keeps)
    assert values.max() == optimum
    assert solved(key).value == (it_keeps if key == "bowtie" else optimum)


@pytest.mark.parametrize(
    ("key", "adaptive", "oblivious"),
    [("wheel", 3, 4), ("triangle", 0, 2 / 3), ("pentagon", 0, 0.8), ("complete-five", 3, 3.6)],
)
def test_secrecy_pays(key, adaptive, oblivious):
    graph, k = SAMPLES[key].load(), open_sample(key)[1].k
    assert adaptive_optimum(graph, k) == adaptive
    assert brute_force.oblivious_optimum(graph, k) == pytest.approx(oblivious)
    assert solved(key, adversary="oblivious").value >= 0.878 * oblivious


def test_a_random_cut_of_the_square():
    table = payoffs(SAMPLES["square"].load(), 1)
    assert (table.min(1).max(), table.mean(0).min(), table.min(1).mean()) == (2, 1, 0.5)


def test_the_local_search_samples_make_their_moves():
    stuck = solved("stuck")
    assert (stuck.cuts[0][0], stuck.value) == ({"hub"}, 0)
    assert stuck.cut_weight == max_cut(SAMPLES["stuck"].load())
    assert kinds("unstuck") == ["type-2", "type-2", "type-0"]
    assert kinds("four-moves") == ["type-1", "type-1", "build-up", "type-1", "type-2", "type-0"]
    assert set(kinds("low-degree")) == {"greedy"}


def test_with_two_failures_each_move_gains_two_and_costs_nothing():
    graph = SAMPLES["two-stable"].load()
    sides = [set(np.array(graph)[step.side]) for step in solved("two-stable").record.steps]
    for before, after in pairwise(sides):
        assert nx.cut_size(graph, after) >= nx.cut_size(graph, before) + 2
        assert adaptive_value(graph, after, 2) >= adaptive_value(graph, before, 2)


HEAVY = {
    "light-degree": ("light-degree", 9, set()),
    "large-cut": ("large-cut", 1, set()),
    "shallow": ("exact", 1, set()),
    "super-heavy": ("exact", 1, {"hub"}),
    "large-rest": ("goemans-williamson", 1, {"hub"}),
    "two-hubs": ("exact", 2, {"hub"}),
}


@pytest.mark.parametrize("key", HEAVY)
def test_the_heavy_vertex_samples_take_their_branches(key):
    details = solved(key).details
    assert (details["branch"], len(details["heavy"]), details["super_heavy"]) == HEAVY[key]


def test_every_branch_has_a_sample_and_a_lower_epsilon_changes_one():
    assert {branch for branch, *_ in HEAVY.values()} == set(BRANCHES)
    assert solved("large-rest", epsilon=0.1).details["branch"] == "exact"


def test_the_gadget_sample_is_a_pentagon_with_its_maximum_cut():
    original = without_gadget(open_sample("gadget")[0]).graph.to_networkx()
    assert nx.is_isomorphic(original, nx.cycle_graph(5))
    assert solved("gadget").value == max_cut(original) == 4


@pytest.mark.parametrize(
    ("key", "vertices", "weight", "leaders"),
    [
        ("florentine", 15, None, ["Medici"]),
        ("karate", 34, None, ["33", "0"]),
        ("les-miserables", 77, "weight", ["Valjean"]),
    ],
)
def test_the_real_networks_have_their_leaders(key, vertices, weight, leaders):
    degrees = dict(SAMPLES[key].load().degree(weight=weight))
    assert len(degrees) == vertices
    assert sorted(degrees, key=degrees.get, reverse=True)[: len(leaders)] == leaders


def test_the_southern_women_are_bipartite():
    graph = SAMPLES["southern-women"].load()
    assert sorted(map(len, nx.bipartite.sets(graph))) == [14, 18]
