"""Where column generation starts: one good cut, and on a large graph the SDP's bound."""

from __future__ import annotations

from solvers.adaptive.anneal import search
from solvers.arrays import Side
from solvers.maxcut.certificate import Certificate
from solvers.maxcut.relaxation import relax
from solvers.oblivious.game import Game
from solvers.oblivious.standing import Standing
from solvers.problem import Problem
from solvers.run import Run

# Of the time that is left when each begins.
_SHARE_FOR_SEARCH = 0.3
_SHARE_FOR_SDP = 0.25


def open_with(problem: Problem, run: Run, side: Side) -> Standing:
    standing = Standing(Game(problem.graph, problem.k), run, side)
    standing.record("start", side)
    return standing


def open_by_search(problem: Problem, run: Run) -> Standing:
    run.report("searching")
    quiet = run.part(_SHARE_FOR_SEARCH * run.seconds_left, record=False)
    standing = open_with(problem, run, search(problem.graph, problem.k, quiet, problem.seed))
    add_bound(standing, problem.seed)
    return standing


def add_bound(standing: Standing, seed: int, certificate: Certificate | None = None) -> None:
    """Take in the SDP's certificate, solving the SDP first if none is given."""
    game, run = standing.game, standing.run
    if standing.proven or (certificate is None and run.should_stop()):
        return
    if certificate is None:
        run.report("bounding")
        certificate = relax(game.graph, game.k, run, seed, time_share=_SHARE_FOR_SDP).certificate
    standing.certify(certificate)
    standing.record("bound", mixture=certificate.mixture)
