"""The moves of stabilize and local-search as the rows of a table."""

from ftviz.large_k import searches_limited
from ftviz.walkthrough.budget import affordable_steps
from solvers import Result
from solvers.internal import ArrayGraph, WorstFailureNotFoundError, steps, worst_failure
from solvers.paper import IncrementalCut

Row = dict[str, str | int]


def has_step_table(result: Result) -> bool:
    return result.algorithm in ("stabilize", "local-search")


def step_table(result: Result) -> list[Row]:
    """One row a step, the start included. Where a long run was thinned, the numbers skip."""
    graph = result.record.problem.graph
    with searches_limited(graph, result.k):
        return [_row(graph, result.k, step) for step in affordable_steps(result)]


def _row(graph: ArrayGraph, k: int, step: steps.Step) -> Row:
    assert isinstance(step, steps.FirstCut | steps.Move)
    moved = isinstance(step, steps.Move)
    cut, vertex = IncrementalCut(graph, step.side), getattr(step, "vertex", 0)
    row: Row = {
        "step": step.number,
        "kind": step.kind if moved else "start",
        "vertex": str(graph.labels[vertex]) if moved else "",
        "degree": int(cut.degrees[vertex]) if moved else "",
        "crossing before": int(cut.degrees[vertex] - cut.crossing[vertex]) if moved else "",
        "gain": -int(cut.gains[vertex]) if moved else "",
        "cut size": cut.size,
    }
    try:
        failure = worst_failure(graph, graph.crossing_weights(cut.side), k)
    except WorstFailureNotFoundError:
        return row | {"left after failure": "", "worst failure": "not found in time"}
    names = "; ".join(str(graph.labels[v]) for v in failure.vertices)
    return row | {"left after failure": int(failure.left), "worst failure": names}
