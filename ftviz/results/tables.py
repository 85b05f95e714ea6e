"""The vertices of an answer, and the steps of a run, as CSV."""

from collections.abc import Collection, Hashable, Mapping

import numpy as np

from ftviz.formats.result_attributes import result_attributes
from ftviz.formats.spreadsheet import safe_csv
from ftviz.walkthrough.model import Walkthrough
from ftviz.walkthrough.step_table import has_step_table, step_table
from solvers import Result
from solvers.internal import ArrayGraph

_HEADER = ("step", "kind", "cut weight", "failure removes", "left", "failed", "narration")


def vertices_csv(
    graph: ArrayGraph,
    columns: Mapping[str, np.ndarray],
    failed: Collection[Hashable],
    critical: Collection[Hashable] | None,
) -> bytes:
    """`columns` are those of `vertex_table` for any k. Unknown `critical` cells are empty."""
    cells = {name: column.tolist() for name, column in columns.items()}
    cells["failed"] = graph.side_of(failed).tolist()
    cells["critical"] = [None] * graph.n if critical is None else graph.side_of(critical).tolist()
    return safe_csv(["name", *cells], zip(map(str, graph.labels), *cells.values(), strict=True))


def result_vertices_csv(result: Result) -> bytes:
    scored = result.record.scored()
    # With k = 0 the columns need no search, which for a large k might not end in time.
    columns = scored._replace(k=0).vertex_columns()
    return vertices_csv(
        scored.graph, columns, result.failure_set, result_attributes(result).critical
    )


def steps_csv(result: Result, walkthrough: Walkthrough) -> bytes:
    """A row a move where the algorithm moves single vertices, and otherwise a row a scene."""
    if has_step_table(result) and (moves := step_table(result)):
        return safe_csv(moves[0], (move.values() for move in moves))
    rows = []
    for position, scene in enumerate(walkthrough.scenes, 1):
        figures = scene.figures
        numbers = (figures.cut, figures.removed, figures.left) if figures else ("", "", "")
        failed = "; ".join(walkthrough.drawing.names[vertex] for vertex in scene.marks.failed)
        label = walkthrough.kinds[scene.kind].label
        rows.append((position, label, *numbers, failed, scene.narration))
    return safe_csv(_HEADER, rows)
