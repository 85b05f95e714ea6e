"""`ftviz export`: solve a graph file, and write pictures, slides or the marked graph."""

import argparse
import sys
from dataclasses import replace

from ftviz.cli.options import add_solve_options, settings_from_args, solve_in_terminal
from ftviz.cli.reading import add_reading_options, read_from_args, user_path
from ftviz.cli.terminal import printable
from ftviz.saving.exports import (
    check_step_applies,
    describe_endings,
    export_for,
    subject_of,
    write_exports,
)
from ftviz.walkthrough.palette import PALETTES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o",
        "--output",
        action="append",
        type=user_path,
        required=True,
        metavar="OUT",
        help=f"a file to write, which may be given more than once. {describe_endings()}",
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
    outputs = {path: export_for(path, args.file, args.vertices) for path in args.output}
    check_step_applies("--step", args.step, outputs)
    document = read_from_args(args).document
    result = solve_in_terminal(document, settings_from_args(args))
    subject = subject_of(document, result, args.step, args.theme, args.slide)
    write_exports(replace(subject, weights_ignored=args.ignore_weights), outputs)
    step = f" (step {subject.step + 1} of {len(subject.walkthrough.scenes)})"
    for path, export in outputs.items():
        print(printable(f"Wrote {path}{step if export.group == 'step' else ''}"), file=sys.stderr)
    return 0
