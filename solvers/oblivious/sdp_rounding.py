"""Round the max-min SDP by hyperplanes, and let the LP weigh the cuts.

A random hyperplane cuts each edge with at least 0.8785 of its SDP share, whatever fails. A finite
sample promises nothing, so the mix is measured against the SDP's bound.
"""

from __future__ import annotations

import numpy as np

from solvers.adversary import prepare
from solvers.maxcut.blas import single_threaded_blas
from solvers.maxcut.relaxation import relax
from solvers.maxcut.rounding import hyperplane_cuts
from solvers.oblivious.game import Game
from solvers.oblivious.guarantee import measured_guarantee, reaches_ratio
from solvers.oblivious.standing import Standing
from solvers.problem import Outcome, Problem
from solvers.run import Run

_MOST_DRAWS_A_ROUND = 64
_EDGE_VISITS_A_ROUND = 2_000_000
_FRUITLESS_ROUNDS = 3
_ROUNDS = 40
# More are allowed while the ratio is not yet shown, unless the SDP is too far from solved.
_MOST_ROUNDS = 400
_NEARLY_SOLVED = 0.99
_MOST_VECTORS_RECORDED = 2000
_SHARE_OF_TIME_FOR_SDP = 0.7


def solve(problem: Problem, run: Run) -> Outcome:
    graph = problem.graph
    prepare(run, graph, problem.k)
    rng = np.random.default_rng(problem.seed)
    run.report("bounding")
    sdp_run = run.part(_SHARE_OF_TIME_FOR_SDP * run.seconds_left)
    relaxation = relax(graph, problem.k, sdp_run, problem.seed)
    vectors, certificate = relaxation.vectors, relaxation.certificate
    shown = vectors[:: graph.n // _MOST_VECTORS_RECORDED + 1].copy()
    run.record("vectors", vectors=shown, mixture=certificate.mixture, bound=certificate.bound)

    run.report("rounding")
    game = Game(graph, problem.k)
    sides, normals = hyperplane_cuts(vectors, 1, rng)
    standing = Standing(game, run, sides[0])
    standing.certify(certificate)
    standing.record("hyperplane", sides[0], normal=normals[0], draws=1)
    batch = int(np.clip(_EDGE_VISITS_A_ROUND // (graph.m + 1), 2, _MOST_DRAWS_A_ROUND))
    draws, fruitless, strategy = 1, 0, standing.remix()
    solved = relaxation.value >= _NEARLY_SOLVED * certificate.bound
    with single_threaded_blas():
        for rounds in range(_MOST_ROUNDS if solved else _ROUNDS):
            enough = fruitless >= _FRUITLESS_ROUNDS or rounds >= _ROUNDS
            earned = reaches_ratio(standing.mix.value, standing.bound)
            if strategy is None or standing.proven or (enough and earned) or run.should_stop():
                break
            sides, normals = hyperplane_cuts(vectors, batch, rng)
            draws += batch
            weights = game.surviving_weights(strategy)
            best = int(np.argmax([weights @ graph.crossing(side) for side in sides]))
            if not game.improves(sides[best], strategy):
                fruitless += 1
                continue
            fruitless = 0
            game.add_cut(sides[best])
            standing.record("hyperplane", sides[best], normal=normals[best], draws=draws)
            strategy = standing.remix()
    guarantee = measured_guarantee(standing.mix.value, standing.bound)
    return standing.outcome(guarantee, hyperplanes=draws)
