"""The FILE argument and its options, shared by every subcommand that reads a graph."""

import argparse
import os
import sys
from pathlib import Path

from ftviz.formats import limits
from ftviz.formats.model import AUTO, FORMATS, REPEATS, Reading, ReadOptions
from ftviz.formats.reader import read_bytes, read_path
from ftviz.formats.sources import load
from solvers import InputError


def expand_home(name: str) -> str:
    """The shells of Windows leave a leading ~ to the program."""
    return os.path.expanduser(name) if name.startswith(("~/", f"~{os.sep}")) else name  # noqa: PTH111


def user_path(name: str) -> Path:
    return Path(expand_home(name))


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    """Add the positional FILE and the options for reading it."""
    parser.add_argument(
        "file", type=expand_home, metavar="FILE", help="a graph file, or - for standard input"
    )
    group = parser.add_argument_group("reading the file (detected unless given)")
    group.add_argument("--format", choices=FORMATS, metavar="NAME", help=", ".join(FORMATS))
    group.add_argument(
        "--weight",
        default=AUTO,
        metavar="COLUMN",
        help="the weight column, by name or number from 1",
    )
    group.add_argument("--ignore-weights", action="store_true", help="give every edge weight 1")
    group.add_argument(
        "--repeats", choices=REPEATS, default=AUTO, help="how repeated and opposite edges combine"
    )
    group.add_argument("--graph", metavar="N", help="which graph or sheet, by number or name")
    group.add_argument("--member", metavar="N", help="which file of an archive, by number or name")
    group.add_argument("--encoding", metavar="NAME", help="the text encoding, such as cp1250")
    group.add_argument(
        "--header", action=argparse.BooleanOptionalAction, help="whether a row names the columns"
    )
    group.add_argument(
        "--ends", nargs=2, metavar="COLUMN", help="the two columns that hold the ends of an edge"
    )
    group.add_argument("--decimal", choices=(".", ","), metavar="MARK", help="a point or a comma")
    group.add_argument("--ids", action="store_true", help="name vertices by id, not by label")
    group.add_argument(
        "--vertices",
        type=expand_home,
        metavar="FILE",
        help="a table of vertices, for names and isolated vertices",
    )


def read_from_args(args: argparse.Namespace, *, quiet: bool = False) -> Reading:
    """Read FILE, and print the notices to standard error unless `quiet`."""
    options = ReadOptions(
        format=args.format,
        weight=None if args.ignore_weights or args.weight.lower() == "none" else args.weight,
        repeats=args.repeats,
        graph=args.graph,
        member=args.member,
        encoding=args.encoding,
        header=args.header,
        ends=tuple(args.ends) if args.ends else None,
        decimal=args.decimal,
        ids=args.ids,
        vertices=None if args.vertices is None else load(args.vertices)[0],
    )
    if args.file == "-":
        reading = read_bytes(_standard_input(), "", options)
    else:
        reading = read_path(args.file, options)
    for notice in () if quiet else reading.notices:
        print(f"Note: {notice}", file=sys.stderr)
    return reading


def _standard_input() -> bytes:
    if sys.stdin is None:
        raise InputError("Cannot read standard input: it is closed.")
    try:
        return sys.stdin.buffer.read(limits.MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read standard input: {error.strerror}.") from None
