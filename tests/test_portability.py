"""What Windows, macOS and a fresh install need, as far as it can be checked on any system."""

import ast
import re
import sys
import tomllib
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from importlib.metadata import packages_distributions
from pathlib import Path
from types import SimpleNamespace

import highspy
import networkx as nx
import pytest

import solvers
from ftviz.ui.text import file_stem
from solvers.core import highs
from tests import brute_force

ROOT = Path(__file__).parents[1]
PACKAGES = "ftviz", "solvers", "sample_graphs"
NODES = [
    (path.relative_to(ROOT).as_posix(), node)
    for path in [ROOT / "app.py", *(p for name in PACKAGES for p in (ROOT / name).rglob("*.py"))]
    for node in ast.walk(ast.parse(path.read_bytes()))
    if isinstance(node, ast.Import | ast.ImportFrom | ast.Call)
]
RESERVED = re.compile(r"(^|/)(con|prn|aux|nul|com\d|lpt\d)([./]|$)|[<>:\"|?*\\]|[ .](/|$)", re.I)


def test_every_imported_package_is_declared():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    declared = {re.match(r"[\w-]+", each)[0] for each in project["dependencies"]}
    modules = {node.module for _, node in NODES if isinstance(node, ast.ImportFrom)}
    modules |= {x.name for _, node in NODES if isinstance(node, ast.Import) for x in node.names}
    others = {name.split(".")[0] for name in modules} - {*sys.stdlib_module_names, *PACKAGES}
    providers = packages_distributions()
    imported = {providers.get(name, [name])[0].lower() for name in others}
    assert "pillow" in imported
    assert imported - declared == set()


def lacks_encoding(call):
    name = getattr(call.func, "attr", getattr(call.func, "id", ""))
    text = ast.unparse(call)
    opens_text = name in ("open", "fdopen") and not re.search(r"'[rwxa]\+?b\+?'", text)
    opens_text &= not text.startswith(("os.open", "archive.open", "tarfile.open"))
    is_text = opens_text or name in ("read_text", "write_text", "TextIOWrapper")
    return (is_text or "text=True" in text) and "encoding=" not in text


@pytest.mark.parametrize("call", ["path.read_text()", "open(path, 'w')", "run(x, text=True)"])
def test_a_missing_encoding_is_noticed(call):
    assert lacks_encoding(ast.parse(call).body[0].value)


def test_text_files_are_opened_with_an_encoding():
    """Windows would otherwise take the code page of its language."""
    calls = [(path, node) for path, node in NODES if isinstance(node, ast.Call)]
    assert [(path, call.lineno) for path, call in calls if lacks_encoding(call)] == []


def test_every_system_can_hold_the_files():
    folders = *PACKAGES, "tests", "docs", "benchmarks"
    paths = [path for name in folders for path in (ROOT / name).rglob("*")]
    names = Counter(path.relative_to(ROOT).as_posix().casefold() for path in paths)
    assert [name for name, count in names.items() if count > 1 or RESERVED.search(name)] == []


@pytest.mark.parametrize("title", ["NUL", "Con", "aux.", "com1", "a: b?"])
def test_windows_allows_the_name_of_a_download(title):
    assert not RESERVED.search(f"{file_stem(title)}.ftviz.json")


@pytest.mark.parametrize("algorithm", ["ellipsoid", "column-generation"])
def test_highs_prints_nothing_and_keeps_to_one_thread_on_windows(algorithm, monkeypatch, capfd):
    graph, run, threads = nx.cycle_graph(5), highspy.Highs.run, set()

    def recorded(solver):
        threads.add(solver.getOptionValue("threads")[1])
        return run(solver)

    def solve():
        # The user's own program has run HiGHS before.
        earlier = highs.quiet_solver(threads=3)
        earlier.addCol(1.0, 0.0, 1.0, 0, [], [])
        earlier.run()
        monkeypatch.setattr(highs, "sys", SimpleNamespace(platform="win32"))
        monkeypatch.setattr(highspy.Highs, "run", recorded)
        return solvers.solve(graph, k=1, adversary="oblivious", algorithm=algorithm)

    # HiGHS keeps its threads apart for each caller's thread, so other tests are not affected.
    with ThreadPoolExecutor(1) as pool:
        result = pool.submit(solve).result()
    assert result.value >= 0.87 * brute_force.oblivious_optimum(graph, 1)
    assert (threads, capfd.readouterr().out) == ({1}, "")
