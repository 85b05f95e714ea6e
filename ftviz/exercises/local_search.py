"""Exercises on greedy moves (Lemma 2.4) and on Algorithm 4 (Lemma 3.6)."""

from fractions import Fraction
from functools import partial

from ftviz.exercises.instances import (
    NAMES,
    Cut,
    Draws,
    degrees,
    hub_graph,
    plane_graph,
    random_cut,
    where,
)
from ftviz.exercises.model import Exercise, Mistakes, Number, added, listed, pick_all
from solvers.paper import IncrementalCut, allowed_moves, greedy_moves, target

# Paths round a hub whose cut is stable. Such cuts below the target are too rare to draw.
_PATHS = "1", "10", "101", "110", "11001", "110011"
_RULES = {
    "type-0": "A type 0 move reaches the target at once, and that comes first.",
    "type-1": "No move reaches the target, so a greedy move (type 1) comes next.",
    "build-up": "No move reaches the target or is greedy, so a build-up comes next.",
    "type-2": "There is no move of type 0 or 1 and no build-up, so type 2 comes next.",
}


def _counts(cut: Cut) -> IncrementalCut:
    return IncrementalCut(cut.document.graph, cut.side)


def _excess(cut: Cut) -> list[Fraction]:
    return [Fraction(-int(gain), 2) for gain in _counts(cut).gains]


def _gain(cut: Cut, v: int) -> str:
    d, crossing = degrees(cut.document)[v], cut.crossing[v]
    return (
        f"{cut.document.names[v]} has {crossing} of its {d} edges crossing, so moving it gains "
        f"{d - crossing} and loses {crossing}"
    )


def greedy(draws: Draws, k: int) -> Exercise | None:
    document = plane_graph(draws, 7, 11)
    cut = random_cut(draws, document)
    counts = _counts(cut)
    movable = where(greedy_moves(counts, k))
    # Some vertex must fall just short.
    if not 1 <= len(movable) <= 3 or k - 1 not in counts.gains:
        return None
    return Exercise(
        f"With k = {k}, pick every vertex that has a greedy move.",
        document,
        pick_all(movable, lambda v: _gain(cut, v)),
        f"A greedy move must add at least {k} to the cut. "
        + "; ".join(f"vertex {_gain(cut, v)}" for v in movable).capitalize()
        + ".",
        cut.marks(),
    )


def greedy_is_safe(draws: Draws) -> Exercise | None:
    document = plane_graph(draws, 7, 11)
    cut, names = random_cut(draws, document), document.names
    v, failed = draws.shuffled(range(7))[:2]
    after = cut.moved(v)
    gain, extra = after.size - cut.size, after.crossing[failed] - cut.crossing[failed]
    if gain < 1 or extra == 0:
        return None
    edge = f"the edge between {names[v]} and {names[failed]}"
    mistakes = [
        (gain, f"what the whole cut gains, but {edge} is lost in the failure"),
        (after.left(failed), "what is left after the move, and the question asks for the rise"),
    ]
    return Exercise(
        f"Suppose that {names[failed]} is the vertex that will fail. By how much does the greedy "
        f"move of {names[v]} raise what is left?",
        document,
        Number(gain - extra, mistakes),
        f"Vertex {_gain(cut, v)}. The failure removes one {'more' if extra > 0 else 'fewer'} "
        f"than before: {edge}. So what is left goes from {cut.left(failed)} to "
        f"{after.left(failed)}. It cannot fall, as a failure takes back at most one new edge.",
        cut.marks(),
    )


def half_of_bound(draws: Draws) -> Exercise:
    document = plane_graph(draws, draws.between(6, 7), draws.between(7, 9))
    d, m = degrees(document), document.graph.m
    hub, bound = document.names[d.index(max(d))], m - max(d)
    mistakes: Mistakes = [
        (bound, "m − Δ, the upper bound itself"),
        (Fraction(m, 2), f"half of all the edges, but those of {hub} can always be removed"),
    ]
    return Exercise(
        "One vertex will fail. From the edges and degrees alone, what target for φ is sure to be "
        "at least half of the optimum? Give the local search's target, without rounding it.",
        document,
        Number(Fraction(bound, 2), mistakes),
        f"Failing {hub} leaves {m} − {max(d)} = {bound} edges, so no cut keeps more. A cut that "
        f"keeps {Fraction(bound, 2)} therefore keeps at least half of the optimum.",
    )


