"""Every cut at once, in arrays. Failure sets are brought in only as they prove to matter."""

from functools import cache

import numpy as np

from solvers.adaptive.exact.contraction import Contraction
from solvers.adaptive.exact.standing import Standing
from solvers.arrays import Floats, Side

MOST_GROUPS = 22
METHOD = "enumeration"
# If so many failures have left so many cuts standing, each of those gets a failure of its own.
_PATIENCE = 12
_CROWD = 100
_MOST_VERTICES_FOR_OWN_FAILURES = 100
_CUTS_AT_ONCE = 2048


def enumerate_cuts(standing: Standing, family: Contraction, *, whole: bool = True) -> bool:
    """Offer the family's best cut. False if the run stopped first.

    Each cut has a ceiling: the least that any failure seen so far leaves of it. The cut with the
    highest ceiling meets the adversary, whose answer lowers all the others. `whole` says that
    the family holds an optimal cut, so that the highest ceiling is a bound.
    """
    graph = standing.graph
    codes = np.arange(2 ** (family.size - 1))
    ceilings = np.full(len(codes), np.inf)
    failure = standing.failure
    met = 0
    while True:
        met += 1
        if met == _PATIENCE and len(codes) > _CROWD:
            _lower_by_greedy_failures(standing, family, codes, ceilings)
        weights = family.literal_weights(graph, graph.weights * ~graph.touching(failure))
        np.minimum(ceilings, _cut_weights(weights, codes), out=ceilings)
        top = int(ceilings.argmax())
        side = _cuts(family, codes[top])
        if ceilings[top] >= standing.needed:
            failure = standing.offer(side).vertices
        ceilings[top] = 0.0
        alive = ceilings >= standing.needed
        codes, ceilings = codes[alive], ceilings[alive]
        if whole:
            margin = 1.0 if graph.integral else 1 + 1e-12
            standing.limit_rest(float(ceilings.max(initial=0.0)) * margin, METHOD)
        if not len(codes) or standing.run.should_stop():
            return not len(codes)


def _cuts(family: Contraction, codes: np.ndarray) -> Side:
    """Bit g of a code is the side of group g + 1."""
    return family.cut((2 * codes[..., None] >> np.arange(family.size)) & 1 == 1)


def _lower_by_greedy_failures(
    standing: Standing, family: Contraction, codes: np.ndarray, ceilings: Floats
) -> None:
    """In every cut, fail the vertex with the heaviest crossing edges, k times over."""
    whole = standing.graph
    present = whole.degrees > 0
    if present.sum() > _MOST_VERTICES_FOR_OWN_FAILURES:
        return
    graph = whole.subgraph(present)
    family = Contraction(family.groups[present], family.flips[present], family.size)
    may_fail = (present if standing.among is None else whole.mask(standing.among))[present]
    matrix = np.zeros((graph.n, graph.n))
    matrix[graph.tails, graph.heads] = matrix[graph.heads, graph.tails] = graph.weights
    for first in range(0, len(codes), _CUTS_AT_ONCE):
        if standing.run.should_stop():
            return
        some = slice(first, first + _CUTS_AT_ONCE)
        inside = _cuts(family, codes[some]).astype(np.float64)
        outside, rows = 1 - inside, np.arange(len(inside))
        for _ in range(min(standing.k, int(may_fail.sum()))):
            degrees = inside * (outside @ matrix) + outside * (inside @ matrix)
            failed = np.where(may_fail, degrees, -1.0).argmax(axis=1)
            inside[rows, failed] = outside[rows, failed] = 0.0
        left = np.einsum("ij,ij->i", inside, outside @ matrix)
        np.minimum(ceilings[some], left, out=ceilings[some])


def _cut_weights(weights: Floats, codes: np.ndarray) -> Floats:
    """The weight of the cut of each code.

    Only weights are added, never subtracted, so light edges count beside heavy ones.
    """
    size = len(weights) // 2
    low_groups = (size + 1) // 2
    low, high = _truth_table(low_groups)[::2], _truth_table(size - low_groups)
    split = 2 * low_groups
    within_low = ((low @ weights[:split, :split]) * (1 - low)).sum(axis=1)
    within_high = ((high @ weights[split:, split:]) * (1 - high)).sum(axis=1)
    between = weights[split:, :split]
    rows = np.column_stack([high @ between, (1 - high) @ between, within_high, np.ones(len(high))])
    columns = np.column_stack([1 - low, low, np.ones(len(low)), within_low])
    if len(codes) * 40 > len(low) * len(high):
        table: Floats = (rows @ columns.T).ravel()
        return table if len(codes) == len(table) else table[codes]
    chosen: Floats = np.einsum("ij,ij->i", rows[codes // len(low)], columns[codes % len(low)])
    return chosen


@cache
def _truth_table(groups: int) -> Floats:
    """For each choice of sides, which halves of the groups are in the cut."""
    bits = (np.arange(2**groups)[:, None] >> np.arange(groups)) & 1
    return np.stack([bits, 1 - bits], axis=2).reshape(2**groups, 2 * groups).astype(np.float64)
