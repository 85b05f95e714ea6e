"""`ftviz evaluate`: score a cut of one's own."""

import argparse
import json
import re
from collections.abc import Hashable
from contextlib import suppress
from pathlib import Path

import numpy as np

import solvers
from ftviz import phrases
from ftviz.cli.cut_text import Cut, parse_cut
from ftviz.cli.options import add_fault_option, add_table_option
from ftviz.cli.reading import add_reading_options, read_from_args, user_path
from ftviz.cli.terminal import format_vertices, print_table
from ftviz.formats.decoding import decode
from ftviz.formats.model import Context
from ftviz.graphs.document import ordered_names
from ftviz.large_k import searches_limited, warn_of_no_critical
from ftviz.results.tables import vertices_csv
from ftviz.saving.files import check_output, write_output
from solvers import Evaluation, InputError
from solvers.internal import ArrayGraph, WorstFailureNotFoundError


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
        type=user_path,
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
    check_output(args.table, args.file, args.vertices, args.cut_file)
    graph = read_from_args(args).document.graph
    text = args.cut if args.cut_file is None else _read(args.cut_file)
    cut = parse_cut(text, graph)
    score = solvers.evaluate(graph, cut, args.k)
    critical = _critical(score, graph, args.k)
    if args.table:
        table = vertices_csv(graph, _columns(graph, cut), score.failure_set, critical)
        write_output(args.table, table)
    if args.json:
        figures = {"format": 1, "k": args.k, "vertices": graph.n, "edges": graph.m}
        figures |= {"cut_weight": score.cut_weight, "value": score.value}
        figures |= {"failure_set": ordered_names(graph, score.failure_set)}
        figures |= {"critical": None if critical is None else ordered_names(graph, critical)}
        print(json.dumps(figures))
        return 0
    print_table(
        [
            ("Cut weight", phrases.plain_number(score.cut_weight, 12)),
            ("Worst failure", format_vertices(graph, score.failure_set)),
            ("It removes", phrases.plain_number(score.cut_weight - score.value, 12)),
            ("Value", phrases.plain_number(score.value, 12)),
            ("Critical", "left out" if critical is None else format_vertices(graph, critical)),
        ]
    )
    return 0


def _critical(score: Evaluation, graph: ArrayGraph, k: int) -> frozenset[Hashable] | None:
    with suppress(WorstFailureNotFoundError), searches_limited(graph, k):
        return score.critical
    warn_of_no_critical(k)
    return None


def _columns(graph: ArrayGraph, cut: Cut) -> dict[str, np.ndarray]:
    """The vertex table for k = 0, which needs no search."""
    table = solvers.evaluate(graph, cut, 0).vertex_table()
    return {name: table[name].to_numpy() for name in table.columns}


def _read(path: Path) -> str:
    try:
        return decode(path.read_bytes(), Context())
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
