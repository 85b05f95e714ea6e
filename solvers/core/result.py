"""What `solve` returns."""

from __future__ import annotations

import html
from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any

from solvers.core.arrays import Floats, Side
from solvers.core.certificate import Certificate
from solvers.core.mixtures import Mixture
from solvers.core.problem import Guarantee, Problem
from solvers.core.queries import Queries, ScoredCut
from solvers.core.run import Progress
from solvers.core.steps import Step

_NAMES_SHOWN = 12
_CUTS_SHOWN = 6


@dataclass(frozen=True)
class Record:
    """The run in array form, for walkthroughs and checks. Internal: it may change."""

    problem: Problem
    sides: Side
    probabilities: Floats
    failure: tuple[int, ...]
    certificate: Certificate | None
    bounding_mixture: Mixture | None
    steps: tuple[Step, ...]
    # More than len(steps) when the trace was thinned.
    steps_taken: int
    history: tuple[Progress, ...]

    def scored(self) -> ScoredCut:
        graph = self.problem.graph
        weights = graph.weights * graph.crossing_chances(self.sides, self.probabilities)
        return ScoredCut(graph, self.problem.k, self.sides[0], weights, self.failure)


@dataclass(frozen=True, eq=False)
class Result(Queries):
    """An answer, its exact worst case, and how far from the best it can be.

    `solve` returns it. In a notebook it shows as a table.

    Attributes
    ----------
    value : float
        What is left of `cut_weight` when `failure_set` fails, recomputed after the algorithm
        ends. Against the oblivious adversary it is an expectation over `cuts`.
    upper_bound : float
        No answer has a greater value.
    optimal : bool
        True only when it is proven that no answer beats `value`.
    cuts : list of (frozenset, float)
        One side of each cut with its probability, likeliest first. There is one entry against
        the adaptive adversary.
    cut_weight : float
        The (expected) crossing weight before any failure.
    failure_set : frozenset
        A worst set of k vertices.
    guarantee : Guarantee or None
        The `ratio` that the algorithm promises, whether this run `established` it, and the
        `reason`.
    details : dict
        What the algorithm has to add, such as `heavy`, `super_heavy` and `shallow`.
    stopped : {"time-limit", "cancelled", None}
        What ended the run early.
    algorithm : str
        As given to `solve`.
    adversary : str
        As given to `solve`.
    k : int
        As given to `solve`.
    seconds : float
        The time of the run, without loading and compiling.
    """

    algorithm: str
    adversary: str
    k: int
    value: float
    upper_bound: float
    optimal: bool
    cut_weight: float
    failure_set: frozenset[Hashable]
    cuts: list[tuple[frozenset[Hashable], float]] = field(repr=False)
    guarantee: Guarantee | None = field(repr=False)
    details: dict[str, Any] = field(repr=False)
    stopped: str | None = field(repr=False)
    seconds: float = field(repr=False)
    record: Record = field(repr=False)

    @property
    def gap(self) -> float:
        """The share of the bound by which the value may fall short."""
        return 0.0 if self.optimal else 1 - self.value / self.upper_bound

    def _scored(self) -> ScoredCut:
        return self.record.scored()

    def _repr_html_(self) -> str:
        quality = f"{self.upper_bound:.10g} (gap {self.gap:.2%})"
        rows = [
            ("Value after the worst failure", f"{self.value:.10g}"),
            ("Upper bound", "proven optimal" if self.optimal else quality),
            ("Cut weight before it", f"{self.cut_weight:.10g}"),
            ("Worst failure", self._listed(self.failure_set)),
        ]
        for side, probability in self.cuts[:_CUTS_SHOWN]:
            label = "Cut" if len(self.cuts) == 1 else f"Cut with probability {probability:.3g}"
            rows.append((label, self._listed(side)))
        if len(self.cuts) > _CUTS_SHOWN:
            rows.append(("Further cuts", str(len(self.cuts) - _CUTS_SHOWN)))
        if self.guarantee is not None:
            rows.append(("Guarantee", self.guarantee.reason))
        body = "".join(
            f'<tr><th>{name}</th><td style="text-align:left">{html.escape(text)}</td></tr>'
            for name, text in rows
        )
        caption = f"{self.algorithm}, {self.adversary} adversary, k = {self.k}"
        # The classes keep a notebook from typesetting names such as $x$.
        return (
            '<table class="tex2jax_ignore mathjax_ignore">'
            f"<caption>{caption}</caption>{body}</table>"
        )

    def _listed(self, vertices: frozenset[Hashable]) -> str:
        ordered = sorted(vertices, key=self.record.problem.graph.index.__getitem__)
        more = f" and {len(ordered) - _NAMES_SHOWN} more" if len(ordered) > _NAMES_SHOWN else ""
        return "{" + ", ".join(map(str, ordered[:_NAMES_SHOWN])) + more + "}"
