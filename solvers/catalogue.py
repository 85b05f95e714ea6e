"""The algorithms: what each is for and where it applies."""

from __future__ import annotations

import importlib
from collections.abc import Callable
from dataclasses import dataclass
from math import comb

from solvers.core.errors import InputError
from solvers.core.problem import ADAPTIVE, ADVERSARIES, OBLIVIOUS, Outcome, Problem
from solvers.core.run import Run

ELLIPSOID_MAX_VERTICES = 20
ELLIPSOID_MAX_FAILURE_SETS = 84


@dataclass(frozen=True)
class Algorithm:
    name: str
    title: str
    summary: str
    # "module:function", imported on first use. It takes a Problem and a Run, and gives an Outcome.
    entry_point: str
    adversaries: tuple[str, ...] = ADVERSARIES
    unweighted_only: bool = False
    takes_start: bool = False
    # Any further reason why it does not apply.
    limit: Callable[[Problem], str | None] = lambda problem: None

    def obstacle(self, problem: Problem) -> str | None:
        """Why this algorithm does not apply and what to use instead, or None if it does."""
        if problem.adversary not in self.adversaries:
            return (
                f"{self.name} is for the {self.adversaries[0]} adversary. "
                f"Against the {problem.adversary} one use auto."
            )
        if reason := self.limit(problem):
            return reason
        if self.unweighted_only and not problem.graph.unweighted:
            return (
                f"{self.name} is for unweighted graphs, and this one has weights. "
                "Ignore the weights, or use auto or anneal."
            )
        if problem.start is not None and not self.takes_start:
            takers = ", ".join(name for name, entry in CATALOGUE.items() if entry.takes_start)
            return f"{self.name} takes no starting cut. These do: {takers}."
        return None

    def solve(self, problem: Problem, run: Run) -> Outcome:
        module, function = self.entry_point.split(":")
        outcome: Outcome = getattr(importlib.import_module(module), function)(problem, run)
        return outcome


def _single_fault(problem: Problem) -> str | None:
    if problem.k == 1:
        return None
    return f"local-search is for k = 1, not k = {problem.k}. Use anneal or auto."


def _some_fault(problem: Problem) -> str | None:
    if problem.k > 0:
        return None
    return "This algorithm needs k of at least 1. For plain Max-Cut (k = 0) use auto."


def _ellipsoid_size(problem: Problem) -> str | None:
    n = problem.graph.n
    if n <= ELLIPSOID_MAX_VERTICES and comb(n, problem.k) <= ELLIPSOID_MAX_FAILURE_SETS:
        return None
    return (
        f"ellipsoid has one dimension per failure set, so it takes up to "
        f"{ELLIPSOID_MAX_VERTICES} vertices and {ELLIPSOID_MAX_FAILURE_SETS} failure sets. "
        "Use column-generation, the practical form of the same argument."
    )


_ALGORITHMS = (
    Algorithm(
        "auto",
        "Automatic",
        "Searches, bounds, then tries to prove the answer optimal.",
        "solvers.portfolio:auto",
    ),
    Algorithm(
        "exact",
        "Exact",
        "Finds the optimum and proves it, however long that takes.",
        "solvers.portfolio:exact",
    ),
    Algorithm(
        "local-search",
        "Local search",
        "Algorithm 4: four kinds of move reach half the optimum against one failure.",
        "solvers.paper.algorithm4_local_search:solve",
        (ADAPTIVE,),
        unweighted_only=True,
        takes_start=True,
        limit=_single_fault,
    ),
    Algorithm(
        "stabilize",
        "Stabilise",
        "Moves vertices with too few crossing edges until none is left. It can get stuck.",
        "solvers.paper.stabilize_cut:solve",
        (ADAPTIVE,),
        unweighted_only=True,
        takes_start=True,
    ),
    Algorithm(
        "heavy-vertices",
        "Heavy vertices",
        "Algorithms 1 to 3: guards against the failure of high-degree vertices, for 0.878 − ε.",
        "solvers.paper.algorithm1_adaptive_cut:solve",
        (ADAPTIVE,),
        unweighted_only=True,
        limit=_some_fault,
    ),
    Algorithm(
        "anneal",
        "Annealing",
        "Random moves, judged by what is left after the worst failure. Suits large graphs.",
        "solvers.portfolio:anneal",
        (ADAPTIVE,),
        takes_start=True,
    ),
    Algorithm(
        "ellipsoid",
        "Ellipsoid",
        "Algorithm 5 inside the ellipsoid method, for 0.878 of the optimum. Small graphs only.",
        "solvers.paper.oblivious_cut:solve",
        (OBLIVIOUS,),
        limit=_ellipsoid_size,
    ),
    Algorithm(
        "column-generation",
        "Column generation",
        "Adds cuts and failure sets to a linear program until neither player can do better.",
        "solvers.column_generation.solver:solve",
        (OBLIVIOUS,),
    ),
    Algorithm(
        "sdp-rounding",
        "SDP rounding",
        "Cuts vectors that allow for failures with random hyperplanes, and mixes the cuts.",
        "solvers.column_generation.sdp_rounding:solve",
        (OBLIVIOUS,),
    ),
    Algorithm(
        "goemans-williamson",
        "Goemans-Williamson",
        "The classic Max-Cut algorithm. It ignores failures, so its cut may be fragile.",
        "solvers.sdp.goemans_williamson:solve",
    ),
    Algorithm(
        "random",
        "Random cut",
        "Every vertex tosses a coin.",
        "solvers.paper.random_cut:solve",
    ),
)
CATALOGUE = {algorithm.name: algorithm for algorithm in _ALGORITHMS}


def find_algorithm(name: str) -> Algorithm:
    if not isinstance(name, str) or name not in CATALOGUE:
        raise InputError(f"Unknown algorithm {name!r}. Choose from: {', '.join(CATALOGUE)}.")
    return CATALOGUE[name]
