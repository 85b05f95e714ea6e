import networkx as nx
import numpy as np
from hypothesis import assume, given

from ftviz.editing.live import MAX_VERTICES_SOLVED, live_answer, tidy_layout
from ftviz.graphs.document import Document, Settings
from ftviz.phrases import number
from tests import brute_force
from tests.strategies import UNIT, WHOLE, problems


@given(problems(UNIT | WHOLE, max_vertices=7))
def test_the_cut_on_show_is_optimal_and_its_failure_the_worst(problem):
    graph, k = problem
    assume(graph.size())
    answer = live_answer(Document.from_networkx(graph, "Drawn"), Settings(k, "oblivious", "random"))
    side = {vertex for vertex in graph if answer["marks"]["side"][vertex] == "1"}
    optimum = brute_force.adaptive_optimum(graph, k)
    assert brute_force.adaptive_value(graph, side, k) == optimum
    assert brute_force.left_after(graph, side, answer["marks"]["failed"]) == optimum
    assert dict(answer["figures"])["Left"] == number(optimum)
    assert ("No cut survives" in answer["sentence"]) == (optimum == 0)


def test_a_larger_graph_is_left_to_explore():
    document = Document.from_networkx(nx.path_graph(MAX_VERTICES_SOLVED + 1), "Long")
    answer = live_answer(document, Settings())
    assert (answer["figures"], answer["marks"]["side"]) == ([], "")
    assert "Explore" in answer["sentence"]


def test_tidying_ignores_where_the_vertices_were():
    plain = Document.from_networkx(nx.cycle_graph(5), "Ring")
    in_a_row = Document(plain.graph, "Ring", np.array([[v, 0.0] for v in range(5)]))
    assert tidy_layout(in_a_row) == tidy_layout(plain)
    assert np.ptp(tidy_layout(in_a_row)["y"]) > 0.3
