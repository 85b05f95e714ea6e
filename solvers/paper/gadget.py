"""Section 5 (Theorem 1.3): the hardness gadget, a star whose centre is the worst failure.

With k = 1, both optima of the graph with the gadget equal the Max-Cut of the original. The paper
shows this without weights. It stays true with them when every new edge weighs as much as the
heaviest old one, since no vertex then outweighs the star.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from solvers.core.arrays import Mask, Side
from solvers.core.errors import InputError
from solvers.core.graph import MAX_TOTAL_WEIGHT, ArrayGraph

_CENTRE_NAME = re.compile(r"u\*'*")


@dataclass(frozen=True)
class Gadget:
    """`graph` is `original` plus a star; `kept` marks the original's vertices in it."""

    graph: ArrayGraph
    original: ArrayGraph
    centre: int
    kept: Mask

    def cut_of_original(self, sides: Side) -> Side:
        """The heaviest of one or several cuts of `graph`, without the star.

        It weighs at least what the cuts, however mixed, keep after the worst failure.
        """
        cuts = np.atleast_2d(sides)[:, self.kept]
        best: Side = max(cuts, key=lambda cut: float(self.original.crossing_weights(cut).sum()))
        return best


def add_gadget(graph: ArrayGraph, anchor: int = 0) -> Gadget:
    """Append a centre and n leaves, and join the centre to `anchor`.

    >>> gadget = add_gadget(ArrayGraph.from_edges("ab", [0], [1], [1]))
    >>> gadget.graph.labels
    ('a', 'b', 'u*', 'u1', 'u2')
    """
    n = graph.n
    if n == 0:
        raise InputError("The gadget needs a graph with at least one vertex.")
    weight = _star_weight(graph)
    if graph.total_weight + (n + 1) * weight > MAX_TOTAL_WEIGHT:
        raise InputError("The weights are too large to add the gadget. Scale them down.")
    joined = ArrayGraph.from_edges(
        [*graph.labels, *_fresh_names(graph)],
        np.concatenate([graph.tails, [anchor], np.full(n, n)]),
        np.concatenate([graph.heads, np.arange(n, 2 * n + 1)]),
        np.concatenate([graph.weights, np.full(n + 1, weight)]),
    )
    return Gadget(joined, graph, n, np.arange(2 * n + 1) < n)


def find_gadget(graph: ArrayGraph) -> Gadget | None:
    """The gadget, if the graph still has one intact, in whatever vertex order."""
    n, odd = divmod(graph.n, 2)
    if not odd or n == 0:
        return None
    starts, neighbours, edges = graph.adjacency
    counts = np.diff(starts)
    for centre in np.flatnonzero(counts == n + 1).tolist():
        spokes = slice(starts[centre], starts[centre + 1])
        leaves = sorted(v for v in neighbours[spokes].tolist() if counts[v] == 1)
        if len(leaves) >= n and _CENTRE_NAME.fullmatch(str(graph.labels[centre])):
            kept = ~graph.mask([centre, *leaves[-n:]])
            original = graph.subgraph(kept)
            if (graph.weights[edges[spokes]] == _star_weight(original)).all():
                return Gadget(graph, original, centre, kept)
    return None


def _star_weight(graph: ArrayGraph) -> float:
    return float(graph.weights.max()) if graph.m else 1.0


def _fresh_names(graph: ArrayGraph) -> list[str]:
    taken = set(map(str, graph.labels))
    names = ["u*", *(f"u{leaf}" for leaf in range(1, graph.n + 1))]
    while not taken.isdisjoint(names):
        names = [name + "'" for name in names]
    return names
