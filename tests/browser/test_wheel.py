"""The wheel carries everything, and runs from an empty folder."""

import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from playwright.sync_api import expect

from benchmarks.harness import Server

ROOT = Path(__file__).parents[2]
PACKAGES = ("ftviz", "solvers", "sample_graphs")


def test_the_wheel_is_complete_and_runs(tmp_path, page, monkeypatch):
    source, installed, empty = (tmp_path / name for name in ("source", "installed", "empty"))
    for package in PACKAGES:
        shutil.copytree(ROOT / package, source / package, ignore=shutil.ignore_patterns("__py*"))
    files = {path.relative_to(source).as_posix() for path in source.rglob("*") if path.is_file()}
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    build = ["wheel", "--quiet", "--no-deps", "--no-build-isolation", "--wheel-dir", tmp_path]
    subprocess.run([sys.executable, "-m", "pip", *build, source], check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert files - set(wheel.namelist()) == set()
        wheel.extractall(installed)

    empty.mkdir()
    monkeypatch.setenv("PYTHONPATH", str(installed))
    where = [sys.executable, "-c", "import ftviz; print(ftviz.__file__)"]
    assert subprocess.check_output(where, cwd=empty, text=True).startswith(str(installed))
    with Server(cwd=empty) as server:
        page.goto(server.url)
        expect(page.locator(".answer")).to_contain_text("proven optimal")
