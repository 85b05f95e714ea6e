"""The story of a uniformly random cut, against each adversary in turn."""

from typing import Any

import numpy as np

from ftviz.phrases import count, number
from ftviz.walkthrough.model import Chart, Kind, Line, Picture, Series, Tone
from ftviz.walkthrough.stories.oblivious import words
from ftviz.walkthrough.story import ANSWER, Story
from solvers.arrays import Side
from solvers.problem import OBLIVIOUS

_MOST_CUTS_SHOWN = 8
_KINDS = {
    "draw": Kind("Coin tosses", "accent"),
    "adaptive": Kind("Adaptive adversary", "bad"),
    "oblivious": Kind("Oblivious adversary", "good"),
    "list": Kind("A cut of the list", "muted"),
}


def tell(story: Story) -> None:
    record = story.result.record
    listed = any(step.kind == "list" for step in record.steps)
    lines = {
        "draw": Line("S ← the vertices whose coin shows heads"),
        "adaptive": Line("the adaptive adversary sees S, then attacks"),
        "adaptive mean": Line("average what is left over all tosses", 1),
        "oblivious": Line("the oblivious adversary attacks without seeing S"),
        "oblivious mean": Line("average what is left over all tosses", 1),
    }
    if listed:
        lines["list"] = Line("list a few cuts; each edge crosses in half")
    lines[ANSWER] = Line("return the list, with equal chances" if listed else "return S")
    story.begin(lines, _KINDS)
    drawn, blind = record.steps[0].side, record.steps[0].data["failure"]
    assert drawn is not None
    details = story.result.details
    seen = _histogram(story, "adaptive", "bad")
    unseen = _histogram(story, "oblivious", "good")
    _draw(story, drawn)
    _adaptive(story, drawn, seen)
    _oblivious(story, drawn, blind, unseen)
    if listed and len(record.sides) > 1:
        _list(story, blind, unseen)
    story.closing_pictures = (
        [unseen, seen] if story.result.adversary == OBLIVIOUS else [seen, unseen]
    )
    story.closing_variables = _means(details)


def _draw(story: Story, drawn: Side) -> None:
    look = story.looks.cut(drawn, failed=())
    narration = (
        f"Every vertex tosses a fair coin, and {int(drawn.sum()):,} of {story.graph.n:,} land in "
        "S. An edge crosses when its two coins differ, which is half the time: a cut weighs "
        f"{number(story.graph.total_weight / 2)} on average, and this one {number(look.cut)}."
    )
    story.add("draw", "draw", narration, look)


def _adaptive(story: Story, drawn: Side, histogram: Picture) -> None:
    details, look = story.result.details, story.looks.cut(drawn)
    if story.k:
        narration = (
            f"The adaptive adversary sees the tosses and strikes where they went best: failing "
            f"{words.failure_in_full(story, look.failed)} removes {number(look.removed)} and "
            f"leaves {number(look.left)}."
        )
        story.add("adaptive", "adaptive", narration, look)
    mean, error = number(details["uniform_adaptive"]), details["uniform_adaptive_error"]
    cuts = count(details["cuts_surveyed"], "cut")
    if details["uniform_adaptive_exact"]:
        narration = f"Over all {cuts}, the adaptive adversary leaves exactly {mean} on average."
    else:
        spread = "" if error is None else f", give or take {number(error, 2)} (one standard error)"
        narration = f"Over a sample of {cuts}, the adaptive adversary leaves about {mean}{spread}."
    if story.k:
        narration += (
            " Against it, tossing coins cannot promise more than a quarter of the optimum: on a "
            "4-cycle with one failure it keeps 0.5 where 2 is possible."
        )
    story.add("adaptive", "adaptive mean", narration, look, _means(details)[:1], [histogram])


def _oblivious(story: Story, drawn: Side, blind: tuple[int, ...], histogram: Picture) -> None:
    details, look = story.result.details, story.looks.cut(drawn, failed=blind)
    if story.k:
        narration = (
            "The oblivious adversary knows only that each edge crosses half the time. Its best "
            f"guess is {words.failure_in_full(story, blind)}, which touches the most weight. "
            f"Of our cut that removes {number(look.removed)} and leaves {number(look.left)}."
        )
        story.add("oblivious", "oblivious", narration, look, _means(details)[:1])
    mean = details["uniform_oblivious"]
    narration = (
        f"Edges of total weight {number(2 * mean)} survive, and each crosses half the time, so "
        f"exactly {number(mean)} is left on average. No cut can keep more than all "
        f"{number(2 * mean)}: against this adversary, tossing coins gets half the optimum or more."
    )
    halves = story.looks.chances(np.full(story.graph.m, 0.5), failed=blind)
    story.add("oblivious", "oblivious mean", narration, halves, _means(details), [histogram])


def _list(story: Story, blind: tuple[int, ...], histogram: Picture) -> None:
    sides = story.result.record.sides
    for at, side in enumerate(sides[:_MOST_CUTS_SHOWN]):
        look = story.looks.cut(side, failed=blind)
        narration = f"Cut {at + 1} of {len(sides):,} weighs {number(look.cut)}"
        narration += f" and keeps {number(look.left)} after that same failure." if story.k else "."
        if at == 0:
            narration = (
                f"{len(sides):,} cuts can do the work of all the tosses. Colour the vertices so "
                "that neighbours differ, and split the colours so that any two part in half of "
                "the cuts. Cut 1 parts none of them, just as all coins may agree."
            )
        story.add("list", "list", narration, look, _means(story.result.details), [histogram])


def _means(details: dict[str, Any]) -> list[tuple[str, str]]:
    adaptive = number(details["uniform_adaptive"])
    if details["uniform_adaptive_error"]:
        adaptive += f" ± {number(details['uniform_adaptive_error'], 2)}"
    return [("mean, adaptive", adaptive), ("mean, oblivious", number(details["uniform_oblivious"]))]


def _histogram(story: Story, adversary: str, tone: Tone) -> Picture:
    details = story.result.details
    histogram, mean = details["histogram"], details[f"uniform_{adversary}"]
    series = [
        Series("bars", "", histogram["values"], histogram[adversary], tone),
        Series("rule", f"mean {number(mean)}", [mean], [], "accent", dashed=True),
    ]
    title = f"Random cuts, {adversary} attack"
    return story.picture(Chart(title, series, "left after failure", "share of cuts"))
