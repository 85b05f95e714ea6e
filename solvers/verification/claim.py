"""What a result says, with vertices as positions in the graph."""

import math
from dataclasses import dataclass

import numpy as np

from solvers.core.arrays import Floats, Mask
from solvers.core.graph import ArrayGraph

TOLERANCE = 1e-9
CYCLE, CLIQUE = "cycle", "clique"

# Sets of vertices, each with its probability.
Distribution = list[tuple[list[int], float]]


class RejectedError(Exception):
    """The result says something that is not so. The message says what."""


class UndecidedError(Exception):
    """A check could not be finished, so the result is neither verified nor rejected."""


@dataclass(frozen=True)
class ClaimedInequality:
    """A cycle has a sign for the edge after each vertex, and a clique one for each vertex."""

    kind: str
    vertices: list[int]
    signs: list[int]
    multiplier: float


@dataclass(frozen=True)
class ClaimedCertificate:
    bound: float
    proof: str
    failures: Distribution
    # None stands for the surviving degrees.
    y: Floats | None
    inequalities: tuple[ClaimedInequality, ...] = ()


@dataclass(frozen=True)
class Claim:
    graph: ArrayGraph
    k: int
    adaptive: bool
    cuts: Distribution
    cut_weight: float
    failure_set: list[int]
    value: float
    upper_bound: float
    optimal: bool
    # Whether the bound is said to come from a search, and not from the certificate alone.
    searched: bool
    weight_unit: float | None
    certificate: ClaimedCertificate
    cutting_planes: ClaimedCertificate | None = None
    # Whether the bound is said to follow from `cutting_planes`.
    by_cutting_planes: bool = False

    @property
    def bound_is_checked(self) -> bool:
        return self.by_cutting_planes or not self.searched

    @property
    def one_cut_is_best(self) -> bool:
        """Then the optimum is a sum of edge weights, and not a blend of such sums."""
        return self.adaptive or self.k == 0


def require(condition: bool | np.bool_, message: str) -> None:
    if not condition:
        raise RejectedError(message)


def agree(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=TOLERANCE, abs_tol=1e-315)


def check_distribution(distribution: Distribution, of_what: str) -> None:
    probabilities = [probability for _, probability in distribution]
    proper = all(0 < probability <= 1 + TOLERANCE for probability in probabilities)
    require(proper, f"The probabilities of the {of_what} must be above 0 and at most 1.")
    total = math.fsum(probabilities)
    require(agree(total, 1), f"The probabilities of the {of_what} add up to {total:.12g}, not 1.")


def ends_within(graph: ArrayGraph, vertices: list[int]) -> tuple[Mask, Mask]:
    """For each edge, whether its first end is among the vertices, and whether its second is."""
    chosen = np.zeros(graph.n, dtype=np.bool_)
    chosen[vertices] = True
    return chosen[graph.tails], chosen[graph.heads]
