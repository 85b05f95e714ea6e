"""Section 1.1: a uniform cut has half the oblivious optimum, but may have 1/4 of the adaptive."""

from __future__ import annotations

from typing import Any

import numpy as np

from solvers.adversary import is_many, worst_failure
from solvers.core.arrays import Side
from solvers.core.graph import ArrayGraph
from solvers.core.problem import ADAPTIVE, Guarantee, Outcome, Problem
from solvers.core.run import BestCuts, Run
from solvers.core.steps import RandomCut
from solvers.paper.random_cut_statistics import uniform_statistics

_VERTICES_BETWEEN_POLLS = 2000


def solve(problem: Problem, run: Run) -> Outcome:
    """The details give the value of a uniform cut against both adversaries."""
    graph = problem.graph
    rng = np.random.default_rng(problem.seed)
    drawn = rng.random(graph.n) < 0.5
    if problem.adversary == ADAPTIVE and is_many(graph.n, problem.k):
        # The next search is far harder, and if it gives up this cut is still the answer.
        failure = worst_failure(graph, graph.crossing_weights(drawn), problem.k)
        run.report(value=failure.left, cuts=BestCuts([drawn], failure.vertices))
    # Each edge crosses half the time, so the oblivious adversary faces half of every weight.
    oblivious_failure = worst_failure(graph, graph.weights, problem.k)
    run.record(RandomCut(drawn, oblivious_failure.vertices))
    run.report("tossing coins", bound=oblivious_failure.left)
    sides = None if problem.adversary == ADAPTIVE else pairwise_independent_cuts(graph, run)
    found = uniform_statistics(graph, problem.k, oblivious_failure.vertices, drawn, rng, run)
    details: dict[str, Any] = {
        "uniform_oblivious": oblivious_failure.left / 2,
        "uniform_adaptive": found.mean,
        "uniform_adaptive_error": found.error,
        "uniform_adaptive_exact": found.exact,
        "cuts_surveyed": found.cuts,
        "histogram": found.histogram,
    }
    if problem.adversary == ADAPTIVE:
        return Outcome(drawn, upper_bound=oblivious_failure.left, details=details)
    if sides is None:
        guarantee = Guarantee(0.5, False, "The run ended before the list of cuts was made.")
        return Outcome(
            drawn, upper_bound=oblivious_failure.left, guarantee=guarantee, details=details
        )
    reason = "Every edge crosses in exactly half of the cuts listed, as it does for a uniform cut."
    chances = np.full(len(sides), 1 / len(sides))
    return Outcome(
        sides, chances, oblivious_failure.left, None, Guarantee(0.5, True, reason), details
    )


def pairwise_independent_cuts(graph: ArrayGraph, run: Run) -> Side | None:
    """Fewer than twice as many cuts as colours, of which each edge crosses exactly half.

    Cut r takes the colours that share an odd number of bits with r. None if the run ends first.
    """
    starts, neighbours, _ = graph.adjacency
    colours = np.full(graph.n, -1)
    for done, vertex in enumerate(np.argsort(-graph.degrees, kind="stable"), start=1):
        if done % _VERTICES_BETWEEN_POLLS == 0 and run.should_stop():
            return None
        taken = set(colours[neighbours[starts[vertex] : starts[vertex + 1]]].tolist())
        colours[vertex] = next(colour for colour in range(graph.n) if colour not in taken)
    count = 1 << int(colours.max(initial=0)).bit_length()
    return np.array([np.bitwise_count(colours & row) % 2 == 1 for row in range(count)])
