"""Simulated annealing on the value that is left after the worst failure."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from solvers import adversary
from solvers.arrays import Side
from solvers.compiled import load
from solvers.graph import ArrayGraph
from solvers.problem import Outcome, Problem
from solvers.run import Run

if TYPE_CHECKING:
    from solvers.adaptive.anneal.annealer import Annealer


def solve(problem: Problem, run: Run) -> Outcome:
    from solvers.adaptive.campaign import search_and_bound

    return search_and_bound(problem, run)


def search(
    graph: ArrayGraph,
    k: int,
    run: Run,
    seed: int,
    *,
    start: Side | None = None,
    among: Sequence[int] | None = None,
    effort: float = 0.2,
) -> Side:
    """The best cut found against k failures within `among`; never worse than `start`.

    `effort` is counted work: about that many seconds on two cores, and less on small graphs.
    """
    annealer = make_annealer(graph, k, run, seed, start=start, among=among)
    annealer.improve(run, effort)
    return annealer.standing.side


def make_annealer(
    graph: ArrayGraph,
    k: int,
    run: Run,
    seed: int,
    *,
    start: Side | None = None,
    among: Sequence[int] | None = None,
) -> Annealer:
    """Load the kernels and make a first cut."""
    adversary.prepare(run, graph, k)
    load(run, "solvers.adaptive.anneal.annealer")
    from solvers.adaptive.anneal.annealer import Annealer
    from solvers.adaptive.exact.standing import Standing

    run.report("searching")
    return Annealer(Standing(graph, k, among, 1.0, run), seed, start)
