"""The story of Algorithm 4, with a reply to every guess at its next move."""

import numpy as np

from ftviz.phrases import count, number
from ftviz.walkthrough.model import Kind, Line, Prediction
from ftviz.walkthrough.stories.moves import (
    MoveNarrator,
    MoveState,
    change,
    crossing_phrase,
    effect,
    greedy_sentence,
)
from ftviz.walkthrough.stories.stabilize import QUESTION, predict_greedy
from ftviz.walkthrough.story import ANSWER, Story
from solvers.paper import IncrementalCut, allowed_moves, target

_LINES = {
    "start": Line("S ← the starting cut"),
    "greedy": Line("if Δ ≤ 2: stabilise S and return it"),
    "while": Line("while φ(S) < (m − Δ)/2, move a vertex of:"),
    "type-0": Line("type 0: it gets φ to the target", 1),
    "type-1": Line("type 1: under half of its edges cross", 1),
    "build-up": Line("build-up: half; keeps φ, opens a type 1", 1),
    "type-2": Line("type 2: half; raises φ", 1),
    ANSWER: Line("return S"),
}
_KINDS = {
    "start": Kind("Start", "muted"),
    "greedy": Kind("Greedy move", "accent"),
    "type-0": Kind("Type 0", "super_heavy"),
    "type-1": Kind("Type 1", "accent"),
    "build-up": Kind("Build-up", "bad"),
    "type-2": Kind("Type 2", "heavy"),
}
_COMES_FIRST = {
    "type-0": "Another move reaches the target at once, and type 0 comes first.",
    "type-1": "Some vertex has fewer than half, and type 1 comes first.",
    "build-up": "Another move opens up a greedy one, and a build-up comes first.",
}


def narrate(story: Story) -> None:
    story.begin(_LINES, _KINDS)
    narrator = MoveNarrator(story)
    for state in narrator.states:
        if state.vertex is None:
            narration = f"{narrator.opening()} {_aim(state.cut)}"
        else:
            narration = _sentence(story, state, state.vertex)
        asked = _predict(story, state.cut) if narrator.asks else None
        narrator.add(state, state.kind, narration, asked)
    last = narrator.states[-1].cut
    if last.max_degree > 2 and last.value >= target(last):
        story.closing_remark = (
            f"φ is {last.value:,}, which meets the target of {number(target(last))}. No cut keeps "
            f"more than m − Δ = {number(2 * target(last))}, so this is at least half the optimum."
        )


def _aim(cut: IncrementalCut) -> str:
    if cut.max_degree <= 2:
        return "No vertex has more than 2 edges, so greedy moves are all that is needed."
    return (
        f"With m = {count(cut.graph.m, 'edge')} and a largest degree of Δ = {cut.max_degree:,}, "
        f"the target is (m − Δ)/2 = {number(target(cut))}."
    )


def _sentence(story: Story, state: MoveState, vertex: int) -> str:
    before, after, kind = state.before(), state.cut, state.kind
    phi = f"φ {change(before.value, after.value)}"
    if kind == "type-0":
        return (
            f"With {story.name(vertex)} moved, {phi} and meets the target of "
            f"{number(target(after))}. A move that finishes the job goes before any other."
        )
    if kind in ("type-1", "greedy"):
        return f"{greedy_sentence(story, before, vertex)} {phi}."
    neutral = (
        f"No greedy move was left. {crossing_phrase(story, before, vertex, 'had')}, so moving it"
    )
    if kind == "build-up":
        opened = crossing_phrase(story, after, int(after.gains.argmax()))
        return f"{neutral} costs nothing, and now {opened}: a new greedy move. {phi}."
    critical = int(before.crossing.argmax())
    return (
        f"{neutral} keeps the cut's size but takes an edge away from the critical vertex, "
        f"{story.name(critical)}. {phi}."
    )


def _predict(story: Story, cut: IncrementalCut) -> Prediction | None:
    if cut.max_degree <= 2:
        return predict_greedy(story, cut)
    if cut.value >= target(cut):
        return None
    rule, movable = allowed_moves(cut, target(cut))
    replies = [
        f"{crossing_phrase(story, cut, vertex)}, so moving it would "
        f"{effect(int(cut.gains[vertex]))}; "
        f"φ {change(cut.value, after)}. "
        + (_accepted(rule) if movable[vertex] else _refused(cut, vertex, after, rule))
        for vertex, after in enumerate(cut.values_after_moving().tolist())
    ]
    return Prediction(QUESTION, np.flatnonzero(movable).tolist(), replies)


def _accepted(kind: str) -> str:
    return {
        "type-0": "That meets the target: a type-0 move.",
        "type-1": "That is a greedy move, type 1.",
        "build-up": "It also gives a neighbour a greedy move: a build-up.",
        "type-2": "That is a type-2 move.",
    }[kind]


def _refused(cut: IncrementalCut, vertex: int, after: int, kind: str) -> str:
    """Why the vertex may not move, when the moves on offer are of this kind."""
    if kind == "type-0":
        return f"That is short of the target, {number(target(cut))}. {_COMES_FIRST[kind]}"
    if cut.gains[vertex] < 0:
        return "The cut may shrink only by a move that meets the target."
    if kind == "type-1" or after > cut.value:
        return _COMES_FIRST[kind]
    if after < cut.value:
        return "No move may lower φ."
    return "A move that gains nothing must open up a greedy move or raise φ. This does neither."
