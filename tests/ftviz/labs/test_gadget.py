import networkx as nx

import solvers
from ftviz.labs.gadget import LAB
from solvers.internal import ArrayGraph
from solvers.paper import add_gadget
from tests.ftviz.labs.cuts import all_sides, crossing, graph_of, run, value

DATA = LAB.data()
ORIGINAL = graph_of(DATA["original"])
N = len(ORIGINAL)


def test_the_full_star_is_the_papers_gadget():
    gadget = add_gadget(ArrayGraph.from_networkx(ORIGINAL), anchor=N - 1).graph
    edges = zip(gadget.tails.tolist(), gadget.heads.tolist(), strict=True)
    assert nx.utils.edges_equal(graph_of(DATA["joined"][N]).edges, list(edges))


def test_the_optimum_reaches_max_cut_once_the_star_is_large_enough():
    function = """(logic, { original, joined }) =>
        [maxCut(original), joined.map((graph) => logic.bestCut(original, graph))]"""
    max_cut, best = run("gadget", function, DATA)
    assert max_cut == solvers.solve(ORIGINAL, 0, algorithm="exact").value
    for graph, cut in zip(map(graph_of, DATA["joined"]), best, strict=True):
        optimum = solvers.solve(graph, algorithm="exact").value
        assert cut["value"] == value(graph, cut["side"]) == optimum
    assert [cut["value"] == max_cut for cut in best] == [leaves >= 3 for leaves in range(N + 1)]


def test_with_every_leaf_of_the_full_star_cut_the_value_is_the_cut_of_the_original():
    sides = [side + centre for side in all_sides(ORIGINAL) for centre in "01"]
    function = "(logic, graph, sides) => sides.map((side) => logic.withLeavesCut(graph, side))"
    for side, cut in zip(sides, run("gadget", function, DATA["joined"][N], sides), strict=True):
        assert N in cut["critical"] and cut["value"] == crossing(ORIGINAL, side)


def test_any_cut_converts_back_without_loss_whatever_the_star():
    function = """(logic, { original, joined }) => joined.flatMap((graph) => allCuts(graph).map(
        ({ side, value }) => [side, value, logic.withoutStar(original, side).size]))"""
    found = run("gadget", function, DATA)
    assert len(found) == sum(2 ** (N + 1 + leaves) for leaves in range(N + 1))
    assert all(kept <= size == crossing(ORIGINAL, side) for side, kept, size in found)
