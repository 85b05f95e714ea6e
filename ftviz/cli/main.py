"""The `ftviz` command: picks the subcommand and turns bad input into one message."""

import argparse
import atexit
import gc
import importlib
import sys
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout
from importlib.metadata import version
from typing import NoReturn

from ftviz.cli.streams import GuardedStream, fill_closed_descriptors
from ftviz.cli.terminal import printable, warnings_as_notes
from solvers import InputError

BAD_INPUT = 2
_INTERRUPTED = 130

_COMMANDS = {
    "app": "open the explorer (the default)",
    "solve": "find a fault-tolerant cut of a graph file",
    "evaluate": "score a cut of your own",
    "inspect": "show how a graph file is read",
    "export": "solve, then write a walkthrough, a picture or the marked graph",
    "verify": "check a result of `solve --json` against its graph",
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see `{self.prog} --help`)")


def main(arguments: Sequence[str] | None = None) -> int:
    argv = list(sys.argv[1:] if arguments is None else arguments)
    if not argv or (argv[0].startswith("-") and argv[0] not in ("-h", "--help", "--version")):
        argv.insert(0, "app")
    fill_closed_descriptors()
    # Looking for garbage among numba's objects would hold up the exit.
    atexit.register(gc.freeze)
    # Nothing can be said about a failure of standard error, and the answer is not there.
    with (
        redirect_stdout(GuardedStream(sys.stdout)) as output,
        redirect_stderr(GuardedStream(sys.stderr)),
    ):
        status = _run(argv)
        output.flush()
        if output.failure is None:
            return status
        print(f"ftviz: Cannot write to standard output: {output.failure}.", file=sys.stderr)
        return BAD_INPUT


def _run(argv: list[str]) -> int:
    try:
        args = _parser(argv[0]).parse_args(argv)
        with warnings_as_notes():
            return int(args.run(args))
    except InputError as error:
        print(f"ftviz: {printable(str(error))}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except SystemExit as ending:
        # After --help and --version, whose output may have been lost too.
        if ending.code:
            raise
        return 0


def _parser(chosen: str) -> argparse.ArgumentParser:
    # No abbreviations: a released one would break when a similar option is added.
    parser = _Parser(
        prog="ftviz", description="Explore and solve fault-tolerant Max-Cut.", allow_abbrev=False
    )
    parser.add_argument("--version", action="version", version=f"ftviz {version('ftviz')}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, summary in _COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        # Import only the chosen subcommand, for a quick start.
        if name == chosen:
            module = importlib.import_module(f"ftviz.cli.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser
