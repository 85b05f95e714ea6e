"""The heavy and super-heavy vertices at any ε, to lay over any result."""

from dataclasses import dataclass

from ftviz.large_k import searches_limited
from ftviz.phrases import count, join_names, number
from solvers import Result
from solvers.internal import WorstFailureNotFoundError, checks, worst_failure
from solvers.paper import heavy_vertices, shallow_test, super_heavy_vertices


@dataclass(frozen=True)
class Overlay:
    """Vertices by name, and plain sentences on how they were found."""

    heavy: list[str]
    super_heavy: list[str]
    caption: str


def heavy_overlay(result: Result, epsilon: float) -> Overlay:
    """The heavy set follows from the degrees. The super-heavy test uses the result's own cut."""
    k, whole = result.k, result.record.problem.graph
    if k == 0:
        return Overlay([], [], "With k = 0 nothing fails, so no vertex is heavy.")
    graph = whole.without_weights()
    heavy = heavy_vertices(graph.degrees, k, checks.checked_epsilon(epsilon))
    crossing = graph.crossing_weights(result.record.sides[0])
    heavy_names = [str(graph.labels[vertex]) for vertex in heavy.vertices]
    opening = f"Heavy at ε = {number(epsilon)}: {join_names(heavy_names)}."
    try:
        with searches_limited(graph, k):
            left = worst_failure(graph, crossing, k, heavy.vertices).left
    except WorstFailureNotFoundError:
        omission = "The super-heavy vertices are left out: with k this large they take too long."
        return Overlay(heavy_names, [], f"{opening} {omission}")
    shallow = shallow_test(graph, heavy, left, k, epsilon).shallow
    super_heavy = super_heavy_vertices(graph, heavy, left, k, epsilon)
    super_names = [str(graph.labels[vertex]) for vertex in super_heavy.vertices]
    cut = "The answer's cut" if len(result.cuts) == 1 else "The answer's likeliest cut"
    limit = number(super_heavy.degree_limit)
    sentences = [
        opening,
        f"Super-heavy (degree above {limit}): {join_names(super_names)}.",
        f"{cut} sets that degree: it keeps {count(int(left), 'edge')} when heavy vertices fail.",
        "Algorithm 1 makes this test with a cut of its own, so its set can differ"
        + ("." if shallow else ", and only in the shallow case, which this is not."),
    ]
    if not whole.unweighted:
        sentences.append("These notions count edges and ignore weights.")
    return Overlay(heavy_names, super_names, " ".join(sentences))
