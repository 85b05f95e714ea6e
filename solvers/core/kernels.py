"""Compiled kernels: how they are declared, and how they are loaded without stalling a run."""

from __future__ import annotations

import importlib
import re
import sys
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from types import ModuleType
from typing import Any, TypeVar, cast

from solvers.core import kernel_cache
from solvers.core.compiler import Compiler, busy, without_garbage_collection
from solvers.core.run import Compilation, Run

LOADING = "loading"
COMPILING = "compiling"
_POLL_SECONDS = 0.2
_ROOT = Path(__file__).parents[2]

Function = TypeVar("Function", bound=Callable[..., Any])

_loaded: dict[str, ModuleType] = {}


class CompilationCancelledError(Exception):
    """The run was cancelled while it waited for the compiler."""


def kernel(signature: str | None = None, **options: Any) -> Callable[[Function], Function]:
    """Compile a function with numba, cached on disk and releasing the GIL.

    A function that Python calls needs a signature, so that importing its module compiles it.
    A helper may do without, and is compiled into the kernels that call it. The cache notices
    changes to a kernel's own file only, so helpers belong in that file.
    """

    def decorate(function: Function) -> Function:
        import numba

        settings = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True} | options
        dispatcher = numba.njit(**settings)(function)
        if signature is not None and not numba.config.DISABLE_JIT:
            kernel_cache.enable_caching(dispatcher)
            dispatcher.compile(signature)
            dispatcher.disable_compile()
        return cast(Function, dispatcher)

    return decorate


def load(run: Run, name: str) -> ModuleType:
    """Import a module of kernels, off the run's clock. Call it from the run's own thread.

    The phase is LOADING while the cache serves, and COMPILING once it does not. Cancel ends the
    wait for the compiler with CompilationCancelledError.
    """
    if name not in _loaded:
        # On a thread, so that Ctrl-C in a notebook cannot leave numba half imported.
        with run.off_the_clock(LOADING), ThreadPoolExecutor(1) as pool:
            cached = not busy.locked() and pool.submit(_import_from_cache, name).result()
        if not cached:
            _compile(run, name)
        # If the compiler's import failed, this one raises its error where the caller can see it.
        _loaded[name] = importlib.import_module(name)
    return _loaded[name]


def _import_from_cache(name: str) -> bool:
    kernel_cache.cache_only.active = True
    with without_garbage_collection(), suppress(kernel_cache.CacheMissError):
        importlib.import_module(name)
        return True
    return False


def _compile(run: Run, name: str) -> None:
    """With a second core, this also compiles the modules that the run expects to need."""
    parallel = run.workers > 1 and not kernel_cache.unsaved.is_set()
    sources = _kernel_sources([name, *run.expected_modules] if parallel else [name])
    # Longest first, so that the two cores finish together.
    modules = sorted(set(sources) - set(sys.modules), key=lambda each: (-len(sources[each]), each))
    compiler = Compiler(name, modules, parallel)
    with run.off_the_clock():
        try:
            compiler.start()
            while True:
                finished, saved = not compiler.is_alive(), not kernel_cache.unsaved.is_set()
                done = len(compiler.done)
                run.announce(COMPILING, Compilation(done, len(modules), run.seconds_paused, saved))
                if finished:
                    return
                if run.cancelled and run.should_stop():
                    raise CompilationCancelledError
                compiler.join(_POLL_SECONDS)
        finally:
            compiler.cancel()


def _kernel_sources(names: Iterable[str]) -> dict[str, str]:
    """The source of each module with kernels that importing `names` imports."""
    sources: dict[str, str] = {}
    waiting = list(names)
    while waiting:
        if (name := waiting.pop()) not in sources:
            path = _ROOT.joinpath(*name.split(".")).with_suffix(".py")
            sources[name] = path.read_text(encoding="utf-8") if path.is_file() else ""
            waiting += re.findall(r"^from (\S+) import", sources[name], re.MULTILINE)
    return {name: source for name, source in sources.items() if "\n@kernel(" in source}


def kernel_modules() -> list[str]:
    """The names of the package's modules that declare kernels."""
    paths = (_ROOT / "solvers").rglob("*.py")
    return sorted(
        _kernel_sources(".".join(path.relative_to(_ROOT).with_suffix("").parts) for path in paths)
    )


def warm_up(run: Run | None = None) -> None:
    """Load every kernel, compiling those that are not in the cache."""
    for name in kernel_modules():
        load(run or Run(), name)
