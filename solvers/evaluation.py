"""`evaluate`: score a cut that the caller already has."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, cast

from solvers.adversary import critical_vertices, worst_failure
from solvers.core import checks
from solvers.core.errors import InputError
from solvers.core.graph import ArrayGraph
from solvers.core.queries import Queries, ScoredCut

if TYPE_CHECKING:
    import networkx as nx


@dataclass(frozen=True)
class Evaluation(Queries):
    """`value` is left of `cut_weight` after `failure_set`; `critical` unites all worst sets."""

    value: float
    cut_weight: float
    failure_set: frozenset[Hashable]
    critical: frozenset[Hashable]

    def _scored(self) -> ScoredCut:
        # Kept outside the fields, which programs unpack and compare.
        if (scored := vars(self).get("_cut")) is None:
            raise InputError("Only an Evaluation that `evaluate` made knows its graph.")
        return cast(ScoredCut, scored)


def evaluate(
    graph: nx.Graph | ArrayGraph,
    cut: Iterable[Hashable],
    k: int = 1,
    *,
    weight: str | None = "weight",
) -> Evaluation:
    """The exact worst case of the cut that has the vertices `cut` on one side.

    >>> import networkx as nx
    >>> evaluation = evaluate(nx.path_graph(4), {0, 2}, k=1)
    >>> evaluation.value, sorted(evaluation.critical)
    (1.0, [1, 2])
    """
    arrays = checks.checked_graph(graph, weight)
    k = checks.checked_k(k, arrays)
    side = arrays.side_of(cut)
    weights = arrays.crossing_weights(side)
    failure = worst_failure(arrays, weights, k)
    evaluation = Evaluation(
        failure.left,
        float(weights.sum()),
        arrays.labels_of(failure.vertices),
        arrays.labels_of(critical_vertices(arrays, weights, k)),
    )
    vars(evaluation)["_cut"] = ScoredCut(arrays, k, side, weights, failure.vertices)
    return evaluation
