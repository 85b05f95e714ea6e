"""The max-min SDP over a pool of failure sets, smoothed so that it can be climbed.

The adversary picks its mixture x to minimise the surviving SDP weight plus |x − centre|² / 2ρ.
Moving the centre to x after each climb is the method of multipliers.
"""

from dataclasses import dataclass

import numpy as np

from solvers.arrays import Floats, Indices
from solvers.graph import ArrayGraph
from solvers.maxcut.matrices import Sparse, Vectors, row_products, weight_matrix
from solvers.maxcut.mixtures import FailureSets


@dataclass(frozen=True)
class Point:
    """Vectors, the adversary's reply to them, and the objective there."""

    vectors: Vectors
    reply: Floats
    # The SDP weight that survives the reply; `height` adds the penalty.
    surviving: float
    height: float
    slope: Vectors


class Lagrangian:
    def __init__(
        self, graph: ArrayGraph, matrix: Sparse, sets: Indices, centre: Floats, stiffness: float
    ) -> None:
        self._graph = graph
        self._pool = FailureSets(graph, sets)
        self._pool_rows = matrix[self._pool.vertices]
        self._pairs, self._pair_of = np.unique(self._pool.inner_edges, return_inverse=True)
        self._centre = centre
        self._stiffness = stiffness
        self._surviving = weight_matrix(graph, graph.weights.astype(matrix.dtype))
        self._reweight(centre)

    def curvatures(self) -> Floats:
        """Roughly how sharply the objective bends at each vertex."""
        graph = self._graph
        bends: Floats = graph.vertex_sums(self._weights) + 0.02 * graph.degrees
        np.maximum(bends, 1e-12 * bends.max(), out=bends)
        return bends

    def at(self, vectors: Vectors) -> Point:
        reply = self._centre
        if len(reply) > 1:
            reply = _nearest_distribution(reply + self._stiffness * self._losses(vectors))
        if not np.array_equal(reply, self._reply):
            self._reweight(reply)
        slope = self._surviving @ vectors
        along = row_products(slope, vectors)
        slope -= along[:, None] * vectors
        surviving = self._total / 2 + float(along.sum(dtype=np.float64))
        penalty = float(np.square(reply - self._centre).sum()) / (2 * self._stiffness)
        slope *= 2
        return Point(vectors, reply, surviving, surviving + penalty, slope)

    def _reweight(self, reply: Floats) -> None:
        self._reply = reply
        self._weights = self._graph.weights * self._pool.survival(reply)
        self._total = float(self._weights.sum())
        quarters = (self._weights * -0.25).astype(self._surviving.dtype)
        self._surviving.data = quarters.take(self._graph.adjacency.edges)

    def _losses(self, vectors: Vectors) -> Floats:
        """The SDP weight that each set of the pool removes."""
        graph, pool = self._graph, self._pool
        along = row_products(self._pool_rows @ vectors, vectors[pool.vertices])
        losses: Floats = (graph.degrees[pool.vertices] - along)[pool.places].sum(axis=1)
        if len(edges := self._pairs):
            cosines = row_products(vectors[graph.tails[edges]], vectors[graph.heads[edges]])
            twice = graph.weights[edges] * (1 - cosines)
            losses -= np.bincount(pool.inner_sets, twice[self._pair_of], len(losses))
        return losses / 2


def _nearest_distribution(point: Floats) -> Floats:
    point = point - point.max()
    descending = np.sort(point)[::-1]
    level = ((descending.cumsum() - 1) / np.arange(1, len(point) + 1)).max()
    nearest: Floats = np.maximum(point - level, 0.0)
    return nearest
