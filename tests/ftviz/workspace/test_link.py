import base64
import random
import re
import zlib
from dataclasses import replace
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

from ftviz.graphs.document import Document
from ftviz.workspace import LinkTooLongError, Workspace, from_token, to_token
from ftviz.workspace.link import MAX_TOKEN_LENGTH
from solvers import InputError
from tests.ftviz.workspace.test_file import assert_is_the_fixture

TOKEN = (Path(__file__).parent / "version_1.token").read_text().strip()


def placed(graph):
    document = Document.from_networkx(graph, "Title")
    return replace(document, positions=np.random.default_rng(0).normal(size=(len(graph), 2)))


def test_version_1_still_opens():
    assert_is_the_fixture(from_token(TOKEN))


@pytest.mark.parametrize("graph", [nx.les_miserables_graph(), nx.gnm_random_graph(300, 1000, 1)])
def test_a_link_keeps_the_graph_and_the_shape_of_the_drawing(graph):
    document = placed(graph)
    token = to_token(Workspace(document))
    assert re.fullmatch(r"[\w.-]+", token, re.ASCII)
    opened = from_token(token).document
    assert opened.fingerprint == document.fingerprint
    before, after = ((d.positions - d.positions.mean(axis=0)) for d in (document, opened))
    assert after / after.std() == pytest.approx(before / before.std(), abs=1e-3)


@pytest.mark.parametrize("vertices", [0, 1])
def test_a_drawing_without_extent_survives(vertices):
    assert (
        from_token(to_token(Workspace(placed(nx.empty_graph(vertices))))).document.graph.n
        == vertices
    )


@pytest.mark.parametrize(
    "document",
    [
        placed(nx.gnm_random_graph(1000, 3000, 1)),
        placed(nx.path_graph(40_000)),
        # Short when packed, but it would be refused on opening.
        replace(placed(nx.path_graph(2)), note="a" * 300_000),
    ],
)
def test_a_large_graph_is_pointed_to_the_file(document):
    with pytest.raises(LinkTooLongError, match="workspace file"):
        to_token(Workspace(document))


def test_a_token_that_unpacks_to_megabytes_is_refused():
    token = "1." + base64.urlsafe_b64encode(zlib.compress(b" " * 5_000_000)).decode()
    with pytest.raises(InputError, match="unpacks to more"):
        from_token(token)


@pytest.mark.parametrize(
    ("token", "cause"),
    [
        ("2.any other spelling", "newer ftviz"),
        ("1." + "A" * MAX_TOKEN_LENGTH, "longer than the limit"),
        (TOKEN + "AAAA", "damaged"),
        ("1.ëë", "damaged"),
        ("hello", "damaged"),
    ],
    ids=lambda value: value[:20],
)
def test_an_error_names_its_cause(token, cause):
    with pytest.raises(InputError, match=cause):
        from_token(token)


def test_a_link_cut_short_anywhere_is_noticed():
    for length in range(len(TOKEN)):
        with pytest.raises(InputError, match="cut short"):
            from_token(TOKEN[:length])


def test_a_mistyped_link_never_opens_as_another_graph():
    rng = random.Random(2)
    refused = 0
    for _ in range(1000):
        at = rng.randrange(len(TOKEN))
        try:
            workspace = from_token(TOKEN[:at] + rng.choice("Aaz09-_.=% é") + TOKEN[at + 1 :])
        except InputError:
            refused += 1
        else:
            assert_is_the_fixture(workspace)
    assert refused > 900
