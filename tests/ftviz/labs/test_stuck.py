import networkx as nx
import numpy as np
import pytest

import solvers
from ftviz.labs.stuck import LAB
from solvers.internal import ArrayGraph
from solvers.paper import IncrementalCut, allowed_moves, target
from tests.ftviz.labs.cuts import crossing, graph_of, run, value

DATA = LAB.data()
EVERY_CUT = """(logic, drawings) => drawings.map((drawing) => allCuts(drawing).map((cut) => ({
    side: cut.side, size: cut.size, value: cut.value, critical: cut.critical,
    target: logic.target(cut), potential: logic.potential(cut), applies: logic.lemmaApplies(cut),
    types: cut.vertices.map((v) => logic.stepType(cut, v)), allowed: logic.allowedMoves(cut),
    after: cut.vertices.map((v) => cut.moved(v).side), ...logic.excessSum(cut) })))"""


@pytest.fixture(scope="module")
def graphs():
    """The lab's graph first, then each graph of 4 to 6 vertices with Δ > 2, with all its cuts."""
    drawings = [DATA["drawing"]]
    for graph in nx.graph_atlas_g():
        if 4 <= len(graph) <= 6 and max(degree for _, degree in graph.degree) > 2:
            tails, heads = zip(*graph.edges, strict=True)
            drawings.append({"names": list(graph), "tails": tails, "heads": heads})
    found = run("stuck", EVERY_CUT, drawings)
    return [
        (graph_of(drawing), {cut["side"]: cut for cut in cuts})
        for drawing, cuts in zip(drawings, found, strict=True)
    ]


def test_no_single_move_helps_but_two_reach_the_optimum(graphs):
    graph, cuts = graphs[0]
    start = cuts[DATA["side"]]
    assert (start["size"], start["value"], start["target"]) == (6, 3, 3.5)
    assert all(crossing(graph, side) <= 6 and value(graph, side) <= 3 for side in start["after"])
    first = start["allowed"][0]
    assert start["types"][first] == "build-up"
    second = cuts[start["after"][first]]
    last = cuts[second["after"][second["allowed"][0]]]
    assert last["value"] == solvers.solve(graph, algorithm="exact").value == 5


def test_the_steps_are_those_of_algorithm_4(graphs):
    for graph, cuts in graphs:
        arrays = ArrayGraph.from_networkx(graph)
        for side, cut in cuts.items():
            S = IncrementalCut(arrays, np.array([bit == "1" for bit in side]))
            assert (cut["size"], cut["value"], cut["target"]) == (S.size, S.value, target(S))
            if S.value >= target(S):
                assert cut["allowed"] == []
                continue
            rule, vertices = allowed_moves(S, target(S))
            assert cut["allowed"] == np.flatnonzero(vertices).tolist()
            assert {cut["types"][v] for v in cut["allowed"]} == {rule}


def test_both_sums_hold_for_every_cut(graphs):
    for graph, cuts in graphs:
        m = graph.number_of_edges()
        for side, cut in cuts.items():
            own, others, degree = cut["own"], cut["others"], graph.degree[cut["u"]]
            assert crossing(graph, side) == (m + own + others) / 2
            assert value(graph, side) == (m - degree) / 2 + (others - own) / 2 <= 2 * cut["target"]


def test_a_stable_cut_below_the_target_has_one_critical_vertex_and_a_neutral_neighbour(graphs):
    stuck = [(cut, cuts) for _, cuts in graphs for cut in cuts.values() if cut["applies"]]
    assert len(stuck) > 20
    for cut, cuts in stuck:
        assert cut["critical"] == [cut["u"]] and cut["own"] > cut["others"] and cut["neutral"]
        assert all(cuts[cut["after"][v]]["size"] == cut["size"] for v in cut["neutral"])
        assert any(cut["types"][v] for v in cut["neutral"])


def test_size_plus_value_rises_at_least_every_second_step(graphs):
    level = 0
    for _, cuts in graphs:
        for cut in cuts.values():
            for kind, side in zip(cut["types"], cut["after"], strict=True):
                after = cuts[side]
                if kind in (None, "type-0"):
                    continue
                assert after["size"] >= cut["size"] and after["value"] >= cut["value"]
                if after["potential"] == cut["potential"]:
                    level += 1
                    assert {after["types"][v] for v in after["allowed"]} in ({"type-0"}, {"type-1"})
                    assert kind == "build-up"
    assert level > 0
