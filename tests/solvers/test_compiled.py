import sys
import threading

import pytest

from solvers import compiled
from solvers.run import Run

DOUBLE = """
from solvers.compiled import kernel

@kernel("i8(i8)")
def double(number):
    return 2 * number
"""


@pytest.fixture
def write_module(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(compiled, "_loaded", {})
    monkeypatch.setattr(compiled, "_POLL_SECONDS", 0.001)
    yield (tmp_path / "sample_kernel.py").write_text
    sys.modules.pop("sample_kernel", None)


def phases_of_loading():
    compiled._loaded.clear()
    sys.modules.pop("sample_kernel", None)
    run = Run()
    assert compiled.load(run, "sample_kernel").double(21) == 42
    return {progress.phase for progress in run.history}


def test_compiling_is_announced_the_first_time_only(write_module):
    write_module(DOUBLE)
    assert compiled.COMPILING in phases_of_loading()
    assert compiled.COMPILING not in phases_of_loading()


def test_the_cache_moves_when_it_cannot_be_kept_beside_the_source(
    write_module, tmp_path, monkeypatch
):
    write_module(DOUBLE)
    (tmp_path / "__pycache__").write_text("a file, so no folder can be made here")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "elsewhere"))
    assert compiled.COMPILING in phases_of_loading()
    assert compiled.COMPILING not in phases_of_loading()


def test_cancel_does_not_wait_for_the_compiler(write_module, monkeypatch):
    stop, release = threading.Event(), threading.Event()
    monkeypatch.setattr(compiled, "release", release, raising=False)
    write_module(
        "from solvers import compiled\n"
        "release = compiled.release\n"
        "compiled._cache_missed.set()\n"
        "release.wait()\n"
        "compiled._cache_missed.clear()\n"
    )
    run = Run(stop=stop, on_progress=lambda now: now.phase == compiled.COMPILING and stop.set())
    with pytest.raises(compiled.CompilationCancelledError):
        compiled.load(run, "sample_kernel")
    assert run.cut_short
    release.set()
    assert compiled.load(Run(), "sample_kernel").release is release


def test_an_error_in_a_module_reaches_the_caller(write_module):
    write_module("raise ZeroDivisionError")
    with pytest.raises(ZeroDivisionError):
        compiled.load(Run(), "sample_kernel")


def test_warming_up_knows_the_kernels():
    found = compiled.kernel_modules()
    assert {"solvers.adaptive.anneal.sweep_kernel", "solvers.attack.branching_kernel"} <= set(found)
    assert "solvers.compiled" not in found
