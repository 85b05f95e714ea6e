"""Progress, Ctrl-C and names in a terminal."""

import os
import signal
import sys
import threading
import warnings
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from ftviz import phrases
from ftviz.graphs.document import ordered_names
from solvers import InputWarning
from solvers.internal import ArrayGraph, Progress

NAMES_SHOWN = 20
_REDRAW_INTERVAL = 0.1
_LOG_INTERVAL = 1.0


def printable(text: str) -> str:
    """Escape control characters, so that a vertex name cannot send terminal commands."""
    return "".join(c if c.isprintable() or c == "\n" else repr(c)[1:-1] for c in text)


def format_vertices(graph: ArrayGraph, vertices: frozenset[Hashable]) -> str:
    return phrases.join_names(ordered_names(graph, vertices), NAMES_SHOWN)


def print_table(rows: list[tuple[str, str]]) -> None:
    width = max(len(label) for label, _ in rows)
    for label, text in rows:
        print(printable(f"{label:<{width}}  {text}"))


@contextmanager
def warnings_as_notes() -> Iterator[None]:
    """Print each InputWarning once, as a note on standard error."""
    printed: set[str] = set()
    show_other = warnings.showwarning

    def show(message: Warning | str, category: type[Warning], *place: Any, **more: Any) -> None:
        if not issubclass(category, InputWarning):
            show_other(message, category, *place, **more)
        elif str(message) not in printed:
            printed.add(str(message))
            print(printable(f"Note: {message}"), file=sys.stderr)

    with warnings.catch_warnings(action="always", category=InputWarning):
        warnings.showwarning = show
        yield


@contextmanager
def interrupt_as_stop() -> Iterator[threading.Event]:
    """The first Ctrl-C sets the event; a second ends the process, even inside compiled code."""
    stop = threading.Event()

    def on_interrupt(*_: object) -> None:
        stop.set()
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    previous = signal.signal(signal.SIGINT, on_interrupt)
    try:
        yield stop
    finally:
        signal.signal(signal.SIGINT, previous)


@contextmanager
def progress_line() -> Iterator[Callable[[Progress], None]]:
    """One line on standard error, redrawn in a terminal and logged now and then elsewhere."""
    live = sys.stderr.isatty()
    latest: list[Progress] = []
    finished = threading.Event()
    drawn = ""

    def draw(line: str) -> None:
        """Spaces erase the last line, since an old Windows console knows no ANSI escapes."""
        nonlocal drawn
        line = line[: _columns() - 1]
        sys.stderr.write(f"\r{line.ljust(len(drawn))}\r{line}")
        drawn = line

    def show() -> None:
        shown = None
        while not finished.wait(_REDRAW_INTERVAL if live else _LOG_INTERVAL):
            if latest and latest[0] is not shown:
                shown = latest[0]
                line = f"{(shown.compilation or shown).seconds:5.1f} s  {phrases.progress(shown)}"
                if live:
                    draw(line)
                else:
                    sys.stderr.write(f"{line}\n")
                sys.stderr.flush()

    def on_progress(progress: Progress) -> None:
        latest[:] = [progress]

    printer = threading.Thread(target=show, daemon=True)
    printer.start()
    try:
        yield on_progress
    finally:
        finished.set()
        printer.join()
        if live:
            draw("")


def _columns() -> int:
    """A longer line would wrap, and could not be redrawn."""
    with suppress(OSError):
        return os.get_terminal_size(sys.stderr.fileno()).columns or 80
    return 80
