import copy
import json
from pathlib import Path

import networkx as nx
import pytest

import solvers
from ftviz import read_graph
from ftviz.cli.main import main
from ftviz.results.writing import result_to_json
from solvers.catalogue import CATALOGUE
from tests.solvers.oblivious_support import StopAfter

DATA = Path(__file__).parents[2] / "data"
GRAPH = DATA / "result_format_1.graph.txt"
STORED = json.loads((DATA / "result_format_1.json").read_text())


@pytest.fixture
def verify(tmp_path, capsys):
    def run(stored, graph=GRAPH):
        path = tmp_path / "result.json"
        path.write_bytes(stored if isinstance(stored, bytes) else json.dumps(stored).encode())
        status = main(["verify", str(path), str(graph)])
        return status, "".join(capsys.readouterr())

    return run


def changed(path, change):
    stored = copy.deepcopy(STORED)
    *parents, last = (int(key) if key.isdigit() else key for key in path.split("/"))
    holder = stored
    for key in parents:
        holder = holder[key]
    holder[last] = change(holder[last]) if callable(change) else change
    return stored


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_stored_result_of_format_1_verifies(verify, encoding):
    status, printed = verify(json.dumps(STORED).encode(encoding))
    assert status == 0
    assert "follows from the root bound" in printed


@pytest.mark.parametrize("polls", [0, 10**9], ids=["cancelled", "finished"])
@pytest.mark.parametrize(
    ("algorithm", "adversary"),
    [(name, adversary) for name, entry in CATALOGUE.items() for adversary in entry.adversaries],
)
def test_every_algorithm_verifies(verify, tmp_path, algorithm, adversary, polls):
    graph = tmp_path / "house.txt"
    nx.write_edgelist(nx.house_graph(), graph, data=False)
    result = solvers.solve(read_graph(graph), 1, adversary, algorithm, stop=StopAfter(polls))
    status, printed = verify(result_to_json(result), graph)
    assert status == 0, printed


def test_a_proof_by_search_is_said_not_to_be_replayed(verify):
    status, printed = verify(result_to_json(solvers.solve(read_graph(GRAPH), 2, algorithm="exact")))
    assert status == 0
    assert "which is not replayed" in printed
    assert "claimed by that proof, and not checked" in printed


def test_ignored_weights_are_ignored_again(verify, capsys):
    main(["solve", str(GRAPH), "--algorithm", "exact", "--ignore-weights", "--json"])
    status, printed = verify(json.loads(capsys.readouterr().out))
    assert status == 0
    assert "weights ignored" in printed


@pytest.mark.parametrize(
    ("path", "change", "message"),
    [
        ("value", lambda value: value + 1e-6, "value after"),
        ("cut_weight", lambda weight: weight + 1, "cut weight"),
        ("cuts/0/side", lambda side: side[1:], "cut weight"),
        ("cuts/0/side", lambda side: [*side, "nobody"], "not a vertex"),
        ("cuts/0/probability", lambda probability: probability / 2, "add up to"),
        ("cuts/0/probability", -0.5, "above 0"),
        ("cuts", [], "add up to"),
        ("failure_set", lambda names: names[:1] * 2, "twice"),
        ("failure_set", ["g", "h"], "value after"),
        ("k", 1, "size of the failure set"),
        ("adversary", "adaptive", "is not adaptive"),
        ("optimal", True, "called optimal"),
        ("upper_bound", lambda bound: bound - 0.001, "certificate gives"),
        ("upper_bound", lambda bound: bound + 0.001, "certificate gives"),
        ("upper_bound", 1, "below the value"),
        ("certificate/bound", lambda bound: bound - 0.001, "certificate's data"),
        ("certificate/y/a", lambda y: y - 0.5, "negative eigenvalue"),
        ("certificate/y/a", lambda y: y + 0.5, "certificate's data"),
        ("certificate/y", {}, "one number a vertex"),
        ("certificate/y", None, "no y"),
        ("certificate/failures/0/set", ["a", "b", "c"], "more than k"),
        ("certificate/failures/0/probability", lambda probability: probability / 2, "add up to"),
        ("weights_ignored", True, "other names, edges or weights"),
        ("edges", 3, "3 edges"),
    ],
)
def test_a_tampered_result_is_rejected(verify, path, change, message):
    status, printed = verify(changed(path, change))
    assert status == 1
    assert message in printed


@pytest.mark.parametrize(
    ("forgery", "message"),
    [
        ({}, "certificate gives"),
        ({"bound_rests_on": "search"}, "does no exact search"),
        ({"weight_unit": 1000}, "multiple of"),
    ],
)
def test_a_heuristic_cannot_be_passed_off_as_optimal(verify, forgery, message):
    stored = result_to_json(solvers.solve(read_graph(GRAPH), 2, algorithm="goemans-williamson"))
    status, printed = verify(stored | {"upper_bound": stored["value"], "optimal": True} | forgery)
    assert status == 1
    assert message in printed


def test_a_result_for_other_weights_is_rejected(verify, tmp_path):
    other = tmp_path / "other.txt"
    other.write_text(GRAPH.read_text().replace("a b 2", "a b 3"))
    assert verify(STORED, other)[0] == 1


@pytest.mark.parametrize(
    "text", [b"", b"[]", b"\xff\x00\x01", b"[" * 100_000, b'{"format": 2}', b'{"k": 1, "k": 2}']
)
def test_what_is_not_a_result_gets_one_message(verify, text):
    status, printed = verify(text)
    assert (status, printed.count("\n")) == (2, 1)


@pytest.mark.parametrize("junk", [None, "x", [[]], {"a": 1}, float("nan"), 10**400])
def test_no_malformed_field_passes_or_crashes(verify, junk):
    unchecked = {"details", "seconds", "stopped", "guarantee", "seed", "epsilon", "weight_unit"}
    inner = ["cuts/0", "cuts/0/side", "cuts/0/probability", "certificate/y/a"]
    inner += [f"certificate/{key}" for key in STORED["certificate"]]
    for path in [*sorted(STORED.keys() - unchecked), *inner]:
        assert verify(changed(path, junk))[0] in (1, 2), path
