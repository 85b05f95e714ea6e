import sys
import threading

import pytest

from solvers.core import kernels
from solvers.core.run import Run

DOUBLE = """
from solvers.core.kernels import kernel

@kernel("i8(i8)")
def double(number):
    return 2 * number
"""


@pytest.fixture
def write_module(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(kernels, "_loaded", {})
    monkeypatch.setattr(kernels, "_POLL_SECONDS", 0.001)
    yield (tmp_path / "sample_kernel.py").write_text
    sys.modules.pop("sample_kernel", None)


def phases_of_loading():
    kernels._loaded.clear()
    sys.modules.pop("sample_kernel", None)
    run = Run()
    assert kernels.load(run, "sample_kernel").double(21) == 42
    return {progress.phase for progress in run.history}


def test_compiling_is_announced_the_first_time_only(write_module):
    write_module(DOUBLE)
    assert kernels.COMPILING in phases_of_loading()
    assert kernels.COMPILING not in phases_of_loading()


def test_the_cache_moves_when_it_cannot_be_kept_beside_the_source(
    write_module, tmp_path, monkeypatch
):
    write_module(DOUBLE)
    (tmp_path / "__pycache__").write_text("a file, so no folder can be made here")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "elsewhere"))
    assert kernels.COMPILING in phases_of_loading()
    assert kernels.COMPILING not in phases_of_loading()


def test_cancel_does_not_wait_for_the_compiler(write_module, monkeypatch):
    stop, release = threading.Event(), threading.Event()
    monkeypatch.setattr(kernels, "release", release, raising=False)
    write_module(
        "from solvers.core import kernels\n"
        "release = kernels.release\n"
        "kernels._cache_missed.set()\n"
        "release.wait()\n"
        "kernels._cache_missed.clear()\n"
    )
    run = Run(stop=stop, on_progress=lambda now: now.phase == kernels.COMPILING and stop.set())
    with pytest.raises(kernels.CompilationCancelledError):
        kernels.load(run, "sample_kernel")
    assert run.cut_short
    release.set()
    assert kernels.load(Run(), "sample_kernel").release is release


def test_an_error_in_a_module_reaches_the_caller(write_module):
    write_module("raise ZeroDivisionError")
    with pytest.raises(ZeroDivisionError):
        kernels.load(Run(), "sample_kernel")


def test_warming_up_knows_the_kernels():
    found = kernels.kernel_modules()
    assert {
        "solvers.heuristics.annealing.sweep_kernel",
        "solvers.adversary.branching_kernel",
    } <= set(found)
    assert "solvers.core.kernels" not in found
