"""The story of StabilizeCut."""

import numpy as np

from ftviz.phrases import count, number
from ftviz.walkthrough.model import Kind, Line, Prediction
from ftviz.walkthrough.stories.moves import MoveTeller, change, effect, greedy_sentence, standing
from ftviz.walkthrough.story import ANSWER, Story
from solvers.adaptive.local_search import target
from solvers.adaptive.moving_cut import MovingCut
from solvers.adaptive.stabilize import GREEDY, greedy_moves

QUESTION = "Which vertex moves next?"


def tell(story: Story) -> None:
    enough = count(max(story.k, 1), "edge")
    story.begin(
        {
            "start": Line("S ← the starting cut"),
            "while": Line(f"while moving some vertex v gains at least {enough}:"),
            GREEDY: Line("move v to the other side", 1),
            ANSWER: Line("return S, which is now stable"),
        },
        {"start": Kind("Start", "muted"), GREEDY: Kind("Greedy move", "accent")},
    )
    teller = MoveTeller(story)
    for earlier, moment in zip([None, *teller.moments], teller.moments, strict=False):
        if moment.vertex is None or earlier is None:
            narration = f"{teller.opening()} {_waiting(story, moment.cut)}"
        else:
            narration = greedy_sentence(story, moment.before(), moment.vertex)
            if earlier.step.number == moment.step.number - 1:
                narration += f" φ {change(earlier.look.left, moment.look.left)}."
        asked = predict_greedy(story, moment.cut) if teller.asks else None
        teller.add(moment, moment.step.kind, narration, asked)
    if story.result.details["stable"]:
        story.closing_remark = _verdict(story, teller.moments[-1].cut, enough)


def predict_greedy(story: Story, cut: MovingCut) -> Prediction | None:
    movable = greedy_moves(cut, story.k)
    if not movable.any():
        return None
    replies = []
    for vertex, gain in enumerate(cut.gains.tolist()):
        reply = f"{standing(story, cut, vertex)}, so moving it would {effect(gain)}."
        if not movable[vertex]:
            reply += f" A greedy move must gain at least {max(story.k, 1)}."
        replies.append(reply)
    return Prediction(QUESTION, np.flatnonzero(movable).tolist(), replies)


def _waiting(story: Story, cut: MovingCut) -> str:
    movable = int(greedy_moves(cut, story.k).sum())
    if movable == 0:
        return "No vertex has a greedy move."
    return f"Now {count(movable, 'vertex has', 'vertices have')} a greedy move; the first one goes."


def _verdict(story: Story, cut: MovingCut, enough: str) -> str:
    remark = (
        f"No move gains {enough} or more, so the cut is stable. It has {count(cut.size, 'edge')}"
    )
    if story.k == 0:
        return f"{remark}, at least half of all {cut.graph.m:,}."
    remark += f" and keeps {number(story.result.value)} after the worst failure."
    if story.k == 1 and cut.degrees.max() > 2 and cut.value < target(cut):
        remark += f" It is stuck: local search would reach at least {number(target(cut))}."
    return remark
