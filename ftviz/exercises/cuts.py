"""Exercises on cuts, failures and the value φ. A generator returns None to be run again."""

from itertools import combinations

from ftviz.exercises.instances import Cut, Draws, all_cuts, degrees, plane_graph, random_cut
from ftviz.exercises.model import Exercise, Number, Selection, Vertices, listed, pick_one


def cut_keeping(best: Cut, goal: int) -> Selection:
    """Any cut whose value is at least `goal`."""

    def fault(side: Vertices) -> str | None:
        cut = Cut(best.document, side)
        return None if cut.value() >= goal else f"Your cut {cut.account()}. You need {goal}."

    return Selection("cut", best.vertices, fault)


def worst_failure(draws: Draws) -> Exercise | None:
    document = plane_graph(draws, 7, 11)
    cut, d, names = random_cut(draws, document), degrees(document), document.names
    worst, *tied = cut.critical
    if tied or d[worst] == max(d):
        return None

    def describe(v: int) -> str:
        return f"{names[v]}: {cut.crossing[v]} of its {d[v]} edges cross, so {cut.left(v)} are left"

    return Exercise(
        "Be the adversary. Pick the vertex whose failure leaves the least of this cut.",
        document,
        pick_one([worst], describe),
        f"Only crossing edges count. The largest crossing degree is that of {describe(worst)}.",
        cut.marks(),
    )


def cut_value(draws: Draws) -> Exercise:
    return _value(random_cut(draws, plane_graph(draws, 7, draws.between(9, 11))), "")


def weighted_value(draws: Draws) -> Exercise:
    cut = max(all_cuts(plane_graph(draws, 5, 6, heaviest=6)), key=lambda cut: cut.size)
    return _value(cut, "This is a maximum cut, and the numbers are weights. ")


def _value(cut: Cut, opening: str) -> Exercise:
    mistakes = [
        (cut.size, "the size of the cut before anything fails"),
        (max(cut.crossing), "what the worst failure removes, and φ is what it leaves"),
        *(
            (cut.left(v), f"what the failure of {name} leaves, but another leaves less")
            for v, name in enumerate(cut.document.names)
        ),
    ]
    return Exercise(
        f"{opening}One vertex will fail. What is the value φ of this cut?",
        cut.document,
        Number(cut.value(), mistakes),
        f"S = {cut.account()}. No failure removes more.",
        cut.marks(),
    )


def best_cut(draws: Draws) -> Exercise:
    document = plane_graph(draws, 6, draws.between(7, 9))
    best = max(all_cuts(document), key=Cut.value)
    return Exercise(
        f"Build a cut that keeps {best.value()} edges, whichever vertex fails.",
        document,
        cut_keeping(best, best.value()),
        f"{best.account()}. No cut keeps more.",
    )


def safer_cut(draws: Draws) -> Exercise | None:
    cuts = all_cuts(plane_graph(draws, 5, 7, heaviest=6))
    largest, best = max(cuts, key=lambda cut: (cut.size, cut.value())), max(cuts, key=Cut.value)
    if best.value() == largest.value():
        return None
    return Exercise(
        f"The cut {largest} is a maximum cut, and the numbers are weights. Change it into a cut "
        "with a higher value φ against one failure.",
        best.document,
        cut_keeping(best, largest.value() + 1),
        f"The maximum cut {largest.account()}. The lighter cut {best.account()}.",
        largest.marks(),
    )


def two_failures(draws: Draws) -> Exercise | None:
    document = plane_graph(draws, 8, 12)
    cut = random_cut(draws, document)
    pairs, value = list(combinations(range(8), 2)), cut.value(2)
    worst = [pair for pair in pairs if cut.left(*pair) == value]
    # Adding up two crossing degrees must be able to mislead.
    if len(worst) > 2 or cut.size - sum(sorted(cut.crossing)[-2:]) == value:
        return None

    def account(pair: Vertices) -> str:
        first, second = (cut.crossing[v] for v in sorted(pair))
        shared = first + second > cut.size - cut.left(*pair)
        return (
            f"{listed(document, pair)} have {first} and {second} crossing edges"
            f"{', one of them shared,' * shared} and leave {cut.left(*pair)} of {cut.size}."
        )

    def fault(pair: Vertices) -> str | None:
        return None if cut.left(*pair) == value else f"Your vertices {account(pair)}"

    return Exercise(
        "Now k = 2. Pick two vertices whose failure together leaves the least of this cut.",
        document,
        Selection("vertices", frozenset(worst[0]), fault, 2),
        f"Vertices {account(frozenset(worst[0]))} No pair leaves less.",
        cut.marks(),
    )
