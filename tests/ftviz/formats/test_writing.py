import csv
import io
import json
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from ftviz.formats.edge_list import edge_text, parse_edge_text
from ftviz.formats.model import FormatError
from ftviz.formats.result_attributes import ResultAttributes, result_attributes
from ftviz.formats.spreadsheet import safe_csv
from ftviz.formats.writing import WRITERS, write_graph
from ftviz.graphs.document import Document, Settings
from solvers import InputError
from solvers.core.graph import ArrayGraph
from tests.ftviz.formats.helpers import graph, read, shape

AWKWARD = [
    *("=1+1", "@x", "-1", "+", "'=2", "''", '"', 'a"b', '""', "a,b", "a;b", "a\tb", "a\nb", "a\rb"),
    *(" a", "a ", " ", "a  b", "#1", "% x", "a # b", "\\", "a\\n", "\\N", "&amp;", "<b>", "]", "{"),
    *("NA", "007", "7", "7.0", "Source", "Target", "graph", "--", "//", "#N/A", "Zoë", "Zoe\u0308"),
    *(
        "\u0338",
        "東京",
        "😀",
        "a\xa0b",
        "\ufeff",
        "\u2028",
        "</script>",
        "vertex 0",
        "2 # x",
        "a|b",
    ),
]
NAMES = st.sampled_from(AWKWARD) | st.text(
    st.characters(exclude_categories=["Cs", "Cc", "Cn"]), min_size=1, max_size=5
)


@st.composite
def documents(draw):
    names = draw(st.lists(NAMES, min_size=1, max_size=6, unique=True))
    pairs = [pair for pair in combinations(range(len(names)), 2) if draw(st.booleans())]
    weight = draw(st.sampled_from([st.just(1), st.floats(1e-200, 1e200), st.just(1.234)]))
    ends = np.array(pairs).reshape(-1, 2).T
    return Document(ArrayGraph.from_edges(names, *ends, [draw(weight) for _ in pairs]), "title")


def path(names, positions=None):
    steps = np.arange(len(names) - 1)
    return Document(ArrayGraph.from_edges(names, steps, steps + 1, steps + 1), "title", positions)


@pytest.mark.parametrize("kind", WRITERS)
@given(documents(), st.booleans())
@example(path(AWKWARD), True)
@example(path(["Source", "Target", "x"]), False)
@example(path(["3", "2", "1"]), False)
def test_what_is_written_reads_back(kind, document, marked):
    attributes = (
        ResultAttributes(side=document.names[::2], failed=document.names[:1]) if marked else None
    )
    reading = read(write_graph(document, kind, attributes))
    assert (reading.format, shape(reading)) == (kind, shape(document))


@pytest.mark.parametrize("kind", ["graphml", "gml", "gexf", "dot", "json"])
def test_order_and_positions_read_back(kind):
    document = path(["z", "a", "m"], np.array([[0, 1e-9], [2.5, -3], [1e20, 4]]))
    reading = read(write_graph(document, kind))
    assert reading.document.fingerprint == document.fingerprint and not reading.notices
    assert reading.document.positions.tolist() == document.positions.tolist()


@pytest.mark.parametrize(
    ("kind", "load"),
    [
        ("graphml", nx.read_graphml),
        ("gml", nx.read_gml),
        ("gexf", nx.read_gexf),
        ("json", lambda file: nx.node_link_graph(json.load(file), edges="edges")),
    ],
)
def test_networkx_finds_the_result_attributes(kind, load):
    document = Document(ArrayGraph.from_edges("aé<", [0, 1], [1, 2], [1e-9, 2]), "title")
    attributes = ResultAttributes(
        side={"é"}, failed={"a"}, critical={"a", "<"}, heavy=(), crossing=[0.5, 1.0]
    )
    loaded = load(io.BytesIO(write_graph(document, kind, attributes)))
    found = [
        [loaded.nodes[v][key] for v in "aé<"] for key in ("side", "failed", "critical", "heavy")
    ]
    assert found == [[0, 1, 0], [1, 0, 0], [1, 0, 1], [0, 0, 0]]
    assert (loaded["a"]["é"]["weight"], loaded["a"]["é"]["crossing"]) == (1e-9, 0.5)


def test_csv_and_dot_carry_the_attributes_of_a_result():
    star = read("hub a\nhub b\nhub c\na b\n").document
    attributes = result_attributes(result := Settings(k=1, algorithm="exact").solve(star))
    assert (
        attributes.failed == result.failure_set <= attributes.critical
        and attributes.side == result.cuts[0][0]
    )
    for row in csv.DictReader(
        write_graph(star, "csv", attributes).decode("utf-8-sig").splitlines()
    ):
        assert int(row["source_side"]) == (row["Source"] in attributes.side)
        assert int(row["target_failed"]) == (row["Target"] in attributes.failed)
    assert write_graph(star, "dot", attributes).count(b'failed="true"') == 1


def test_a_name_that_xml_cannot_hold_is_refused():
    with pytest.raises(InputError, match="save as JSON"):
        write_graph(path(["a\x01", "b"]), "gexf")


def test_a_spreadsheet_is_given_no_formula():
    cells = ["=1+1", "+1", "-1", "@x", "\t=1", "\r=1", " =1", '"=1', "＝1"]
    header, row = csv.reader(
        io.StringIO(safe_csv(["=a"], [[*cells, -1.5, None]]).decode("utf-8-sig"))
    )
    assert header == ["'=a"] and row[-2:] == ["-1.5", ""]
    assert [cell[0] for cell in row[:-2]] == ["'"] * len(cells)


def test_version_1_of_our_edge_list():
    text = '# ftviz edge list 1\n3 2 1.5\n"a\\nb" "#" 2\nalone\n'
    assert shape(read(text)) == (
        {"3", "2", "a\nb", "#", "alone"},
        {frozenset("32"): 1.5, frozenset(("a\nb", "#")): 2},
    )


@given(documents())
def test_edge_text_reads_back(document):
    assert shape(parse_edge_text(edge_text(document))) == shape(document)


def test_edge_text_is_never_guessed_at():
    assert shape(parse_edge_text("3 2\n1 2 1\n1 3 1\n")) == graph("3-2 1-2 1-3")
    assert parse_edge_text("").document.graph.n == 0
    for text in ("a b\nb c d e", "a b\nb c x", 'a b\n"b c', "a b\nb, c"):
        with pytest.raises(FormatError, match="Line 2"):
            parse_edge_text(text)
