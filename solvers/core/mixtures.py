"""Distributions over failure sets, and the weights that survive them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solvers.core.arrays import Floats, Indices
from solvers.core.graph import ArrayGraph

# Sums of multiples of 1 / _GRID are exact, so an edge that always fails keeps exactly nothing.
_GRID = 2.0**40


@dataclass(frozen=True)
class Mixture:
    """The adversary's mixed strategy: row i of `sets` fails with `probabilities[i]`."""

    sets: Indices
    probabilities: Floats

    @classmethod
    def certain(cls, vertices: Sequence[int]) -> Mixture:
        """One set always fails."""
        return cls(np.array([vertices], dtype=np.int32), np.ones(1))

    @classmethod
    def normalised(cls, sets: Indices, shares: Floats) -> Mixture:
        """Probabilities in proportion to `shares` that add up without any rounding error."""
        counts = np.floor(np.maximum(shares, 0) / np.maximum(shares, 0).sum() * _GRID)
        counts[np.argmax(counts)] += _GRID - counts.sum()
        return cls(sets[counts > 0], counts[counts > 0] / _GRID)

    def failure_chances(self, graph: ArrayGraph) -> Floats:
        """Each vertex's probability of failing."""
        each = self.probabilities.repeat(self.sets.shape[1])
        return np.bincount(self.sets.ravel(), each, graph.n).astype(np.float64)

    def survival(self, graph: ArrayGraph) -> Floats:
        """Each edge's probability that neither end fails. Times its weight, that is w′."""
        return FailureSets(graph, self.sets).survival(self.probabilities)


class FailureSets:
    """Rows of failure sets, with the edges inside each, which a sum of degrees counts twice."""

    def __init__(self, graph: ArrayGraph, sets: Indices) -> None:
        self.graph = graph
        self.sets = sets
        self.vertices, places = np.unique(sets, return_inverse=True)
        self.places = places.reshape(sets.shape)
        place_of = np.full(graph.n, -1, dtype=np.int32)
        place_of[self.vertices] = np.arange(len(self.vertices))
        between = np.flatnonzero((place_of[graph.tails] >= 0) & (place_of[graph.heads] >= 0))
        member = np.zeros((len(sets), len(self.vertices)), dtype=np.bool_)
        np.put_along_axis(member, self.places, True, axis=1)
        if sets.shape[1] < 2:
            between = between[:0]
        tails, heads = place_of[graph.tails[between]], place_of[graph.heads[between]]
        self.inner_sets, columns = np.nonzero(member[:, tails] & member[:, heads])
        self.inner_edges = between[columns]

    def survival(self, probabilities: Floats) -> Floats:
        """Each edge's chance that neither end fails."""
        graph = self.graph
        fails = Mixture(self.sets, probabilities).failure_chances(graph)
        chances: Floats = 1.0 - fails.take(graph.tails) - fails.take(graph.heads)
        np.add.at(chances, self.inner_edges, probabilities[self.inner_sets])
        return np.maximum(chances, 0.0, out=chances)
