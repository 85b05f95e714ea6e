"""How long the first `ftviz solve` takes, with an empty numba cache, and how long the second.

    python -m benchmarks.first_use dolphins.gml [OPTIONS OF SOLVE]

It prints medians. `--source` times another checkout. The machine must be idle.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median


def timed(command: list[str], source: Path, cache: str) -> tuple[float, float]:
    """Seconds on the clock, and seconds of processor time, which Windows does not count."""
    environment = os.environ | {"NUMBA_CACHE_DIR": cache, "PYTHONPATH": str(source)}
    began, before = time.perf_counter(), os.times()
    subprocess.run(command, env=environment, check=True, capture_output=True)
    return time.perf_counter() - began, sum(os.times()[2:4]) - sum(before[2:4])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--source", type=Path, default=Path(__file__).parents[1])
    args, solve_arguments = parser.parse_known_args()
    command = [sys.executable, "-P", "-m", "ftviz", "solve", *solve_arguments]
    runs: dict[str, list[tuple[float, float]]] = {"First": [], "Second": []}
    for _ in range(args.runs):
        with tempfile.TemporaryDirectory() as cache:
            for times in runs.values():
                times.append(timed(command, args.source, cache))
    for name, times in runs.items():
        clock, processor = zip(*times, strict=True)
        spread = f"{min(clock):.1f} to {max(clock):.1f}"
        print(f"{name} run: {median(clock):.1f} s ({spread}), {median(processor):.1f} s of CPU")


if __name__ == "__main__":
    main()
