"""The `ftviz` command: picks the subcommand and turns bad input into one message."""

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version
from typing import NoReturn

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
    if isinstance(sys.stdout, io.TextIOWrapper):
        # Escape characters that the console cannot encode, instead of failing.
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        args = _parser(argv[0]).parse_args(argv)
        with warnings_as_notes():
            status: int = args.run(args)
        sys.stdout.flush()
    except InputError as error:
        print(f"ftviz: {printable(str(error))}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # The program reading our output, such as `head`, has closed the pipe.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return status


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
