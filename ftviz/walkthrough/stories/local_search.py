"""The story of Algorithm 4, with a reply to every guess at its next move."""

import numpy as np

from ftviz.phrases import count, number
from ftviz.walkthrough.model import Kind, Line, Prediction
from ftviz.walkthrough.stories.moves import (
    Moment,
    MoveTeller,
    change,
    effect,
    greedy_sentence,
    standing,
)
from ftviz.walkthrough.stories.stabilize import QUESTION, predict_greedy
from ftviz.walkthrough.story import ANSWER, Story
from solvers.adaptive.local_search import (
    BUILD_UP,
    TYPE_0,
    TYPE_1,
    TYPE_2,
    allowed_moves,
    only_stabilizes,
    target,
)
from solvers.adaptive.moving_cut import MovingCut
from solvers.adaptive.stabilize import GREEDY

_LINES = {
    "start": Line("S ← the starting cut"),
    GREEDY: Line("if Δ ≤ 2: stabilise S and return it"),
    "while": Line("while φ(S) < (m − Δ)/2, move a vertex of:"),
    TYPE_0: Line("type 0: it gets φ to the target", 1),
    TYPE_1: Line("type 1: under half of its edges cross", 1),
    BUILD_UP: Line("build-up: half; keeps φ, opens a type 1", 1),
    TYPE_2: Line("type 2: half; raises φ", 1),
    ANSWER: Line("return S"),
}
_KINDS = {
    "start": Kind("Start", "muted"),
    GREEDY: Kind("Greedy move", "accent"),
    TYPE_0: Kind("Type 0", "super_heavy"),
    TYPE_1: Kind("Type 1", "accent"),
    BUILD_UP: Kind("Build-up", "bad"),
    TYPE_2: Kind("Type 2", "heavy"),
}
_COMES_FIRST = {
    TYPE_0: "Another move reaches the target at once, and type 0 comes first.",
    TYPE_1: "Some vertex has fewer than half, and type 1 comes first.",
    BUILD_UP: "Another move opens up a greedy one, and a build-up comes first.",
}


def tell(story: Story) -> None:
    story.begin(_LINES, _KINDS)
    teller = MoveTeller(story)
    for moment in teller.moments:
        if moment.vertex is None:
            narration = f"{teller.opening()} {_aim(moment.cut)}"
        else:
            narration = _narrate(story, moment, moment.vertex)
        asked = _predict(story, moment.cut) if teller.asks else None
        teller.add(moment, moment.step.kind, narration, asked)
    last = teller.moments[-1].cut
    if not only_stabilizes(last) and last.value >= target(last):
        story.closing_remark = (
            f"φ is {last.value:,}, which meets the target of {number(target(last))}. No cut keeps "
            f"more than m − Δ = {number(2 * target(last))}, so this is at least half the optimum."
        )


def _aim(cut: MovingCut) -> str:
    if only_stabilizes(cut):
        return "No vertex has more than 2 edges, so greedy moves are all that is needed."
    return (
        f"With m = {count(cut.graph.m, 'edge')} and a largest degree of Δ = {cut.degrees.max():,}, "
        f"the target is (m − Δ)/2 = {number(target(cut))}."
    )


def _narrate(story: Story, moment: Moment, vertex: int) -> str:
    before, after, kind = moment.before(), moment.cut, moment.step.kind
    phi = f"φ {change(before.value, after.value)}"
    if kind == TYPE_0:
        return (
            f"With {story.name(vertex)} moved, {phi} and meets the target of "
            f"{number(target(after))}. A move that finishes the job goes before any other."
        )
    if kind in (TYPE_1, GREEDY):
        return f"{greedy_sentence(story, before, vertex)} {phi}."
    neutral = f"No greedy move was left. {standing(story, before, vertex, 'had')}, so moving it"
    if kind == BUILD_UP:
        opened = standing(story, after, int(after.gains.argmax()))
        return f"{neutral} costs nothing, and now {opened}: a new greedy move. {phi}."
    critical = int(before.crossing.argmax())
    return (
        f"{neutral} keeps the cut's size but takes an edge away from the critical vertex, "
        f"{story.name(critical)}. {phi}."
    )


def _predict(story: Story, cut: MovingCut) -> Prediction | None:
    if only_stabilizes(cut):
        return predict_greedy(story, cut)
    if cut.value >= target(cut):
        return None
    moves = allowed_moves(cut, target(cut))
    replies = [
        f"{standing(story, cut, vertex)}, so moving it would {effect(int(cut.gains[vertex]))}; "
        f"φ {change(cut.value, after)}. "
        + (
            _accepted(moves.kind)
            if moves.vertices[vertex]
            else _refused(cut, vertex, after, moves.kind)
        )
        for vertex, after in enumerate(cut.values_after_moving().tolist())
    ]
    return Prediction(QUESTION, np.flatnonzero(moves.vertices).tolist(), replies)


def _accepted(kind: str) -> str:
    return {
        TYPE_0: "That meets the target: a type-0 move.",
        TYPE_1: "That is a greedy move, type 1.",
        BUILD_UP: "It also gives a neighbour a greedy move: a build-up.",
        TYPE_2: "That is a type-2 move.",
    }[kind]


def _refused(cut: MovingCut, vertex: int, after: int, kind: str) -> str:
    """Why the vertex may not move, when the moves on offer are of this kind."""
    if kind == TYPE_0:
        return f"That is short of the target, {number(target(cut))}. {_COMES_FIRST[kind]}"
    if cut.gains[vertex] < 0:
        return "The cut may shrink only by a move that meets the target."
    if kind == TYPE_1 or after > cut.value:
        return _COMES_FIRST[kind]
    if after < cut.value:
        return "No move may lower φ."
    return "A move that gains nothing must open up a greedy move or raise φ. This does neither."
