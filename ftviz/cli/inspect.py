"""Show how a graph file is understood."""

import argparse
import json

from ftviz.cli.reading import add_reading_options, read_from_args
from ftviz.formats.model import FORMATS, Reading, printable, quoted, quoted_list
from ftviz.formats.preview import first_edges_table
from ftviz.phrases import plain_number


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_reading_options(parser)
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(args: argparse.Namespace) -> int:
    reading = read_from_args(args)
    graph, detected = reading.document.graph, reading.detected
    if args.json:
        summary = {
            "vertices": graph.n,
            "edges": graph.m,
            "total_weight": int(graph.total_weight) if graph.integral else graph.total_weight,
            "format": reading.format,
            "weight_column": reading.weight,
            "notices": reading.notices,
        }
        print(json.dumps(summary))
        return 0
    rows = {
        "Format": FORMATS[reading.format],
        "Vertices": f"{graph.n:,}",
        "Edges": f"{graph.m:,}",
        "Total weight": plain_number(graph.total_weight, 10),
        "Weight column": "none" if reading.weight is None else quoted(reading.weight),
        "Names": quoted_list(reading.document.names),
    }
    for title, names in (("Graphs", detected.graphs), ("Files", detected.members)):
        if len(names) > 1:
            rows[title] = quoted_list(names, 12)
    for title, value in rows.items():
        print(f"{title:<15}{value}")
    if detected.first_edges:
        print("", "First edges, as read:", *_first_edges(reading), sep="\n")
    return 0


def _first_edges(reading: Reading) -> list[str]:
    table = [[printable(cell, 30) for cell in row] for row in first_edges_table(reading)]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    return ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in table]
