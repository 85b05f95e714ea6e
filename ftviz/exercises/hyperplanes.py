"""Exercises on Goemans-Williamson rounding. The vectors are drawn at random, not solved for."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, pairwise

from ftviz.exercises.instances import (
    Cut,
    Draws,
    document_of,
    edge_names,
    on_circle,
    plane_graph,
    random_cut,
)
from ftviz.exercises.model import Exercise, Number, Selection, Table, Vertices, added, listed
from ftviz.graphs.document import Document
from ftviz.phrases import join_names

# (1 − cos θ)/2 at the angles where it is rational.
_CREDITS = {60: Fraction(1, 4), 90: Fraction(1, 2), 120: Fraction(3, 4), 180: Fraction(1)}


@dataclass(frozen=True)
class _Vectors:
    document: Document
    directions: list[int]
    # One for each edge.
    angles: list[int]

    @property
    def opening(self) -> str:
        # An edge of 180° hides behind its two vectors, so the edges are listed too.
        edges = join_names(edge_names(self.document), limit=12)
        return f"Each vertex is at the tip of its unit vector (dotted). The edges are {edges}."

    @property
    def table(self) -> Table:
        return [["v", *self.document.names], ["direction", *(f"{d}°" for d in self.directions)]]

    @property
    def chances(self) -> list[Fraction]:
        return [Fraction(angle, 180) for angle in self.angles]

    @property
    def credits(self) -> list[Fraction]:
        return [_CREDITS[angle] for angle in self.angles]

    def account(self) -> str:
        pairs = zip(edge_names(self.document), self.angles, strict=True)
        return f"The angles θ are {', '.join(f'{edge} {angle}°' for edge, angle in pairs)}."


def _apart(first: int, second: int) -> int:
    return 180 - abs(180 - abs(first - second) % 360)


def _vectors(draws: Draws, n: int, m: int) -> _Vectors:
    while True:
        directions = sorted(draws.shuffled(range(0, 360, 30))[:n])
        # Within a half turn, the vectors would leave the origin outside the picture.
        if max(b - a for a, b in pairwise([*directions, directions[0] + 360])) >= 180:
            continue
        pairs = combinations(range(n), 2)
        angles = {(u, v): _apart(directions[u], directions[v]) for u, v in pairs}
        # An edge of 60° would pass behind a vertex that lies between its ends.
        clear = [(u, v) for u, v in angles if angles[u, v] > 60 or v - u in (1, n - 1)]
        edges = sorted(draws.shuffled(pair for pair in clear if angles[pair] in _CREDITS)[:m])
        if len(edges) == m and len({v for edge in edges for v in edge}) == n:
            document = document_of(on_circle(directions), edges)
            return _Vectors(document, directions, [angles[edge] for edge in edges])


def hyperplane_cut(draws: Draws) -> Exercise | None:
    vectors, line = _vectors(draws, 6, 7), draws.choice(range(15, 180, 30))
    document = vectors.document
    side = frozenset(v for v, d in enumerate(vectors.directions) if line < d < line + 180)
    if not 2 <= len(side) <= 4:
        return None

    def fault(picked: Vertices) -> str | None:
        wrong = min(picked ^ side, picked ^ side ^ set(range(6)), key=len)
        return f"Your cut has {listed(document, wrong)} on the wrong side." if wrong else None

    return Exercise(
        f"{vectors.opening} Imagine a line through the origin, from {line}° to {line + 180}°. "
        "Build the cut that it makes.",
        document,
        Selection("cut", side, fault),
        f"The directions between {line}° and {line + 180}° are those of {listed(document, side)}. "
        f"They form one side, and {Cut(document, side).size} edges cross.",
        table=vectors.table,
        vectors=True,
    )


def expected_cut(draws: Draws) -> Exercise:
    vectors = _vectors(draws, 4, 4)
    mean = sum(vectors.chances)
    mistakes = [
        (mean / Fraction(2), "the sum of θ/360°, but either end of the line can split an edge"),
        (sum(vectors.credits), "the score of the vectors, not the chance that a line splits them"),
    ]
    return Exercise(
        f"{vectors.opening} How many edges does a random line through the origin cut, on average?",
        vectors.document,
        Number(mean, mistakes),
        f"{vectors.account()} Each edge crosses with chance θ/180°: {added(vectors.chances)}.",
        table=vectors.table,
        vectors=True,
    )


def vector_score(draws: Draws) -> Exercise:
    vectors = _vectors(draws, 4, 4)
    score = sum(vectors.credits)
    mistakes = [
        (sum(vectors.chances), "the average cut of a random line, not the score"),
        (2 * score, "the sum of 1 − cos θ, which has still to be halved"),
    ]
    return Exercise(
        f"{vectors.opening} What score does the semidefinite program give these vectors? "
        "(cos 60° = 1/2 and cos 120° = −1/2.)",
        vectors.document,
        Number(score, mistakes),
        f"{vectors.account()} Each edge has the credit (1 − cos θ)/2: {added(vectors.credits)}.",
        table=vectors.table,
        vectors=True,
    )


def cut_as_vectors(draws: Draws) -> Exercise:
    cut = random_cut(draws, plane_graph(draws, 5, 7, heaviest=4))
    total = int(cut.document.graph.total_weight)
    mistakes = [
        (2 * cut.size, "the sum of 1 − cos θ, which has still to be halved"),
        (total, "the weight of all edges, but an edge within one side has θ = 0° and earns 0"),
    ]
    return Exercise(
        "Point the vectors of S at 0° and all the others at 180°. What score does the semidefinite "
        "program give them? Each edge's credit is multiplied by the weight shown.",
        cut.document,
        Number(cut.size, mistakes),
        f"A crossing edge has θ = 180° and earns its whole weight, and any other earns 0: "
        f"{added(filter(None, cut.weights))}. Every cut is a choice of vectors with its own size "
        "as the score, so the best score is at least the maximum cut.",
        cut.marks(),
    )


def rounding_ratio(draws: Draws) -> Exercise | None:
    vectors = _vectors(draws, 5, 5)
    document, chances, credits = vectors.document, vectors.chances, vectors.credits
    ratios = [chance / credit for chance, credit in zip(chances, credits, strict=True)]
    if ratios.count(min(ratios)) > 1:
        return None
    edges = [frozenset([u, v]) for u, v, _ in document.graph.edge_list()]
    worst = ratios.index(min(ratios))

    def account(e: int) -> str:
        return (
            f"The edge {edge_names(document)[e]} has θ = {vectors.angles[e]}°, so a chance of "
            f"{chances[e]} against a credit of {credits[e]}: a ratio of {ratios[e]}."
        )

    def fault(ends: Vertices) -> str | None:
        if ends not in edges:
            return f"No edge joins {listed(document, ends)}."
        return None if ends == edges[worst] else account(edges.index(ends))

    return Exercise(
        f"{vectors.opening} Pick the two ends of the edge whose chance of being cut is the "
        "smallest share of its credit. (cos 60° = 1/2 and cos 120° = −1/2.)",
        document,
        Selection("vertices", edges[worst], fault, 2),
        f"{account(worst)} Every edge gets at least that share of its credit, so the average cut "
        "gets at least that share of the score.",
        table=vectors.table,
        vectors=True,
    )
