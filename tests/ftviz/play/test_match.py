import networkx as nx
import pytest

from ftviz.graphs.document import Document, Settings
from ftviz.play.challenges import CHALLENGES
from ftviz.play.instance import why_not_playable
from ftviz.play.match import Match
from tests import brute_force

SQUARE = Document.from_networkx(nx.cycle_graph("abcd"), "Square")


@pytest.mark.parametrize("game", CHALLENGES)
def test_every_challenge_is_playable_as_set_and_has_something_to_win(game):
    for challenge in CHALLENGES[game]:
        match = Match.of(game, challenge.document, challenge.settings)
        assert (why_not_playable(match.instance.graph), match.settings.k) == (None, challenge.k)
        if game != "attack" and match.instance.graph.n < 12:
            graph = match.instance.graph.to_networkx()
            assert brute_force.optimum(graph, challenge.k, match.settings.adversary) > 0


def test_the_solution_earns_no_stars():
    match = Match.of("cut", SQUARE, Settings())
    result = match.settings.solve(SQUARE)
    position = {"side": "1010", "hinted": False}
    stars = [
        match.turn({"position": position, "solutionSeen": p}, result).stars for p in (False, True)
    ]
    assert stars == [3, 0]


def test_an_algorithm_continues_from_the_players_cut():
    match = Match.of("cut", SQUARE, Settings(k=0, adversary="oblivious"))
    result = match.continuation("local-search", {"side": "0100"}).solve(SQUARE)
    assert result.record.steps[0].side.tolist() == [False, True, False, False]
