"""Separation: which cycle and clique inequalities to add, and which to drop."""

import numpy as np

from solvers.core.arrays import Floats, Mask
from solvers.core.graph import ArrayGraph
from solvers.core.inequalities import Inequalities
from solvers.exact.cutting_planes.separation_kernel import (
    MAX_CLIQUE,
    Rows,
    clique_scratch,
    cycle_scratch,
    violated_cliques,
    violated_cycles,
)

# Steps of each search for each edge of the graph, and about how many nanoseconds a step takes.
_STEPS_PER_EDGE, _MIN_STEPS, _NANOSECONDS = 120, 100_000, 14
# How far a search for cycles goes from its root, and what it charges for each edge.
_NEAR, _FAR = (2500, 0.1), (20_000, 0.002)
_CYCLES_PER_ROOT = 6
_MEAN_LENGTH = 20
_MAX_VIOLATION_ASKED, _MIN_VIOLATION_ASKED = 0.05, 1e-7


class Separator:
    """Searches from the vertices in `core`. The others lie on no cycle."""

    def __init__(self, graph: ArrayGraph, core: Mask) -> None:
        self._graph = graph
        starts, neighbours, edges = graph.adjacency
        self._adjacency = starts, neighbours, edges
        self._roots = np.flatnonzero(graph.vertex_sums(core.astype(np.float64))).astype(np.int32)
        self._degrees = graph.vertex_sums(core.astype(np.float64))[self._roots]
        self._core = np.flatnonzero(core)
        self._keys = np.random.default_rng(0).integers(2**63, size=2 * graph.m, dtype=np.uint64)
        self._steps = max(_STEPS_PER_EDGE * len(self._core), _MIN_STEPS)
        self.work = 2 * _NANOSECONDS * self._steps

    def violated(
        self,
        x: Floats,
        searched: Floats,
        known: Inequalities,
        far: bool,
        random: np.random.Generator,
    ) -> Inequalities:
        """New inequalities, which x violates by clearly more than it does the known ones.

        Cycles are looked for in `searched`, which is x but for edges to be passed over.
        """
        noise = np.sqrt(np.square(np.maximum(known.violations(x), 0)).sum() / max(len(known), 1))
        least = float(np.clip(3 * noise, _MIN_VIOLATION_ASKED, _MAX_VIOLATION_ASKED))
        found = self.cycles(searched, least, far, random) + self.cliques(x, least, random)
        hashes = np.concatenate([known.hashes(self._keys), found.hashes(self._keys)])
        new = np.zeros(len(hashes), dtype=np.bool_)
        new[np.unique(hashes, return_index=True)[1]] = True
        return found.subset(new[len(known) :])

    def cycles(
        self, x: Floats, least: float, far: bool, random: np.random.Generator
    ) -> Inequalities:
        (reach, hop), out = _FAR if far else _NEAR, self._room()
        # Every search near a hub pays for its edges, so hubs go early and give more cycles.
        order = np.argsort(random.exponential(size=len(self._roots)) / np.sqrt(self._degrees))
        wanted = (_CYCLES_PER_ROOT + self._degrees[order]).astype(np.int32)
        search = self._roots[order], wanted, least, hop, reach, self._steps
        scratch = cycle_scratch(self._graph.n, 2 * self._graph.m)
        return _written(out, violated_cycles(self._adjacency, x, *search, out, scratch))

    def cliques(self, x: Floats, least: float, random: np.random.Generator) -> Inequalities:
        graph, edges, out = self._graph, random.permutation(self._core), self._room()
        search = x, graph.tails[edges], graph.heads[edges], least, self._steps
        scratch = clique_scratch(graph.n)
        return _written(out, violated_cliques(self._adjacency, *search, out, scratch))

    def _room(self) -> Rows:
        rows = len(self._core) + 100
        entries = _MEAN_LENGTH * rows + MAX_CLIQUE**2
        starts = np.zeros(rows + 1, np.int32)
        return starts, np.empty(entries, np.int32), np.empty(entries), np.empty(rows)


def _written(out: Rows, count: int) -> Inequalities:
    starts, edges, coefficients, limits = out
    end = starts[count]
    return Inequalities(
        starts[: count + 1], edges[:end], coefficients[:end], limits[:count], np.zeros(count)
    )
