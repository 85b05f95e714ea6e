"""The cutting-plane loop at the root: the LP where that may do, and then the SDP."""

import math

from solvers.core.incumbent import Incumbent
from solvers.core.run import Run
from solvers.exact.contraction import Contraction
from solvers.exact.cutting_planes.dual import Dual
from solvers.exact.cutting_planes.node_bound import SparseBounder, SparseNode
from solvers.exact.cutting_planes.relaxation import Iterate, Relaxation
from solvers.exact.cutting_planes.rounding import rounded_cut
from solvers.heuristics.annealing.annealer import Annealer

# With more edges a vertex than this, the LP is too weak to be worth a try.
_MOST_EDGES_PER_VERTEX_FOR_LP = 4
# The LP is left once its objective is so many typical edges above the cut.
_FEWEST_LP_ROUNDS, _WIDEST_LP_GAP = 3, 6
# The bound is looked at after ever more rounds, and has stalled if it gained this share of its gap.
_FIRST_LOOK, _GROWTH, _STALLED = 3, 1.5, 0.02
_MOST_ROUNDS = 400
_SWEEPS = 50
# A large factorisation costs many rounds, so it waits until this much work has been done.
_WORK_BEFORE_CERTIFICATE = 3e9
_MOST_GROUPS_CERTIFIED_OFTEN = 1200


class Root:
    """Tightens the incumbent's bound. `iterate` is where branch and cut should start."""

    def __init__(self, incumbent: Incumbent, contraction: Contraction, seed: int) -> None:
        self._incumbent = incumbent
        self.relaxation = Relaxation(incumbent, contraction, seed)
        self.iterate = self.relaxation.first_iterate()
        self.work = self._certified_at = 0.0
        self._annealer = Annealer(incumbent, seed)

    def solve(self, run: Run, work: float) -> None:
        """Rounds end with `run` or `work`. The last certificate has the incumbent's own time."""
        incumbent, relaxation = self._incumbent, self.relaxation
        linear, linear_gap = self.iterate, math.inf
        if relaxation.core.sum() <= _MOST_EDGES_PER_VERTEX_FOR_LP * relaxation.root.size:
            self._converge(run, work)
            linear, linear_gap = self.iterate, self._gap(self.iterate)
        if not incumbent.proven and self.work < work and not run.should_stop():
            self.iterate = relaxation.with_vectors(self.iterate)
            self._converge(run, work)
            # A node of the LP is several times cheaper, and its bound is exact.
            if linear_gap < min(_WIDEST_LP_GAP, 2 * self._gap(self.iterate) + 0.5):
                self.iterate = linear

    def node(self) -> SparseNode:
        return SparseNode(self.relaxation.root, self.iterate)

    def bounder(self) -> SparseBounder:
        return SparseBounder(self._incumbent, self.relaxation)

    def _gap(self, iterate: Iterate) -> float:
        """In typical edges."""
        return (self.relaxation.objective(iterate) - self._incumbent.value) / self.relaxation.unit

    def _converge(self, run: Run, work: float) -> None:
        incumbent, relaxation = self._incumbent, self.relaxation
        look, best, previous, stalls = _FIRST_LOOK, None, math.inf, 0
        while not incumbent.proven:
            self.iterate = iterate = relaxation.advance(self.iterate, relaxation.root, run)
            self.work += relaxation.work(iterate)
            linear = iterate.vectors is None
            last = run.should_stop() or self.work > work or iterate.rounds >= _MOST_ROUNDS
            last |= linear and iterate.rounds >= _FEWEST_LP_ROUNDS and self._is_far(iterate)
            if incumbent.run.should_stop():
                return
            if iterate.rounds < look and not last:
                continue
            look = math.ceil(_GROWTH * iterate.rounds)
            dual = Dual(relaxation, iterate, relaxation.root, _SWEEPS)
            self.work += relaxation.work(iterate)
            if best is None or dual.estimate(incumbent.run) < previous:
                best = dual
            estimate = best.estimate(incumbent.run)
            if estimate >= incumbent.cutoff:
                self._annealer.adopt(rounded_cut(incumbent.graph, iterate.x), incumbent.run)
            stalled = previous - estimate < _STALLED * (estimate - incumbent.value)
            # The objective shows how much is still to be had from the rows at hand.
            settled = estimate - relaxation.objective(iterate) < 0.1 * (estimate - incumbent.value)
            stalls, previous = (stalls + 1 + settled if stalled else 0), estimate
            last |= stalls >= (2 if iterate.separated or not linear else 4)
            if last or linear or estimate < incumbent.cutoff or self._certificate_is_due():
                self._certify(best)
            if last:
                return

    def _is_far(self, iterate: Iterate) -> bool:
        """The objective falls as rows are added, but seldom by so much."""
        return self._gap(iterate) > _WIDEST_LP_GAP * (1 + 40 / iterate.rounds**2)

    def _certificate_is_due(self) -> bool:
        if self.relaxation.root.size <= _MOST_GROUPS_CERTIFIED_OFTEN:
            return self.work > 2 * self._certified_at
        return self.work > 2 * self._certified_at + _WORK_BEFORE_CERTIFICATE

    def _certify(self, dual: Dual) -> None:
        incumbent, known = self._incumbent, self._incumbent.certificate
        self._certified_at = self.work
        if known is None or dual.estimate(incumbent.run) < known.bound:
            found = dual.certificate(incumbent.run, incumbent.cutoff)
            incumbent.add_certificate(found)
