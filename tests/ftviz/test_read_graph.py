import io
import subprocess
import sys

import numpy as np
import pytest

import ftviz
import solvers

ROADS = "day,from,to,km\nMon,Zoë,b,2\nTue,b,c,3\n"


def test_names_weights_positions_and_notices(tmp_path):
    file = tmp_path / "graph"
    file.write_text('digraph { a [pos="1,-2"]; b [pos="3,-4"]; a -> b [weight=2, km=7] }')
    graph = ftviz.read_graph(file)
    assert dict(graph.nodes(data=True)) == {"a": {"x": 1, "y": 2}, "b": {"x": 3, "y": 4}}
    assert list(graph.edges(data=True)) == [("a", "b", {"weight": 2})]
    assert graph.graph["format"] == "dot" and "direction" in graph.graph["notices"][0]
    assert ftviz.read_graph(str(file), weight="km")["b"]["a"] == {"weight": 7, "km": 7}
    assert ftviz.read_graph(file, weight=None)["a"]["b"] == {}
    assert solvers.solve(graph, k=0, algorithm="exact").value == 2


def test_bad_paths_and_options_are_input_errors(tmp_path):
    for path in (tmp_path, tmp_path / "missing"):
        with pytest.raises(solvers.InputError, match="Cannot read"):
            ftviz.read_graph(path)
    (tmp_path / "graph").write_text("a b")
    with pytest.raises(solvers.InputError, match="“gset”"):
        ftviz.read_graph(tmp_path / "graph", format="rudy")


def test_an_open_file_is_read_and_left_open(tmp_path):
    (file := tmp_path / "roads.csv").write_text(ROADS, "cp1252")
    with file.open(encoding="cp1252") as text, file.open("rb") as binary:
        for stream in (text, binary, io.StringIO(ROADS)):
            assert list(ftviz.read_graph(stream, encoding="cp1252")) == ["Zoë", "b", "c"]
            with pytest.raises(solvers.InputError, match="seek"):
                ftviz.read_graph(stream)
    with file.open(encoding="utf-8") as text, pytest.raises(solvers.InputError, match="binary"):
        ftviz.read_graph(text)
    with pytest.raises(solvers.InputError, match="open for reading"):
        ftviz.read_graph(text)


@pytest.mark.parametrize("weight", ["km", "KM", 4, "4", np.int64(4)])
def test_solve_finds_the_weights_under_the_name_that_was_read(weight):
    graph = ftviz.read_graph(io.StringIO(ROADS), weight=weight, ends=(2, 3))
    for name in ("weight", "KM" if weight == "KM" else "km"):
        assert solvers.solve(graph, k=0, algorithm="exact", weight=name).value == 5


def test_a_second_file_gives_the_vertices():
    graph = ftviz.read_graph(io.StringIO("1 2\n"), vertices=io.StringIO("id,name\n1,a\n2,b\n3,c\n"))
    assert (list(graph), list(graph.edges)) == (["a", "b", "c"], [("a", "b")])


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ({"path": b"a b\n"}, "BytesIO"),
        ({"path": "a b\nb c\n"}, "StringIO"),
        ({"path": "a\0b"}, "Cannot read"),
        ({"path": [("a", "b")]}, "solvers.solve"),
        ({"vertices": 3}, "path or an open file"),
        ({"weight": 0}, "from 1"),
        ({"weight": True}, "or None"),
        ({"weight": 2}, "holds an end"),
        ({"weight": 5}, "“km”"),
        ({"ends": (0, 1)}, "from 1"),
        ({"ends": "ab"}, "two columns"),
        ({"ends": (1, 2, 3)}, "two columns"),
        ({"ends": (2, "from")}, "different columns"),
        ({"header": 2}, "True"),
        ({"graph": 1.5}, "a number"),
        ({"member": []}, "a number"),
        ({"encoding": 8}, "cp1250"),
        ({"format": ["csv"]}, "“csv”"),
        ({"repeats": sum}, "“sum”"),
        ({"decimal": np.zeros(2)}, "“,”"),
        ({"ids": "yes"}, "True"),
    ],
)
def test_a_bad_argument_gets_advice(arguments, advice):
    with pytest.raises(solvers.InputError, match=advice):
        ftviz.read_graph(**{"path": io.StringIO(ROADS)} | arguments)


def test_importing_and_reading_stay_light(tmp_path):
    (tmp_path / "graph").write_text("a b")
    script = (
        "import sys, ftviz; assert 'numpy' not in sys.modules; ftviz.read_graph(sys.argv[1]);"
        "assert not {'streamlit', 'numba', 'pandas', 'openpyxl', 'cvxpy'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script, tmp_path / "graph"], check=True)


@pytest.mark.parametrize(("header", "edges"), [(0, 2), (1, 1)])
def test_a_number_for_header_keeps_its_released_meaning_with_a_warning(header, edges):
    with pytest.warns(solvers.InputWarning, match="not as a row's number"):
        graph = ftviz.read_graph(io.StringIO("a,b\nb,c\n"), header=header)
    assert graph.number_of_edges() == edges
