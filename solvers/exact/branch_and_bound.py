"""Best-first branch and bound. A branch ties two groups to the same side or to opposite sides."""

import heapq
import itertools
import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Generic, Protocol, Self, TypeVar

from solvers.core.arrays import Side
from solvers.core.incumbent import Incumbent
from solvers.exact.contraction import Contraction, Tie
from solvers.exact.enumeration import enumerate_cuts

# Nodes are taken in batches of a fixed size, so the result does not depend on the cores.
_BATCH = 16
_GROUPS_TO_ENUMERATE = 18
_WORK_PER_CUT = 20
# Past this much memory in open nodes, the search turns depth-first.
_MAX_BYTES = 300e6
# The tree has about e times more nodes for each so many typical edges of gap at its root.
_GAP_PER_FACTOR_E = 1.5


class TreeNode(Protocol):
    @property
    def contraction(self) -> Contraction: ...

    def tied(self, kept: int, merged: int, opposite: bool) -> Self: ...


Node = TypeVar("Node", bound=TreeNode)


@dataclass(frozen=True)
class NodeBound(Generic[Node]):
    """The node's cuts are worth at most `bound`; it is 0 if the node is pruned."""

    node: Node
    bound: float
    pair: tuple[int, int]
    likely_cut: Side
    work: float


class Bounder(Protocol[Node]):
    """It prunes below `cutoff`, and `unit` is the weight of a typical edge."""

    cutoff: float
    unit: float

    def bound(self, node: Node, most_work: float) -> NodeBound[Node]: ...

    def children(self, contraction: Contraction, pair: tuple[int, int]) -> list[list[Tie]]: ...

    def bytes_of(self, node: Node) -> float: ...


@dataclass(order=True, frozen=True)
class _OpenNode(Generic[Node]):
    """A node still to be bounded. Siblings share their parent's state until their turn."""

    priority: tuple[float, int]
    bound: float = field(compare=False)
    parent: Node = field(compare=False)
    ties: list[Tie] = field(compare=False)

    def build(self) -> Node:
        node = self.parent
        for tie in self.ties:
            node = node.tied(*tie)
        return node


class BranchAndBound(Generic[Node]):
    """`make_bounder` is called again whenever the incumbent's cutoff has risen."""

    def __init__(
        self, incumbent: Incumbent, root: Node, make_bounder: Callable[[], Bounder[Node]]
    ) -> None:
        self._incumbent = incumbent
        self._numbers = itertools.count()
        self._make_bounder = make_bounder
        self._bounder = make_bounder()
        self.work = 0.0
        self._bounded = 0
        self._most_in_heap = _MAX_BYTES / self._bounder.bytes_of(root)
        self._batch = int(max(2, min(_BATCH, self._most_in_heap / 8)))
        self._heap = [_OpenNode((0.0, 0), math.inf, root, [])]
        self._stack: list[_OpenNode[Node]] = []

    def search(self, work: float) -> None:
        """Go on until the tree is closed, the run stops, or `work` is clearly not enough."""
        incumbent = self._incumbent
        with ThreadPoolExecutor(min(incumbent.run.workers, _BATCH)) as pool:
            while (
                self._can_finish(work) and not incumbent.proven and not incumbent.run.should_stop()
            ):
                if self._bounder.cutoff != incumbent.cutoff:
                    self._bounder = self._make_bounder()
                batch = self._next_batch()
                allowance = (work - self.work) / max(len(batch), 1)
                results = list(pool.map(self._bound, batch, itertools.repeat(allowance)))
                for entry, bounded in zip(batch, results, strict=True):
                    self.work += bounded.work if bounded else 0.0
                    self._prune_or_branch(entry, bounded)
                bounds = [entry.bound for entry in self._heap[:1] + self._stack]
                incumbent.tighten_unpruned(max(bounds, default=0.0), "branching")

    def _can_finish(self, work: float) -> bool:
        incumbent = self._incumbent
        if not self._bounded or work == math.inf:
            return work > 0
        affordable = (work - self.work) / (self.work / self._bounded)
        gap = (incumbent.bound - incumbent.cutoff) / self._bounder.unit
        if affordable < (len(self._heap) + len(self._stack) + 1) / 2:
            return False
        return gap / _GAP_PER_FACTOR_E < math.log(20 * affordable)

    def _next_batch(self) -> list[_OpenNode[Node]]:
        batch: list[_OpenNode[Node]] = []
        while len(batch) < self._batch and (self._stack or self._heap):
            entry = self._stack.pop() if self._stack else heapq.heappop(self._heap)
            if entry.bound >= self._incumbent.cutoff:
                batch.append(entry)
        return batch

    def _bound(self, entry: _OpenNode[Node], work: float) -> NodeBound[Node] | None:
        if self._incumbent.run.should_stop():
            return None
        return self._bounder.bound(entry.build(), work)

    def _prune_or_branch(self, entry: _OpenNode[Node], bounded: NodeBound[Node] | None) -> None:
        incumbent = self._incumbent
        if bounded is None:
            self._stack.append(entry)
            return
        incumbent.nodes += 1
        self._bounded += 1
        bound = min(entry.bound, bounded.bound)
        if bound < incumbent.cutoff:
            return
        contraction = bounded.node.contraction
        if contraction.size <= _GROUPS_TO_ENUMERATE:
            self.work += _WORK_PER_CUT * 2**contraction.size
            if not enumerate_cuts(incumbent, contraction, bounds_all=False):
                self._stack.append(entry)
            return
        incumbent.offer_if_promising(bounded.likely_cut)
        for ties in self._bounder.children(contraction, bounded.pair):
            priority = -bound, -next(self._numbers)
            child = _OpenNode(priority, bound, bounded.node, ties)
            if len(self._heap) < self._most_in_heap:
                heapq.heappush(self._heap, child)
            else:
                self._stack.append(child)
