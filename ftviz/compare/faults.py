"""Value against k: what planning for failures gains over a plain maximum cut."""

from dataclasses import dataclass, replace

from ftviz.compare.common import BatchProgress, Optimum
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
    max_cut_value: float


def sweep(control: Control, document: Document, settings: Settings, max_k: int) -> list[Point]:
    """One point for each k from 0 to `max_k`. When stopped, this keeps the points it has."""
    base = replace(settings, algorithm="auto", start=None)

    def solve(k: int, adversary: str, done: int) -> Result:
        control.report(BatchProgress(done, 2 * max_k + 1, f"k = {k}, {adversary}"))
        return replace(base, k=k, adversary=adversary).solve(document, control.stop)

    max_cut = solve(0, ADAPTIVE, 0)
    graph = max_cut.record.problem.graph
    crossing = graph.crossing_weights(max_cut.record.sides[0])
    no_failures = Optimum.from_results([max_cut])
    points = [Point(0, no_failures, no_failures, max_cut.value)]
    for k in range(1, max_k + 1):
        if control.stop.is_set():
            break
        adaptive, oblivious = solve(k, ADAPTIVE, 2 * k - 1), solve(k, OBLIVIOUS, 2 * k)
        max_cut_value = worst_failure(graph, crossing, k).left
        # A cut is also a distribution, so the adaptive optimum is at most the oblivious one.
        value = max(max_cut_value, adaptive.value)
        bound = max(value, min(adaptive.upper_bound, oblivious.upper_bound))
        mixed = max(value, oblivious.value)
        points.append(
            Point(
                k,
                Optimum(value, bound),
                Optimum(mixed, max(mixed, oblivious.upper_bound)),
                max_cut_value,
            )
        )
    return points
