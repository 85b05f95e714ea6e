"""Branch and cut: bounds a node by cutting planes, and picks the edge to branch on."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from solvers.core.incumbent import Incumbent
from solvers.exact.branch_and_bound import NodeBound
from solvers.exact.contraction import Contraction, Tie
from solvers.exact.cutting_planes.dual import Dual
from solvers.exact.cutting_planes.relaxation import Iterate, Relaxation
from solvers.exact.cutting_planes.rounding import rounded_cut

_MIN_ROUNDS, _MAX_ROUNDS = 2, 30
# A node is branched on when, at its present pace, the bound would need more rounds than this.
_PATIENCE = 6
_SWEEPS = 60


@dataclass(frozen=True)
class SparseNode:
    contraction: Contraction
    iterate: Iterate

    def tied(self, kept: int, merged: int, opposite: bool) -> SparseNode:
        return SparseNode(self.contraction.tied(kept, merged, opposite), self.iterate)


class SparseBounder:
    """Threads may share it."""

    def __init__(self, incumbent: Incumbent, relaxation: Relaxation) -> None:
        self._relaxation, self._run = relaxation, incumbent.run
        self.cutoff, self.unit = incumbent.cutoff, relaxation.unit

    def children(self, contraction: Contraction, pair: tuple[int, int]) -> list[list[Tie]]:
        return [[(*pair, False)], [(*pair, True)]]

    def bytes_of(self, node: SparseNode) -> float:
        iterate = node.iterate
        vectors = 0 if iterate.vectors is None else iterate.vectors.nbytes
        return vectors + 30 * len(iterate.x) + 20 * len(iterate.rows.edges)

    def bound(self, node: SparseNode, most_work: float) -> NodeBound[SparseNode]:
        relaxation, run, graph = self._relaxation, self._run, self._relaxation.graph
        contraction, iterate, previous, work = node.contraction, node.iterate, math.inf, 0.0
        for rounds in range(1, _MAX_ROUNDS + 1):
            iterate = relaxation.advance(iterate, contraction, run)
            work += relaxation.work(iterate) * (1 if iterate.vectors is None else 2)
            dual = Dual(relaxation, iterate, contraction, _SWEEPS)
            estimate = dual.estimate(run)
            if estimate < self.cutoff and dual.bound(run, self.cutoff) < self.cutoff:
                return NodeBound(node, 0.0, (0, 1), contraction.flips, work)
            # Once the objective is below the cutoff, the bound only has to catch up with it.
            hopeful = relaxation.objective(iterate) < self.cutoff
            too_slow = estimate - self.cutoff > _PATIENCE * (previous - estimate) and not hopeful
            if (too_slow and rounds >= _MIN_ROUNDS) or work > most_work or run.should_stop():
                break
            previous = estimate
        bound = dual.bound(run, self.cutoff)
        lower, upper = relaxation.bounds(contraction)
        # Reduced-cost fixing: going against such an edge's sign costs more than there is to spare.
        settled = (lower < upper) & (bound - np.abs(dual.rest) * (1 - 1e-9) < self.cutoff)
        tied = contraction.with_edges(
            graph.tails[settled], graph.heads[settled], dual.rest[settled] > 0
        )
        if tied is None:
            return NodeBound(node, 0.0, (0, 1), contraction.flips, work)
        cut = rounded_cut(graph, iterate.x)
        return NodeBound(
            SparseNode(tied, relaxation.sharpened(iterate)),
            bound,
            self._pair(tied, iterate),
            cut,
            work,
        )

    def _pair(self, contraction: Contraction, iterate: Iterate) -> tuple[int, int]:
        """The groups at the ends of an undecided edge, on which much of the bound rests."""
        graph, x = self._relaxation.graph, iterate.x
        first, second = contraction.groups[graph.tails], contraction.groups[graph.heads]
        undecided = np.maximum(x * (1 - x), 1e-9) * (first != second)
        stakes = iterate.rows.prices(graph.m, absolute=True) + np.abs(iterate.vector_costs) + 1e-3
        at_groups = np.bincount(contraction.groups, graph.vertex_sums(undecided * stakes))
        edge = int(np.argmax(undecided * at_groups[first] * at_groups[second]))
        return int(min(first[edge], second[edge])), int(max(first[edge], second[edge]))
