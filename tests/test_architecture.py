"""Imports go one way, the public surface is deliberate, and the defaults are private."""

import ast
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

import ftviz
import solvers
from ftviz.server import streamlit_options

ROOT = Path(__file__).parents[1]
SCREEN = ("streamlit", "ftviz.ui")
# Each may import those before it. The adversary and the core are one layer.
LAYERS = ("core", "inputs", "sdp", "heuristics", "exact", "paper", "column_generation", "portfolio")
FORBIDDEN = {
    "solvers": ("ftviz", "sample_graphs", "streamlit", "plotly", "matplotlib"),
    **{
        f"solvers.{package}": tuple(f"solvers.{later}" for later in LAYERS[position + 1 :])
        for position, package in enumerate(LAYERS[:-1])
    },
    "sample_graphs": ("ftviz", "solvers", "streamlit"),
    "ftviz.formats": (*SCREEN, "ftviz.walkthrough", "ftviz.canvas", "ftviz.cli"),
    "ftviz.walkthrough": (*SCREEN, "ftviz.canvas", "ftviz.export", "ftviz.cli"),
    "ftviz.canvas": ("ftviz.ui", "ftviz.cli"),
    "ftviz.cli": SCREEN,
    **{
        f"ftviz.{package}": (*SCREEN, "ftviz.cli")
        for package in (
            "compare",
            "editing",
            "exercises",
            "export",
            "jobs",
            "lessons",
            "play",
            "saving",
            "workspace",
        )
    },
}
SOLVER_SURFACE = {"solvers", "solvers.internal", "solvers.paper", "solvers.verification"}


def import_graph(root, packages):
    """Which of our modules, and which other names, each module imports.

    Imports inside functions count. So does a string that names a module, as `import_module`,
    `load` and the catalogue take, and an f-string counts as every module that it could name.
    """
    paths = {
        ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__"): path
        for package in packages
        for path in (root / package).rglob("*.py")
    }

    def imported(node):
        match node:
            case ast.Import():
                return [alias.name for alias in node.names]
            case ast.ImportFrom():
                assert node.level == 0, "Imports are absolute."
                names = [f"{node.module}.{alias.name}" for alias in node.names]
                return [name if name in paths else node.module for name in names]
            case ast.Constant(str(text)) if "." in text and text.partition(":")[0] in paths:
                return [text.partition(":")[0]]
            case ast.JoinedStr([ast.Constant(str(start)), *_]) if start.endswith("."):
                return [name for name in paths if name.startswith(start)]
        return []

    return {
        module: {name for node in ast.walk(ast.parse(path.read_bytes())) for name in imported(node)}
        for module, path in paths.items()
    }


def cycles(imports):
    components = nx.strongly_connected_components(nx.DiGraph(imports))
    return sorted(sorted(component) for component in components if len(component) > 1)


IMPORTS = import_graph(ROOT, ["solvers", "ftviz", "sample_graphs"])


def imports_within(package):
    modules = [module for module in IMPORTS if f"{module}.".startswith(f"{package}.")]
    assert modules
    return [(module, name) for module in modules for name in IMPORTS[module]]


def test_there_is_no_import_cycle():
    assert cycles(IMPORTS) == []


@pytest.mark.parametrize(
    "way_back",
    [
        "import demo.first",
        "def late():\n    from demo import first",
        "if TYPE_CHECKING:\n    from demo.first import Name",
        "importlib.import_module('demo.first')",
        "importlib.import_module(f'demo.{name}')",
        "entry_point = 'demo.first:solve'",
    ],
)
def test_every_way_of_importing_can_close_a_cycle(tmp_path, way_back):
    (tmp_path / "demo").mkdir()
    (tmp_path / "demo/first.py").write_text("from demo.second import late")
    (tmp_path / "demo/second.py").write_text(way_back)
    assert cycles(import_graph(tmp_path, ["demo"])) == [["demo.first", "demo.second"]]


@pytest.mark.parametrize("package", FORBIDDEN)
def test_imports_go_one_way(package):
    imports = imports_within(package)
    assert [pair for pair in imports if pair[1].startswith(FORBIDDEN[package])] == []


def test_the_explorer_keeps_to_the_surface_of_the_solvers():
    used = {name for _, name in imports_within("ftviz") if name.startswith("solvers")}
    assert used == SOLVER_SURFACE


def test_the_released_names_are_all_there():
    assert set(solvers.__all__) == {
        *("solve", "evaluate", "Result", "Evaluation", "InputError", "NotApplicableError"),
        "InputWarning",
    }
    assert set(ftviz.__all__) == {"read_graph", "save", "show"}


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
