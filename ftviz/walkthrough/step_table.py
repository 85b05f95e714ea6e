"""The moves of stabilize and local-search as the rows of a table."""

from ftviz.walkthrough.budget import affordable_steps
from solvers.adaptive.moving_cut import MovingCut
from solvers.adversary import worst_failure
from solvers.result import Result

Row = dict[str, str | int]


def has_step_table(result: Result) -> bool:
    return result.algorithm in ("stabilize", "local-search")


def step_table(result: Result) -> list[Row]:
    """One row a step, the start included. Where a long run was thinned, the numbers skip."""
    graph = result.record.problem.graph
    rows: list[Row] = []
    for step in affordable_steps(result):
        cut, vertex = MovingCut(graph, step.side), step.data.get("vertex", 0)
        failure = worst_failure(graph, graph.crossing_weights(cut.side), result.k)
        moved = "vertex" in step.data
        rows.append(
            {
                "step": step.number,
                "kind": step.kind,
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
