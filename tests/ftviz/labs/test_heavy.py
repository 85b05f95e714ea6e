import networkx as nx
import numpy as np
import pytest

import solvers
from ftviz.labs.heavy import LAB
from solvers.paper import heavy_vertices
from tests.ftviz.labs.cuts import all_sides, crossing, graph_of, run, value

DATA = LAB.data()
EPSILONS = [hundredths / 100 for hundredths in range(2, 51)]
EVERY_SETTING = """(logic, { network, sizes }, epsilons) => sizes.map((n) => {
    const graph = logic.prepared(logic.firstVertices(network, n));
    const sets = epsilons.map((e) => ({ ...logic.heavySet(graph, e), most: logic.mostHeavy(e) }));
    return { ...graph.cut, sets };
})"""


@pytest.fixture(scope="module")
def networks():
    found = run("heavy", EVERY_SETTING, DATA, EPSILONS)
    return {
        n: (nx.barabasi_albert_graph(n, 2, seed=1), cut)
        for n, cut in zip(DATA["sizes"], found, strict=True)
    }


@pytest.mark.parametrize("n", [300, 500])
def test_the_heavy_set_keeps_its_size_as_the_graph_grows(networks, n):
    sets = dict(zip(EPSILONS, networks[n][1]["sets"], strict=True))
    assert (len(sets[0.1]["heavy"]), len(sets[0.2]["heavy"])) == (33, 17)


def test_every_setting_gives_the_heavy_set_of_algorithm_2(networks):
    for graph, cut in networks.values():
        assert nx.utils.graphs_equal(graph_of(cut["graph"]), graph)
        degrees = np.array([degree for _, degree in graph.degree], dtype=float)
        for epsilon, found in zip(EPSILONS, cut["sets"], strict=True):
            expected = heavy_vertices(degrees, 1, epsilon)
            assert found["heavy"] == list(expected.vertices)
            assert found["sigma"] == expected.sigmas[-1]
            assert expected.size <= found["most"]


def test_a_regular_graph_meets_the_bound_on_the_heavy_set(networks):
    for epsilon, found in zip(EPSILONS, networks[300][1]["sets"], strict=True):
        assert found["most"] == heavy_vertices(np.full(1000, 4.0), 1, epsilon).size


@pytest.mark.parametrize("n", [50, 300, 1000])
def test_the_cut_is_the_one_that_stabilize_finds(networks, n):
    graph, cut = networks[n]
    result = solvers.solve(graph, algorithm="stabilize")
    members = {v for v in graph if cut["side"][v] == "1"}
    assert set(result.cuts[0][0]) in (members, set(graph) - members)
    assert cut["value"] == result.value


def test_a_light_failure_costs_at_most_epsilon_of_the_value_or_else_three(networks):
    for graph, cut in networks.values():
        losses = [sum(cut["side"][v] != cut["side"][w] for w in graph[v]) for v in graph]
        for epsilon, found in zip(EPSILONS, cut["sets"], strict=True):
            light = set(graph) - set(found["heavy"])
            assert found["light"] in light
            assert found["loss"] == losses[found["light"]] == max(losses[v] for v in light)
            assert graph.degree[found["light"]] <= max(3, epsilon * found["sigma"])
            assert found["sigma"] <= cut["value"]


def test_the_hub_is_super_heavy_just_when_algorithm_1_says_so():
    graphs = [graph_of(drawing) for drawing in DATA["hubs"]]
    function = "(logic, hubs) => hubs.map((hub) => logic.shallowCase(hub))"
    found = run("heavy", function, DATA["hubs"])
    for graph, case in zip(graphs, found, strict=True):
        details = solvers.solve(graph, algorithm="heavy-vertices").details
        assert details["shallow"] and set(details["heavy"]) == {0}
        assert set(details["super_heavy"]) == ({0} if case["superHeavy"] else set())
        assert case["kept"] == solvers.solve(graph.subgraph(range(1, len(graph))), 0).value
    assert [case["superHeavy"] for case in found] == [graph.degree[0] >= 10 for graph in graphs]


@pytest.mark.parametrize(("degree", "sure"), [(3, False), (10, True)])
def test_only_a_super_heavy_hub_is_sure_to_be_the_worst_failure(degree, sure):
    graph = next(g for g in map(graph_of, DATA["hubs"]) if g.degree[0] == degree)
    spokes = nx.Graph(graph.edges(0))
    # A cut and its mirror image are alike, so the hub stays outside S.
    sides = [s for s in all_sides(graph) if s[0] == "0" and crossing(spokes, s) >= degree / 2]
    assert all(value(graph, side) == crossing(graph, side, 0) for side in sides) == sure
