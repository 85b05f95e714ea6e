"""`auto`, `exact` and `anneal`: which methods run, and how they share the time."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from solvers.adversary import WorstFailureNotFoundError, is_many, searches_end_with
from solvers.column_generation.generation import generate_columns
from solvers.column_generation.incumbent import MixIncumbent
from solvers.column_generation.solver import add_root_bound, solve_exactly, start_from
from solvers.core.certificate import every_edge_certificate
from solvers.core.incumbent import Incumbent
from solvers.core.kernels import CompilationCancelledError
from solvers.core.mixtures import Mixture
from solvers.core.problem import ADAPTIVE, RELATIVE_TOLERANCE, Outcome, Problem
from solvers.core.run import Run
from solvers.exact.cut_table import can_enumerate
from solvers.exact.solver import (
    add_cutting_planes,
    add_sdp_bound,
    close_gap,
    enumerate_if_small,
    is_open,
    solve,
)
from solvers.heuristics.annealing.search import make_annealer
from solvers.heuristics.hill_climbing import hill_climb
from solvers.paper.random_cut import pairwise_independent_cuts

if TYPE_CHECKING:
    from solvers.exact.cutting_planes.root import Root
    from solvers.heuristics.annealing.annealer import Annealer

# Efforts are counted work, in about seconds on two cores; shares are of the time still left.
_FIRST_SEARCH_EFFORT, _FIRST_SEARCH_SHARE = 0.5, 0.3
_CUTTING_EFFORT, _CUTTING_SHARE, _CUTTING_SHARE_WHILE_IMPROVING = 3.0, 0.8, 0.6
_MAX_EDGES_CUT_BY_DEFAULT = 40_000
_PROVING_EFFORT, _PROVING_SHARE = 2.0, 0.5
_PROVING_SHARE_WHEN_SETTLED = 0.85
_LAST_SEARCH_EFFORT = 1.0
_MIXING_EFFORT = 2.0
_MAX_UNIFORM_CUTS, _PATIENCE = 64, 5.0
# Up to here every cut can be scored in a moment, so nothing has to be compiled.
_MAX_VERTICES_FOR_HILL_CLIMBING = 20
# Up to here the first search has almost surely found the optimum, so the proof gets all the time.
_MAX_VERTICES_FOR_LONG_PROOF = 120
# With less time than this allows, the single cut is still improving faster than a mix would.
_VERTICES_MIXED_A_SECOND = 1200


def auto(problem: Problem, run: Run) -> Outcome:
    """Search for a good answer, bound the best one, then try to close the gap."""
    return (_auto_adaptive if problem.adversary == ADAPTIVE else _auto_oblivious)(problem, run)


def exact(problem: Problem, run: Run) -> Outcome:
    """The optimum, with a proof."""
    return (solve if problem.adversary == ADAPTIVE else solve_exactly)(problem, run)


def anneal(problem: Problem, run: Run) -> Outcome:
    """Anneal briefly, bound, and anneal on if there still is a gap."""
    annealer = _first_search(problem, run)
    _bound(annealer.incumbent, problem.seed)
    return _last_search(annealer, run)


def _auto_adaptive(problem: Problem, run: Run, *, for_mixes: bool = False) -> Outcome:
    """`for_mixes` asks for the strongest certificate, since a tree's bound is no use to a mix."""
    seed = problem.seed
    if problem.graph.n <= _MAX_VERTICES_FOR_HILL_CLIMBING:
        run.report("searching")
        incumbent = Incumbent(problem.graph, problem.k, None, 1.0, run)
        hill_climb(incumbent)
        _bound(incumbent, seed)
        enumerate_if_small(incumbent)
        return _outcome(incumbent, "climbing")
    annealer = _first_search(problem, run)
    incumbent = annealer.incumbent
    _bound(incumbent, seed)
    with suppress(CompilationCancelledError):
        if not enumerate_if_small(incumbent):
            share = _CUTTING_SHARE_WHILE_IMPROVING if annealer.improving else _CUTTING_SHARE
            root = add_cutting_planes(
                incumbent,
                seed,
                share,
                _cutting_effort(problem, run),
                always=for_mixes,
                hurried=annealer.improving,
            )
            share = _PROVING_SHARE if annealer.improving else _PROVING_SHARE_WHEN_SETTLED
            _try_to_prove(incumbent, root, seed, share)
    return _last_search(annealer, run)


