from dataclasses import replace

import networkx as nx
import pytest

from ftviz.walkthrough.build import build_walkthrough
from solvers.core.problem import Guarantee
from tests import brute_force
from tests.ftviz.walkthrough.support import narrated, side_of


def answer_with(**changes):
    document, result, _ = narrated(nx.petersen_graph())
    return build_walkthrough(document, replace(result, **changes)).answer


def test_the_sentence_names_the_failure_and_what_it_costs():
    graph = nx.relabel_nodes(nx.windmill_graph(3, 3), {0: "hub"})
    answer = narrated(graph)[2].answer
    assert answer.sentence == (
        "The cut has 6 edges between its two sides. When the most harmful vertex (hub) fails, "
        "it loses 3 and keeps 3. No cut does better."
    )
    assert [text for _, text in answer.figures] == ["6", "3", "3", "proven optimal"]


def test_a_hopeless_graph_is_called_so():
    assert "can remove them all" in narrated(nx.star_graph(3))[2].answer.sentence


@pytest.mark.parametrize(
    ("bound", "shown"), [(10.00004, "10.01 (gap 10.1%)"), (9.0000001, "9.001 (gap 0.01%)")]
)
def test_an_unproven_bound_and_its_gap_are_rounded_up(bound, shown):
    answer = answer_with(upper_bound=bound, optimal=False)
    assert dict(answer.figures)["Upper bound"] == shown
    assert not answer.optimal
    assert "does better" not in answer.sentence


def test_a_guarantee_is_shown_only_if_earned_and_never_rounded_up():
    assert answer_with(guarantee=Guarantee(0.87856, True, "Why.")).notes == [
        "Guaranteed at least 0.8785 of the optimum. Why."
    ]
    assert answer_with(guarantee=Guarantee(0.878, False, "Why not.")).notes == [
        "No guarantee for this run. Why not."
    ]


def test_stand_ins_and_the_clock_are_owned_up_to():
    notes = answer_with(stopped="time-limit", details={"stand_in": "A search."}).notes
    assert notes[0].startswith("Time ran out")
    assert notes[1] == "Stand-in: A search."


def test_an_oblivious_answer_lists_each_cut_and_shades_edges_by_chance():
    graph = nx.complete_graph(3)
    walkthrough = narrated(graph, adversary="oblivious")[2]
    answer, marks = walkthrough.answer, walkthrough.scenes[-1].marks
    assert [cut.probability for cut in answer.cuts] == pytest.approx([1 / 3] * 3)
    assert marks.side == ""
    assert marks.edge_shares == pytest.approx([2 / 3] * 3)
    for cut in answer.cuts:
        assert cut.marks.failed == marks.failed
        assert cut.figures.left == brute_force.left_after(graph, side_of(cut.marks), marks.failed)
    assert dict(answer.figures)["Expected left"] == "0.6667"
