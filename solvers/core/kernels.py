"""Compiled kernels: how they are declared, and how they are loaded without stalling a run."""

from __future__ import annotations

import importlib
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from types import ModuleType
from typing import Any, TypeVar, cast

from solvers.core.run import Run

LOADING = "loading"
COMPILING = "compiling"
_POLL_SECONDS = 0.05

Function = TypeVar("Function", bound=Callable[..., Any])

_loaded: dict[str, ModuleType] = {}
_cache_missed = threading.Event()


class CompilationCancelledError(Exception):
    """The run was cancelled while it waited for the compiler, which carries on behind it."""


def kernel(signature: str | None = None, **options: Any) -> Callable[[Function], Function]:
    """Compile a function with numba, cached on disk and releasing the GIL.

    A function that Python calls needs a signature, so that importing its module compiles it.
    A helper may do without, and is compiled into the kernels that call it. The cache notices
    changes to a kernel's own file only, so helpers belong in that file.
    """

    def decorate(function: Function) -> Function:
        import numba

        settings = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True} | options
        if signature is None:
            return cast(Function, numba.njit(**settings)(function))
        try:
            # Beside the source if that is writable, else in the user's cache folder.
            dispatcher = numba.njit(cache=True, **settings)(function)
        except RuntimeError:
            dispatcher = numba.njit(**settings)(function)
        if not numba.config.DISABLE_JIT:
            try:
                with numba.core.event.install_listener("numba:compile", _miss_listener()):
                    dispatcher.compile(signature)
            finally:
                _cache_missed.clear()
            dispatcher.disable_compile()
        return cast(Function, dispatcher)

    return decorate


def _miss_listener() -> Any:
    from numba.core.event import Listener

    hooks = {"on_start": lambda *_: _cache_missed.set(), "on_end": lambda *_: None}
    return type("MissListener", (Listener,), hooks)()


def load(run: Run, name: str) -> ModuleType:
    """Import a module of kernels, off the run's clock. Call it from the run's own thread.

    The phase is LOADING while the cache serves, and COMPILING once it does not. Cancel ends the
    wait for the compiler with CompilationCancelledError.
    """
    if name in _loaded:
        return _loaded[name]
    # On a thread of its own, since the compiler cannot be interrupted.
    importer = threading.Thread(target=_import_quietly, args=(name,), daemon=True)
    with run.off_the_clock(LOADING):
        importer.start()
        while importer.is_alive() and not _cache_missed.is_set():
            importer.join(_POLL_SECONDS)
    if importer.is_alive():
        with run.off_the_clock(COMPILING):
            while importer.is_alive():
                if run.cancelled and run.should_stop():
                    raise CompilationCancelledError
                importer.join(_POLL_SECONDS)
    # If the import failed, this one raises its error where the caller can see it.
    _loaded[name] = importlib.import_module(name)
    return _loaded[name]


def _import_quietly(name: str) -> None:
    with suppress(Exception):
        importlib.import_module(name)


def kernel_modules() -> list[str]:
    """The names of the package's modules that declare kernels."""
    package = Path(__file__).parents[1]
    return [
        ".".join(path.relative_to(package.parent).with_suffix("").parts)
        for path in sorted(package.rglob("*.py"))
        if "\n@kernel(" in path.read_text(encoding="utf-8")
    ]


def warm_up(run: Run | None = None) -> None:
    """Load every kernel, compiling those that are not in the cache."""
    for name in kernel_modules():
        load(run or Run(), name)
