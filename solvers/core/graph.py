"""The graph as arrays, which is the only form the algorithms see."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from solvers.core.arrays import Floats, Indices, Mask, Side
from solvers.core.errors import InputError

if TYPE_CHECKING:
    import networkx as nx
    from numpy.typing import ArrayLike

# Leaves room for the sums that bounds are made of.
MAX_TOTAL_WEIGHT = 1e305

# Two labels, and a weight that is not yet checked.
LabelledEdge = tuple[Hashable, Hashable, Any]


class Adjacency(NamedTuple):
    """Compressed rows: the entries of vertex v are at starts[v] up to starts[v + 1]."""

    starts: Indices
    neighbours: Indices
    edges: Indices


@dataclass(frozen=True, eq=False)
class Metadata:
    """What is known of the caller's graph, for showing a result. No algorithm reads it."""

    name: str = ""
    # One (x, y) row a vertex, y pointing down.
    positions: Floats | None = None
    weights_ignored: bool = False


@dataclass(frozen=True, eq=False)
class ArrayGraph:
    """A simple undirected graph on vertices 0 to n - 1. Its arrays are never changed."""

    labels: tuple[Hashable, ...]
    tails: Indices
    heads: Indices
    weights: Floats
    metadata: Metadata | None = None

    @classmethod
    def from_edges(
        cls, labels: Iterable[Hashable], tails: ArrayLike, heads: ArrayLike, weights: ArrayLike
    ) -> ArrayGraph:
        """Build from distinct edges without loops."""
        return cls(
            tuple(labels),
            np.array(tails, dtype=np.int32),
            np.array(heads, dtype=np.int32),
            np.array(weights, dtype=np.float64),
        )

    @classmethod
    def from_labelled_edges(
        cls, labels: Iterable[Hashable], edges: Iterable[LabelledEdge], unweighted: bool = False
    ) -> ArrayGraph:
        """Keep the vertex order. Loops and zero weights drop out; parallel edges and arcs add up.

        If `unweighted`, every adjacent pair counts once.
        """
        index = {label: position for position, label in enumerate(labels)}
        merged: dict[tuple[int, int], float] = {}
        for first, second, weight in edges:
            value = 1.0 if unweighted else checked_weight(weight, first, second)
            u, v = index[first], index[second]
            if u != v and value > 0:
                pair = (u, v) if u < v else (v, u)
                merged[pair] = value if unweighted else merged.get(pair, 0.0) + value
        check_total_weight(sum(merged.values()))
        ends = np.array(list(merged), dtype=np.int32).reshape(-1, 2)
        return cls.from_edges(index, ends[:, 0], ends[:, 1], list(merged.values()))

    @classmethod
    def from_networkx(cls, graph: nx.Graph, weight: Hashable | None = "weight") -> ArrayGraph:
        """An edge without the attribute `weight` weighs 1. None ignores weights."""
        edges = ((u, v, data.get(weight, 1)) for u, v, data in graph.edges(data=True))
        return cls.from_labelled_edges(graph, edges, weight is None)

    def to_networkx(self) -> nx.Graph:
        """The same graph, with a `weight` attribute unless every weight is 1."""
        import networkx as nx

        graph = nx.Graph()
        graph.add_nodes_from(self.labels)
        graph.add_edges_from(
            (self.labels[u], self.labels[v], {} if self.unweighted else {"weight": w})
            for u, v, w in self.edge_list()
        )
        return graph

    @property
    def n(self) -> int:
        return len(self.labels)

    @property
    def m(self) -> int:
        return len(self.weights)

    @cached_property
    def total_weight(self) -> float:
        return float(self.weights.sum())

    @cached_property
    def unweighted(self) -> bool:
        return bool((self.weights == 1).all())

    @cached_property
    def integral(self) -> bool:
        """Whether every cut weight is a whole number that a float holds exactly."""
        return self.total_weight < 2**53 and bool((self.weights == np.floor(self.weights)).all())

    @cached_property
    def degrees(self) -> Floats:
        return self.vertex_sums(self.weights)

    @cached_property
    def index(self) -> dict[Hashable, int]:
        return {label: position for position, label in enumerate(self.labels)}

    @cached_property
    def adjacency(self) -> Adjacency:
        sources = np.concatenate([self.tails, self.heads])
        order = np.argsort(sources, kind="stable")
        starts = np.zeros(self.n + 1, dtype=np.int32)
        np.cumsum(np.bincount(sources, minlength=self.n), out=starts[1:])
        neighbours = np.concatenate([self.heads, self.tails])[order]
        return Adjacency(starts, neighbours, (order % max(self.m, 1)).astype(np.int32))

    def edge_list(self) -> list[tuple[int, int, float]]:
        columns = self.tails.tolist(), self.heads.tolist(), self.weights.tolist()
        return list(zip(*columns, strict=True))

    def vertex_sums(self, edge_values: Floats) -> Floats:
        """For each vertex, the sum of the values on its edges."""
        at_tails = np.bincount(self.tails, edge_values, self.n)
        return (at_tails + np.bincount(self.heads, edge_values, self.n)).astype(np.float64)

    def crossing(self, side: Side) -> Mask:
        """Which edges cross, for one cut or for each row of several."""
        crosses: Mask = side[..., self.tails] != side[..., self.heads]
        return crosses

    def crossing_weights(self, side: Side) -> Floats:
        """Each edge's weight if it crosses, else 0: what the adaptive adversary attacks."""
        return self.weights * self.crossing(side)

    def crossing_chances(self, sides: Side, probabilities: Floats) -> Floats:
        """Each edge's chance of crossing when a row of `sides` is drawn."""
        chances = np.zeros(self.m)
        for side, probability in zip(sides, probabilities, strict=True):
            chances += probability * self.crossing(side)
        return np.minimum(chances, 1.0)

    def mask(self, vertices: Iterable[int]) -> Mask:
        chosen = np.zeros(self.n, dtype=np.bool_)
        chosen[list(vertices)] = True
        return chosen

    def touching(self, vertices: Iterable[int]) -> Mask:
        """Which edges have an end among `vertices`."""
        chosen = self.mask(vertices)
        return chosen[self.tails] | chosen[self.heads]

    def side_of(self, labels: Iterable[Hashable]) -> Side:
        """The cut with these labels on one side."""
        try:
            return self.mask(self.index[label] for label in labels)
        except KeyError as error:
            label = error.args[0]
            alike = [each for each in self.labels if str(each) == str(label)]
            advice = f" It has {alike[0]!r}, of type {type(alike[0]).__name__}." if alike else ""
            raise InputError(f"The graph has no vertex {label!r}.{advice}") from None
        except TypeError:
            raise InputError("A cut is a collection of the graph's vertices.") from None

    def labels_of(self, vertices: Iterable[int]) -> frozenset[Hashable]:
        return frozenset(self.labels[vertex] for vertex in vertices)

    def reweighted(self, weights: Floats) -> ArrayGraph:
        """The same edges in the same order with other weights, which may be 0."""
        return ArrayGraph(self.labels, self.tails, self.heads, weights)

    def without_weights(self) -> ArrayGraph:
        return self.reweighted(np.ones(self.m))

    def subgraph(self, keep: Mask) -> ArrayGraph:
        """The graph induced on the kept vertices, renumbered in order."""
        position = np.cumsum(keep) - 1
        inside = keep[self.tails] & keep[self.heads]
        return ArrayGraph.from_edges(
            (self.labels[vertex] for vertex in np.flatnonzero(keep)),
            position[self.tails[inside]],
            position[self.heads[inside]],
            self.weights[inside],
        )


