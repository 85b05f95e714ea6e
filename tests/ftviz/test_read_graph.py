import subprocess
import sys

import pytest

import ftviz
import solvers


def test_names_weights_positions_and_notices(tmp_path):
    file = tmp_path / "graph"
    file.write_text('digraph { a [pos="1,-2"]; b [pos="3,-4"]; a -> b [weight=2, km=7] }')
    graph = ftviz.read_graph(file)
    assert dict(graph.nodes(data=True)) == {"a": {"x": 1, "y": 2}, "b": {"x": 3, "y": 4}}
    assert list(graph.edges(data=True)) == [("a", "b", {"weight": 2})]
    assert graph.graph["format"] == "dot" and "direction" in graph.graph["notices"][0]
    assert ftviz.read_graph(str(file), weight="km")["b"]["a"] == {"weight": 7}
    assert ftviz.read_graph(file, weight=None)["a"]["b"] == {}
    assert solvers.solve(graph, k=0, algorithm="exact").value == 2


def test_bad_paths_and_options_are_input_errors(tmp_path):
    for path in (tmp_path, tmp_path / "missing"):
        with pytest.raises(solvers.InputError, match="Cannot read"):
            ftviz.read_graph(path)
    (tmp_path / "graph").write_text("a b")
    with pytest.raises(solvers.InputError, match="“gset”"):
        ftviz.read_graph(tmp_path / "graph", format="rudy")


def test_importing_and_reading_stay_light(tmp_path):
    (tmp_path / "graph").write_text("a b")
    script = (
        "import sys, ftviz; assert 'numpy' not in sys.modules; ftviz.read_graph(sys.argv[1]);"
        "assert not {'streamlit', 'numba', 'pandas', 'openpyxl', 'cvxpy'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script, tmp_path / "graph"], check=True)
