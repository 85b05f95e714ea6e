"""`evaluate`: score a cut that the caller already has."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from typing import TYPE_CHECKING, cast

from solvers.adversary import critical_vertices, worst_failure
from solvers.core import checks
from solvers.core.errors import InputError
from solvers.core.queries import Queries, ScoredCut
from solvers.inputs.cuts import CutLike, as_side
from solvers.inputs.graphs import GraphLike, as_graph


@dataclass(frozen=True)
class Evaluation(Queries):
    """The exact worst case of one cut, as `evaluate` returns it.

    Attributes
    ----------
    value : float
        The crossing weight that is left when `failure_set` fails.
    cut_weight : float
        The crossing weight before any failure.
    failure_set : frozenset
        A worst set of k vertices.
    critical : frozenset
        Every vertex that is in some worst set.
    """

    value: float
    cut_weight: float
    failure_set: frozenset[Hashable]
    critical: frozenset[Hashable]

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            if name != "critical":
                raise AttributeError(f"'Evaluation' object has no attribute {name!r}")
            graph, k, _, weights, _ = self._scored()
            vars(self)[name] = graph.labels_of(critical_vertices(graph, weights, k))
            return vars(self)[name]

    def _scored(self) -> ScoredCut:
        # Kept outside the fields, which programs unpack and compare.
        if (scored := vars(self).get("_cut")) is None:
            raise InputError("Only an Evaluation that `evaluate` made knows its graph.")
        return cast(ScoredCut, scored)


def evaluate(
    graph: GraphLike,
    cut: CutLike,
    k: int = 1,
    *,
    weight: str | None = "weight",
) -> Evaluation:
    """Find the exact worst case of a cut when k vertices fail.

    Parameters
    ----------
    graph : graph, matrix, DataFrame or list of edges
        Anything that `solve` takes.
    cut : collection of vertices, vector or mapping
        The vertices of one side. What cannot be a list of distinct vertices may give every
        vertex a side instead, as 0 and 1, False and True, or -1 and 1: a vector in the graph's
        order of vertices, or a dict or Series by vertex.
    k : int
        How many vertices fail, from 0 to their number.
    weight : str or None
        The edge attribute or column that holds the weights. None ignores weights.

    Returns
    -------
    Evaluation
        The cut's weight, a worst failure and what that leaves.

    Raises
    ------
    InputError
        If an argument cannot be used, or could mean two things.

    Warns
    -----
    InputWarning
        As `solve` does, and if a vector would be another cut in the vertices' numerical order.

    Examples
    --------
    >>> import networkx as nx, solvers
    >>> evaluation = solvers.evaluate(nx.path_graph(4), {0, 2}, k=1)
    >>> evaluation.value, sorted(evaluation.critical)
    (1.0, [1, 2])
    >>> solvers.evaluate(nx.path_graph(4), [1, 0, 1, 0]) == evaluation
    True
    """
    arrays = as_graph(graph, weight)
    k = checks.checked_k(k, arrays)
    side = as_side(arrays, cut)
    weights = arrays.crossing_weights(side)
    failure = worst_failure(arrays, weights, k)
    failed = arrays.labels_of(failure.vertices)
    evaluation = Evaluation(failure.left, float(weights.sum()), failed, failed)
    vars(evaluation)["_cut"] = ScoredCut(arrays, k, side, weights, failure.vertices)
    # Among many failures it takes far longer than the value, so `__getattr__` finds it on demand.
    del vars(evaluation)["critical"]
    return evaluation
