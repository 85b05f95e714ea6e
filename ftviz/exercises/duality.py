"""Exercises on the adversary's probabilities X, the oracle and the ellipsoid (Section 4)."""

import math
from dataclasses import dataclass
from fractions import Fraction

from ftviz.exercises.instances import Cut, Draws, all_cuts, edge_names, plane_graph, where
from ftviz.exercises.mixes import Mix
from ftviz.exercises.model import Exercise, Number, Selection, Table, Vertices, added, pick_all
from ftviz.graphs.document import Document

_RATIO = Fraction(878, 1000)
_OPENING = "The adversary fails one vertex with the probabilities X. The edges show their weights."


@dataclass(frozen=True)
class _Strategy:
    """The adversary's probability for each vertex."""

    document: Document
    chances: list[Fraction]

    @property
    def table(self) -> Table:
        return [["v", *self.document.names], ["X_v", *map(str, self.chances)]]

    @property
    def survival(self) -> list[Fraction]:
        edges = self.document.graph.edge_list()
        return [1 - self.chances[u] - self.chances[v] for u, v, _ in edges]

    @property
    def best(self) -> Cut:
        return max(all_cuts(self.document), key=self.keeps)

    def terms(self, cut: Cut) -> list[Fraction]:
        return [w * chance for w, chance in zip(cut.weights, self.survival, strict=True) if w]

    def keeps(self, cut: Cut) -> Fraction:
        return Fraction(sum(self.terms(cut)))

    def account(self, cut: Cut) -> str:
        edges = ", ".join(edge_names(self.document)[e] for e in where(cut.weights)) or "no edge"
        return f"{cut} cuts {edges}, and so keeps {added(self.terms(cut))} on average"


def _strategy(draws: Draws, n: int, m: int) -> _Strategy:
    document = plane_graph(draws, n, m, heaviest=6)
    return _Strategy(
        document, draws.distribution(n, draws.choice((4, 5, 6) if n == 3 else (5, 10)))
    )


def _payoffs(cuts: list[Cut]) -> list[list[str]]:
    names = cuts[0].document.names
    rows = [[str(cut), *(str(cut.left(v)) for v in range(len(names)))] for cut in cuts]
    return [["cut S", *(f"{name} fails" for name in names)], *rows]


def lower_bound(draws: Draws) -> Exercise:
    document = plane_graph(draws, 3, 3, heaviest=9)
    mix = Mix(all_cuts(document)[1:], draws.distribution(3, draws.between(4, 6)))
    rows = zip(_payoffs(mix.cuts), ["P", *map(str, mix.chances)], strict=True)
    return Exercise(
        "The table shows what each cut keeps after each failure, and our mix P. What lower bound "
        "(floor) on the oblivious optimum does P prove?",
        document,
        Number(min(mix.lefts), mix.mistakes()),
        f"Average each column by P: failing {mix.account()}. The mix keeps at least the worst "
        "column, whatever the adversary does.",
        table=[[*row, chance] for row, chance in rows],
    )


def upper_bound(draws: Draws) -> Exercise:
    x = _strategy(draws, 3, 3)
    cuts = all_cuts(x.document)[1:]
    rows = ", ".join(f"{cut} keeps {x.keeps(cut)}" for cut in cuts)
    mistakes = [(x.keeps(cut), f"the row of {cut}, but another row keeps more") for cut in cuts]
    return Exercise(
        "The table shows what each cut keeps after each failure, and the adversary's probabilities "
        "X. What upper bound (ceiling) on the oblivious optimum does X prove?",
        x.document,
        Number(x.keeps(x.best), mistakes),
        f"Average each row by X: {rows}. A mix is an average of rows, so against X it cannot beat "
        "the best row.",
        table=[*_payoffs(cuts), ["X", *map(str, x.chances)]],
    )


