"""The way into the annealer, which loads its kernels first."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from solvers.adversary import load_adversary
from solvers.core.arrays import Side
from solvers.core.graph import ArrayGraph
from solvers.core.incumbent import Incumbent
from solvers.core.kernels import load
from solvers.core.run import Run

if TYPE_CHECKING:
    from solvers.heuristics.annealing.annealer import Annealer


def anneal(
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
    annealer = make_annealer(graph, k, run, seed, start, among)
    annealer.improve(run, effort)
    return annealer.incumbent.side


def make_annealer(
    graph: ArrayGraph,
    k: int,
    run: Run,
    seed: int,
    start: Side | None = None,
    among: Sequence[int] | None = None,
) -> Annealer:
    """Load the kernels and make a first cut."""
    load_adversary(run, graph, k)
    load(run, "solvers.heuristics.annealing.annealer")
    from solvers.heuristics.annealing.annealer import Annealer

    run.report("searching")
    return Annealer(Incumbent(graph, k, among, 1.0, run), seed, start)
