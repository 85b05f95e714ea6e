"""The graph as a sparse matrix, and what unit vectors make of its edges."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from solvers.core.arrays import Floats
from solvers.core.graph import ArrayGraph

# SciPy ships no types.
Sparse: TypeAlias = Any
# One row a vertex, in single or double precision.
Vectors: TypeAlias = NDArray[np.floating[Any]]

_EDGES_AT_ONCE = 8192


def weight_matrix(graph: ArrayGraph, weights: Vectors) -> Sparse:
    from scipy.sparse import csr_array

    starts, neighbours, edges = graph.adjacency
    # Copied because SciPy may sort them in place.
    return csr_array((weights[edges], neighbours.copy(), starts.copy()), shape=(graph.n, graph.n))


def row_products(first: Vectors, second: Vectors) -> Vectors:
    products: Vectors = np.einsum("ij,ij->i", first, second)
    return products


def unit_rows(vectors: Vectors) -> Vectors:
    """Scale each row to length 1, in place."""
    vectors /= np.sqrt(row_products(vectors, vectors))[:, None]
    return vectors


def edge_shares(graph: ArrayGraph, vectors: Vectors) -> Floats:
    """(1 − u · v) / 2 for each edge: the share of it that the relaxation counts as cut."""
    cosines = np.empty(graph.m)
    for first in range(0, graph.m, _EDGES_AT_ONCE):
        edges = slice(first, first + _EDGES_AT_ONCE)
        cosines[edges] = row_products(
            vectors.take(graph.tails[edges], axis=0), vectors.take(graph.heads[edges], axis=0)
        )
    return np.clip((1 - cosines) / 2, 0.0, 1.0)
