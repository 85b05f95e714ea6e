"""The cutting-plane loop at the root: the LP where that may do, and then the SDP."""

import math
from functools import partial

import numpy as np

from solvers.adversary import is_many
from solvers.core.incumbent import Incumbent
from solvers.core.run import Run
from solvers.exact.contraction import Contraction
from solvers.exact.cutting_planes.dual import Dual
from solvers.exact.cutting_planes.node_bound import SparseBounder, SparseNode
from solvers.exact.cutting_planes.relaxation import Iterate, Relaxation
from solvers.exact.cutting_planes.rounding import rounded_cut
from solvers.heuristics.annealing.annealer import Annealer

# Beyond these the LP is too weak to be worth a try. On a small graph a try costs little.
_FEW_EDGES, _MAX_EDGES_PER_VERTEX_FOR_LP, _MAX_END_DEGREE_FOR_LP = 3000, 4, 12
# The LP is left once its objective is so many typical edges above the cut.
_WIDEST_LP_GAP = 6
# The bound is looked at after ever more rounds, and has stalled if it gained this share of its gap.
_FIRST_LOOK, _GROWTH, _STALLED = 3, 0.5, 0.03
_WIDEST_GAP_TO_BRANCH = 16
_WIDE_GAP, _AMPLE_ROUNDS = 0.05, 50
_MAX_ROUNDS = 400
# Smaller gaps, as a share of the bound, are lost in rounding errors.
_LP_PRECISION, _SDP_PRECISION = 2e-12, 2e-7
_SWEEPS = 80
# A large factorisation costs many rounds, so it waits until this much work has been done.
_WORK_BEFORE_CERTIFICATE = 3e9
_MAX_GROUPS_CERTIFIED_OFTEN = 1200


