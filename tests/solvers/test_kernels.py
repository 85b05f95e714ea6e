import errno
import pickle
import subprocess
import sys
import threading

import networkx as nx
import numba
import pytest
from numba.core.caching import IndexDataCacheFile

import solvers
from solvers import solving
from solvers.core import compiler, kernel_cache, kernels
from solvers.core.run import Run

DOUBLE = """
from solvers.core.kernels import kernel

@kernel("i8(i8)")
def double(number):
    return 2 * number
"""
# Keeps this process in the module until the test lets it go. Its length puts it first.
HELD = DOUBLE + "from solvers.core import kernels\nassert kernels.release.wait(120)\n" + "#" * 200


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes modules named sample_*, whose cache is beside them."""
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delenv("NUMBA_CACHE_DIR", raising=False)
    monkeypatch.setattr(numba.config, "CACHE_DIR", "")
    monkeypatch.setattr(kernels, "_ROOT", tmp_path)
    monkeypatch.setattr(kernels, "_loaded", {})
    monkeypatch.setattr(kernels, "release", threading.Event(), raising=False)
    monkeypatch.setattr(kernel_cache, "unsaved", threading.Event())
    yield lambda source, name="sample_kernel": (tmp_path / f"{name}.py").write_text(source)
    kernels.release.set()
    with compiler.busy:
        forget_samples()


def forget_samples():
    kernels._loaded.clear()
    for name in [
        name for name in sys.modules if name.startswith("sample_") and "graphs" not in name
    ]:
        del sys.modules[name]


def load_afresh(run=None, answer=42):
    """The last report of compiling, or None if the cache served."""
    forget_samples()
    run = run or Run()
    assert kernels.load(run, "sample_kernel").double(21) == answer
    return next((each.compilation for each in run.history[::-1] if each.compilation), None)


def test_compiling_is_counted_off_the_clock_and_the_first_time_only(write):
    write(DOUBLE, "sample_other")
    write("from sample_other import double as other\n" + DOUBLE)
    run = Run()
    last = load_afresh(run)
    assert (last.done, last.total, last.saved) == (2, 2, True)
    reports = [each for each in run.history if each.phase == kernels.COMPILING]
    assert len({each.seconds for each in reports}) == 1
    assert 0 < reports[0].compilation.seconds < last.seconds <= run.seconds_paused
    assert load_afresh() is None


def flip_a_bit(content):
    """In the machine code, where unpickling would not notice."""
    at = content.find(b"\x7fELF") if b"\x7fELF" in content else len(content) // 2
    return content[:at] + bytes([content[at] ^ 1]) + content[at + 1 :]


@pytest.mark.parametrize("ending", ["nbi", "nbc"])
@pytest.mark.parametrize(
    "damage",
    [
        lambda content: b"",
        lambda content: content[: len(content) // 2],
        lambda content: b"garbage" * 50,
        lambda content: pickle.dumps("0.1.0") + content,
        lambda content: pickle.dumps(numba.__version__) + pickle.dumps([1, 2, 3]),
    ],
)
def test_a_damaged_cache_is_repaired(write, tmp_path, ending, damage):
    write(DOUBLE)
    load_afresh()
    [path] = tmp_path.rglob(f"*.{ending}")
    path.write_bytes(damage(path.read_bytes()))
    assert load_afresh().saved
    assert load_afresh() is None


def test_damaged_machine_code_is_not_run(write, tmp_path):
    write(DOUBLE)
    load_afresh()
    [path] = tmp_path.rglob("*.nbc")
    path.write_bytes(flip_a_bit(path.read_bytes()))
    assert load_afresh().saved


def test_a_full_disk_does_not_bring_back_an_older_kernel(write, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    write(DOUBLE)
    load_afresh()
    write(DOUBLE.replace("2 *", "10 *"))
    with monkeypatch.context() as patch:
        patch.setattr(IndexDataCacheFile, "_save_data", full)
        assert not load_afresh(answer=210).saved
    assert load_afresh(answer=210) is not None


@pytest.mark.parametrize("has_home", [True, False])
def test_the_cache_moves_or_is_done_without(write, tmp_path, monkeypatch, has_home):
    write(DOUBLE)
    blocker = tmp_path / "__pycache__"
    blocker.write_text("a file, so no folder can be made here")
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(blocker))
    for variable in ("HOME", "XDG_CACHE_HOME"):
        monkeypatch.setenv(variable, str(tmp_path / "home" if has_home else blocker))
    assert load_afresh().saved == has_home
    assert (load_afresh() is None) == has_home


def expecting_another(**options):
    run = Run(workers=2, **options)
    run.expected_modules = ["sample_other"]
    return run


def test_a_child_process_compiles_what_is_expected_next(write):
    write(HELD)
    write(DOUBLE, "sample_other")

    def release_after_one(progress):
        if progress.compilation and progress.compilation.done:
            kernels.release.set()

    last = load_afresh(expecting_another(on_progress=release_after_one))
    assert (last.done, last.total) == (2, 2)
    assert sys.modules["sample_other"].double.stats.cache_hits


@pytest.mark.parametrize("failure", ["cannot start", "dies"])
def test_the_work_of_a_failed_child_is_done_here(write, tmp_path, monkeypatch, failure):
    def start_child():
        if failure == "cannot start":
            kernels.release.set()
            raise FileNotFoundError
        command = [sys.executable, "-c", "print(flush=True); input()"]
        child = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        threading.Thread(target=lambda: (child.wait(), kernels.release.set())).start()
        return child

    write(HELD)
    write(DOUBLE, "sample_other")
    monkeypatch.setattr(compiler, "_start_child", start_child)
    assert load_afresh(expecting_another()).done == 2
    assert sys.modules["sample_other"].double.stats.cache_misses


def test_a_busy_child_ends_when_its_parent_is_gone(write):
    write("import os\nos.write(1, b'\\n')\nwhile True: pass")
    with compiler._start_child() as child:
        try:
            child.stdin.write(b"sample_kernel\n")
            child.stdin.close()
            assert child.stdout.readline() and child.stdout.readline()
            child.stdout.close()
            assert child.wait(60) == 1
        finally:
            child.kill()


def test_cancel_does_not_wait_for_the_compiler(write):
    write(HELD)
    stop = threading.Event()
    run = Run(stop=stop, on_progress=lambda now: now.phase == kernels.COMPILING and stop.set())
    with pytest.raises(kernels.CompilationCancelledError):
        kernels.load(run, "sample_kernel")
    assert run.cut_short
    kernels.release.set()
    assert kernels.load(Run(), "sample_kernel").double(21) == 42


@pytest.mark.parametrize("before", ["", DOUBLE])
def test_an_error_in_a_module_reaches_the_caller(write, before):
    write(before + "raise ZeroDivisionError")
    with pytest.raises(ZeroDivisionError):
        kernels.load(Run(), "sample_kernel")


@pytest.mark.parametrize("graph", [nx.karate_club_graph(), nx.gnp_random_graph(40, 0.5, seed=1)])
def test_the_expected_modules_are_those_that_a_run_loads(graph, monkeypatch):
    monkeypatch.setattr(kernels, "_loaded", {})
    problem = solvers.solve(graph, weight=None).record.problem
    assert list(kernels._loaded) == solving._expected_modules("auto", problem)


def test_warming_up_knows_the_kernels():
    found = kernels.kernel_modules()
    assert {
        "solvers.heuristics.annealing.sweep_kernel",
        "solvers.adversary.branching_kernel",
    } <= set(found)
    assert "solvers.core.kernels" not in found
