"""Depth-first branch and bound for a Selection: take the most promising item, or drop it.

The items still open at a node are a prefix of `open_items`, and `gains` is net of the items taken.
"""

import numpy as np

from solvers.core.arrays import Floats, Indices
from solvers.core.kernels import kernel


@kernel("i8(i4[::1], i8, i8, f8, f8[::1], f8[::1], f8[::1])", no_cpython_wrapper=True)
def _prune(
    open_items: Indices,
    count: int,
    wanted: int,
    need: float,
    shares: Floats,
    own: Floats,
    top: Floats,
) -> int:
    """Keep the items that can be part of a choice worth over `need`; return how many.

    A set of s items is worth at most the s largest `shares`, and an item adds `own`.
    """
    if count < wanted:
        return 0
    for place in range(wanted):
        top[place] = -np.inf
    for at in range(count):
        share, place = shares[open_items[at]], wanted - 1
        if share > top[place]:
            while place > 0 and top[place - 1] < share:
                top[place] = top[place - 1]
                place -= 1
            top[place] = share
    for place in range(wanted - 1):
        need -= top[place]
    if top[wanted - 1] <= need:
        return 0
    kept = 0
    for at in range(count):
        item = open_items[at]
        open_items[at] = open_items[kept]
        open_items[kept] = item
        kept += own[item] > need
    return kept


@kernel()
def _lightest_pair_bounds(
    open_items: Indices,
    count: int,
    wanted: int,
    gains: Floats,
    table: Floats,
    rising: Indices,
    is_open: Indices,
    shares: Floats,
) -> None:
    """Each item's gain, less half of the smallest penalties that any choice gives it."""
    for at in range(count):
        is_open[open_items[at]] = 1
    for at in range(count):
        item, charge, missing, column = open_items[at], 0.0, wanted - 1, 0
        is_open[item] = 0
        while missing > 0:
            partner = rising[item, column]
            charge += table[item, partner] * is_open[partner]
            missing -= is_open[partner]
            column += 1
        is_open[item] = 1
        shares[item] = gains[item] - charge / 2
    for at in range(count):
        is_open[open_items[at]] = 0


@kernel()
def _clique_cover_bounds(
    open_items: Indices,
    count: int,
    gains: Floats,
    table: Floats,
    links: Indices,
    lightest: Floats,
    shares: Floats,
) -> None:
    """Split the items into cliques; the j-th best of one pays j - 1 times its lightest penalty."""
    for at in range(1, count):
        item, place = open_items[at], at
        while place > 0 and gains[open_items[place - 1]] < gains[item]:
            open_items[place] = open_items[place - 1]
            place -= 1
        open_items[place] = item
    cliques = 0
    for at in range(count):
        item, clique, least = open_items[at], 0, np.inf
        while clique < cliques:
            member, least = links[0, clique], lightest[clique]
            # A much lighter pair would cheapen the whole clique.
            floor = 0.0 if least == np.inf else least / 2
            while member >= 0 and table[item, member] > floor:
                least = min(least, table[item, member])
                member = links[1, member]
            if member < 0:
                break
            clique += 1
        if clique == cliques:
            links[1, item], shares[item], least = -1, 0, np.inf
            cliques += 1
        else:
            links[1, item], shares[item] = links[0, clique], shares[links[0, clique]] + 1
        links[0, clique], links[2, item], lightest[clique] = item, clique, least
    for at in range(count):
        item = open_items[at]
        charge = shares[item] * lightest[links[2, item]] if shares[item] else 0.0
        shares[item] = gains[item] - charge


@kernel(
    "i8(Tuple((i4[::1], i4[::1], f8[::1])), Tuple((f8[:, ::1], i4[:, ::1])), f8[::1], f8[::1],"
    " i4[::1], i4[:, ::1], f8[::1], i4[:, ::1], f8[::1], f8, f8, i8, i8)"
)
def branch(
    rows: tuple[Indices, Indices, Floats],
    tables: tuple[Floats, Indices],
    gains: Floats,
    saved: Floats,
    open_items: Indices,
    path: Indices,
    partial_values: Floats,
    found: Indices,
    values: Floats,
    tolerance: float,
    enough: float,
    depth: int,
    work: int,
) -> int:
    """Search on from `depth` for about `work` steps. Return the depth to resume at, or -1.

    Per depth, `path` holds the number of open items and the item taken, and `partial_values` the
    value so far. `found` and `values` hold the best choices, best first.
    """
    starts, partners, penalties = rows
    table, rising = tables
    size, last, tabulated = len(partial_values), len(values) - 1, len(table)
    top, shares, lightest = np.zeros(size), np.zeros(tabulated), np.zeros(tabulated)
    is_open, links = np.zeros(tabulated, np.int32), np.zeros((3, tabulated), np.int32)
    while work > 0:
        wanted, need = size - depth, values[last] + tolerance - partial_values[depth]
        work -= path[0, depth] + 10
        count = _prune(open_items, path[0, depth], wanted, need, gains, gains, top)
        strong = wanted > 2 and count > wanted and need > -np.inf
        for at in range(count):
            strong &= open_items[at] < tabulated
        if strong:
            _lightest_pair_bounds(open_items, count, wanted, gains, table, rising, is_open, shares)
            count = _prune(open_items, count, wanted, need, shares, shares, top)
            _clique_cover_bounds(open_items, count, gains, table, links, lightest, shares)
            count = _prune(open_items, count, wanted, need, shares, gains, top)
        if count < wanted:
            depth -= 1
            if depth < 0:
                return -1
            for entry in range(starts[path[1, depth]], starts[path[1, depth] + 1]):
                gains[partners[entry]] = saved[entry]
            continue
        pick = 0
        for at in range(1, count):
            lead = gains[open_items[at]] - gains[open_items[pick]]
            # Among equals, an item of a late, small clique: dropping it soon lowers the bound.
            if lead > 0 or (
                lead == 0 and strong and links[2, open_items[at]] > links[2, open_items[pick]]
            ):
                pick = at
        item = open_items[pick]
        open_items[pick], open_items[count - 1] = open_items[count - 1], item
        path[0, depth], path[1, depth] = count - 1, item
        value = partial_values[depth] + gains[item]
        if wanted > 1:
            for entry in range(starts[item], starts[item + 1]):
                saved[entry] = gains[partners[entry]]
                gains[partners[entry]] -= penalties[entry]
            depth += 1
            path[0, depth], partial_values[depth] = count - 1, value
            continue
        place = last
        while place > 0 and values[place - 1] + tolerance < value:
            values[place] = values[place - 1]
            for column in range(size):
                found[place, column] = found[place - 1, column]
            place -= 1
        values[place] = value
        for column in range(size):
            found[place, column] = path[1, column]
        if values[last] >= enough:
            return -1
    return depth
