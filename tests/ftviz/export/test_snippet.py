from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from ftviz.export.snippet import GRAPH_FILE, needs_graph_file, python_snippet
from ftviz.formats.writing import write_graph
from ftviz.graphs.document import Document, Settings
from solvers.core.graph import ArrayGraph
from tests.ftviz.walkthrough.support import AWKWARD_NAMES, awkward_wheel


def as_from_a_file(graph, weighted=False):
    """Edges in no particular order or direction, as people's files have them."""
    arrays, rng = Document.from_networkx(graph, "").graph, np.random.default_rng(1)
    order = rng.permutation(arrays.m)
    weights = rng.integers(1, 9, arrays.m) / 10 if weighted else arrays.weights
    edges = arrays.heads[order], arrays.tails[order], weights
    return Document(ArrayGraph.from_edges(arrays.labels, *edges), "")


def run(snippet):
    names = {}
    exec(snippet, names)
    return names["result"]


@pytest.mark.parametrize(
    ("graph", "weighted", "settings"),
    [
        (awkward_wheel(), True, Settings(2)),
        (nx.petersen_graph(), False, Settings(2, "oblivious", "sdp-rounding")),
        (awkward_wheel(), True, Settings(1, "oblivious")),
        (awkward_wheel(), False, Settings(1, "oblivious", "sdp-rounding", seed=4)),
        (awkward_wheel(), False, Settings(algorithm="heavy-vertices", epsilon=0.3)),
        (
            awkward_wheel(),
            True,
            Settings(algorithm="stabilize", ignore_weights=True, start=tuple(AWKWARD_NAMES[1:3])),
        ),
        (nx.gnm_random_graph(30, 70, seed=1), True, Settings(1, "oblivious", "sdp-rounding")),
        (nx.gnm_random_graph(150, 300, seed=1), True, Settings(algorithm="goemans-williamson")),
    ],
)
def test_the_snippet_reproduces_the_result(graph, weighted, settings, tmp_path, monkeypatch):
    document = as_from_a_file(graph, weighted)
    result = settings.solve(document)
    monkeypatch.chdir(tmp_path)
    if needs_graph_file(document):
        (tmp_path / GRAPH_FILE).write_bytes(write_graph(document, "json"))
    again = run(python_snippet(document, settings, result))
    assert (again.value, again.upper_bound) == (result.value, result.upper_bound)
    assert again.cuts == result.cuts
    assert again.failure_set == result.failure_set


def test_a_run_that_was_cut_short_gets_a_time_limit_and_no_promise():
    document, settings = as_from_a_file(awkward_wheel()), Settings(algorithm="exact")
    result = replace(settings.solve(document), stopped="cancelled", seconds=2.5)
    snippet = python_snippet(document, settings, result)
    assert "time_limit=2.5" in snippet
    assert "was cancelled" in snippet
    assert "Prints" not in snippet
    assert run(snippet).algorithm == "exact"
