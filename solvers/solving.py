"""`solve`: check the request, run one algorithm, and score its cuts afresh."""

from __future__ import annotations

import math
import os
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from solvers.adversary import (
    PATIENCE,
    Failure,
    WorstFailureNotFoundError,
    failure_of,
    harmful_failure,
    is_many,
    load_adversary,
    searches_end_with,
    worst_failure,
)
from solvers.catalogue import Algorithm, find_algorithm
from solvers.core import checks
from solvers.core.arrays import Floats
from solvers.core.errors import NotApplicableError
from solvers.core.kernels import CompilationCancelledError
from solvers.core.problem import ADAPTIVE, RELATIVE_TOLERANCE, Outcome, Problem
from solvers.core.result import Record, Result
from solvers.core.run import BestCuts, Progress, Run, StopSignal
from solvers.heuristics.greedy import greedy_cut
from solvers.inputs.cuts import CutLike, as_side
from solvers.inputs.graphs import GraphLike, as_graph


def solve(
    graph: GraphLike,
    k: int = 1,
    adversary: str = "adaptive",
    algorithm: str = "auto",
    time_limit: float | None = None,
    seed: int = 0,
    epsilon: float = 0.1,
    *,
    weight: str | None = "weight",
    start: CutLike | None = None,
    stop: StopSignal | None = None,
    on_progress: Callable[[Progress], None] | None = None,
) -> Result:
    """Find a cut, or a distribution of cuts, that stays heavy when k vertices fail.

    Parameters
    ----------
    graph : graph, matrix, DataFrame or list of edges
        A networkx, igraph or rustworkx graph, a NumPy or SciPy adjacency matrix, a pandas edge
        table or adjacency frame, or edges `(u, v)` or `(u, v, weight)`. Loops are ignored. In a
        graph object, parallel edges and opposite arcs add up; a symmetric matrix counts each
        pair once.
    k : int
        How many vertices fail, from 0 (plain Max-Cut) to their number.
    adversary : {"adaptive", "oblivious"}
        The adaptive adversary sees the cut. The oblivious one sees only the distribution that
        the cut is drawn from.
    algorithm : str
        `"auto"`, `"exact"`, `"anneal"` or another name from the manual's page on algorithms.
    time_limit : float, optional
        Seconds. Without one, `auto` does a few seconds' work and `exact` runs to the proof.
    seed : int
        Without a time limit, the same seed gives the same answer. Above 20 vertices it may
        give another on another processor.
    epsilon : float
        The share of the value that `heavy-vertices` may lose, above 0 and below 1.
    weight : str or None
        The edge attribute or column that holds the weights. An edge without it weighs 1.
        None ignores weights.
    start : collection of vertices, vector or mapping, optional
        A starting cut, in any form that `evaluate` takes, for the algorithms that use one.
    stop : threading.Event, optional
        Setting it ends the run with its best answer so far.
    on_progress : callable, optional
        Called at each better value or bound, with an object that has `seconds`, `phase`,
        `value` and `upper_bound`.

    Returns
    -------
    Result
        The cuts, their exact worst case, and an upper bound on every answer.

    Raises
    ------
    InputError
        If an argument cannot be used, or could mean two things.
    NotApplicableError
        If the algorithm does not suit this graph, k or adversary.

    Warns
    -----
    InputWarning
        If no edge of a networkx graph has the attribute `weight`, other than the default, or
        a list of edges has repeats.

    Examples
    --------
    >>> import networkx as nx, solvers
    >>> result = solvers.solve(nx.petersen_graph(), k=1)
    >>> result.value, result.optimal
    (9.0, True)
    >>> solvers.solve([("a", "b", 2), ("b", "c", 3), ("c", "d", 2)], k=0).value
    7.0
    """
    entry = find_algorithm(algorithm)
    arrays = as_graph(graph, weight)
    problem = Problem(
        arrays,
        checks.checked_k(k, arrays),
        checks.checked_adversary(adversary),
        checks.checked_epsilon(epsilon),
        checks.checked_whole("The seed", seed, 0),
        None if start is None else as_side(arrays, start),
    )
    if obstacle := entry.obstacle(problem):
        raise NotApplicableError(obstacle)
    run = Run(arrays.n, checks.checked_time_limit(time_limit), stop, on_progress, _cores())
    run.expected_modules = _expected_modules(algorithm, problem)
    # A time limit, or `exact` without one, says how long a search for a worst failure may take.
    patient = time_limit is not None or algorithm == "exact"
    with searches_end_with(run, math.inf if patient else PATIENCE):
        outcome = Outcome(np.zeros(arrays.n, dtype=np.bool_))
        try:
            outcome = _outcome(entry, problem, run)
            result = _scored(algorithm, problem, outcome, run)
        except WorstFailureNotFoundError as error:
            return _scored(algorithm, problem, _last_scored(problem, outcome, run, error), run)
        if algorithm in ("auto", "exact") and result.upper_bound == result.cut_weight == 0:
            # Every cut is worth 0, and a heavy one is of more use than the empty one.
            heavy = replace(outcome, sides=greedy_cut(arrays), probabilities=np.ones(1))
            with suppress(WorstFailureNotFoundError):
                return _scored(algorithm, problem, heavy, run)
    return result


