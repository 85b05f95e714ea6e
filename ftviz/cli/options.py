"""Options that several subcommands share, and solving with them."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from ftviz.cli.reading import user_path
from ftviz.cli.terminal import interrupt_as_stop, progress_line
from ftviz.graphs.document import Document, Settings
from solvers.internal import ADVERSARIES, CATALOGUE

if TYPE_CHECKING:
    from solvers import Result


def add_fault_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-k", type=int, default=1, help="how many vertices fail; 0 is plain Max-Cut (default 1)"
    )


def add_solve_options(parser: argparse.ArgumentParser) -> None:
    add_fault_option(parser)
    parser.add_argument(
        "--adversary",
        choices=ADVERSARIES,
        default=Settings.adversary,
        help="adaptive sees the cut, oblivious only its distribution (default adaptive)",
    )
    parser.add_argument(
        "--algorithm",
        choices=list(CATALOGUE),
        default=Settings.algorithm,
        metavar="NAME",
        help=f"{', '.join(CATALOGUE)} (default auto)",
    )
    parser.add_argument(
        "--time-limit", type=float, metavar="S", help="return the best answer after S seconds"
    )
    parser.add_argument("--seed", type=int, default=Settings.seed, metavar="N", help="default 0")
    parser.add_argument(
        "--epsilon",
        type=float,
        default=Settings.epsilon,
        metavar="E",
        help="the share that heavy-vertices may lose (default 0.1)",
    )


def add_table_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--table",
        type=user_path,
        metavar="FILE.csv",
        help="write a row for each vertex: name, side, degree, loss, failed, critical",
    )


def settings_from_args(args: argparse.Namespace) -> Settings:
    return Settings(
        args.k, args.adversary, args.algorithm, args.time_limit, args.seed, args.epsilon
    )


def solve_in_terminal(document: Document, settings: Settings) -> Result:
    """Solve with a progress line; Ctrl-C keeps the best answer so far."""
    with interrupt_as_stop() as stop, progress_line() as on_progress:
        return settings.solve(document, stop, on_progress)
