"""Value against k: what planning for failures gains over a plain maximum cut."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ftviz.compare.tally import Optimum, Tally
from ftviz.graphs.document import Document, Settings
from ftviz.jobs.job import Control
from solvers import Result
from solvers.internal import ADAPTIVE, OBLIVIOUS, worst_failure


@dataclass(frozen=True)
class Point:
    k: int
    adaptive: Optimum
    oblivious: Optimum
    # What the worst failure leaves of the cut found for k = 0.
    plain: float


def sweep(control: Control, document: Document, settings: Settings, most: int) -> list[Point]:
    """One point for each k from 0 to `most`. When stopped, this keeps the points it has."""
    base = replace(settings, algorithm="auto", start=None)

    def solve(k: int, adversary: str, done: int) -> Result:
        control.report(Tally(done, 2 * most + 1, f"k = {k}, {adversary}"))
        return replace(base, k=k, adversary=adversary).solve(document, control.stop)

    max_cut = solve(0, ADAPTIVE, 0)
    graph = max_cut.record.problem.graph
    crossing = graph.crossing_weights(max_cut.record.sides[0])
    unharmed = Optimum.from_results([max_cut])
    points = [Point(0, unharmed, unharmed, max_cut.value)]
    for k in range(1, most + 1):
        if control.stop.is_set():
            break
        adaptive, oblivious = solve(k, ADAPTIVE, 2 * k - 1), solve(k, OBLIVIOUS, 2 * k)
        plain = worst_failure(graph, crossing, k).left
        # One cut is also a distribution: values carry upwards, and bounds downwards.
        value = max(plain, adaptive.value)
        bound = max(value, min(adaptive.upper_bound, oblivious.upper_bound))
        mixed = max(value, oblivious.value)
        points.append(
            Point(
                k, Optimum(value, bound), Optimum(mixed, max(mixed, oblivious.upper_bound)), plain
            )
        )
    return points
