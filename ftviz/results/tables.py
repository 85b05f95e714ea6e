"""The vertices of an answer, and the steps of a run, as CSV."""

from ftviz.formats.spreadsheet import safe_csv
from ftviz.walkthrough.model import Walkthrough
from ftviz.walkthrough.step_table import has_step_table, step_table
from solvers import Evaluation, Result

_HEADER = ("step", "kind", "cut weight", "failure removes", "left", "failed", "narration")


def vertices_csv(answer: Result | Evaluation) -> bytes:
    table = answer.vertex_table()
    columns = (table[column].tolist() for column in table)
    return safe_csv(["name", *table], zip(map(str, table.index), *columns, strict=True))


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
