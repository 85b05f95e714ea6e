"""The oblivious optimum: column generation with an exact best reply."""

from __future__ import annotations

import numpy as np

from solvers.oblivious.enumeration import AllCuts
from solvers.oblivious.game import Game
from solvers.oblivious.standing import Standing
from solvers.problem import Outcome, Problem
from solvers.run import Run


def solve(problem: Problem, run: Run) -> Outcome:
    graph = problem.graph
    game, cuts = Game(graph, problem.k), AllCuts(graph)
    standing = Standing(game, run, cuts.heaviest(game.surviving_weights(np.ones(1)))[0])
    while not standing.proven and (strategy := standing.remix()) is not None:
        side, worth = cuts.heaviest(game.surviving_weights(strategy))
        standing.lower_bound_to(worth)
        if game.knows(side) or run.should_stop():
            break
        standing.offer_cut(side)
    return standing.outcome()
