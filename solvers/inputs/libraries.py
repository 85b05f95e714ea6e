"""The graph objects of networkx, igraph and rustworkx. Parallel edges and opposite arcs add up."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from solvers.core.arrays import Floats
from solvers.core.errors import InputError, warn
from solvers.core.graph import ArrayGraph, Metadata
from solvers.inputs.edge_lists import with_weights
from solvers.inputs.weights import is_named, missing_attribute

if TYPE_CHECKING:
    import networkx as nx


def from_networkx(graph: nx.Graph, weight: Hashable | None) -> ArrayGraph:
    edges = graph.edges(data=True)
    if is_named(weight) and edges and not any(weight in data for _, _, data in edges):
        # Not an error, because version 1.0 accepted it.
        present = (name for _, _, data in edges for name in data)
        warn(f"{missing_attribute(weight, present)} Every edge is taken to weigh 1.")
    metadata = Metadata(str(graph.name), _positions(graph))
    return replace(ArrayGraph.from_networkx(graph, weight), metadata=metadata)


def from_igraph(graph: Any, weight: Hashable | None) -> ArrayGraph:
    """Vertices go by their `name` attribute if there is one, and else by their index."""
    labels = graph.vs["name"] if "name" in graph.vs.attributes() else range(graph.vcount())
    for label, times in Counter(labels).most_common(1):
        if times > 1:
            raise InputError(
                f"{times} vertices have the name {label!r}. Make the names distinct, "
                "or `del graph.vs['name']` to go by index."
            )
    ends, attributes = graph.get_edgelist(), graph.es.attributes()
    if is_named(weight) and ends and weight not in attributes:
        raise InputError(missing_attribute(weight, attributes))
    values = graph.es[weight] if weight in attributes else [None] * len(ends)
    edges = ((labels[u], labels[v], value) for (u, v), value in zip(ends, values, strict=True))
    return ArrayGraph.from_labelled_edges(labels, with_weights(edges, "weight"), weight is None)


def from_rustworkx(graph: Any, weight: Hashable | None) -> ArrayGraph:
    """Vertices go by their index. An edge's payload is its weight, a dict with it, or None."""
    edges = with_weights(graph.weighted_edge_list(), weight)
    return ArrayGraph.from_labelled_edges(graph.node_indices(), edges, weight is None)


def _positions(graph: nx.Graph) -> Floats | None:
    """From `x` and `y` as the file readers set them, or `pos` as networkx does, with y up."""

    def point(data: Mapping[str, Any]) -> tuple[float, float]:
        if "x" in data and "y" in data:
            return float(data["x"]), float(data["y"])
        x, y = data["pos"]
        return float(x), -float(y)

    try:
        points = np.array([point(data) for _, data in graph.nodes(data=True)])
    except (KeyError, TypeError, ValueError, OverflowError):
        return None
    return points if len(points) and np.isfinite(points).all() else None
