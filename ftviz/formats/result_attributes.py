"""A result as vertex and edge attributes, to be saved with the graph."""

from collections.abc import Collection, Hashable
from dataclasses import dataclass

import numpy as np

from ftviz.large_k import critical_in_time
from solvers import Result
from solvers.internal import ArrayGraph

Value = bool | int | float
Attributes = dict[str, list[Value]]


@dataclass(frozen=True)
class ResultAttributes:
    """Each field names the vertices that have the attribute, or is None to leave it out."""

    side: Collection[Hashable] | None = None
    failed: Collection[Hashable] | None = None
    critical: Collection[Hashable] | None = None
    heavy: Collection[Hashable] | None = None
    super_heavy: Collection[Hashable] | None = None
    # For a distribution of cuts: each edge's crossing probability. `side` is the likeliest cut.
    crossing: Collection[float] | None = None

    def of_vertices(self, graph: ArrayGraph) -> Attributes:
        """`side` is 1 or 0; the others are true or false."""
        attributes: Attributes = {}
        for name in ("side", "failed", "critical", "heavy", "super_heavy"):
            if (marked := getattr(self, name)) is not None:
                attributes[name] = (
                    graph.side_of(marked).astype(int if name == "side" else bool).tolist()
                )
        return attributes


def result_attributes(result: Result) -> ResultAttributes:
    """Collect what `write_graph` saves of a result.

    Parameters
    ----------
    result : Result
        From `solvers.solve`.

    Returns
    -------
    ResultAttributes
        The side, the failed and the critical vertices, and any heavy ones.

    Examples
    --------
    >>> import networkx as nx, solvers
    >>> result_attributes(solvers.solve(nx.star_graph(3), k=1)).failed
    frozenset({0})
    """
    record = result.record
    graph = record.problem.graph
    probabilities = graph.crossing_chances(record.sides, record.probabilities)
    critical = critical_in_time(graph, graph.weights * probabilities, result.k)
    return ResultAttributes(
        side=result.cuts[int(np.argmax(record.probabilities))][0],
        failed=result.failure_set,
        critical=None if critical is None else graph.labels_of(critical),
        heavy=result.details.get("heavy"),
        super_heavy=result.details.get("super_heavy"),
        crossing=probabilities.tolist() if len(result.cuts) > 1 else None,
    )
