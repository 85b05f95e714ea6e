"""Goemans-Williamson: vectors from the SDP, cut by random hyperplanes."""

from ftviz.phrases import count, number, upper_bound
from ftviz.walkthrough.hyperplane import hyperplane_chart, vectors_chart
from ftviz.walkthrough.model import Chart, Kind, Line, Picture, Series
from ftviz.walkthrough.story import ANSWER, Story
from solvers.internal import ALPHA_GW, steps

_LINES = {
    "vectors": Line("give every vertex a unit vector, so that"),
    "spread": Line("neighbours point far apart (an SDP)", 1),
    "repeat": Line("repeat:"),
    "draw": Line("S ← the vectors on one side of a random hyperplane", 1),
    "keep": Line("if S is the heaviest cut so far, keep it", 1),
    ANSWER: Line("return the cut kept, whatever may fail"),
}
_KINDS = {
    "vectors": Kind("Vectors", "heavy"),
    "kept": Kind("Heaviest so far", "accent"),
    "dropped": Kind("No better", "muted"),
}


def narrate(story: Story) -> None:
    story.begin(_LINES, _KINDS)
    (relaxed,) = story.recorded(steps.Vectors)
    vectors, bound = relaxed.vectors, relaxed.bound
    _vectors(story, relaxed)
    weights = story.chart(_weights_chart(story, bound))
    for step in story.shown(steps.Hyperplane):
        snapshot, heaviest = story.snapshots.cut(step.side, failed=()), _heaviest_by(story, step)
        draw, weight = step.draw, number(snapshot.cut)
        in_s = int(step.side.sum())
        if not step.heaviest_so_far:
            outcome = f"no more than the {number(heaviest)} already found, so it is dropped"
        elif bound > 0:
            outcome = (
                f"{snapshot.cut / bound:.0%} of the bound and the heaviest so far, so it is kept"
            )
        else:
            outcome = "as any cut of this graph does"
        plane = story.picture(hyperplane_chart(vectors, step.normal, story.all_names))
        story.add(
            "kept" if step.heaviest_so_far else "dropped",
            "keep" if step.heaviest_so_far else "draw",
            f"Hyperplane {draw} has {count(in_s, 'vector')} on one side and "
            f"{story.graph.n - in_s:,} on the other. That cut weighs {weight}: {outcome}.",
            snapshot,
            _variables(draw, heaviest, bound),
            [plane, Picture(weights, draw)],
        )
        if step.heaviest_so_far:
            story.closing_pictures = [plane, Picture(weights)]
    drawn = story.result.details["hyperplanes"]
    story.closing_variables = _variables(drawn, story.result.cut_weight, bound)
    story.closing_remark = _closing_remark(story, drawn)


def _vectors(story: Story, step: steps.Vectors) -> None:
    vectors, bound = step.vectors, upper_bound(step.bound)
    snapshot = story.snapshots.with_edge_shares(
        story.snapshots.plain(), step.edge_shares, "how opposite its two vectors are"
    )
    story.add(
        "vectors",
        "vectors",
        "In place of a side, each vertex gets a direction, as opposite to its neighbours' as "
        "possible. A cut is the special case of only two directions, so no cut weighs more than "
        f"the best directions score: {bound}.",
        snapshot,
        [("bound on the cut weight", bound), ("dimensions", str(vectors.shape[1]))],
        [story.picture(vectors_chart(vectors, story.all_names))],
    )


def _heaviest_by(story: Story, step: steps.Hyperplane) -> float:
    return max(each.weight for each in story.recorded(steps.Hyperplane) if each.draw <= step.draw)


def _variables(draws: int, heaviest: float, bound: float) -> list[tuple[str, str]]:
    return [
        ("hyperplanes", f"{draws:,}"),
        ("heaviest cut", number(heaviest)),
        ("bound on the cut weight", upper_bound(bound)),
    ]


def _weights_chart(story: Story, bound: float) -> Chart:
    drawn = story.recorded(steps.Hyperplane)
    draws, weights = [float(step.draw) for step in drawn], [step.weight for step in drawn]
    series = [
        Series("rule", "bound", [], [bound], "bad", dashed=True),
        Series("rule", f"{ALPHA_GW} of it", [], [ALPHA_GW * bound], "muted", dashed=True),
        Series("points", "cuts shown", draws, weights),
    ]
    return Chart("Weight of each cut", series, "hyperplane", "cut weight")


def _closing_remark(story: Story, drawn: int) -> str:
    result = story.result
    found = f"The heaviest of {count(drawn, 'cut')} weighs {number(result.cut_weight)}."
    if result.k == 0 or result.cut_weight == 0:
        return found
    failed = story.names(result.record.failure)
    return (
        f"{found} Failures played no part in choosing it: if {failed} "
        f"{'fails' if result.k == 1 else 'fail'}, {number(result.value)} is left."
    )
