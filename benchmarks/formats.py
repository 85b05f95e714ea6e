"""Check the reader against folders of real files, and measure reading and refusing.

python -m benchmarks.formats check FOLDER...   each FOLDER has an expected.csv
python -m benchmarks.formats speed [--edges N] [--only FORMAT...]
python -m benchmarks.formats refusals
"""

from __future__ import annotations

import argparse
import csv
import math
import multiprocessing
import resource
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from benchmarks.format_files import REFUSALS, SPEED_FORMATS, write_random, write_refusal

_Value = TypeVar("_Value")


def check(folders: list[Path]) -> int:
    """expected.csv has the columns file, vertices, edges and total_weight.

    Text under `refusal` means that the file must be refused. A word under `or_refusal_naming`
    means that a refusal is right if its message has that word.
    """
    failures = total = 0
    for folder in folders:
        for row in csv.DictReader((folder / "expected.csv").read_text("utf-8").splitlines()):
            right, found = _check_file(folder / row["file"], row)
            total, failures = total + 1, failures + (not right)
            print(f"{'ok' if right else 'WRONG':6}{row['file']:34}{found}")
    print(f"{total - failures} of {total} files read as expected")
    return int(failures > 0)


def _check_file(path: Path, row: dict[str, str]) -> tuple[bool, str]:
    from ftviz.formats.model import FormatError, ReadOptions
    from ftviz.formats.reader import read_path

    options = ReadOptions()
    try:
        reading = read_path(path, options)
    except FormatError as error:
        if word := row.get("or_refusal_naming"):
            return word in str(error), f"refused: {error}"
        if row.get("refusal") or "is negative" not in str(error):
            return bool(row.get("refusal")), f"refused: {error}"
        # Signed weights are refused by design, but the edges must still be the expected ones.
        graph = read_path(path, ReadOptions(weight=None)).document.graph
        right = (str(graph.n), str(graph.m)) == (row["vertices"], row["edges"])
        return right, "refused for its negative weights"
    graph = reading.document.graph
    right = (str(graph.n), str(graph.m)) == (row["vertices"], row["edges"])
    right = right and math.isclose(graph.total_weight, float(row["total_weight"]))
    return right, f"{reading.format}: {graph.n} vertices, {graph.m} edges, {graph.total_weight:g}"


def speed(edges: int, formats: list[str]) -> int:
    print(f"{'format':24}{'edges':>10}{'MB':>7}{'CPU s':>7}{'µs/edge':>9}{'peak MB':>9}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "graph")
        for kind in formats:
            for size in (edges // 10, edges):
                _apart(write_random, path, kind, size)
                for networkx in (False, True) if kind == "edge-list" else (False,):
                    seconds, peak, outcome = _apart(_measure, path, networkx)
                    assert outcome == f"{size} edges", outcome
                    title = f"{kind}, read_graph" if networkx else kind
                    print(
                        f"{title:24}{size:10,}{path.stat().st_size / 1e6:7.1f}{seconds:7.2f}"
                        f"{1e6 * seconds / size:9.1f}{peak:9.0f}"
                    )
    return 0


def refusals() -> int:
    print(f"{'input':40}{'MB':>7}{'CPU s':>7}{'peak MB':>9}  message")
    missed = 0
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "graph")
        for title in REFUSALS:
            _apart(write_refusal, path, title)
            seconds, peak, outcome = _apart(_measure, path, False)
            missed += not outcome.startswith("refused")
            print(f"{title:40}{path.stat().st_size / 1e6:7.1f}{seconds:7.2f}{peak:9.0f}  {outcome}")
    return int(missed > 0)


def _apart(function: Callable[..., _Value], *arguments: object) -> _Value:
    """In a process of its own, so that its peak memory is its own."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(function, arguments)


def _measure(path: Path, networkx: bool) -> tuple[float, float, str]:
    import ftviz
    from ftviz.formats.model import FormatError
    from ftviz.formats.reader import read_path

    start = time.process_time()
    try:
        if networkx:
            graph = ftviz.read_graph(path)
            seconds, edges = time.process_time() - start, graph.number_of_edges()
        else:
            edges = read_path(path).document.graph.m
            seconds = time.process_time() - start
        outcome = f"{edges} edges"
    except FormatError as error:
        seconds, outcome = time.process_time() - start, f"refused: {error}"
    unit = 1 if sys.platform == "darwin" else 1024
    return seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6, outcome


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("check").add_argument("folders", nargs="+", type=Path)
    timing = commands.add_parser("speed")
    timing.add_argument("--edges", type=int, default=1_000_000)
    timing.add_argument("--only", nargs="+", choices=SPEED_FORMATS, default=SPEED_FORMATS)
    commands.add_parser("refusals")
    args = parser.parse_args()
    if args.command == "check":
        return check(args.folders)
    return speed(args.edges, args.only) if args.command == "speed" else refusals()


if __name__ == "__main__":
    sys.exit(main())
