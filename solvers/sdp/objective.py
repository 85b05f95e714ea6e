"""The augmented Lagrangian of the max-min SDP, over a pool of failure sets.

The multipliers x are a distribution over the sets. They minimise the surviving SDP weight plus
|x − centre|² / 2ρ, where ρ is the penalty and the centre is the multipliers of the round before.
"""

from dataclasses import dataclass

import numpy as np

from solvers.core.arrays import Floats, Indices
from solvers.core.graph import ArrayGraph
from solvers.core.mixtures import FailureSets
from solvers.sdp.matrices import Sparse, Vectors, row_products, sparse_product, weight_matrix


@dataclass(frozen=True)
class Point:
    """Vectors, the best multipliers against them, and the objective there."""

    vectors: Vectors
    multipliers: Floats
    # The SDP weight that survives the multipliers; `objective` adds the proximal term.
    surviving: float
    objective: float
    gradient: Vectors


class Lagrangian:
    def __init__(
        self, graph: ArrayGraph, matrix: Sparse, sets: Indices, centre: Floats, penalty: float
    ) -> None:
        self._graph = graph
        self._pool = FailureSets(graph, sets)
        self._pool_rows = matrix[self._pool.vertices]
        self._pairs, self._pair_of = np.unique(self._pool.inner_edges, return_inverse=True)
        self._centre = centre
        self._penalty = penalty
        self._surviving = weight_matrix(graph, graph.weights.astype(matrix.dtype))
        self._reweight(centre)

    def curvatures(self) -> Floats:
        """An estimate of the Hessian's diagonal, one entry a vertex."""
        graph = self._graph
        diagonal: Floats = graph.vertex_sums(self._weights) + 0.02 * graph.degrees
        np.maximum(diagonal, 1e-12 * diagonal.max(), out=diagonal)
        return diagonal

    def at(self, vectors: Vectors) -> Point:
        multipliers = self._centre
        if len(multipliers) > 1:
            multipliers = _project_on_simplex(multipliers + self._penalty * self._losses(vectors))
        if not np.array_equal(multipliers, self._multipliers):
            self._reweight(multipliers)
        gradient = sparse_product(self._surviving, vectors)
        along = row_products(gradient, vectors)
        gradient -= along[:, None] * vectors
        surviving = self._total / 2 + float(along.sum(dtype=np.float64))
        proximal = float(np.square(multipliers - self._centre).sum()) / (2 * self._penalty)
        gradient *= 2
        return Point(vectors, multipliers, surviving, surviving + proximal, gradient)

    def _reweight(self, multipliers: Floats) -> None:
        self._multipliers = multipliers
        self._weights = self._graph.weights * self._pool.survival(multipliers)
        self._total = float(self._weights.sum())
        quarters = (self._weights * -0.25).astype(self._surviving.dtype)
        self._surviving.data = quarters.take(self._graph.adjacency.edges)

    def _losses(self, vectors: Vectors) -> Floats:
        """The SDP weight that each set of the pool removes."""
        graph, pool = self._graph, self._pool
        along = row_products(sparse_product(self._pool_rows, vectors), vectors[pool.vertices])
        losses: Floats = (graph.degrees[pool.vertices] - along)[pool.places].sum(axis=1)
        if len(edges := self._pairs):
            cosines = row_products(vectors[graph.tails[edges]], vectors[graph.heads[edges]])
            twice = graph.weights[edges] * (1 - cosines)
            losses -= np.bincount(pool.inner_sets, twice[self._pair_of], len(losses))
        return losses / 2


def _project_on_simplex(point: Floats) -> Floats:
    point = point - point.max()
    descending = np.sort(point)[::-1]
    level = ((descending.cumsum() - 1) / np.arange(1, len(point) + 1)).max()
    nearest: Floats = np.maximum(point - level, 0.0)
    return nearest
