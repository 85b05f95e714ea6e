"""Files that the commands write."""

import argparse
import os
from pathlib import Path

from solvers import InputError


def add_table_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--table",
        type=Path,
        metavar="FILE.csv",
        help="write a row for each vertex: name, side, degree, loss, failed, critical",
    )


def check_output(path: Path | None, *inputs: str | Path | None) -> None:
    """Call it before solving, which may take long."""
    if path is None:
        return
    try:
        if not path.parent.is_dir():
            raise InputError(f"Cannot write {path}: there is no folder {path.parent}.")
        if path.is_dir() or not os.access(path if path.exists() else path.parent, os.W_OK):
            raise InputError(f"Cannot write {path}: it is a folder, or is write-protected.")
        if path.exists() and any(_is_input(path, source) for source in filter(None, inputs)):
            raise InputError(f"{path} is being read. Choose another name for the output.")
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


def write_output(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(content)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


def _is_input(path: Path, source: str | Path) -> bool:
    if source == "-":
        # Standard input may have been redirected from that very file.
        return os.path.samestat(path.stat(), os.fstat(0))
    return Path(source).exists() and path.samefile(source)
