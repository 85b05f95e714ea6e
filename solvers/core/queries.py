"""Questions about a cut or a mix of cuts, which `Result` and `Evaluation` both answer."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from solvers.adversary import Failure, critical_vertices, failure_of, worst_failures
from solvers.core.arrays import Floats, Side
from solvers.core.checks import checked_whole
from solvers.core.errors import InputError
from solvers.core.graph import ArrayGraph

if TYPE_CHECKING:
    import pandas as pd


class ScoredCut(NamedTuple):
    """`weights` is each edge's expected crossing weight, and `side` the likeliest cut."""

    graph: ArrayGraph
    k: int
    side: Side
    weights: Floats
    failure: tuple[int, ...]

    def ranked_failures(self, count: int) -> list[Failure]:
        """Worst first. Among ties `failure` leads, so that the list starts with the answer's."""
        first = failure_of(self.graph, self.weights, self.failure)
        ranked = worst_failures(self.graph, self.weights, self.k, count)
        return [first, *(each for each in ranked if each.vertices != first.vertices)][:count]

    def vertex_columns(self) -> dict[str, np.ndarray]:
        graph = self.graph
        return {
            "side": self.side.astype(np.int64),
            "degree": graph.degrees.copy(),
            "loss": graph.vertex_sums(self.weights),
            "failed": graph.mask(self.failure),
            "critical": graph.mask(critical_vertices(graph, self.weights, self.k)),
        }


class Queries:
    def _scored(self) -> ScoredCut:
        raise NotImplementedError

    def vertex_table(self) -> pd.DataFrame:
        """One row for each vertex, in the graph's order.

        Returns
        -------
        pandas.DataFrame
            Indexed by vertex. `side` is 1 on the listed side of the cut, which for a mix is the
            likeliest one. `degree` is weighted. `loss` is the expected crossing weight that the
            vertex's failure alone removes. `failed` marks `failure_set`, and `critical` the
            vertices of all worst failure sets.

        Examples
        --------
        >>> import networkx as nx, solvers
        >>> solvers.evaluate(nx.path_graph("abc"), {"a"}).vertex_table().loc["b"].to_dict()
        {'side': 0, 'degree': 2.0, 'loss': 1.0, 'failed': False, 'critical': True}
        """
        import pandas as pd

        scored = self._scored()
        index = pd.Index(list(scored.graph.labels), name="name", tupleize_cols=False)
        return pd.DataFrame(scored.vertex_columns(), index=index)

    def worst_failures(self, count: int = 10) -> list[tuple[frozenset[Hashable], float]]:
        """The most harmful sets of k vertices.

        Parameters
        ----------
        count : int
            How many to list. There are fewer if the graph has fewer sets of k vertices.

        Returns
        -------
        list of (frozenset, float)
            Each set with the value that it leaves, worst first. The first is `failure_set`.

        Examples
        --------
        >>> import networkx as nx, solvers
        >>> solvers.evaluate(nx.path_graph("abc"), {"b"}).worst_failures(2)
        [(frozenset({'b'}), 0.0), (frozenset({'a'}), 1.0)]
        """
        scored = self._scored()
        ranked = scored.ranked_failures(checked_whole("The count", count, 0))
        return [(scored.graph.labels_of(failure.vertices), failure.left) for failure in ranked]

    def value_after(self, failed: Iterable[Hashable]) -> float:
        """What is left if just these vertices fail.

        Parameters
        ----------
        failed : collection of vertices
            Any number of them, whatever k is.

        Returns
        -------
        float
            The crossing weight that survives; for a mix, its expectation.

        Examples
        --------
        >>> import networkx as nx, solvers
        >>> solvers.evaluate(nx.path_graph("abcd"), {"a", "c"}).value_after({"a", "d"})
        1.0
        """
        if isinstance(failed, str | bytes) or not isinstance(failed, Iterable):
            raise InputError(f"Give the failed vertices as a collection, such as {{{failed!r}}}.")
        graph, _, _, weights, _ = self._scored()
        return failure_of(graph, weights, np.flatnonzero(graph.side_of(failed)).tolist()).left
