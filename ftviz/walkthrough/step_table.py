"""The moves of stabilize and local-search as the rows of a table."""

from ftviz.walkthrough.budget import affordable_steps
from solvers import Result
from solvers.internal import steps, worst_failure
from solvers.paper import IncrementalCut

Row = dict[str, str | int]


def has_step_table(result: Result) -> bool:
    return result.algorithm in ("stabilize", "local-search")


def step_table(result: Result) -> list[Row]:
    """One row a step, the start included. Where a long run was thinned, the numbers skip."""
    graph = result.record.problem.graph
    rows: list[Row] = []
    for step in affordable_steps(result):
        assert isinstance(step, steps.FirstCut | steps.Move)
        moved = isinstance(step, steps.Move)
        cut, vertex = IncrementalCut(graph, step.side), getattr(step, "vertex", 0)
        failure = worst_failure(graph, graph.crossing_weights(cut.side), result.k)
        rows.append(
            {
                "step": step.number,
                "kind": step.kind if moved else "start",
                "vertex": str(graph.labels[vertex]) if moved else "",
                "degree": int(cut.degrees[vertex]) if moved else "",
                "crossing before": int(cut.degrees[vertex] - cut.crossing[vertex]) if moved else "",
                "gain": -int(cut.gains[vertex]) if moved else "",
                "cut size": cut.size,
                "left after failure": int(failure.left),
                "worst failure": "; ".join(str(graph.labels[v]) for v in failure.vertices),
            }
        )
    return rows