def value_from_excess(draws: Draws) -> Exercise | None:
    document = plane_graph(draws, 7, draws.between(8, 11))
    cut = _stabilised(random_cut(draws, document))
    d, excess, m, u = degrees(document), _excess(cut), document.graph.m, cut.critical[0]
    mistakes = [
        (cut.size, "the size of the cut, before the critical vertex fails"),
        (max(cut.crossing), "what the worst failure removes"),
    ]
    return Exercise(
        f"A graph has m = {m} edges. You cannot see its cut, only each vertex's degree and excess. "
        "What is the value φ of the cut against one failure?",
        document,
        Number(cut.value(), mistakes),
        f"The excesses add up to {sum(excess)}, so the cut has {m}/2 + {sum(excess)}/2 = "
        f"{cut.size} edges. The largest crossing degree, d(v)/2 plus the excess, is that of "
        f"{document.names[u]}: {added([Fraction(d[u], 2), excess[u]])}. That leaves {cut.value()}.",
        table=[["v", *document.names], ["d(v)", *map(str, d)], ["excess", *map(str, excess)]],
        pictured=False,
    )


def _stabilised(cut: Cut) -> Cut:
    while movable := where(greedy_moves(_counts(cut), 1)):
        cut = cut.moved(movable[0])
    return cut


def _below_target(draws: Draws) -> Cut | None:
    """A stable cut below the target: the hub, and any vertices with no spoke, against the rest."""
    paths = ["11"] * draws.between(2, 3) + draws.shuffled(_PATHS)[: draws.between(1, 2)]
    if len("".join(paths)) >= len(NAMES):
        return None
    document, hub = hub_graph(draws, paths)
    spokes = Cut(document, frozenset([hub])).crossing
    cut = Cut(document, frozenset([hub, *where(d == 0 for d in spokes)]))
    counts = _counts(cut)
    return cut if counts.value < target(counts) else None


def neutral_neighbours(draws: Draws) -> Exercise | None:
    if (cut := _below_target(draws)) is None:
        return None
    document, (u,), excess = cut.document, cut.critical, _excess(cut)
    opposite = Cut(document, frozenset([u])).crossing
    wanted = [v for v in where(opposite) if v != u and excess[v] == 0]

    def describe(v: int) -> str:
        apart = ", but is no neighbour of the critical vertex" * (
            excess[v] == 0 and v not in wanted
        )
        return f"{document.names[v]} has excess {excess[v]}{apart}"

    return Exercise(
        "This cut is stable and below the target. Pick every vertex whose move keeps the size of "
        "the cut and takes a crossing edge away from the critical vertex.",
        document,
        pick_all(wanted, describe),
        f"The critical vertex is {document.names[u]}. Its neighbours on the other side with excess "
        f"0 are {listed(document, wanted)}. Lemma 3.6 says that there is always one.",
        cut.marks(),
    )


def next_move(draws: Draws, stable: bool) -> Exercise:
    """The type of move is drawn first, so that the rarer one comes up as often."""
    rule = draws.choice(("build-up", "type-2") if stable else ("type-0", "type-1"))
    while True:
        if stable:
            cut = _below_target(draws)
        else:
            document = plane_graph(draws, 7, 11)
            cut = Cut(document, frozenset(draws.shuffled(range(7))[: draws.between(0, 2)]))
        if cut is None or (counts := _counts(cut)).value >= (goal := target(counts)):
            continue
        found, allowed = allowed_moves(counts, goal)
        if found == rule and allowed.sum() < len(allowed) - 2:
            break
    describe, movable = partial(_effect, cut, stable), where(allowed)
    return Exercise(
        f"Here φ = {counts.value} and the target is {goal:g}. Pick every vertex that the local "
        "search may move next. Its order is: type 0, type 1, build-up, type 2.",
        cut.document,
        pick_all(movable, describe),
        f"{_RULES[rule]} Take {describe(movable[0])}.",
        cut.marks(),
    )


def _effect(cut: Cut, stable: bool, v: int) -> str:
    after = cut.moved(v)
    effect = (
        f"{cut.document.names[v]}, whose move takes the size from {cut.size} to {after.size} "
        f"and φ from {cut.value()} to {after.value()}"
    )
    if not stable or after.size != cut.size:
        return effect
    if opened := where(greedy_moves(_counts(after), 1)):
        return f"{effect}, and opens a greedy move for {listed(cut.document, opened)}"
    return f"{effect}, and opens no greedy move"
