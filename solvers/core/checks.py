"""Checks of the arguments of `solve` and `evaluate`."""

from __future__ import annotations

import math
from numbers import Integral, Real
from typing import Any

from solvers.core.errors import InputError
from solvers.core.graph import ArrayGraph
from solvers.core.problem import ADVERSARIES


def checked_k(k: Any, graph: ArrayGraph) -> int:
    if not _is_whole(k) or not 0 <= k <= graph.n:
        raise InputError(
            f"k must be a whole number from 0 to {graph.n}, the number of vertices, not {k!r}."
        )
    return int(k)


def checked_adversary(adversary: Any) -> str:
    if adversary not in ADVERSARIES:
        raise InputError(f"The adversary is 'adaptive' or 'oblivious', not {adversary!r}.")
    return str(adversary)


def checked_whole(name: str, value: Any, least: int) -> int:
    if not _is_whole(value) or value < least:
        raise InputError(f"{name} must be a whole number, {least} or more, not {value!r}.")
    return int(value)


def checked_epsilon(epsilon: Any) -> float:
    if not isinstance(epsilon, Real) or not 0 < float(epsilon) < 1:
        raise InputError(f"epsilon must be above 0 and below 1, not {epsilon!r}.")
    return float(epsilon)


def checked_time_limit(seconds: Any) -> float | None:
    if seconds is None:
        return None
    if not isinstance(seconds, Real) or not 0 < float(seconds) < math.inf:
        raise InputError(f"The time limit must be a number of seconds above 0, not {seconds!r}.")
    return float(seconds)


def _is_whole(value: Any) -> bool:
    return isinstance(value, Integral) and not isinstance(value, bool)
