"""Contractions: sets of cuts in which some vertices are tied to each other."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from solvers.core.arrays import Indices, Mask, Side
from solvers.core.graph import ArrayGraph, component_labels, sides_across

# The arguments of `Contraction.tied`.
Tie = tuple[int, int, bool]


@dataclass(frozen=True)
class Contraction:
    """Each group picks a side. Vertex v takes that of `groups[v]`, or the other if `flips[v]`."""

    groups: Indices
    flips: Mask
    size: int

    def cut(self, group_sides: Side) -> Side:
        side: Side = group_sides[..., self.groups] ^ self.flips
        return side

    def tied(self, kept: int, merged: int, opposite: bool) -> Contraction:
        """Tie group `merged` to the lower-numbered group `kept`. Later groups move down by one."""
        moving = self.groups == merged
        groups = np.where(moving, kept, self.groups - (self.groups > merged)).astype(np.int32)
        return Contraction(groups, self.flips ^ (moving & opposite), self.size - 1)

    def with_edges(self, tails: Indices, heads: Indices, crossing: Mask) -> Contraction | None:
        """Tie the ends of each edge, so that it crosses or does not. None if no cut does that."""
        opposite = crossing ^ self.flips[tails] ^ self.flips[heads]
        first, second = self.groups[tails], self.groups[heads]
        groups, sides = sides_across(self.size, first, second, opposite)
        if ((sides[first] != sides[second]) != opposite).any():
            return None
        return Contraction(groups[self.groups], self.cut(sides), int(groups.max()) + 1)


def reduce_graph(graph: ArrayGraph) -> Contraction:
    """Tie what can be tied without loss, whatever fails.

    An edge of a tree that hangs off the rest may as well cross, and one vertex of each component
    may as well be on the first side: those make up group 0.
    """
    anchors, flips = _peel_trees(graph)
    core = np.flatnonzero(anchors == np.arange(graph.n))
    core = core[np.argsort(-graph.degrees[core], kind="stable")]
    free = np.ones(len(core), dtype=np.bool_)
    components = component_labels(graph.n, graph.tails, graph.heads)
    free[np.unique(components[core], return_index=True)[1]] = False
    groups = np.zeros(graph.n, dtype=np.int32)
    groups[core[free]] = np.arange(1, free.sum() + 1)
    return Contraction(groups[anchors], flips, int(free.sum()) + 1)


def _peel_trees(graph: ArrayGraph) -> tuple[Indices, Mask]:
    """The vertex that each vertex hangs from, and whether it does so by an odd path."""
    degrees = graph.vertex_sums(np.ones(graph.m)).astype(np.int64)
    # The sum of a leaf's neighbours is its only neighbour.
    sums = np.bincount(graph.tails, graph.heads, graph.n).astype(np.int64)
    sums += np.bincount(graph.heads, graph.tails, graph.n).astype(np.int64)
    leaves = np.flatnonzero(degrees == 1).tolist()
    left, neighbours, parents = degrees.tolist(), sums.tolist(), list(range(graph.n))
    for leaf in leaves:
        if left[leaf] == 1:
            parent = parents[leaf] = neighbours[leaf]
            neighbours[parent] -= leaf
            left[parent] -= 1
            if left[parent] == 1:
                leaves.append(parent)
    anchors = np.array(parents, dtype=np.int32)
    flips = anchors != np.arange(graph.n)
    while not np.array_equal(anchors[anchors], anchors):
        anchors, flips = anchors[anchors], flips ^ flips[anchors]
    return anchors, flips