def component_labels(n: int, tails: Indices, heads: Indices) -> Indices:
    """Number the connected components from 0, in the order of their lowest vertices.

    Hooking and pointer jumping (Shiloach and Vishkin 1982). SciPy has a routine for this, but the
    explorer's first page would have to wait for its import.

    >>> component_labels(5, np.array([0, 1]), np.array([3, 4])).tolist()
    [0, 1, 2, 0, 1]
    """
    roots = np.arange(n, dtype=np.int32)
    while len(apart := np.flatnonzero(tails != heads)):
        tails, heads = tails.take(apart), heads.take(apart)
        np.minimum.at(roots, np.maximum(tails, heads), np.minimum(tails, heads))
        while not np.array_equal(jumped := roots.take(roots), roots):
            roots = jumped
        tails, heads = roots.take(tails), roots.take(heads)
    return (np.cumsum(roots == np.arange(n), dtype=np.int32) - 1).take(roots)


def sides_across(n: int, tails: Indices, heads: Indices, crossing: Mask) -> tuple[Indices, Side]:
    """The components of these edges, and a cut that just those in `crossing` cross, if one does.

    Vertex 2v of the double cover stands for v on the first side, and 2v + 1 for v on the second.

    >>> sides_across(4, np.array([0, 1]), np.array([1, 2]), np.array([True, False]))[1].tolist()
    [False, True, True, False]
    """
    firsts, seconds = 2 * tails, 2 * heads + crossing
    labels = component_labels(2 * n, np.append(firsts, firsts ^ 1), np.append(seconds, seconds ^ 1))
    components = np.unique(np.minimum(labels[::2], labels[1::2]), return_inverse=True)[1]
    return components.astype(np.int32), labels[::2] > labels[1::2]


def check_total_weight(total: float) -> None:
    if total > MAX_TOTAL_WEIGHT:
        raise InputError(f"The weights add up to over {MAX_TOTAL_WEIGHT:g}. Scale them down.")


def checked_weight(weight: Any, first: Hashable, second: Hashable) -> float:
    try:
        value = math.nan if isinstance(weight, str | bytes) else float(weight)
    except OverflowError:
        value = math.inf
    except (TypeError, ValueError):
        value = math.nan
    if 0 <= value < math.inf:
        return value
    fault = "negative" if value < 0 else "infinite" if value > 0 else "not a number"
    raise InputError(
        f"The weight of edge ({first!r}, {second!r}) is {fault}: {weight!r}. "
        "Weights must be finite numbers, 0 or more."
    )
