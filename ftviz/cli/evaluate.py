"""`ftviz evaluate`: score a cut of one's own."""

import argparse
import json
import re
import sys
import warnings
from pathlib import Path

import solvers
from ftviz import phrases
from ftviz.cli.cut_text import parse_cut
from ftviz.cli.options import add_fault_option, add_table_option
from ftviz.cli.reading import add_reading_options, read_from_args
from ftviz.cli.terminal import format_vertices, print_table, printable
from ftviz.formats.decoding import decode
from ftviz.formats.model import Context
from ftviz.graphs.document import ordered_names
from ftviz.results.tables import vertices_csv
from ftviz.saving.files import check_output, write_output
from solvers import InputError, InputWarning


def add_arguments(parser: argparse.ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument(
        "--cut",
        metavar="a,b,c",
        help='the vertices of one side ("quote" a name with a comma), or a side for each vertex: '
        "0,1,1 or -1,1,1 in the file's order, or a=0,b=1,c=1",
    )
    source.add_argument(
        "--cut-file",
        type=Path,
        metavar="PATH",
        help="the same from a file, also one entry a line, as JSON, or as --table writes it",
    )
    # argparse takes -1,1,1 for an option unless it matches this.
    parser._negative_number_matcher = re.compile(r"-\d")
    add_fault_option(parser)
    parser.add_argument("--json", action="store_true", help="print the figures as JSON")
    add_table_option(parser)
    add_reading_options(parser)


def run(args: argparse.Namespace) -> int:
    check_output(args.table, args.file, args.cut_file)
    graph = read_from_args(args).document.graph
    text = args.cut if args.cut_file is None else _read(args.cut_file)
    with warnings.catch_warnings(record=True, action="always", category=InputWarning) as heard:
        score = solvers.evaluate(graph, parse_cut(text, graph), args.k)
    for warning in heard:
        print(printable(f"Note: {warning.message}"), file=sys.stderr)
    if args.table:
        write_output(args.table, vertices_csv(score))
    if args.json:
        figures = {"format": 1, "k": args.k, "vertices": graph.n, "edges": graph.m}
        figures |= {"cut_weight": score.cut_weight, "value": score.value}
        figures |= {"failure_set": ordered_names(graph, score.failure_set)}
        print(json.dumps(figures | {"critical": ordered_names(graph, score.critical)}))
        return 0
    print_table(
        [
            ("Cut weight", phrases.plain_number(score.cut_weight, 12)),
            ("Worst failure", format_vertices(graph, score.failure_set)),
            ("It removes", phrases.plain_number(score.cut_weight - score.value, 12)),
            ("Value", phrases.plain_number(score.value, 12)),
            ("Critical", format_vertices(graph, score.critical)),
        ]
    )
    return 0


def _read(path: Path) -> str:
    try:
        return decode(path.read_bytes(), Context())
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
