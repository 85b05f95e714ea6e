import json

import pandas as pd
import pytest

from ftviz.cli.main import main

EDGES = "from,to,weight\nhub,a,2\nhub,=b,3\na,=b,1\nhub,c,0.5\n"


@pytest.fixture
def graph(tmp_path):
    (path := tmp_path / "graph.csv").write_text(EDGES)
    return path


def test_evaluate_writes_a_row_for_each_vertex(graph):
    table = graph.with_name("table.csv")
    assert main(["evaluate", str(graph), "--cut", "hub", "--table", str(table)]) == 0
    assert table.read_text(encoding="utf-8-sig").split() == [
        "name,side,degree,loss,failed,critical",
        "hub,1,5.5,5.5,True,True",
        "a,0,3,2,False,False",
        "'=b,0,4,3,False,False",
        "c,0,0.5,0.5,False,False",
    ]


@pytest.mark.parametrize("adversary", ["adaptive", "oblivious"])
def test_solve_writes_the_table_beside_its_json(graph, capsys, adversary):
    path = graph.with_name("table.csv")
    assert (
        main(["solve", str(graph), "--adversary", adversary, "--json", "--table", str(path)]) == 0
    )
    result, table = json.loads(capsys.readouterr().out), pd.read_csv(path)
    assert table["loss"].sum() == pytest.approx(2 * result["cut_weight"])
    assert table["loss"][table["failed"]].sum() == pytest.approx(
        result["cut_weight"] - result["value"]
    )


@pytest.mark.parametrize(
    ("name", "words"), [("graph.csv", "being read"), ("no/t.csv", "no folder")]
)
def test_a_bad_place_for_the_table_is_refused_before_solving(graph, capsys, name, words):
    assert main(["solve", str(graph), "--table", str(graph.parent / name)]) == 2
    printed = capsys.readouterr()
    assert (words in printed.err, printed.out, graph.read_text()) == (True, "", EDGES)
