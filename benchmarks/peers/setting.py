"""What every section is given, and how it prints."""

from __future__ import annotations

import os
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from benchmarks.peers.library import Library

CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1

Answer = TypeVar("Answer")


@dataclass(frozen=True)
class Setting:
    library: Library
    seconds: float
    seed: int
    long: bool
    peers: bool


def timed(work: Callable[..., Answer], *args: object, **options: object) -> tuple[Answer, float]:
    began = time.perf_counter()
    answer = work(*args, **options)
    return answer, time.perf_counter() - began


def table(title: str, *columns: str) -> None:
    print(f"\n### {title}\n")
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells: object) -> None:
    print("|", " | ".join(map(_shown, cells)), "|", flush=True)


def duration(seconds: float | None) -> str:
    if seconds is None:
        return "never"
    return f"{seconds:.3g} s" if seconds >= 0.9995 else f"{seconds * 1000:.3g} ms"


def _shown(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.0f}" if cell.is_integer() else f"{cell:.2f}"
    return "" if cell is None else str(cell).replace("|", "\\|")
