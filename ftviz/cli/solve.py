"""`ftviz solve`: find a fault-tolerant cut of a graph file."""

import argparse
import json

from ftviz import phrases
from ftviz.cli.options import (
    add_solve_options,
    add_table_option,
    settings_from_args,
    solve_in_terminal,
)
from ftviz.cli.reading import add_reading_options, read_from_args
from ftviz.cli.terminal import NAMES_SHOWN, format_vertices, print_table
from ftviz.results.tables import result_vertices_csv
from ftviz.results.writing import result_to_json
from ftviz.saving.files import check_output, write_output
from solvers import Result
from solvers.internal import Compilation

_CUTS_SHOWN = 8


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_solve_options(parser)
    parser.add_argument("--json", action="store_true", help="print the whole result as JSON")
    add_table_option(parser)
    add_reading_options(parser)


def run(args: argparse.Namespace) -> int:
    check_output(args.table, args.file, args.vertices)
    result = solve_in_terminal(read_from_args(args).document, settings_from_args(args))
    if args.json:
        stored = result_to_json(result, weights_ignored=args.ignore_weights)
        print(json.dumps(stored, allow_nan=False))
    else:
        print_table(_rows(result))
    if args.table:
        write_output(args.table, result_vertices_csv(result))
    return 0


def _rows(result: Result) -> list[tuple[str, str]]:
    graph = result.record.problem.graph
    expected = " (expected)" if len(result.cuts) > 1 else ""
    bound = phrases.plain_number(phrases.rounded_up(result.upper_bound, 12), 12)
    rows = [
        ("Run", f"{result.algorithm}, {result.adversary} adversary, k = {result.k}"),
        ("Cut weight", phrases.plain_number(result.cut_weight, 12) + expected),
        ("Worst failure", format_vertices(graph, result.failure_set)),
        ("It removes", phrases.plain_number(result.cut_weight - result.value, 12) + expected),
        ("Value", phrases.plain_number(result.value, 12) + expected),
        ("Upper bound", "proven optimal" if result.optimal else f"{bound} (gap {result.gap:.2%})"),
    ]
    if (guarantee := result.guarantee) is not None:
        ratio = f"{guarantee.ratio:g} of the optimum" if guarantee.established else "none"
        rows.append(("Guarantee", f"{ratio}. {guarantee.reason}"))
    for key, label in (("stand_in", "Stand-in"), ("unfinished", "Unfinished")):
        if key in result.details:
            rows.append((label, result.details[key]))
    for side, probability in result.cuts[:_CUTS_SHOWN]:
        label = f"Side, p = {probability:.3g}" if expected else "One side"
        rows.append((label, format_vertices(graph, side)))
    if len(result.cuts) > _CUTS_SHOWN or any(len(side) > NAMES_SHOWN for side, _ in result.cuts):
        rows.append(("In full", f"--json lists {phrases.count(len(result.cuts), 'cut')} in full"))
    ending = {"cancelled": ", cancelled", "time-limit": ", ended by the time limit"}
    rows.append(("Time", f"{result.seconds:.2f} s{ending.get(result.stopped or '', '')}"))
    if compiled := [report.compilation for report in result.record.history if report.compilation]:
        rows.append(("Set-up", _describe_set_up(compiled[-1])))
    return rows


def _describe_set_up(compiled: Compilation) -> str:
    spent = f"{compiled.seconds:.1f} s more to compile the solver"
    if not compiled.saved:
        return f"{spent}, which could not be saved. Set NUMBA_CACHE_DIR to a writable folder."
    if compiled.done < compiled.total:
        return f"{spent}. The next run finishes it."
    return f"{spent}, which is saved for later runs"
