"""`ftviz app`: open the explorer."""

import argparse
import os
from pathlib import Path

from ftviz import environment, network
from solvers import InputError
from solvers.internal import checks

_HOSTED_TIME_CAP = 60.0


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=int, metavar="N", help="default: the first free from 8501")
    parser.add_argument(
        "--host",
        nargs="?",
        const="0.0.0.0",
        metavar="H",
        help="the address to listen on; alone, every address (default: this computer only)",
    )
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    parser.add_argument(
        "--time-cap",
        type=float,
        metavar="S",
        help="stop any run after S seconds (default: 60 with --host, else an hour)",
    )
    parser.add_argument("--lessons", type=Path, metavar="DIR", help="a folder of your own lessons")


def run(args: argparse.Namespace) -> int:
    if time_cap := checks.checked_time_limit(args.time_cap) or (args.host and _HOSTED_TIME_CAP):
        os.environ[environment.TIME_CAP_VARIABLE] = str(time_cap)
    if args.lessons is not None:
        if not args.lessons.is_dir():
            raise InputError(f"There is no folder {args.lessons}.")
        os.environ[environment.LESSONS_VARIABLE] = str(args.lessons.resolve())
    # Streamlit takes a second to import, which --help and a mistyped option need not wait for.
    from ftviz.server import serve

    serve(args.host or network.LOOPBACK, args.port, open_browser=not args.no_browser)
    return 0
