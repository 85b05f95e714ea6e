from dataclasses import replace

import numpy as np
import pytest

from ftviz.graphs.document import Settings
from ftviz.graphs.gadget import original_cut, with_gadget, without_gadget
from ftviz.graphs.gallery import open_sample
from tests.brute_force import left_after, max_cut


@pytest.mark.parametrize("key", ["triangle", "bowtie", "florentine"])
def test_taking_it_off_gives_the_document_back(key):
    document, _ = open_sample(key)
    restored = without_gadget(with_gadget(document))
    assert (restored.fingerprint, restored.title) == (document.fingerprint, document.title)
    assert np.array_equal(restored.positions, document.positions)


def test_the_star_is_drawn_clear_of_the_graph():
    document, _ = open_sample("wheel")
    positions = with_gadget(document).positions
    assert positions[7:, 0].min() > positions[:7, 0].max()
    assert len(np.unique(positions.round(3), axis=0)) == 15


@pytest.mark.parametrize("adversary", ["adaptive", "oblivious"])
@pytest.mark.parametrize("key", ["pentagon", "bowtie"])
def test_an_optimal_answer_leads_back_to_a_maximum_cut(key, adversary):
    original, _ = open_sample(key)
    document = with_gadget(original)
    back = original_cut(document, Settings(adversary=adversary, algorithm="exact").solve(document))
    graph = original.graph.to_networkx()
    assert back.weight == left_after(graph, back.side) == max_cut(graph)
    assert "is a maximum cut" in back.sentence


def test_no_maximum_cut_is_claimed_for_other_k_or_without_a_proof():
    document, settings = open_sample("gadget")
    for other in replace(settings, k=2), replace(settings, algorithm="stabilize"):
        assert "is a maximum cut" not in original_cut(document, other.solve(document)).sentence


def test_there_is_no_original_cut_without_a_gadget():
    document, settings = open_sample("stuck")
    assert original_cut(document, settings.solve(document)) is None
