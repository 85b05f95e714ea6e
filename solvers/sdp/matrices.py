"""The graph as a sparse matrix, and what unit vectors make of its edges."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from solvers.core.arrays import Floats
from solvers.core.graph import ArrayGraph
from solvers.core.repeatable import dot

# SciPy ships no types.
Sparse: TypeAlias = Any
# One row a vertex, in single or double precision.
Vectors: TypeAlias = NDArray[np.floating[Any]]

_EDGES_AT_ONCE = 8192
# Up to so many products, a sum is worked out in the slower way that every processor repeats.
MAX_REPEATABLE = 10_000


def weight_matrix(graph: ArrayGraph, weights: Vectors) -> Sparse:
    from scipy.sparse import csr_array

    starts, neighbours, edges = graph.adjacency
    # Copied because SciPy may sort them in place.
    return csr_array((weights[edges], neighbours.copy(), starts.copy()), shape=(graph.n, graph.n))


def row_products(first: Vectors, second: Vectors) -> Vectors:
    if first.size <= MAX_REPEATABLE:
        return dot(first, second)
    products: Vectors = np.einsum("ij,ij->i", first, second)
    return products


def sparse_product(matrix: Sparse, vectors: Vectors) -> Vectors:
    """`matrix @ vectors`. On ARM, SciPy fuses each product with its sum."""
    if max(matrix.nnz, len(vectors)) * vectors.shape[1] > MAX_REPEATABLE:
        return np.asarray(matrix @ vectors)
    starts = matrix.indptr[:-1]
    filled = starts < matrix.indptr[1:]
    terms = matrix.data[:, None] * vectors.take(matrix.indices, axis=0)
    product = np.zeros((len(starts), vectors.shape[1]), dtype=terms.dtype)
    product[filled] = np.add.reduceat(terms, starts[filled])
    return product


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
