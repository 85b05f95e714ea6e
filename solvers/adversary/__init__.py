"""The exact adversary: the k vertices that touch the most weight (maximum k-vertex cover)."""

from solvers.adversary.failures import (
    Failure,
    critical_vertices,
    failure_of,
    load_adversary,
    worst_failure,
    worst_failures,
)

__all__ = [
    "Failure",
    "critical_vertices",
    "failure_of",
    "load_adversary",
    "worst_failure",
    "worst_failures",
]
