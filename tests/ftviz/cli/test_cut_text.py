"""The forms of `--cut` and `--cut-file`."""

import json
from pathlib import Path

import pytest

from ftviz.cli.main import main


@pytest.fixture
def evaluate(tmp_path, monkeypatch, capsys):
    """The cut weight on a path with weights 1, 2 and 4, or the error."""
    monkeypatch.chdir(tmp_path)

    def run(names, *words):
        rows = [f"{names[at]},{names[at + 1]},{2**at}" for at in range(3)]
        Path("path.csv").write_text("\n".join(["source,target,weight", *rows]))
        status = main(["evaluate", "path.csv", "--json", *words])
        output = capsys.readouterr()
        return output.err if status else (json.loads(output.out)["cut_weight"], output.err)

    return run


@pytest.mark.parametrize("names", ["abcd", "0123", "1234"])
@pytest.mark.parametrize(
    "text",
    [
        *("0,0,1,0", "0 0 1 0", "0\n0\n1\n0\n", "0010", "[0 0 1 0]", "-1,-1,+1,-1"),
        *("[False, False, True, False]", "-1.000e+00\n-1.000e+00\n1.000e+00\n-1.000e+00\n"),
        *("D=0,C=1,B=0,A=0", "D: -1\nC: 1\nB: -1\nA: -1", "D 0\nC 1\nB 0\nA 0"),
        *("D,0\nC,1\nB,0\nA,0", ",0\nD,0\nC,1\nB,0\nA,0", "node,part\nD,0\nC,1\nB,0\nA,0"),
        *('{"D": false, "C": true, "B": false, "A": false}', '["C"]', "C,C"),
    ],
)
def test_every_form_gives_the_same_cut(evaluate, names, text):
    text = text.translate(str.maketrans("ABCD", names))
    Path("cut").write_text(text)
    assert evaluate(names, "--cut", text)[0] == evaluate(names, "--cut-file", "cut")[0] == 2 + 4


def test_distinct_names_are_names(evaluate):
    assert evaluate("0123", "--cut", "0,1")[0] == 2
    assert evaluate("0123", "--cut", "2,1\n3,0")[0] == 0
    assert evaluate(["0010", "a=1", "c", "d"], "--cut", "0010")[0] == 1
    assert evaluate(["0010", "a=1", "c", "d"], "--cut", "a=1")[0] == 1 + 2


def test_the_table_of_a_cut_reads_back(evaluate):
    names = ["=a", "b", "-1", "side"]
    evaluate(names, "--cut", "-1", "--table", "table.csv")
    assert evaluate(names, "--cut-file", "table.csv")[0] == 2 + 4


def test_a_vector_for_vertices_out_of_order_gets_a_note(evaluate):
    weight, notes = evaluate("2013", "--cut", "1,0,0,0")
    assert weight == 1
    assert "Note: The sides are taken in the graph's order" in notes


@pytest.mark.parametrize(
    ("names", "text", "cause"),
    [
        ("abcd", "0 1 0", "3 sides for 4 vertices"),
        ("abcd", "01010", "5 sides for 4 vertices"),
        ("0123", "0,1,0", "3 sides, but the graph has 4"),
        ("abcd", "a=1,b=0", "no side for 'c', 'd'"),
        ("0123", "0,1\n1,0\n2,1", "no side for '3'"),
        ("abcd", "a=1,a=0,b=1,c=0,d=0", "'a' a side 2 times"),
        ("abcd", '{"a": 1, "b": 2, "c": 1, "d": 2}', "Sides are 0 and 1"),
        ("abcd", "zed,1", "no vertex 'zed'"),
    ],
)
def test_a_bad_cut_is_refused(evaluate, names, text, cause):
    assert cause in evaluate(names, "--cut", text)
