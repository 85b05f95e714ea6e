import csv
import json

import networkx as nx
import pytest
from PIL import Image

import ftviz
from ftviz.cli.main import main
from ftviz.export import catalogue
from tests import brute_force


@pytest.fixture
def export(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "graph.csv").write_text("source,target\n=1+1,a\n=1+1,b\n=1+1,c\na,b\nb,c\nc,d\n")
    return lambda *words: main(["export", "graph.csv", *words])


def test_one_run_writes_every_format(export, tmp_path):
    names = [f"out{each.extension}" for each in catalogue.EXPORTS.values()]
    assert export(*(word for name in names for word in ("-o", name))) == 0
    for ending, start in {
        "svg": b"<?xml",
        "pdf": b"%PDF",
        "tex": b"% Made",
        "html": b"<!doctype html",
    }.items():
        assert (tmp_path / f"out.{ending}").read_bytes().lower().startswith(start.lower())
    assert [Image.open(f"out.{ending}").format for ending in ("png", "gif")] == ["PNG", "GIF"]
    graph = ftviz.read_graph("graph.csv")
    value = json.loads((tmp_path / "out.result.json").read_text())["value"]
    assert value == brute_force.adaptive_optimum(graph, 1)
    marked = nx.read_graphml("out.graphml")
    side, failed = ({v for v in marked if marked.nodes[v][mark]} for mark in ("side", "failed"))
    assert brute_force.left_after(marked, side, failed) == value
    for ending in ("txt", "csv", "gml", "gexf", "dot", "json"):
        assert nx.utils.edges_equal(ftviz.read_graph(f"out.{ending}").edges, graph.edges)


@pytest.mark.parametrize("algorithm", ["auto", "stabilize"])
def test_the_step_table_holds_no_formula(export, tmp_path, algorithm):
    assert export("--algorithm", algorithm, "-o", "out.steps.csv") == 0
    rows = csv.reader((tmp_path / "out.steps.csv").read_text("utf-8-sig").splitlines())
    cells = [cell for row in rows for cell in row]
    assert "'=1+1" in cells
    assert not any(cell.startswith("=") for cell in cells)


def test_step_theme_and_slide_choose_the_picture(export, tmp_path):
    assert export("-o", "out.SVG", "--step", "2", "--theme", "dark", "--slide") == 0
    picture = (tmp_path / "out.SVG").read_text("utf-8")
    assert "Step 2 of" in picture
    assert 'fill="#0e1117"' in picture


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["-o", "out.docx"], ".html .pdf .gif for the walkthrough"),
        (["-o", "missing/out.svg"], "there is no folder missing"),
        (["-o", "graph.csv"], "is being read"),
        (["-o", "out.svg", "--step", "99"], "There is no step 99"),
        (["-o", "out.svg", "--step", "0"], "There is no step 0"),
        (["-o", "out.gif", "--step", "1"], "--step is for pictures of one step"),
        (["-o", "out.svg", "-o", "out.tex"], "LaTeX may run out of memory"),
    ],
)
def test_a_bad_request_names_its_cause_and_writes_nothing(
    export, tmp_path, capsys, monkeypatch, words, cause
):
    monkeypatch.setattr(catalogue, "MAX_TIKZ_PARTS", 5)
    assert export(*words) == 2
    assert cause in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["graph.csv"]


def test_an_exported_result_verifies_even_with_the_weights_ignored(export, tmp_path):
    (tmp_path / "graph.csv").write_text("source,target,weight\na,b,5\nb,c,2\nc,d,3\nd,a,7\n")
    assert export("--ignore-weights", "-o", "out.result.json") == 0
    assert main(["verify", "out.result.json", "graph.csv"]) == 0
