"""A table of vertices beside the edges gives names, positions and isolated vertices."""

import gzip

import pytest

from tests.ftviz.formats.helpers import graph, has_notice, read, refusal, shape, workbook, zipped

EDGES = "source,target\n1,2\n2,3\n"
NAMED = graph("a-b b-c d")


@pytest.mark.parametrize(
    "table",
    [
        "Id,Label\n1,a\n2,b\n3,c\n4,d\n",
        '# index, name, _pos\n1,a,"array([0, 1])"\n2,b,\n3,c,\n4,d,\n',
        ",name,id\n0,a,1\n1,b,2\n2,c,3\n3,d,4\n",
        '"id" "name"\n"1" 1 "a"\n"2" 2 "b"\n"3" 3 "c"\n"4" 4 "d"\n',
        "People;\nname;number\nd;4.0\na;1.0\nb;2.0\nc;3.0\n",
        "4 d\n1 a\n2 b\n3 c\n",
    ],
)
def test_in_an_archive_or_as_a_second_file(table):
    archived = read(zipped({"x/nodes.csv": table, "x/edges.csv": EDGES}))
    assert shape(archived) == NAMED and has_notice(archived, "“nodes.csv”, with 1 isolated vertex")
    assert shape(read(EDGES, vertices=gzip.compress(table.encode("utf-16")))) == NAMED
    assert shape(read(EDGES, vertices=table.encode(), ids=True)) == graph("1-2 2-3 4")


def test_in_a_workbook_with_positions():
    people = [["id", "name", "x", "y"], *([v, name, v, 5] for v, name in enumerate("abcd", 1))]
    ties = [["who", "whom"], [1, 2], [2, 3]]
    both = read(workbook({"People": people, "Ties": ties}))
    for reading in (both, read(EDGES, vertices=workbook({"People": people}))):
        assert shape(reading) == NAMED
        assert reading.document.positions.tolist() == [[1, 5], [2, 5], [3, 5], [4, 5]]


def test_a_plain_list_of_names_adds_the_isolated_ones():
    assert shape(read(zipped({"edges": "a b\nb c\n", "vertices": "d\na\nb\nc\n"}))) == NAMED


def test_the_table_that_belongs_to_the_edges_is_used():
    files = {"2019-edges.csv": EDGES, "2020-edges.csv": EDGES}
    files |= {"2019-nodes.csv": "id\n1\n2\n3\n19\n", "2020-nodes.csv": "id\n1\n2\n3\n20\n"}
    assert shape(read(zipped(files), member=1)) == graph("1-2 2-3 19")
    assert shape(read(zipped(files), member=2)) == graph("1-2 2-3 20")


def test_under_another_name_it_must_have_every_vertex():
    stations = "station_id,name\n1,a\n2,b\n3,c\n4,d\n"
    assert shape(read(zipped({"stations.csv": stations, "routes.csv": EDGES}))) == NAMED
    others = zipped({"trains.csv": stations.replace("3,c", "5,c"), "routes.csv": EDGES})
    assert shape(read(others)) == graph("1-2 2-3")


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("id,name\n7,a\n8,b\n", "None of its columns"),
        ("id,name\n1,a\n1,b\n2,c\n3,d\n", "twice"),
        (EDGES, "lists edges"),
        ('id,name\n1,"a\n', "quotation mark"),
    ],
)
def test_a_table_that_does_not_fit_is_reported(table, cause):
    archived = read(zipped({"nodes.csv": table, "edges.csv": EDGES}))
    assert shape(archived) == graph("1-2 2-3") and has_notice(archived, cause)
    assert cause in str(refusal(EDGES, vertices=table.encode()))
