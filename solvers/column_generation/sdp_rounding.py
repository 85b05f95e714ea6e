"""Round the max-min SDP by hyperplanes, and let the LP weigh the cuts.

A random hyperplane cuts each edge with at least 0.8785 of its SDP share, whatever fails. A finite
sample promises nothing, so the mix is measured against the SDP's bound.
"""

from __future__ import annotations

import numpy as np

from solvers.adversary import load_adversary
from solvers.column_generation.incumbent import MixIncumbent
from solvers.column_generation.master_problem import MasterProblem
from solvers.core.blas import single_threaded_blas
from solvers.core.guarantee import measured_guarantee, reaches_ratio
from solvers.core.problem import Outcome, Problem
from solvers.core.repeatable import first_largest
from solvers.core.run import Run
from solvers.core.steps import HyperplaneColumn, Vectors
from solvers.sdp.matrices import edge_shares
from solvers.sdp.relaxation import relax
from solvers.sdp.rounding import hyperplane_cuts

_MAX_DRAWS_A_ROUND = 64
_EDGE_VISITS_A_ROUND = 2_000_000
_MAX_MISSES = 3
_ROUNDS = 40
# More are allowed while the ratio is not yet shown, unless the SDP is too far from solved.
_MAX_ROUNDS = 400
_NEARLY_SOLVED = 0.99
_MAX_VECTORS_RECORDED = 2000
_SHARE_OF_TIME_FOR_SDP = 0.7


def solve(problem: Problem, run: Run) -> Outcome:
    graph = problem.graph
    load_adversary(run, graph, problem.k)
    rng = np.random.default_rng(problem.seed)
    run.report("bounding")
    sdp_run = run.part(_SHARE_OF_TIME_FOR_SDP * run.seconds_left)
    relaxation = relax(graph, problem.k, sdp_run, problem.seed)
    vectors, certificate = relaxation.vectors, relaxation.certificate
    shown = vectors[:: graph.n // _MAX_VECTORS_RECORDED + 1].copy()
    run.record(Vectors(shown, edge_shares(graph, vectors), certificate.mixture, certificate.bound))

    run.report("rounding")
    master = MasterProblem(graph, problem.k)
    sides, normals = hyperplane_cuts(vectors, 1, rng)
    incumbent = MixIncumbent(master, run, sides[0])
    incumbent.add_certificate(certificate)
    run.record(HyperplaneColumn(incumbent.state, sides[0], normals[0], 1))
    batch = int(np.clip(_EDGE_VISITS_A_ROUND // (graph.m + 1), 2, _MAX_DRAWS_A_ROUND))
    draws, misses, strategy = 1, 0, incumbent.solve_master()
    solved = relaxation.value >= _NEARLY_SOLVED * certificate.bound
    with single_threaded_blas():
        for rounds in range(_MAX_ROUNDS if solved else _ROUNDS):
            enough = misses >= _MAX_MISSES or rounds >= _ROUNDS
            earned = reaches_ratio(incumbent.mix.value, incumbent.bound)
            if strategy is None or incumbent.proven or (enough and earned) or run.should_stop():
                break
            sides, normals = hyperplane_cuts(vectors, batch, rng)
            draws += batch
            weights = master.surviving_weights(strategy)
            best = first_largest(np.array([weights @ graph.crossing(side) for side in sides]))
            if not master.improves(sides[best], strategy):
                misses += 1
                continue
            misses = 0
            master.add_cut(sides[best])
            run.record(HyperplaneColumn(incumbent.state, sides[best], normals[best], draws))
            strategy = incumbent.solve_master()
    guarantee = measured_guarantee(incumbent.mix.value, incumbent.bound)
    return incumbent.outcome(guarantee, hyperplanes=draws)
