"""The exact adversary: the k vertices that touch the most weight (maximum k-vertex cover)."""

from solvers.adversary.deadline import (
    FEW_FAILURES,
    PATIENCE,
    WorstFailureNotFoundError,
    searches_end_with,
)
from solvers.adversary.failures import (
    Failure,
    critical_vertices,
    failure_of,
    harmful_failure,
    is_many,
    load_adversary,
    worst_failure,
    worst_failures,
)

__all__ = [
    "FEW_FAILURES",
    "PATIENCE",
    "Failure",
    "WorstFailureNotFoundError",
    "critical_vertices",
    "failure_of",
    "harmful_failure",
    "is_many",
    "load_adversary",
    "searches_end_with",
    "worst_failure",
    "worst_failures",
]
