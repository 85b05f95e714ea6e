"""What an algorithm is asked, and what it hands back."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from solvers.core.arrays import Floats, Side
from solvers.core.certificate import Certificate
from solvers.core.graph import ArrayGraph
from solvers.core.mixtures import Mixture

ADAPTIVE = "adaptive"
OBLIVIOUS = "oblivious"
ADVERSARIES = (ADAPTIVE, OBLIVIOUS)

# The ratio of hyperplane rounding and the paper's ratio for Simultaneous Max-Cut, rounded down.
ALPHA_GW = 0.8785
ALPHA_SMC = 0.878
# Values this close, as a share of the bound, count as equal where weights are not whole numbers.
RELATIVE_TOLERANCE = 1e-9


@dataclass(frozen=True)
class Problem:
    graph: ArrayGraph
    k: int
    adversary: str = ADAPTIVE
    epsilon: float = 0.1
    seed: int = 0
    start: Side | None = None


@dataclass(frozen=True)
class Guarantee:
    """The share of the optimum that an algorithm promises, and whether this run earned it."""

    ratio: float
    established: bool
    reason: str


@dataclass(frozen=True)
class Outcome:
    """An algorithm's cuts and what it proved. `solve` scores the cuts afresh."""

    sides: Side
    probabilities: Floats = field(default_factory=lambda: np.ones(1))
    # Valid for the problem's optimum. A proof of optimality is a bound equal to the value.
    upper_bound: float = np.inf
    certificate: Certificate | None = None
    guarantee: Guarantee | None = None
    # Plain JSON values, but for sets of vertices, which are frozensets of labels.
    details: dict[str, Any] = field(default_factory=dict)
    # The strategy against which exact pricing showed that no cut beats `upper_bound`.
    bounding_mixture: Mixture | None = None
