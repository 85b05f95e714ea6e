"""The worst failures of an answer in order, with their ties."""

from dataclasses import dataclass
from math import comb

from ftviz.walkthrough.model import RankedFailure
from ftviz.walkthrough.snapshots import can_search_again
from solvers import Result
from solvers.internal import RELATIVE_TOLERANCE, failure_of

_LISTED = 10
# For k above 1, so many sets are ranked to count the ties.
_SETS_RANKED = 31


@dataclass(frozen=True)
class Ranking:
    """`tied` failures are worst, or at least that many unless the count is `complete`."""

    failures: list[RankedFailure]
    tied: int
    complete: bool


def rank_failures(result: Result) -> Ranking:
    scored = result.record.scored()
    graph, k, weights = scored.graph, scored.k, scored.weights
    if can_search_again(graph, k):
        found = scored.ranked_failures(_SETS_RANKED if k > 1 else _LISTED + 1)
    else:
        found = [failure_of(graph, weights, scored.failure)]
    # The probabilities of a mix come from an LP, so its ties are only as exact as that is.
    exact = graph.integral and len(result.cuts) == 1
    margin = 0.0 if exact else RELATIVE_TOLERANCE * found[0].left
    ranks = [1]
    for place, failure in enumerate(found[1:], 2):
        ranks.append(ranks[-1] if failure.left <= found[ranks[-1] - 1].left + margin else place)
    ranked = [
        RankedFailure(rank, ranks.count(rank) > 1, list(failure.vertices), failure.left)
        for rank, failure in zip(ranks, found, strict=True)
    ]
    tied = ranks.count(1)
    complete = tied < len(ranked) or tied == comb(graph.n, k)
    if k == 1 and not complete:
        losses = graph.vertex_sums(weights)
        tied, complete = max(tied, int((losses >= losses.max() - margin).sum())), True
    return Ranking(ranked[:_LISTED], tied, complete)