class Root:
    """Tightens the incumbent's bound."""

    def __init__(self, incumbent: Incumbent, contraction: Contraction, seed: int) -> None:
        self._incumbent = incumbent
        self.relaxation = Relaxation(incumbent, contraction, seed)
        self.iterate = self.relaxation.first_iterate()
        self._linear: Iterate | None = None
        self.converged = False
        self.work = self._certified_at = 0.0
        self._annealer = Annealer(incumbent, seed + 1)

    def solve(self, run: Run, work: float, *, hurried: bool = False) -> None:
        """Rounds end with `run` or `work`. The last certificate has the incumbent's own time.

        Unless it has `converged`, a further call carries on. `hurried` says that the search could
        use the time.
        """
        incumbent, relaxation = self._incumbent, self.relaxation
        if self.iterate.vectors is None and self._suits_lp():
            self._converge(run, work)
            self._linear = self.iterate
        self.converged = False
        if hurried and self._is_poor_use_of(run):
            return
        if not incumbent.proven and self.work < work and not run.should_stop():
            if self.iterate.vectors is None:
                self.iterate = relaxation.with_vectors(self.iterate)
            self._converge(run, work)
            if (sharpened := relaxation.sharpened(self.iterate)) is not self.iterate:
                self.iterate = sharpened
                self._converge(run, work)

    def _is_poor_use_of(self, run: Run) -> bool:
        """A wide gap after the LP means few short cycles, and a few rounds then gain little."""
        incumbent = self._incumbent
        wide = incumbent.value < (1 - _WIDE_GAP) * incumbent.bound
        brief = 1e9 * run.seconds_left < _AMPLE_ROUNDS * self.relaxation.work(self.iterate)
        return wide and brief and not is_many(incumbent.graph.n, incumbent.k)

    def _suits_lp(self) -> bool:
        """The LP is weak where there is a dense core, which shows in the degrees of edges' ends."""
        graph, relaxation = self._incumbent.graph, self.relaxation
        edges = relaxation.core & ~graph.touching(self._incumbent.failure)
        degrees, count = graph.vertex_sums(edges.astype(np.float64)), edges.sum()
        if count <= _FEW_EDGES:
            return bool(count <= _MAX_EDGES_PER_VERTEX_FOR_LP * relaxation.root.size)
        return bool(degrees @ degrees <= _MAX_END_DEGREE_FOR_LP * 2 * count)

    @property
    def is_near(self) -> bool:
        """Whether the gap is so few typical edges that branching may close it."""
        incumbent = self._incumbent
        return incumbent.bound - incumbent.value < _WIDEST_GAP_TO_BRANCH * self.relaxation.unit

    def node(self) -> SparseNode:
        """Where branch and cut starts. A node of the LP is cheaper, and its bound is exact."""
        iterate, widest = self.iterate, min(_WIDEST_LP_GAP, 2 * self._gap(self.iterate) + 0.5)
        if self._linear is not None and self._gap(self._linear) < widest:
            iterate = self._linear
        return SparseNode(self.relaxation.root, iterate)

    def bounder(self) -> SparseBounder:
        return SparseBounder(self._incumbent, self.relaxation)

    def _gap(self, iterate: Iterate) -> float:
        """In typical edges."""
        return (self.relaxation.objective(iterate) - self._incumbent.value) / self.relaxation.unit

    def _converge(self, run: Run, work: float) -> None:
        incumbent, relaxation = self._incumbent, self.relaxation
        best, previous, stalls = None, math.inf, 0
        while not incumbent.proven:
            rounds = max(
                math.ceil(_GROWTH * self.iterate.rounds), _FIRST_LOOK - self.iterate.rounds
            )
            task = partial(self._advance, rounds, work)
            self._annealer.search_beside(task, rounds * relaxation.work(self.iterate), run)
            if incumbent.proven or incumbent.run.should_stop():
                return
            iterate, last = self.iterate, self._is_over(run, work)
            dual = Dual(relaxation, iterate, relaxation.root, _SWEEPS)
            refits = dual.refit(run, incumbent.cutoff, _SWEEPS) / _SWEEPS
            self.work += (1 + refits) / 2 * relaxation.work(iterate)
            if best is None or dual.estimate(incumbent.run) < previous:
                best = dual
            estimate, linear = best.estimate(incumbent.run), iterate.vectors is None
            if estimate >= incumbent.cutoff:
                self._annealer.adopt(rounded_cut(incumbent.graph, iterate.x), incumbent.run)
            gap = estimate - incumbent.value
            # The objective shows how much is still to be had from the rows at hand.
            settled = abs(estimate - relaxation.objective(iterate)) < 0.1 * gap
            stalls = stalls + 1 + 2 * settled if previous - estimate < _STALLED * gap else 0
            previous = estimate
            self.converged = stalls >= (3 if iterate.separated or not linear else 6)
            precision = _LP_PRECISION if linear else _SDP_PRECISION
            self.converged |= iterate.rounds >= _MAX_ROUNDS or 0 < gap < precision * estimate
            last |= self.converged
            if last or linear or estimate < incumbent.cutoff or self._certificate_is_due():
                self._certify(best)
            if last:
                return

    def _advance(self, rounds: int, work: float, run: Run) -> None:
        for _ in range(rounds):
            self.iterate = self.relaxation.advance(self.iterate, self.relaxation.root, run)
            self.work += self.relaxation.work(self.iterate)
            if self._is_over(run, work):
                return

    def _is_over(self, run: Run, work: float) -> bool:
        iterate = self.iterate
        if iterate.vectors is None and iterate.rounds >= _FIRST_LOOK and self._is_far(iterate):
            return True
        return run.should_stop() or self.work > work or iterate.rounds >= _MAX_ROUNDS

    def _is_far(self, iterate: Iterate) -> bool:
        """The objective falls as rows are added, but seldom by so much."""
        return self._gap(iterate) > _WIDEST_LP_GAP * (1 + 40 / iterate.rounds**2)

    def _certificate_is_due(self) -> bool:
        if self.relaxation.root.size <= _MAX_GROUPS_CERTIFIED_OFTEN:
            return self.work > 2 * self._certified_at
        return self.work > 2 * self._certified_at + _WORK_BEFORE_CERTIFICATE

    def _certify(self, dual: Dual) -> None:
        incumbent, known = self._incumbent, self._incumbent.certificate
        self._certified_at = self.work
        if known is None or dual.estimate(incumbent.run) < known.bound:
            found = dual.certificate(incumbent.run, incumbent.cutoff)
            incumbent.add_certificate(found)
