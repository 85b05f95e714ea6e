"""Limits for a large k, where the exact adversary can be slow and nobody should wait long."""

import warnings
from contextlib import AbstractContextManager, nullcontext

from solvers import InputWarning, Result
from solvers.internal import (
    FEW_FAILURES,
    ArrayGraph,
    Floats,
    Run,
    WorstFailureNotFoundError,
    critical_vertices,
    load_adversary,
    searches_end_with,
)

SEARCH_SECONDS = 1.5


def searches_limited(
    graph: ArrayGraph, k: int, *, at_once: bool = False
) -> AbstractContextManager[None]:
    """For a large k, the searches within share one time limit: then they raise
    WorstFailureNotFoundError. `at_once` leaves them only the moment that a cancelled run gets.
    """
    if k <= FEW_FAILURES:
        return nullcontext()
    load_adversary(Run(), graph, k)
    return searches_end_with(Run(time_limit=0.0 if at_once else SEARCH_SECONDS))


def critical_in_time(graph: ArrayGraph, weights: Floats, k: int) -> tuple[int, ...] | None:
    """The critical vertices, or None with an InputWarning."""
    try:
        with searches_limited(graph, k):
            return critical_vertices(graph, weights, k)
    except WorstFailureNotFoundError:
        warn_of_no_critical(k)
        return None


def warn_of_no_critical(k: int) -> None:
    message = f"The critical vertices are left out: with k = {k:,} they take too long to find."
    warnings.warn(message, InputWarning, stacklevel=2)


def has_no_answer(result: Result) -> bool:
    """Whether the run found no cut's worst failure in time, and fell back on the empty cut."""
    return "unfinished" in result.details and result.cut_weight == 0 and not result.optimal
