"""The story of StabilizeCut."""

import numpy as np

from ftviz.phrases import count, number
from ftviz.walkthrough.model import Kind, Line, Prediction
from ftviz.walkthrough.stories.moves import (
    MoveNarrator,
    change,
    crossing_phrase,
    effect,
    greedy_sentence,
)
from ftviz.walkthrough.story import ANSWER, Story
from solvers.paper import IncrementalCut, greedy_moves, target

QUESTION = "Which vertex moves next?"


def narrate(story: Story) -> None:
    enough = count(max(story.k, 1), "edge")
    story.begin(
        {
            "start": Line("S ← the starting cut"),
            "while": Line(f"while moving some vertex v gains at least {enough}:"),
            "greedy": Line("move v to the other side", 1),
            ANSWER: Line("return S, which is now stable"),
        },
        {"start": Kind("Start", "muted"), "greedy": Kind("Greedy move", "accent")},
    )
    narrator = MoveNarrator(story)
    for earlier, state in zip([None, *narrator.states], narrator.states, strict=False):
        if state.vertex is None or earlier is None:
            narration = f"{narrator.opening()} {_waiting(story, state.cut)}"
        else:
            narration = greedy_sentence(story, state.before(), state.vertex)
            if earlier.number == state.number - 1:
                narration += f" φ {change(earlier.snapshot.left, state.snapshot.left)}."
        asked = predict_greedy(story, state.cut) if narrator.asks else None
        narrator.add(state, state.kind, narration, asked)
    if story.result.details["stable"]:
        story.closing_remark = _conclusion(story, narrator.states[-1].cut, enough)


def predict_greedy(story: Story, cut: IncrementalCut) -> Prediction | None:
    movable = greedy_moves(cut, story.k)
    if not movable.any():
        return None
    replies = []
    for vertex, gain in enumerate(cut.gains.tolist()):
        reply = f"{crossing_phrase(story, cut, vertex)}, so moving it would {effect(gain)}."
        if not movable[vertex]:
            reply += f" A greedy move must gain at least {max(story.k, 1)}."
        replies.append(reply)
    return Prediction(QUESTION, np.flatnonzero(movable).tolist(), replies)


def _waiting(story: Story, cut: IncrementalCut) -> str:
    movable = int(greedy_moves(cut, story.k).sum())
    if movable == 0:
        return "No vertex has a greedy move."
    return f"Now {count(movable, 'vertex has', 'vertices have')} a greedy move; the first one goes."


def _conclusion(story: Story, cut: IncrementalCut, enough: str) -> str:
    remark = (
        f"No move gains {enough} or more, so the cut is stable. It has {count(cut.size, 'edge')}"
    )
    if story.k == 0:
        return f"{remark}, at least half of all {cut.graph.m:,}."
    remark += f" and keeps {number(story.result.value)} after the worst failure."
    if story.k == 1 and cut.degrees.max() > 2 and cut.value < target(cut):
        remark += f" It is stuck: local search would reach at least {number(target(cut))}."
    return remark
