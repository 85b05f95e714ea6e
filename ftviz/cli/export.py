"""`ftviz export`: solve a graph file, and write pictures, slides or the marked graph."""

import argparse
import sys
from pathlib import Path

from ftviz.cli.options import add_solve_options, settings_from_args, solve_in_terminal
from ftviz.cli.output import check_output, write_output
from ftviz.cli.reading import add_reading_options, read_from_args
from ftviz.cli.terminal import printable
from ftviz.export.catalogue import EXPORTS, Export, Subject
from ftviz.walkthrough.build import build_walkthrough
from ftviz.walkthrough.palette import PALETTES
from solvers import InputError

_BY_EXTENSION = {export.extension: export for export in EXPORTS.values()}
_GROUPS = {
    "walkthrough": "the walkthrough",
    "step": "one step",
    "result": "the result and its steps",
    "graph": "the graph with the result as attributes",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o",
        "--output",
        action="append",
        required=True,
        metavar="OUT",
        help=f"a file to write, which may be given more than once. {_choices()}",
    )
    parser.add_argument(
        "--step", type=int, metavar="N", help="the step to draw, from 1 (default: the answer)"
    )
    parser.add_argument(
        "--slide", action="store_true", help="draw the step with its pseudocode and charts"
    )
    parser.add_argument(
        "--theme", choices=list(PALETTES), default="light", help="of pictures (default light)"
    )
    add_solve_options(parser)
    add_reading_options(parser)


def run(args: argparse.Namespace) -> int:
    outputs = {Path(name): _export_for(Path(name), args.file) for name in args.output}
    if args.step is not None and not any(each.group == "step" for each in outputs.values()):
        raise InputError(f"--step is for pictures of one step: {_extensions('step')}.")
    document, settings = read_from_args(args).document, settings_from_args(args)
    result = solve_in_terminal(document, settings)
    walkthrough = build_walkthrough(document, result)
    steps = len(walkthrough.scenes)
    step = steps if args.step is None else args.step
    if not 1 <= step <= steps:
        raise InputError(f"There is no step {step}: this walkthrough has steps 1 to {steps}.")
    subject = Subject(
        document, result, walkthrough, step - 1, args.theme, args.slide, args.ignore_weights
    )
    for export in outputs.values():
        if obstacle := export.obstacle(subject):
            raise InputError(obstacle)
    for path, export in outputs.items():
        write_output(path, export.write(subject))
        which = f" (step {step} of {steps})" if export.group == "step" else ""
        print(printable(f"Wrote {path}{which}"), file=sys.stderr)
    return 0


def _export_for(path: Path, source: str) -> Export:
    """The export for a path's ending. It is checked first, because solving may take long."""
    endings = [ending for ending in _BY_EXTENSION if path.name.lower().endswith(ending)]
    if not endings:
        raise InputError(f"Cannot tell what to write to {path}. {_choices()}")
    check_output(path, source)
    return _BY_EXTENSION[max(endings, key=len)]


def _extensions(group: str) -> str:
    return " ".join(ending for ending, export in _BY_EXTENSION.items() if export.group == group)


def _choices() -> str:
    listed = "; ".join(f"{_extensions(group)} for {what}" for group, what in _GROUPS.items())
    return f"The name's ending decides: {listed}."