def _cutting_effort(problem: Problem, run: Run) -> float:
    """With no time limit a large graph gets none, since its few rounds would triple the time."""
    if run.seconds_left < math.inf:
        return math.inf
    return _CUTTING_EFFORT if problem.graph.m <= _MAX_EDGES_CUT_BY_DEFAULT else 0.0


def _first_search(problem: Problem, run: Run) -> Annealer:
    annealer = make_annealer(problem.graph, problem.k, run, problem.seed, problem.start)
    annealer.improve(run.part(_FIRST_SEARCH_SHARE * run.seconds_left), _FIRST_SEARCH_EFFORT)
    return annealer


def _last_search(annealer: Annealer, run: Run) -> Outcome:
    if is_open(annealer.incumbent):
        run.report("searching")
        annealer.improve(run, _LAST_SEARCH_EFFORT if run.seconds_left == math.inf else math.inf)
    return _outcome(annealer.incumbent, "annealing")


def _auto_oblivious(problem: Problem, run: Run) -> Outcome:
    """The adaptive answer, then whatever column generation adds to it."""
    effort = _MIXING_EFFORT if run.seconds_left == math.inf else math.inf
    if can_enumerate(problem.graph):
        return solve_exactly(problem, run, 2 * effort)
    # A bound on single cuts need not hold for mixes, so it is not reported.
    seconds = _share_for_single_cut(problem, run) * run.seconds_left
    first = run.part(seconds, steps=False, bounds=False)
    single = _auto_adaptive(replace(problem, adversary=ADAPTIVE), first, for_mixes=True)
    incumbent = start_from(problem, run, single.sides)
    add_root_bound(incumbent, problem.seed, single.certificate)
    if problem.k == 0:
        # When nothing fails, no mix beats its best cut.
        incumbent.tighten(single.upper_bound)
    else:
        _offer_uniform_cut(incumbent)
        generate_columns(
            incumbent,
            problem.seed,
            effort,
            prove=single.upper_bound <= incumbent.mix.value * (1 + RELATIVE_TOLERANCE),
        )
    return incumbent.outcome()


def _offer_uniform_cut(incumbent: MixIncumbent) -> None:
    """Where k takes nearly all of any one cut, a random cut still keeps half the scale."""
    master, run = incumbent.master, incumbent.run
    if 2 * incumbent.mix.value < master.scale:
        sides = pairwise_independent_cuts(master.graph, run)
        if sides is not None and len(sides) <= _MAX_UNIFORM_CUTS:
            cuts, counts = np.unique([master.add_cut(side) for side in sides], return_counts=True)
            with (
                searches_end_with(run.part(run.seconds_left / 2), _PATIENCE),
                suppress(WorstFailureNotFoundError),
            ):
                incumbent.offer(master.evaluate(cuts.tolist(), counts / len(sides)))


def _share_for_single_cut(problem: Problem, run: Run) -> float:
    """The larger the graph, the more a longer search gains and the less mixing does."""
    if problem.k == 0 or problem.graph.n > _VERTICES_MIXED_A_SECOND * run.seconds_left:
        return 1.0
    if is_many(problem.graph.n, problem.k):
        return 0.3 if problem.graph.n <= 150 else 0.6
    return 0.3 if problem.graph.n <= 150 else 0.7 if problem.graph.n <= 500 else 0.9


def _bound(incumbent: Incumbent, seed: int) -> None:
    """Bound every cut by the SDP, unless the bound of all edges crossing is already met."""
    incumbent.run.report("bounding")
    if incumbent.proven:
        failure = Mixture.certain(incumbent.all_crossing.vertices)
        incumbent.certificate = every_edge_certificate(incumbent.graph, failure)
    else:
        add_sdp_bound(incumbent, seed)


def _try_to_prove(incumbent: Incumbent, root: Root | None, seed: int, share: float) -> None:
    """A finite effort lets the proof give up where it cannot finish, leaving time to search."""
    run, effort = incumbent.run, _PROVING_EFFORT
    if run.seconds_left < math.inf:
        if (incumbent.graph.degrees > 0).sum() <= _MAX_VERTICES_FOR_LONG_PROOF:
            effort = math.inf
        else:
            incumbent.run = run.part(share * run.seconds_left)
            effort = run.seconds_left
    try:
        close_gap(incumbent, root, seed, effort)
    finally:
        incumbent.run = run


def _outcome(incumbent: Incumbent, search: str) -> Outcome:
    return Outcome(
        incumbent.side,
        upper_bound=max(incumbent.bound, incumbent.value),
        certificate=incumbent.certificate,
        details={"search": search, "nodes": incumbent.nodes},
    )
