"""Branch and bound: tie two groups to the same side or to opposite sides, and bound each case."""

import heapq
import itertools
import math
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field

from solvers.adaptive.exact.contraction import Contraction, Tie
from solvers.adaptive.exact.enumeration import enumerate_cuts
from solvers.adaptive.exact.node_bound import NodeBounder, Verdict
from solvers.adaptive.exact.standing import Standing
from solvers.adaptive.exact.subproblem import Subproblem
from solvers.adaptive.exact.twins import Twins

METHOD = "branching"
# Subproblems are taken in batches of a fixed size, so the cores have no say in the result.
_BATCH = 16
_GROUPS_TO_ENUMERATE = 18
_WORK_PER_CUT = 20
# Past this much memory in open subproblems, the deepest go first, which opens no more.
_MOST_BYTES = 300e6
# The tree has about e times more nodes for each so many typical edges of gap at its root.
_GAP_PER_FACTOR_E = 1.5


@dataclass(order=True, frozen=True)
class _Open:
    """A case still to be bounded. Siblings share their parent's state until their turn."""

    priority: tuple[float, int]
    bound: float = field(compare=False)
    parent: Subproblem = field(compare=False)
    ties: list[Tie] = field(compare=False)

    def subproblem(self) -> Subproblem:
        node = self.parent
        for tie in self.ties:
            node = node.tied(*tie)
        return node


class Tree:
    def __init__(self, standing: Standing, family: Contraction, seed: int) -> None:
        self._standing = standing
        self._numbers = itertools.count()
        self._bounder = NodeBounder(standing)
        root = self._bounder.root(family, seed)
        self._twins = Twins(standing.graph, standing.among)
        self.work = 0.0
        self._judged = 0
        self._most_in_heap = _MOST_BYTES / (300 * family.size + 3 * standing.graph.n)
        self._heap = [_Open((0.0, 0), math.inf, root, [])]
        self._stack: list[_Open] = []

    def grow(self, work: float) -> None:
        """Go on until the tree is closed, the run stops, or `work` is plainly not enough."""
        standing = self._standing
        with ThreadPoolExecutor(min(standing.run.workers, _BATCH)) as pool:
            while self._has_hope(work) and not standing.settled and not standing.run.should_stop():
                if self._bounder.needed != standing.needed:
                    self._bounder = NodeBounder(standing)
                batch = self._next_batch()
                allowance = (work - self.work) / max(len(batch), 1)
                verdicts = list(pool.map(self._judge, batch, itertools.repeat(allowance)))
                for case, verdict in zip(batch, verdicts, strict=True):
                    self.work += verdict.work if verdict else 0.0
                    self._act_on(case, verdict)
                bounds = [case.bound for case in self._heap[:1] + self._stack]
                standing.limit_rest(max(bounds, default=0.0), METHOD)

    def _has_hope(self, work: float) -> bool:
        standing = self._standing
        if not self._judged or work == math.inf:
            return work > 0
        affordable = (work - self.work) / (self.work / self._judged)
        gap = (standing.bound - standing.needed) / self._bounder.unit
        if affordable < (len(self._heap) + len(self._stack) + 1) / 2:
            return False
        return gap / _GAP_PER_FACTOR_E < math.log(20 * affordable)

    def _next_batch(self) -> list[_Open]:
        batch: list[_Open] = []
        while len(batch) < _BATCH and (self._stack or self._heap):
            case = self._stack.pop() if self._stack else heapq.heappop(self._heap)
            if case.bound >= self._standing.needed:
                batch.append(case)
        return batch

    def _judge(self, case: _Open, work: float) -> Verdict | None:
        if self._standing.run.should_stop():
            return None
        return self._bounder.judge(case.subproblem(), work)

    def _act_on(self, case: _Open, verdict: Verdict | None) -> None:
        standing = self._standing
        if verdict is None:
            self._stack.append(case)
            return
        standing.nodes += 1
        self._judged += 1
        bound = min(case.bound, verdict.bound)
        if bound < standing.needed:
            return
        family = verdict.state.family
        if family.size <= _GROUPS_TO_ENUMERATE:
            self.work += _WORK_PER_CUT * 2**family.size
            if not enumerate_cuts(standing, family, whole=False):
                self._stack.append(case)
            return
        standing.offer_if_promising(verdict.likely_cut)
        for ties in self._twins.cases(family, verdict.split):
            priority = -bound, -next(self._numbers)
            child = _Open(priority, bound, verdict.state, ties)
            if len(self._heap) < self._most_in_heap:
                heapq.heappush(self._heap, child)
            else:
                self._stack.append(child)