def oracle_weight(draws: Draws) -> Exercise:
    x, edge = _strategy(draws, 4, 5), draws.between(0, 4)
    u, v, weight = x.document.graph.edge_list()[edge]
    w, first, second = int(weight), x.chances[u], x.chances[v]
    mistakes = [
        (x.survival[edge], "the chance that it survives, which has still to multiply its weight"),
        (w * (first + second), "what it loses on average, not what it keeps"),
        (w * (1 - first) * (1 - second), "right for independent failures, but exactly one fails"),
    ]
    return Exercise(
        f"{_OPENING} What weight does the edge {edge_names(x.document)[edge]} get in the Max-Cut "
        "problem that the oracle solves?",
        x.document,
        Number(w * x.survival[edge], mistakes),
        f"It survives unless one of its ends fails: {w} × (1 − {first} − {second}).",
        table=x.table,
    )


def _cut_above(x: _Strategy, limit: Fraction, need: str) -> Selection:
    def fault(side: Vertices) -> str | None:
        cut = Cut(x.document, side)
        return None if x.keeps(cut) > limit else f"Your cut {x.account(cut)}. {need}"

    return Selection("cut", x.best.vertices, fault)


def best_reply(draws: Draws) -> Exercise | None:
    x = _strategy(draws, 4, 5)
    cuts = sorted(all_cuts(x.document), key=x.keeps)
    # Ignoring X must give a wrong answer.
    if x.keeps(cuts[-2]) == x.keeps(x.best) or x.best.size == max(cut.size for cut in cuts):
        return None
    return Exercise(
        f"{_OPENING} Build the cut that keeps the most on average.",
        x.document,
        _cut_above(x, x.keeps(cuts[-2]), "Another cut keeps more."),
        f"Multiply each weight by the chance that the edge survives, and find a maximum cut. "
        f"{x.account(x.best)}.",
        table=x.table,
    )


def violated_constraint(draws: Draws) -> Exercise | None:
    x = _strategy(draws, 5, 6)
    kept = sorted(map(x.keeps, all_cuts(x.document)))
    guess = math.ceil(kept[-4])
    if kept[-1] <= guess:
        return None
    return Exercise(
        f"The centre of the ellipsoid is this X, and the guess is Y = {guess}. The edges show "
        "their weights. Be the oracle: build a cut whose constraint X violates.",
        x.document,
        _cut_above(x, Fraction(guess), f"That is not above Y = {guess}."),
        f"A constraint is violated when its cut keeps more than Y. {x.account(x.best)}.",
        table=x.table,
    )


def kept_side(draws: Draws) -> Exercise | None:
    document = plane_graph(draws, 5, 6, heaviest=4)
    cut = draws.choice(all_cuts(document)[6:])
    lefts = [cut.left(v) for v in range(5)]
    guess = draws.between(min(lefts), max(lefts))
    kept = where(left <= guess for left in lefts)
    if len(kept) > 3:
        return None
    each = ", ".join(f"{name} leaves {n}" for name, n in zip(document.names, lefts, strict=True))
    return Exercise(
        f"The guess is Y = {guess}, and the oracle returns this cut, whose constraint slices the "
        "ellipsoid. Each vertex stands for the X that fails it for certain. Pick every vertex "
        "whose X satisfies the constraint. The edges show their weights.",
        document,
        pick_all(kept, lambda v: f"failing {document.names[v]} leaves {lefts[v]}"),
        f"The side that is kept has the X against which this cut keeps at most {guess}. Failing "
        f"{each}.",
        cut.marks(),
    )


def approximate_oracle(draws: Draws) -> Exercise | None:
    x = _strategy(draws, 4, 5)
    most = x.keeps(x.best)
    cut = draws.choice([cut for cut in all_cuts(x.document) if x.keeps(cut) >= _RATIO * most])
    found = x.keeps(cut)
    mistakes = [
        (found, "what this cut keeps, but the oracle may have missed a better one"),
        (found * _RATIO, "multiplied by 0.878, but the best cut keeps more than this, not less"),
        (cut.size / _RATIO, "from the weights before the failure: multiply each by its survival"),
        (most, "what the best cut keeps, which the oracle's answer does not tell you"),
    ]
    return Exercise(
        f"{_OPENING} An oracle that always reaches 0.878 of the best reply returns this cut. What "
        "upper bound on the oblivious optimum follows from that alone? Give two decimals.",
        x.document,
        Number(found / _RATIO, mistakes),
        f"{x.account(cut)}. So no cut keeps more than {float(found):g}/0.878 against X, and no "
        "mix does either.",
        cut.marks(),
        x.table,
    )
