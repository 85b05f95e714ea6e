import csv
from pathlib import Path

import pytest

from ftviz.formats.model import FormatError
from ftviz.formats.reader import read_path
from tests.ftviz.formats.helpers import graph, has_notice, read, refusal, shape

AWKWARD = Path(__file__).parents[2] / "data" / "awkward"


@pytest.mark.parametrize(
    ("text", "expected", "notice"),
    [
        ("a b\nb a\na b\nb c\n", "a-b b-c", "collapsed"),
        ("a b 1\na b 1\nb b 7\nb c 0\n", "a-b c", "collapsed"),
        ("a b 2\nb a 2\nb c 3\nc b 3\n", "a-b:2 b-c:3", "each counts once"),
        ("a b 2\nb a 2\nb c 3\n", "a-b:4 b-c:3", "summed"),
        ("a b 2\na b 2\n", "a-b:4", "summed"),
        ("a b 2\nb a 3\n", "a-b:5", "summed"),
        ("a b\nc c\n", "a-b c", "1 loop (line 2)"),
        ("a b 2\nb c 0\n", "a-b:2 c", "zero-weight edge (line 2)"),
        ("digraph { a -> b }", "a-b", "direction was dropped"),
        ("Source,Target,Type\na,b,Directed\n", "a-b", "direction was dropped"),
        ("from,to,value,WEIGHT\na,b,2,3\n", "a-b:3", "not “value”"),
    ],
)
def test_each_change_comes_with_a_notice(text, expected, notice):
    reading = read(text)
    assert shape(reading) == graph(expected) and has_notice(reading, notice)


@pytest.mark.parametrize(
    ("rule", "weight"), [("sum", 12), ("max", 7), ("min", 2), ("mean", 4), ("first", 3)]
)
def test_the_user_chooses_how_repeats_combine(rule, weight):
    assert shape(read("a b 3\nb c 5\nb a 7\na b 2\n", repeats=rule)) == graph(f"a-b:{weight} b-c:5")


def test_repeats_can_be_counted_and_weights_ignored():
    assert shape(read("a b\nb a\n", repeats="sum")) == graph("a-b:2")
    assert shape(read("a b -3\nb a 7\n", weight=None)) == graph("a-b")


def test_order_is_the_files_own():
    document = read("z y\nb a\ny z\na z\n").document
    assert document.names == ["z", "y", "b", "a"]
    assert document.graph.edge_list() == [(0, 1, 1), (2, 3, 1), (3, 0, 1)]


def test_repeated_labels_do_not_merge_vertices():
    text = 'graph { 1 [label=x]; 2 [label=x]; 3 [label="x (1)"]; 1 -- 2 }'
    reading = read(text)
    assert reading.document.names == ["x (1) (1)", "x (2)", "x (1)"] and has_notice(
        reading, "share"
    )
    assert read(text, ids=True).document.names == ["1", "2", "3"]


def test_labels_that_are_categories_are_not_names():
    reading = read("graph {" + " ".join(f"{v} [label=c{v % 2}]" for v in range(12)) + "}")
    assert reading.document.names == [str(v) for v in range(12)] and has_notice(reading, "ids")


def test_vertices_without_a_position_go_below_the_others():
    reading = read('graph { a [pos="0,0"]; b [pos="8,-8"]; c }')
    assert reading.document.positions.tolist() == [[0, 0], [8, 8], [4, 9]]
    assert has_notice(reading, "1 vertex without a position")


def test_weights_may_be_tiny_or_huge_but_must_add_up():
    assert list(read("a b 1e-200\nb c 1e200\n").document.graph.weights) == [1e-200, 1e200]
    assert "Scale them down" in str(refusal("a b 1e308\na b 1e308\n"))


def test_a_refusal_still_tells_the_weight_columns():
    error = refusal("from,to,weight,km\na,b,-1,2\n")
    assert "failure could otherwise improve a cut" in str(error)
    assert (error.detected.format, error.detected.weights) == ("csv", ["weight", "km"])


@pytest.mark.parametrize(
    "row",
    list(csv.DictReader((AWKWARD / "expected.csv").read_text().splitlines())),
    ids=lambda row: row["file"],
)
def test_awkward_files(row):
    if row["refusal"]:
        with pytest.raises(FormatError, match="Line 4"):
            read_path(AWKWARD / row["file"])
    else:
        found = read_path(AWKWARD / row["file"]).document.graph
        expected = [float(row[key]) for key in ("vertices", "edges", "total_weight")]
        assert [found.n, found.m, found.total_weight] == expected