def _outcome(entry: Algorithm, problem: Problem, run: Run) -> Outcome:
    try:
        load_adversary(run, problem.graph, problem.k)
        return entry.solve(problem, run)
    except CompilationCancelledError:
        return Outcome(greedy_cut(problem.graph) if problem.start is None else problem.start)


def _last_scored(problem: Problem, outcome: Outcome, run: Run, error: Exception) -> Outcome:
    """Fall back on cuts whose worst failure is known, so that the value is still exact."""
    cuts, which = run.best_cuts, "the best one whose worst failure is known"
    if cuts is None:
        cuts = BestCuts([np.zeros(problem.graph.n, dtype=np.bool_)], ())
        which = "only the empty cut, as no other could be scored"
    return Outcome(
        np.array(cuts.sides),
        np.array(cuts.probabilities),
        certificate=outcome.certificate,
        details={"unfinished": f"{error} The answer is {which}."},
    )


def _worst_failure(problem: Problem, outcome: Outcome, weights: Floats, run: Run) -> Failure:
    """A search that can be slow is not repeated for the cuts that the run has already scored."""
    cuts = run.best_cuts
    if (
        cuts is not None
        and (is_many(problem.graph.n, problem.k) or "unfinished" in outcome.details)
        and np.array_equal(np.atleast_2d(outcome.sides), cuts.sides)
        and np.array_equal(outcome.probabilities, cuts.probabilities)
    ):
        return failure_of(problem.graph, weights, cuts.failure)
    return worst_failure(problem.graph, weights, problem.k)


def _expected_modules(algorithm: str, problem: Problem) -> list[str]:
    """A guess at the kernels that the run will load. A wrong one only costs time on first use."""
    n, m = problem.graph.n, problem.graph.m
    if algorithm not in ("auto", "exact") or n <= 20:
        return []
    dense = problem.adversary == ADAPTIVE and n <= 120 and m > 5 * n
    proof = "solvers.exact.node_bound" if dense else "solvers.exact.cutting_planes.root"
    return ["solvers.heuristics.annealing.annealer", proof]


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _scored(algorithm: str, problem: Problem, outcome: Outcome, run: Run) -> Result:
    graph = problem.graph
    order = np.argsort(-outcome.probabilities, kind="stable")
    order = order[outcome.probabilities[order] > 0]
    sides = np.atleast_2d(outcome.sides)[order]
    probabilities = outcome.probabilities[order] / outcome.probabilities[order].sum()
    weights = graph.weights * graph.crossing_chances(sides, probabilities)
    failure = _worst_failure(problem, outcome, weights, run)
    bound, optimal = _final_bound(problem, outcome, failure.left)
    run.report("done", value=failure.left, bound=bound)
    return Result(
        algorithm=algorithm,
        adversary=problem.adversary,
        k=problem.k,
        value=failure.left,
        upper_bound=bound,
        optimal=optimal,
        cut_weight=float(weights.sum()),
        failure_set=graph.labels_of(failure.vertices),
        cuts=[
            (graph.labels_of(np.flatnonzero(side).tolist()), float(probability))
            for side, probability in zip(sides, probabilities, strict=True)
        ],
        guarantee=outcome.guarantee,
        details=outcome.details,
        stopped=_why_stopped(run, optimal),
        seconds=run.seconds,
        record=Record(
            problem,
            sides,
            probabilities,
            failure.vertices,
            outcome.certificate,
            outcome.bounding_mixture,
            run.trace.steps(),
            run.trace.count,
            tuple(run.history),
        ),
    )


def _final_bound(problem: Problem, outcome: Outcome, value: float) -> tuple[float, bool]:
    """The best bound known, and whether it proves the value optimal."""
    graph = problem.graph
    bound = outcome.upper_bound
    if outcome.certificate is not None:
        bound = min(bound, outcome.certificate.rounded_bound(graph))
    if bound > value:
        # No cut does better than if every edge crossed.
        bound = min(bound, harmful_failure(graph, graph.weights, problem.k).left)
    if value > bound * (1 + 1e-6):
        raise AssertionError(f"The bound {bound!r} is below the value {value!r}: a bug in ftviz.")
    if graph.integral and (problem.adversary == ADAPTIVE or problem.k == 0):
        bound = float(math.floor(bound + min(0.5, bound * 1e-12)))
        return max(bound, value), bound <= value
    return max(bound, value), bound - value <= RELATIVE_TOLERANCE * bound


def _why_stopped(run: Run, optimal: bool) -> str | None:
    if optimal or not run.cut_short:
        return None
    return "cancelled" if run.cancelled else "time-limit"
