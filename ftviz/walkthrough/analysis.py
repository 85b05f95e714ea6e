"""What the Answer panel needs: ranked failures, losses, a plain maximum cut and the proof."""

import base64

import numpy as np

from ftviz.formats.spreadsheet import csv_cell
from ftviz.phrases import count, number
from ftviz.walkthrough.model import Analysis, Chart, Comparison, Drawing, Series, WholeGraph
from ftviz.walkthrough.proof import explain_bound
from ftviz.walkthrough.ranking import Ranking
from ftviz.walkthrough.snapshots import can_search_again
from ftviz.walkthrough.story import Story
from solvers.internal import Floats, Run, Side, plain_maximum_cut, worst_failure

_MAX_BARS = 24
_MAX_POINTS = 300


def analyse(story: Story, drawing: Drawing, ranking: Ranking, critical: list[int]) -> Analysis:
    scored = story.result.record.scored()
    if story.k and not scored.weights.any():
        # Nothing crosses, so every failure ties.
        critical = list(range(story.graph.n))
    return Analysis(
        k=story.k,
        graph=_whole_graph(story, drawing),
        failures=ranking.failures if story.k else [],
        ties=_ties(story, ranking),
        critical=critical if critical or can_search_again(story.graph, story.k) else None,
        losses=_loss_chart(story, story.graph.vertex_sums(scored.weights)),
        comparison=_comparison(story),
        proof=explain_bound(story),
    )


def _whole_graph(story: Story, drawing: Drawing) -> WholeGraph:
    graph, record, view = story.graph, story.result.record, story.snapshots.view
    names, mixed = [str(label) for label in graph.labels], len(record.sides) > 1
    chances = graph.crossing_chances(record.sides, record.probabilities) if mixed else None
    return WholeGraph(
        names=None if names == drawing.names else names,
        csv_names={
            str(v): cell for v, name in enumerate(names) if (cell := csv_cell(name)) != name
        },
        tails=_packed(graph.tails, "<i4"),
        heads=_packed(graph.heads, "<i4"),
        weights=None if graph.unweighted else _packed(graph.weights, "<f8"),
        side=_letters(record.sides[0]),
        chances=None if chances is None else _packed(chances, "<f8"),
        drawn_vertices=_packed(view.vertices, "<i4") if view.reduced else None,
        drawn_edges=_packed(view.edges, "<i4") if view.reduced else None,
    )


def _packed(values: np.ndarray, dtype: str) -> str:
    return base64.b64encode(values.astype(dtype).tobytes()).decode()


def _letters(side: Side) -> str:
    return (side.astype(np.uint8) + np.uint8(ord("0"))).tobytes().decode()


def _ties(story: Story, ranking: Ranking) -> str:
    k, value = story.k, number(story.result.value)
    if k == 0:
        return "With k = 0 nothing fails."
    if not story.result.cut_weight and not can_search_again(story.graph, k):
        return "No edge crosses, so every failure leaves 0."
    sets = "vertices" if k == 1 else f"sets of {k} vertices"
    if ranking.tied > 1:
        least = "" if ranking.complete else "At least "
        return f"{least}{ranking.tied:,} {sets} tie for worst, each leaving {value}."
    if len(ranking.failures) > 1:
        return f"One failure is worst, leaving {value}. The next leaves {_next(ranking)}."
    if ranking.complete:
        return f"There is only one way to fail {count(k, 'vertex', 'vertices')}."
    return (
        f"No failure leaves less than {value}. With k this large, the ranking of other failures, "
        "the critical vertices and the comparison with a plain maximum cut are left out."
    )


def _next(ranking: Ranking) -> str:
    """With enough digits to differ from the worst."""
    worst, second = (failure.left for failure in ranking.failures[:2])
    digits = next((d for d in range(4, 16) if number(worst, d) != number(second, d)), 16)
    return number(second, digits)


def _loss_chart(story: Story, losses: Floats) -> Chart:
    order = np.argsort(-losses, kind="stable")
    title = "The loss that each vertex alone would cause"
    if len(order) > _MAX_BARS:
        # The first ranks fall fastest, so they are sampled most densely.
        ranks = np.unique(np.geomspace(1, len(order), _MAX_POINTS).round().astype(int))
        curve = Series(
            "stairs", "", ranks.astype(float).tolist(), losses[order][ranks - 1].tolist()
        )
        return Chart(title, [curve], "vertices, most harmful first", "loss")
    x, heights = np.arange(len(order), dtype=float), losses[order]
    failed = story.graph.mask(story.result.record.failure)[order]
    series = [
        Series("bars", "in the worst failure", x[failed].tolist(), heights[failed].tolist(), "bad"),
        Series("bars", "others", x[~failed].tolist(), heights[~failed].tolist()),
    ]
    return Chart(title, series, y_label="loss", categories=list(map(story.name, order.tolist())))


def _comparison(story: Story) -> Comparison | None:
    """None where there is nothing to compare, or where nobody should wait for another search."""
    graph, result = story.graph, story.result
    if not (story.k and graph.m and can_search_again(graph, story.k)):
        return None
    if result.stopped == "cancelled":
        return None
    answer = result.record.sides[0]
    side, proven = plain_maximum_cut(graph, answer, Run(), story.problem.seed)
    weights = graph.crossing_weights(side)
    failure = worst_failure(graph, weights, story.k)
    subject = "A maximum cut" if proven else "The heaviest cut that a short search finds"
    sentence = (
        f"{subject}, chosen with no thought of failure, weighs {number(weights.sum())} and keeps "
        f"{number(failure.left)}, where the answer keeps {number(result.value)}. "
    )
    ours = "the answer" if len(result.cuts) == 1 else "the answer's likeliest cut"
    if moved := int((side != answer).sum()):
        sentence += f"It differs from {ours} in {count(moved, 'vertex', 'vertices')}."
    else:
        sentence += f"It is the same as {ours}."
    if failure.left >= result.value:
        sentence += " Another cut of that weight may keep less."
    return Comparison(sentence, _letters(side), list(failure.vertices))
