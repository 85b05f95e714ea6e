"""Exercises on mixes of cuts against the two adversaries, and on the uniformly random cut."""

from dataclasses import dataclass
from fractions import Fraction

from ftviz.exercises.instances import Cut, Draws, all_cuts, degrees, plane_graph
from ftviz.exercises.model import Exercise, Mistakes, Number, Selection, Table, Vertices, added


@dataclass(frozen=True)
class Mix:
    cuts: list[Cut]
    chances: list[Fraction]

    @property
    def table(self) -> Table:
        return [["cut S", *map(str, self.cuts)], ["probability P", *map(str, self.chances)]]

    @property
    def lefts(self) -> list[Fraction]:
        """What each vertex's failure leaves, on average."""
        vertices = range(self.cuts[0].document.graph.n)
        return [self.mean([cut.left(v) for cut in self.cuts]) for v in vertices]

    @property
    def adaptive(self) -> Fraction:
        return self.mean([cut.value() for cut in self.cuts])

    def mean(self, values: list[int]) -> Fraction:
        return Fraction(sum(p * value for p, value in zip(self.chances, values, strict=True)))

    def account(self) -> str:
        pairs = zip(self.cuts[0].document.names, self.lefts, strict=True)
        return ", ".join(f"{name} leaves {left}" for name, left in pairs)

    def mistakes(self) -> list[tuple[Fraction, str]]:
        names = self.cuts[0].document.names
        return [
            (self.adaptive, "what is left if the adversary sees the cut before it chooses"),
            (min(self.lefts), "what is left if the adversary must choose before the draw"),
            (self.mean([cut.size for cut in self.cuts]), "the average size before any failure"),
            *(
                (left, f"what failing {name} leaves on average, but the adversary can do better")
                for name, left in zip(names, self.lefts, strict=True)
            ),
        ]


def _mix(draws: Draws) -> Mix:
    """Two cuts, which the two adversaries treat differently."""
    while True:
        cuts = draws.shuffled(all_cuts(plane_graph(draws, 4, 5, heaviest=3))[1:])[:2]
        mix = Mix(cuts, draws.distribution(2, draws.between(2, 4)))
        if 0 < mix.adaptive < min(mix.lefts):
            return mix


def oblivious_value(draws: Draws) -> Exercise:
    mix = _mix(draws)
    return Exercise(
        "One cut is drawn from this mix, and the numbers on the edges are weights. What does the "
        "mix keep on average against an oblivious adversary that fails one vertex?",
        mix.cuts[0].document,
        Number(min(mix.lefts), mix.mistakes()),
        f"Average first, then choose. On average, failing {mix.account()}. The adversary takes "
        "the least.",
        table=mix.table,
    )


def adaptive_value(draws: Draws) -> Exercise:
    mix = _mix(draws)
    terms = [p * cut.value() for p, cut in zip(mix.chances, mix.cuts, strict=True)]
    return Exercise(
        "One cut is drawn from this mix, and the numbers on the edges are weights. What does the "
        "mix keep on average against an adaptive adversary that fails one vertex?",
        mix.cuts[0].document,
        Number(mix.adaptive, mix.mistakes()),
        f"Choose first, then average. {'. '.join(cut.account() for cut in mix.cuts)}. Weighted by "
        f"P, that is {added(terms)}, which is never more than the better cut keeps alone.",
        table=mix.table,
    )


def second_cut(draws: Draws) -> Exercise | None:
    document = plane_graph(draws, 4, 5, heaviest=4)
    cuts = draws.shuffled(all_cuts(document))
    first = max(cuts, key=Cut.value)

    def with_first(cut: Cut) -> Mix:
        return Mix([first, cut], [Fraction(1, 2)] * 2)

    def fault(side: Vertices) -> str | None:
        mix = with_first(Cut(document, side))
        wrong = f"With {mix.cuts[1]}, on average failing {mix.account()}."
        return None if min(mix.lefts) > first.value() else wrong

    best = max(cuts, key=lambda cut: min(with_first(cut).lefts))
    if fault(best.vertices):
        return None
    return Exercise(
        f"The cut {first} keeps {first.value()} against one failure, and no cut keeps more. Change "
        "it into a second cut, so that a fair coin between the two keeps more than that on "
        "average against the oblivious adversary. The numbers are weights.",
        document,
        Selection("cut", best.vertices, fault),
        f"The two cuts must not share a worst failure. With {best}, on average failing "
        f"{with_first(best).account()}: all above {first.value()}.",
        first.marks(),
    )


def random_oblivious(draws: Draws) -> Exercise:
    document = plane_graph(draws, 5, draws.between(5, 7), heaviest=4)
    d, total = degrees(document), int(document.graph.total_weight)
    hub, rest = document.names[d.index(max(d))], total - max(d)
    mistakes: Mistakes = [
        (Fraction(total, 2), "the average size before any failure"),
        (rest, f"the weight that survives {hub}, but an edge crosses only half of the time"),
        *(
            (Fraction(total - degree, 2), f"what failing {name} leaves, but {hub} leaves less")
            for name, degree in zip(document.names, d, strict=True)
        ),
    ]
    return Exercise(
        "Every vertex tosses a fair coin for its side, and the numbers are weights. What is left "
        "on average against an oblivious adversary that fails one vertex?",
        document,
        Number(Fraction(rest, 2), mistakes),
        f"Every edge crosses half of the time, so the adversary fails {hub}, of the largest "
        f"degree: ({total} − {max(d)})/2 is left. No mix keeps more than {rest}, so this is at "
        "least half of the optimum.",
    )


def random_adaptive(draws: Draws) -> Exercise | None:
    document = plane_graph(draws, 4, draws.between(4, 5), heaviest=5)
    mix = Mix(all_cuts(document), [Fraction(1, 8)] * 8)
    values = ", ".join(f"{cut} keeps {cut.value()}" for cut in mix.cuts[5:])
    return Exercise(
        "Every vertex tosses a fair coin for its side, so each of these eight cuts is equally "
        "likely. The numbers are weights. What is left on average against an adaptive adversary "
        "that fails one vertex?",
        document,
        Number(mix.adaptive, mix.mistakes()),
        f"The empty cut has nothing, and a vertex alone on its side takes its whole cut with it. "
        f"Of the rest, {values}. The sum, {8 * mix.adaptive}, is divided by 8.",
        table=[["uneven splits", "two against two"], [_run(mix.cuts[:5]), _run(mix.cuts[5:])]],
    )


def _run(cuts: list[Cut]) -> str:
    return " ".join(map(str, cuts))
