"""The result in plain words and figures."""

import math

from ftviz.large_k import has_no_answer
from ftviz.phrases import count, number, upper_bound
from ftviz.walkthrough.budget import marks_bytes
from ftviz.walkthrough.model import Answer, MixedCut
from ftviz.walkthrough.ranking import Ranking
from ftviz.walkthrough.snapshots import Snapshot
from ftviz.walkthrough.story import Story
from solvers import Result
from solvers.internal import OBLIVIOUS

_MAX_CUTS = 200
_CUT_BYTES = 400_000
_CUT_VISITS = 20_000_000
_STOPPED = {
    "cancelled": "The run was cancelled. This is the best answer it had found.",
    "time-limit": "Time ran out. This is the best answer found by then; another run may differ.",
}


def write_answer(story: Story, snapshot: Snapshot, ranking: Ranking, thinned: bool) -> Answer:
    """`snapshot` is that of the result's cut, or mix of cuts, under its worst failure."""
    result = story.result
    cuts = _mixed_cuts(story) if result.adversary == OBLIVIOUS else []
    notes = _run_notes(result)
    if 0 < len(cuts) < len(result.cuts):
        rest = sum(probability for _, probability in result.cuts[len(cuts) :])
        notes.append(
            f"The {len(cuts)} likeliest of {len(result.cuts):,} cuts are listed; the others have "
            f"probability {number(rest, 3)} together. The shading and figures count them all."
        )
    if story.omission:
        notes.append(story.omission)
    elif thinned:
        notes.append(
            f"Before the answer, the walkthrough shows a selection of the run's "
            f"{count(result.record.steps_taken, 'step')}, so the cut may jump between two scenes."
        )
    return Answer(
        _sentence(story, snapshot, ranking), _figures(result, snapshot), result.optimal, notes, cuts
    )


def percent_up(share: float) -> str:
    """A gap is rounded up, so that it never reads as smaller than it is.

    >>> percent_up(0.25), percent_up(0.03141), percent_up(1e-7)
    ('25%', '3.2%', '0.01%')
    """
    scale = 10 if share >= 0.01 else 100
    return f"{max(1, math.ceil(share * 100 * scale - 1e-9)) / scale:g}%"


def _is_mix(result: Result) -> bool:
    return len(result.cuts) > 1


def _sentence(story: Story, snapshot: Snapshot, ranking: Ranking) -> str:
    result = story.result
    if story.graph.m == 0:
        return "The graph has no edges, so there is nothing to cut."
    return " ".join(
        filter(
            None, [_the_cut(story, snapshot), _the_failure(story, snapshot, ranking), _rank(result)]
        )
    )


def _the_cut(story: Story, snapshot: Snapshot) -> str:
    if has_no_answer(story.result):
        return "The run ended before it could score a cut, so this is the empty cut, which keeps 0."
    if story.graph.unweighted:
        edges = f"{number(snapshot.cut)} {'edge' if snapshot.cut == 1 else 'edges'}"
    else:
        edges = f"edges weighing {number(snapshot.cut)}"
    if _is_mix(story.result):
        return (
            f"A cut drawn at random from these {len(story.result.cuts):,} has {edges} on average."
        )
    return f"The cut has {edges} between its two sides."


def _the_failure(story: Story, snapshot: Snapshot, ranking: Ranking) -> str:
    if story.k == 0 or snapshot.cut == 0:
        return ""
    who, fail = ("vertex", "fails") if story.k == 1 else (f"{story.k:,} vertices", "fail")
    loss = f"it loses {number(snapshot.removed)} and keeps {number(snapshot.left)}."
    if ranking.tied > 1:
        many = f"{'' if ranking.complete else 'at least '}{ranking.tied:,}"
        sets = "vertices" if story.k == 1 else f"sets of {who}"
        return (
            f"When {story.names(snapshot.failed)} {fail}, one of {many} {sets} that tie for "
            f"most harmful, {loss}"
        )
    if not ranking.complete:
        # The others are not ranked, so they may tie.
        return f"When a most harmful set of {who} ({story.names(snapshot.failed)}) fails, {loss}"
    return f"When the most harmful {who} ({story.names(snapshot.failed)}) {fail}, {loss}"


def _rank(result: Result) -> str:
    rival = "mix of cuts" if result.adversary == OBLIVIOUS and result.k > 0 else "cut"
    if result.upper_bound == 0:
        return "Whichever edges a cut has here, the adversary can remove them all."
    if result.optimal:
        return f"No {rival} does better."
    return f"No {rival} can {'keep' if result.k else 'have'} more than {bound_text(result)}."


def bound_text(result: Result) -> str:
    """With enough digits to differ from the value, since an equal bound would read as a proof."""
    if result.optimal:
        return number(result.value)
    digits = 4
    while digits < 12 and upper_bound(result.upper_bound, digits) == number(result.value):
        digits += 1
    return upper_bound(result.upper_bound, digits)


def _figures(result: Result, snapshot: Snapshot) -> list[tuple[str, str]]:
    quality = f"{bound_text(result)} (gap {percent_up(result.gap)})"
    return [
        ("Expected cut" if _is_mix(result) else "Cut weight", number(snapshot.cut)),
        ("Failure removes", number(snapshot.removed)),
        ("Expected left" if _is_mix(result) else "Left", number(snapshot.left)),
        ("Upper bound", "proven optimal" if result.optimal else quality),
    ]


def _run_notes(result: Result) -> list[str]:
    if has_no_answer(result):
        return [result.details["unfinished"]]
    notes = [_STOPPED[result.stopped]] if result.stopped else []
    if result.algorithm in ("auto", "anneal") and not (result.optimal or result.stopped):
        notes.append("Not proven optimal. Set a time limit to search for longer: it may find more.")
    if unfinished := result.details.get("unfinished"):
        notes.append(unfinished)
    if guarantee := result.guarantee:
        if guarantee.established:
            share = math.floor(guarantee.ratio * 1e4 + 1e-9) / 1e4
            notes.append(f"Guaranteed at least {share:g} of the optimum. {guarantee.reason}")
        else:
            notes.append(f"No guarantee for this run. {guarantee.reason}")
    if stand_in := result.details.get("stand_in"):
        notes.append(f"Stand-in: {stand_in}")
    return notes


def _mixed_cuts(story: Story) -> list[MixedCut]:
    record = story.result.record
    most = min(_MAX_CUTS, max(5, _CUT_VISITS // max(1, story.graph.m)))
    cuts, size = [], 0
    for side, probability in zip(record.sides[:most], record.probabilities, strict=False):
        snapshot = story.snapshots.cut(side, failed=record.failure)
        assert snapshot.figures is not None
        cuts.append(MixedCut(float(probability), snapshot.marks, snapshot.figures))
        size += marks_bytes(snapshot.marks)
        if size > _CUT_BYTES:
            break
    return cuts
