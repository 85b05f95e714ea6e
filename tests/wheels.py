"""Checks that installing ftviz needs no compiler, on each supported system and Python.

`make check-systems` runs it. It needs uv and the package index, so it is not among the tests.
"""

import os
import subprocess
import sys
from itertools import product
from pathlib import Path

SYSTEMS = (
    "x86_64-pc-windows-msvc",
    "x86_64-apple-darwin",
    "aarch64-apple-darwin",
    "x86_64-manylinux_2_28",
    "aarch64-manylinux_2_28",
)
PYTHONS = "3.11", "3.12", "3.13", "3.14"
# The last numba for Intel Macs is older than this Python.
UNSUPPORTED = {("x86_64-apple-darwin", "3.14")}
OLDEST_MACOS = "12.0"


def resolve(system, python, *flags):
    command = [sys.executable, "-m", "uv", "pip", "compile", "pyproject.toml", "--quiet", *flags]
    command += ["--no-header", "--no-annotate", "--python-platform", system]
    return subprocess.run(
        [*command, "--python-version", python],
        cwd=Path(__file__).parents[1],
        env=os.environ | {"MACOSX_DEPLOYMENT_TARGET": OLDEST_MACOS},
        capture_output=True,
        encoding="utf-8",
    )


def fault(system, python):
    """pip takes the newest version even if that has no wheel, so the two choices must agree."""
    wheels, newest = resolve(system, python, "--only-binary", ":all:"), resolve(system, python)
    if wheels.returncode or newest.returncode:
        return wheels.stderr + newest.stderr
    missing = sorted(set(newest.stdout.split()) - set(wheels.stdout.split()))
    return f"pip would choose {', '.join(missing)}, not all of them wheels" if missing else None


def main():
    failed = False
    for system, python in product(SYSTEMS, PYTHONS):
        if (system, python) not in UNSUPPORTED:
            problem = fault(system, python)
            print(f"{system}, Python {python}: {problem or 'wheels only'}", flush=True)
            failed |= problem is not None
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
