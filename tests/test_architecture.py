"""Imports go one way, the public surface is deliberate, and the defaults are private."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import ftviz
import solvers
from ftviz.server import streamlit_options

ROOT = Path(__file__).parents[1]
SCREEN = ("streamlit", "ftviz.ui")
FORBIDDEN = {
    "solvers": ("ftviz", "sample_graphs", "streamlit", "plotly", "matplotlib"),
    "sample_graphs": ("ftviz", "solvers", "streamlit"),
    "ftviz/formats": (*SCREEN, "ftviz.walkthrough", "ftviz.canvas", "ftviz.cli"),
    "ftviz/walkthrough": (*SCREEN, "ftviz.canvas", "ftviz.export", "ftviz.cli"),
    "ftviz/canvas": ("ftviz.ui", "ftviz.cli"),
    "ftviz/cli": SCREEN,
    **{
        f"ftviz/{package}": (*SCREEN, "ftviz.cli")
        for package in ("compare", "editing", "export", "jobs", "lessons", "play", "workspace")
    },
}


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("folder", FORBIDDEN)
def test_imports_go_one_way(folder):
    paths = list((ROOT / folder).rglob("*.py"))
    assert paths
    assert [
        (path.name, name)
        for path in paths
        for name in imported_by(path)
        if name.startswith(FORBIDDEN[folder])
    ] == []


def test_the_released_names_are_all_there():
    assert set(solvers.__all__) == {
        *("solve", "evaluate", "Result", "Evaluation", "InputError", "NotApplicableError")
    }
    assert "read_graph" in ftviz.__all__


def test_the_first_page_waits_for_no_compiler():
    script = (
        "import sys; from streamlit.testing.v1 import AppTest; import ftviz.ui.jobs as jobs;"
        "jobs.start_workers_soon = lambda: None;"
        "page = AppTest.from_file(sys.argv[1], default_timeout=120).run();"
        "print(len(page.exception), sorted({'numba', 'cvxpy'} & set(sys.modules)))"
    )
    command = [sys.executable, "-c", script, ROOT / "app.py"]
    assert subprocess.check_output(command, text=True).strip() == "0 []"


def test_both_ways_of_starting_keep_to_this_computer():
    options = streamlit_options()
    assert options["server.address"] == "127.0.0.1"
    assert options["browser.gatherUsageStats"] is options["server.showEmailPrompt"] is False
    packaged = (ROOT / "ftviz/ui/entry/config.toml").read_text()
    assert (ROOT / ".streamlit/config.toml").read_text() == packaged
