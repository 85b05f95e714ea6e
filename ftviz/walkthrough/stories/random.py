"""The story of a uniformly random cut, against each adversary in turn."""

from typing import Any

import numpy as np

from ftviz.phrases import count, number
from ftviz.walkthrough.model import Chart, Kind, Line, Picture, Series, Tone
from ftviz.walkthrough.stories.oblivious import phrases
from ftviz.walkthrough.story import ANSWER, Story
from solvers.internal import OBLIVIOUS, Side, steps

_MAX_CUTS_SHOWN = 8
_KINDS = {
    "draw": Kind("Coin tosses", "accent"),
    "adaptive": Kind("Adaptive adversary", "bad"),
    "oblivious": Kind("Oblivious adversary", "good"),
    "list": Kind("A cut of the list", "muted"),
}


def narrate(story: Story) -> None:
    record = story.result.record
    listed = story.result.guarantee is not None and story.result.guarantee.established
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
    (first,) = story.recorded(steps.RandomCut)
    drawn, oblivious_failure = first.side, first.failure
    details = story.result.details
    adaptive = _histogram(story, "adaptive", "bad")
    oblivious = _histogram(story, "oblivious", "good")
    _draw(story, drawn)
    _adaptive(story, drawn, adaptive)
    _oblivious(story, drawn, oblivious_failure, oblivious)
    if listed and len(record.sides) > 1:
        _list(story, oblivious_failure, oblivious)
    story.closing_pictures = (
        [oblivious, adaptive] if story.result.adversary == OBLIVIOUS else [adaptive, oblivious]
    )
    story.closing_variables = _means(details)


def _draw(story: Story, drawn: Side) -> None:
    snapshot = story.snapshots.cut(drawn, failed=())
    narration = (
        f"Every vertex tosses a fair coin, and {int(drawn.sum()):,} of {story.graph.n:,} land in "
        "S. An edge crosses when its two coins differ, which is half the time: a cut weighs "
        f"{number(story.graph.total_weight / 2)} on average, and this one {number(snapshot.cut)}."
    )
    story.add("draw", "draw", narration, snapshot)


def _adaptive(story: Story, drawn: Side, histogram: Picture) -> None:
    details, snapshot = story.result.details, story.snapshots.cut(drawn)
    if story.k:
        narration = (
            f"The adaptive adversary sees the tosses and strikes where they went best: failing "
            f"{phrases.failure_in_full(story, snapshot.failed)} removes "
            f"{number(snapshot.removed)} and "
            f"leaves {number(snapshot.left)}."
        )
        story.add("adaptive", "adaptive", narration, snapshot)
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
    story.add("adaptive", "adaptive mean", narration, snapshot, _means(details)[:1], [histogram])


def _oblivious(
    story: Story, drawn: Side, oblivious_failure: tuple[int, ...], histogram: Picture
) -> None:
    details, snapshot = story.result.details, story.snapshots.cut(drawn, failed=oblivious_failure)
    if story.k:
        narration = (
            "The oblivious adversary knows only that each edge crosses half the time. Its best "
            f"guess is {phrases.failure_in_full(story, oblivious_failure)}, which touches the "
            "most weight. "
            f"Of our cut that removes {number(snapshot.removed)} and leaves "
            f"{number(snapshot.left)}."
        )
        story.add("oblivious", "oblivious", narration, snapshot, _means(details)[:1])
    mean = details["uniform_oblivious"]
    narration = (
        f"Edges of total weight {number(2 * mean)} survive, and each crosses half the time, so "
        f"exactly {number(mean)} is left on average. No cut can keep more than all "
        f"{number(2 * mean)}: against this adversary, tossing coins gets half the optimum or more."
    )
    halves = story.snapshots.chances(np.full(story.graph.m, 0.5), failed=oblivious_failure)
    story.add("oblivious", "oblivious mean", narration, halves, _means(details), [histogram])


def _list(story: Story, oblivious_failure: tuple[int, ...], histogram: Picture) -> None:
    sides = story.result.record.sides
    for at, side in enumerate(sides[:_MAX_CUTS_SHOWN]):
        snapshot = story.snapshots.cut(side, failed=oblivious_failure)
        narration = f"Cut {at + 1} of {len(sides):,} weighs {number(snapshot.cut)}"
        narration += (
            f" and keeps {number(snapshot.left)} after that same failure." if story.k else "."
        )
        if at == 0:
            narration = (
                f"{len(sides):,} cuts can do the work of all the tosses. Colour the vertices so "
                "that neighbours differ, and split the colours so that any two part in half of "
                "the cuts. Cut 1 parts none of them, just as all coins may agree."
            )
        story.add("list", "list", narration, snapshot, _means(story.result.details), [histogram])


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
