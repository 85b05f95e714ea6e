import json
import random
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ftviz.graphs.document import Document, Settings
from ftviz.workspace import Workspace, file, read_workspace, write_workspace
from solvers import InputError
from tests.strategies import graphs

FIXTURE = (Path(__file__).parent / "version_1.json").read_bytes()


def assert_is_the_fixture(workspace):
    document = workspace.document
    assert (document.title, document.note) == ("A **kite**", "With one vertex on its own.")
    assert document.names == ["Zoë", "</script>", "007", "=1+1", "alone"]
    assert document.graph.edge_list() == [(0, 2, 1), (0, 1, 0.1), (2, 1, 1e-200), (2, 3, 3)]
    assert document.positions.tolist() == [
        [0, 0],
        [10000, 0],
        [5000, 4000],
        [5000, 8000],
        [0, 8000],
    ]
    assert workspace.settings == Settings(
        2, "adaptive", "anneal", 2.5, 7, 0.25, True, ("007", "Zoë")
    )
    assert workspace.step == 3


def changed(path, value):
    stored = json.loads(FIXTURE)
    *parents, last = [int(key) if key.isdigit() else key for key in path.split(".")]
    holder = stored
    for key in parents:
        holder = holder[key]
    holder[last] = value
    return json.dumps(stored).encode()


def test_version_1_still_opens():
    assert_is_the_fixture(read_workspace(FIXTURE))


def test_what_is_written_today_is_version_1():
    assert json.loads(write_workspace(read_workspace(FIXTURE))) == json.loads(FIXTURE)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_again_by_a_windows_editor_opens(encoding):
    assert_is_the_fixture(read_workspace(FIXTURE.decode().replace("\n", "\r\n").encode(encoding)))


def test_only_the_graph_is_required():
    graph = {"vertices": ["a", "b"], "tails": [0], "heads": [1]}
    stored = {"format": "ftviz-workspace", "version": 1, "graph": graph}
    workspace = read_workspace(json.dumps(stored).encode())
    assert workspace.document.graph.edge_list() == [(0, 1, 1)]
    assert (workspace.settings.k, workspace.step, workspace.document.positions) == (1, None, None)


@given(graphs(st.floats(1e-200, 1e200) | st.integers(1, 2**60), min_vertices=0), st.data())
def test_any_graph_comes_back_exactly(graph, data):
    n = len(graph)
    names = data.draw(st.lists(st.text(max_size=4), min_size=n, max_size=n, unique=True))
    document = Document.from_networkx(nx.relabel_nodes(graph, dict(enumerate(names))), "Title")
    opened = read_workspace(write_workspace(Workspace(document)))
    assert opened.document.fingerprint == document.fingerprint


@pytest.mark.parametrize(
    ("path", "value", "cause"),
    [
        ("format", "other", "not an ftviz workspace"),
        ("version", 2, "newer ftviz"),
        ("version", True, "version must be a whole number"),
        ("step", -1, "step must be a whole number"),
        ("graph", [], "graph must be an object"),
        ("graph.weight", [], "unknown field 'weight'"),
        ("graph.title", 5, "title must be text"),
        ("graph.vertices.0", 1, "name must be text"),
        ("graph.vertices.0", "\ud800", "half of a Unicode character"),
        ("graph.vertices.1", "007", "Two vertices have the name '007'"),
        ("graph.tails.1", 5, "Edge 2 ends at vertex number 5"),
        ("graph.tails.1", -1, "Edge 2 ends at vertex number -1"),
        ("graph.tails.1", 0.5, "Edge 2 ends at vertex number 0.5"),
        ("graph.tails.1", 1, "Edge 2.*is a loop"),
        ("graph.heads.2", 0, "Edge 3, from '007' to 'Zoë', is listed twice"),
        ("graph.heads", [1], "must have 4 entries, not 1"),
        ("graph.weights.0", -1, "Edge 1.*above 0"),
        ("graph.weights.0", "1", "numbers only, not '1'"),
        ("graph.weights.0", float("nan"), "finite"),
        ("graph.weights.0", 10**400, "finite"),
        ("graph.weights", [1e308] * 4, "add up to over"),
        ("graph.x.0", 1e300, "Positions must lie within"),
        ("graph.y", None, "'y' must be a list"),
        ("settings.k", 1.5, "k must be a whole number"),
        ("settings.adversary", "kind", "'adaptive' or 'oblivious'"),
        ("settings.algorithm", "os.system", "Unknown algorithm"),
        ("settings.time_limit", 0, "above 0"),
        ("settings.time_limit", True, "must be a number"),
        ("settings.seed", 2**53, "seed must be a whole number"),
        ("settings.epsilon", 1, "below 1"),
        ("settings.ignore_weights", "no", "true or false"),
        ("settings.start", ["nobody"], "'nobody', which is not a vertex"),
        ("settings.start", ["007", "007"], "twice"),
    ],
)
def test_an_error_names_its_cause(path, value, cause):
    with pytest.raises(InputError, match=cause):
        read_workspace(changed(path, value))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (FIXTURE[:100], "cut short.*line 6"),
        (b"a b\nb c\n", "not a workspace"),
        (b"\x89PNG\xff", "not Unicode"),
        (b"[" * 100_000, "nested too deeply"),
        (b"[" * 3_000_000, "the limit"),
        (b"1" * 5000, "too many digits"),
        (b'{"version": 1, "version": 2}', "given twice"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_content_is_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        read_workspace(content)


def test_an_oversized_file_is_refused(monkeypatch):
    monkeypatch.setattr(file, "MAX_BYTES", len(FIXTURE) - 1)
    with pytest.raises(InputError, match="may be up to"):
        read_workspace(FIXTURE)


def paths(value, prefix=""):
    keys = value if isinstance(value, dict) else range(len(value))
    for key in keys:
        yield f"{prefix}{key}"
        if isinstance(value[key], dict | list):
            yield from paths(value[key], f"{prefix}{key}.")


def opens(content):
    """Whatever opens is fit to solve with and to save again."""
    try:
        workspace = read_workspace(content)
    except InputError:
        return False
    workspace.settings.problem(workspace.document)
    assert read_workspace(write_workspace(workspace)).settings == workspace.settings
    return True


def test_any_value_in_any_place_opens_or_raises_our_error():
    wrong_values = [
        None,
        True,
        -1,
        0,
        2,
        0.5,
        10**400,
        float("inf"),
        "",
        "007",
        [],
        [[]],
        {},
        {"a": 1},
    ]
    outcomes = {opens(changed(p, v)) for p in paths(json.loads(FIXTURE)) for v in wrong_values}
    assert outcomes == {True, False}


def test_damaged_bytes_open_or_raise_our_error():
    rng = random.Random(1)
    outcomes = set()
    for _ in range(1500):
        content = bytearray(FIXTURE)
        at = rng.randrange(len(content))
        content[at : at + rng.randrange(4)] = rng.choices(b'0159-e.,:"[]{}\\\x00\xff', k=2)
        outcomes.add(opens(bytes(content)))
    assert outcomes == {True, False}


def test_the_manuals_example_opens():
    manual = (Path(__file__).parents[3] / "docs/sharing.md").read_text(encoding="utf-8")
    example = manual.split("```json")[1].split("```")[0]
    workspace = read_workspace(example.encode())
    assert workspace.document.graph.edge_list() == [(0, 1, 1), (0, 2, 1), (1, 2, 2.5)]
