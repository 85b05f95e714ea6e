"""Any supported kind of graph as an `ArrayGraph`."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from typing import Any, TypeAlias

import numpy as np

from solvers.core.errors import InputError
from solvers.core.graph import ArrayGraph, Metadata
from solvers.inputs.edge_lists import from_edge_list, from_edge_mapping
from solvers.inputs.libraries import from_igraph, from_networkx, from_rustworkx
from solvers.inputs.matrices import from_sparse
from solvers.inputs.tables import from_array, from_data_frame, from_rows

# Most of the kinds belong to libraries that need not be installed, so no union can name them.
GraphLike: TypeAlias = Any


def as_graph(graph: GraphLike, weight: Hashable | None = "weight") -> ArrayGraph:
    """Convert the `graph` argument of `solve` and `evaluate`.

    >>> as_graph(np.array([[0, 5], [5, 0]])).edge_list()
    [(0, 1, 5.0)]
    """
    try:
        hash(weight)
    except TypeError:
        raise InputError(
            f"weight is the name of an edge attribute, or None, not a {type(weight).__name__}. "
            "Put the weights on the edges, for example as (u, v, weight)."
        ) from None
    arrays = _converted(graph, weight)
    # Seeded runs depend on the order of the edges, so use the one that networkx would give.
    low, high = np.minimum(arrays.tails, arrays.heads), np.maximum(arrays.tails, arrays.heads)
    order = np.argsort(low, kind="stable")
    weights = np.ones(arrays.m) if weight is None else arrays.weights[order]
    metadata = replace(arrays.metadata or Metadata(), weights_ignored=weight is None)
    return ArrayGraph(arrays.labels, low[order], high[order], weights, metadata)


def _converted(graph: GraphLike, weight: Hashable | None) -> ArrayGraph:
    if isinstance(graph, ArrayGraph):
        return graph
    if _has(graph, "iloc", "columns"):
        return from_data_frame(graph, weight)
    if hasattr(graph, "is_multigraph"):
        return from_networkx(graph, weight)
    if _has(graph, "get_edgelist", "vcount"):
        return from_igraph(graph, weight)
    if _has(graph, "weighted_edge_list", "node_indices"):
        return from_rustworkx(graph, weight)
    if _has(graph, "tocoo"):
        return from_sparse(graph, weight)
    if isinstance(graph, np.ndarray):
        return from_array(graph, weight)
    if isinstance(graph, str | bytes | os.PathLike) or _has(graph, "read"):
        raise InputError("Expected a graph, not a file or text. Use ftviz.read_graph(path) first.")
    if isinstance(graph, Mapping) or _has(graph, "iloc", "items"):
        return from_edge_mapping(graph.items(), weight)
    if isinstance(graph, list | tuple):
        return from_rows(graph, weight)
    if isinstance(graph, Iterable) and not _has(graph, "shape"):
        return from_edge_list(graph, weight)
    raise InputError(
        "Expected a networkx, igraph or rustworkx graph, a NumPy or SciPy matrix, a pandas "
        f"DataFrame or a list of edges, not {type(graph).__module__}.{type(graph).__name__}."
    )


def _has(value: object, *attributes: str) -> bool:
    # Looked up on the class, because a DataFrame has an attribute for each of its columns.
    return all(hasattr(type(value), name) for name in attributes)
