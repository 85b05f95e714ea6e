"""The pictures of Algorithms 1 to 3."""

from collections.abc import Sequence

from ftviz.phrases import number
from ftviz.walkthrough.model import Chart, Series, Tone
from ftviz.walkthrough.story import SMALL, Story
from solvers.internal import Failure, steps
from solvers.paper import threshold

_LIGHT_BARS = 12
_MAX_NAMES = 5


def degree_chart(story: Story, heavy: steps.HeavySet, size: int) -> Chart:
    """The degrees against both limits, when the first `size` vertices have been taken."""
    k, epsilon = story.k, story.problem.epsilon
    ranks = _ranks(story, size)
    levels = [threshold(heavy.sigmas[min(max(rank, k), size) - k], k, epsilon) for rank in ranks]
    x = [float(place) for place in range(len(ranks))]
    limits = [
        Series("stairs", "threshold", x, levels, "bad"),
        Series("rule", "3k", [], [3.0 * k], "accent", dashed=True),
    ]
    return _degrees(story, heavy, ranks, [(size, "heavy", "heavy")], limits)


def super_heavy_chart(story: Story, heavy: steps.HeavySet, supers: int, above: float) -> Chart:
    groups: list[tuple[int, str, Tone]] = [
        (supers, "super-heavy", "super_heavy"),
        (heavy.size, "heavy", "heavy"),
    ]
    limit = Series("rule", "limit", [], [above], "bad", dashed=True)
    return _degrees(story, heavy, _ranks(story, 0), groups, [limit])


def failures_chart(story: Story, failures: Sequence[Failure], size: float) -> Chart:
    x = [float(place) for place in range(len(failures))]
    names = [
        "+".join(map(story.name, failure.vertices)) if story.k <= _MAX_NAMES else f"set {place}"
        for place, failure in enumerate(failures, 1)
    ]
    return Chart(
        "What the worst heavy failures leave",
        [
            Series("bars", "left", x, [failure.left for failure in failures], "heavy"),
            Series("rule", "whole cut", [], [size], "muted", dashed=True),
        ],
        y_label="edges",
        categories=names,
    )


def shallow_chart(test: steps.ShallowTest) -> Chart:
    """Each number as a share of its own limit, since the two limits can be far apart."""
    shares = [100 * test.light_degree / test.degree_limit, 100 * test.left / test.left_limit]
    return Chart(
        "Shallow if neither bar passes its limit",
        [
            Series("bars", "this graph", [0, 1], shares),
            Series("rule", "limit", [], [100], "bad", dashed=True),
        ],
        y_label="% of limit",
        categories=[f"light degree {number(test.light_degree)}", f"cut left {number(test.left)}"],
    )


def _ranks(story: Story, reached: int) -> range:
    """Every vertex of a small graph; otherwise a window that ends just past the newest."""
    end = min(story.graph.n, max(SMALL, reached + _LIGHT_BARS))
    return range(max(0, end - SMALL), end)


def _degrees(
    story: Story,
    heavy: steps.HeavySet,
    ranks: range,
    groups: list[tuple[int, str, Tone]],
    limits: list[Series],
) -> Chart:
    """Each group takes the ranks from the end of the one before up to its own."""
    series, begin = [], 0
    light: tuple[int, str, Tone] = story.graph.n, "light", "muted"
    for end, label, tone in [*groups, light]:
        members = [rank for rank in ranks if begin <= rank < end]
        degrees = [float(story.graph.degrees[heavy.order[rank]]) for rank in members]
        if members:
            x = [float(rank - ranks.start) for rank in members]
            series.append(Series("bars", label, x, degrees, tone))
        begin = end
    title = "Degrees in order"
    if len(ranks) < story.graph.n:
        title += f", places {ranks.start + 1:,} to {ranks.stop:,}"
    names = [story.name(heavy.order[rank]) for rank in ranks]
    return Chart(title, series + limits, y_label="degree", categories=names)
