"""Families of cuts in which some vertices are tied to each other."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from solvers.arrays import Floats, Indices, Side
from solvers.graph import ArrayGraph

# The arguments of `Contraction.tied`.
Tie = tuple[int, int, bool]


@dataclass(frozen=True)
class Contraction:
    """Each group picks a side. Vertex v takes that of `groups[v]`, or the other if `flips[v]`."""

    groups: Indices
    flips: Side
    size: int

    def cut(self, group_sides: Side) -> Side:
        side: Side = group_sides[..., self.groups] ^ self.flips
        return side

    def tied(self, kept: int, merged: int, opposite: bool) -> Contraction:
        """Tie group `merged` to the lower-numbered group `kept`. Later groups move down by one."""
        moving = self.groups == merged
        groups = np.where(moving, kept, self.groups - (self.groups > merged)).astype(np.int32)
        return Contraction(groups, self.flips ^ (moving & opposite), self.size - 1)

    def literal_weights(self, graph: ArrayGraph, weights: Floats) -> Floats:
        """The weights between halves of groups, where 2g + 1 is the flipped half of group g."""
        halves = 2 * self.groups + self.flips
        width = 2 * self.size
        table = np.bincount(halves[graph.tails] * width + halves[graph.heads], weights, width**2)
        square = table.reshape(width, width).astype(np.float64)
        return square + square.T


def free_choices(graph: ArrayGraph) -> Contraction:
    """Tie what can be tied without loss, whatever fails.

    An edge of a tree that hangs off the rest may as well cross, and one vertex of each component
    may as well be on the first side: those make up group 0.
    """
    anchors, flips = _peel_trees(graph)
    core = np.flatnonzero(anchors == np.arange(graph.n))
    core = core[np.argsort(-graph.degrees[core], kind="stable")]
    free = np.ones(len(core), dtype=np.bool_)
    free[np.unique(component_labels(graph)[core], return_index=True)[1]] = False
    groups = np.zeros(graph.n, dtype=np.int32)
    groups[core[free]] = np.arange(1, free.sum() + 1)
    return Contraction(groups[anchors], flips, int(free.sum()) + 1)


def component_labels(graph: ArrayGraph) -> Indices:
    """For each vertex, the lowest vertex of its component."""
    labels = np.arange(graph.n, dtype=np.int32)
    while not np.array_equal(tails := labels[graph.tails], heads := labels[graph.heads]):
        np.minimum.at(labels, np.maximum(tails, heads), np.minimum(tails, heads))
        while not np.array_equal(labels[labels], labels):
            labels = labels[labels]
    return labels


def _peel_trees(graph: ArrayGraph) -> tuple[Indices, Side]:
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
