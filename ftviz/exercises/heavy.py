"""Exercises on heavy and super-heavy vertices (Lemmas 3.3 to 3.5)."""

from fractions import Fraction

from ftviz.exercises.instances import Draws, degrees, hub_graph
from ftviz.exercises.model import Exercise, Mistakes, Number, Table, added
from ftviz.graphs.document import Document
from solvers.internal import ArrayGraph
from solvers.paper import heavy_vertices, threshold

_LISTED = 8


def _network(draws: Draws) -> tuple[Document, list[int], Table]:
    """Preferential attachment (Barabási and Albert 1999), its degrees in order, and their table."""
    n, ends = draws.between(60, 120), [0, 1]
    for v in range(2, n):
        for u in sorted({draws.choice(ends), draws.choice(ends)}):
            ends += u, v
    graph = ArrayGraph.from_edges(map(str, range(n)), ends[::2], ends[1::2], [1] * len(ends[::2]))
    document = Document(graph, "A network")
    d = sorted(degrees(document), reverse=True)
    table = [["rank", *map(str, range(1, _LISTED + 1))], ["degree", *map(str, d[:_LISTED])]]
    return document, d, table


def heavy_count(draws: Draws) -> Exercise | None:
    document, d, table = _network(draws)
    epsilon = draws.choice((0.7, 0.8, 0.85))
    sigmas = heavy_vertices(document.graph.degrees, 1, epsilon).sigmas
    limits, count = [threshold(sigma, 1, epsilon) for sigma in sigmas], len(sigmas)
    # No comparison may be so close that rounding by hand decides it.
    if count >= _LISTED or any(abs(d[i] - limit) < 0.2 for i, limit in enumerate(limits, 1)):
        return None
    mistakes = [
        *(
            (i, f"too few: the next degree, {d[i]}, is above the threshold {limits[i - 1]:.2f}")
            for i in range(1, count)
        ),
        (count + 1, f"too many: the degree {d[count]} is not above the threshold {limits[-1]:.2f}"),
    ]
    return Exercise(
        f"These are the largest degrees of a graph with {len(d)} vertices. Take k = 1 and "
        f"ε = {epsilon}. The first vertex is heavy, and σ starts at 0. Each next one joins if its "
        "degree is above both 3 and the threshold 0.878·ε·σ, and adds (d(v) − 3)/4 to σ. How many "
        "are heavy?",
        document,
        Number(count, mistakes),
        f"As vertices join, σ goes {', '.join(f'{sigma:g}' for sigma in sigmas)}. The threshold is "
        f"then {limits[-1]:.2f}, and the next degree, {d[count]}, is not above it.",
        table=table,
        pictured=False,
    )


def light_failure(draws: Draws) -> Exercise | None:
    document, d, table = _network(draws)
    k, count = draws.between(1, 2), draws.between(3, 5)
    size = draws.between(document.graph.m // 2 + 1, 2 * document.graph.m // 3)
    if d[count - 1] == d[count]:
        return None
    light = d[count : count + k]
    mistakes = [
        (sum(light), "the most that they can remove, and the question asks what is left"),
        (size - sum(d[:k]), "what the heaviest vertices could leave, but these are light"),
        (size - k * d[count - 1], f"too low: rank {count} is still heavy"),
    ]
    return Exercise(
        f"These are the largest degrees of a graph, and the first {count} vertices are heavy. A "
        f"cut has {size} edges, and was chosen with no thought of light failures. Going by the "
        f"degrees, how many edges are sure to be left if {('one', 'two')[k - 1]} light "
        f"{('vertex fails', 'vertices fail')[k - 1]}?",
        document,
        Number(size - sum(light), mistakes),
        f"A vertex removes at most its degree, and the light ones start at rank {count + 1}. So at "
        f"most {added(light)} edges go, which is {sum(light) / size:.0%} of the cut, and "
        f"{size - sum(light)} stay. That is why light failures need no planning.",
        table=table,
        pictured=False,
    )


def spared_hub(draws: Draws) -> Exercise | None:
    rim, rest = draws.between(7, 12), draws.between(1, 3)
    document, hub = hub_graph(draws, ["11"] * rest + ["1"] * (rim - 2 * rest))
    name, half = document.names[hub], (rim + 1) // 2
    if half - 1 <= rest:
        return None
    mistakes: Mistakes = [
        (half, f"how many cross before the failure, which can take one edge of {name} with it"),
        (rim - 1, "right only if all its edges cross, but stability promises just half"),
        (Fraction(rim, 2) - 1, "on the right track, but a number of edges is whole: round up"),
    ]
    return Exercise(
        f"You know only that a cut of this graph is stable (k = 1). The adversary spares {name} "
        f"and fails another vertex. How many edges of {name} does stability promise are still in "
        "the cut?",
        document,
        Number(half - 1, mistakes),
        f"At least {half} of the {rim} edges of {name} cross, and another vertex takes at most one "
        f"of them: {half - 1} stay. Failing {name} itself leaves at most the {rest} outside the "
        f"star, so {name} is sure to fail.",
    )
