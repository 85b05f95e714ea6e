"""Exercises on the hardness gadget (Section 5)."""

from ftviz.exercises.cuts import cut_keeping
from ftviz.exercises.instances import Cut, Draws, all_cuts, plane_graph, random_cut
from ftviz.exercises.model import Exercise, Number
from ftviz.graphs.gadget import with_gadget


def star_size(draws: Draws) -> Exercise | None:
    document = plane_graph(draws, 7, draws.between(9, 11))
    cut = random_cut(draws, document)
    worst, most = document.names[cut.critical[0]], max(cut.crossing)
    mistakes = [
        (document.graph.n, "enough for every cut of every graph this size, but this needs fewer"),
        (most + 1, "more than is needed, as a tie will do"),
        *((n, f"too few: failing {worst} would remove more, {most}") for n in range(most)),
    ]
    return Exercise(
        "Add a separate star to this graph, with all its edges crossing. With this cut, what is "
        "the least number of leaves that makes the star's centre a worst failure? A tie will do.",
        document,
        Number(most, mistakes),
        f"The centre must remove as much as any other vertex, and {worst} removes {most}. No "
        "crossing degree can reach the number of vertices, so that many leaves always suffice.",
        cut.marks(),
    )


def gadget_cut(draws: Draws) -> Exercise:
    original = plane_graph(draws, 5, draws.between(5, 7))
    largest = max(all_cuts(original), key=lambda cut: cut.size)
    best = Cut(with_gadget(original), largest.vertices | {5})
    return Exercise(
        "This graph has the gadget, with centre u*. Build a cut that is optimal against one "
        "failure.",
        best.document,
        cut_keeping(best, largest.size),
        f"Failing u* leaves only a cut of the original graph, so nothing beats its maximum cut, "
        f"{largest.size}. Take that cut, and set u* against its leaves: {best.account()}.",
    )


def convert_back(draws: Draws) -> Exercise | None:
    original = plane_graph(draws, 5, draws.between(6, 7), heaviest=3)
    cut = random_cut(draws, with_gadget(original))
    size, value = cut.left(5), cut.value()
    if size == value:
        return None
    mistakes = [
        (size, "the size of the converted cut, from which φ has still to be taken"),
        (value, "φ itself"),
        (0, "right only if u* is a worst failure, and in this cut it is not"),
    ]
    return Exercise(
        "An algorithm returned this poor cut of a weighted graph with the gadget. Drop the star "
        "to get a cut of the original graph. By how much is that cut heavier than the value φ of "
        "the one shown, against one failure?",
        cut.document,
        Number(size - value, mistakes),
        f"{cut.account()}. Dropping the star is the same as failing u*, which leaves {size}. It is "
        "one of the adversary's options, so it never leaves less than φ.",
        cut.marks(),
    )
