"""Depth-first branch and bound for a Selection: take the most promising item, or drop it.

The items still open at a node are a prefix of `live`, and `gains` is net of the items taken.
"""

import numpy as np

from solvers.arrays import Floats, Indices
from solvers.compiled import kernel


@kernel("i8(i4[::1], i8, i8, f8, f8[::1], f8[::1], f8[::1])", no_cpython_wrapper=True)
def _sift(
    live: Indices, count: int, wanted: int, need: float, shares: Floats, own: Floats, top: Floats
) -> int:
    """Keep the items that can be part of a choice worth over `need`; return how many.

    A set is worth at most its size's worth of the largest `shares`, and an item adds `own`.
    """
    if count < wanted:
        return 0
    for place in range(wanted):
        top[place] = -np.inf
    for at in range(count):
        share, place = shares[live[at]], wanted - 1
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
        item = live[at]
        live[at] = live[kept]
        live[kept] = item
        kept += own[item] > need
    return kept


@kernel()
def _lightest_shares(
    live: Indices,
    count: int,
    wanted: int,
    gains: Floats,
    table: Floats,
    rising: Indices,
    is_open: Indices,
    shares: Floats,
) -> None:
    """Charge each item half of the lightest penalties it could get away with."""
    for at in range(count):
        is_open[live[at]] = 1
    for at in range(count):
        item, charge, missing, column = live[at], 0.0, wanted - 1, 0
        is_open[item] = 0
        while missing > 0:
            partner = rising[item, column]
            charge += table[item, partner] * is_open[partner]
            missing -= is_open[partner]
            column += 1
        is_open[item] = 1
        shares[item] = gains[item] - charge / 2
    for at in range(count):
        is_open[live[at]] = 0


@kernel()
def _clique_shares(
    live: Indices,
    count: int,
    gains: Floats,
    table: Floats,
    links: Indices,
    lightest: Floats,
    shares: Floats,
) -> None:
    """Split the items into cliques; the j-th best of one pays j - 1 times its lightest penalty."""
    for at in range(1, count):
        item, place = live[at], at
        while place > 0 and gains[live[place - 1]] < gains[item]:
            live[place] = live[place - 1]
            place -= 1
        live[place] = item
    cliques = 0
    for at in range(count):
        item, clique, least = live[at], 0, np.inf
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
        item = live[at]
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
    live: Indices,
    path: Indices,
    worth: Floats,
    found: Indices,
    values: Floats,
    tolerance: float,
    enough: float,
    depth: int,
    work: int,
) -> int:
    """Search on from `depth` for about `work` steps. Return the depth to resume at, or -1.

    Per depth, `path` holds the number of open items and the item taken, and `worth` the value
    so far. `found` and `values` hold the best choices, best first.
    """
    starts, partners, penalties = rows
    table, rising = tables
    size, last, tabulated = len(worth), len(values) - 1, len(table)
    top, shares, lightest = np.zeros(size), np.zeros(tabulated), np.zeros(tabulated)
    is_open, links = np.zeros(tabulated, np.int32), np.zeros((3, tabulated), np.int32)
    while work > 0:
        wanted, need = size - depth, values[last] + tolerance - worth[depth]
        work -= path[0, depth] + 10
        count = _sift(live, path[0, depth], wanted, need, gains, gains, top)
        strong = wanted > 2 and count > wanted and need > -np.inf
        for at in range(count):
            strong &= live[at] < tabulated
        if strong:
            _lightest_shares(live, count, wanted, gains, table, rising, is_open, shares)
            count = _sift(live, count, wanted, need, shares, shares, top)
            _clique_shares(live, count, gains, table, links, lightest, shares)
            count = _sift(live, count, wanted, need, shares, gains, top)
        if count < wanted:
            depth -= 1
            if depth < 0:
                return -1
            for entry in range(starts[path[1, depth]], starts[path[1, depth] + 1]):
                gains[partners[entry]] = saved[entry]
            continue
        pick = 0
        for at in range(1, count):
            lead = gains[live[at]] - gains[live[pick]]
            # Among equals, an item of a late, small clique: dropping it soon lowers the bound.
            if lead > 0 or (lead == 0 and strong and links[2, live[at]] > links[2, live[pick]]):
                pick = at
        item = live[pick]
        live[pick], live[count - 1] = live[count - 1], item
        path[0, depth], path[1, depth] = count - 1, item
        value = worth[depth] + gains[item]
        if wanted > 1:
            for entry in range(starts[item], starts[item + 1]):
                saved[entry] = gains[partners[entry]]
                gains[partners[entry]] -= penalties[entry]
            depth += 1
            path[0, depth], worth[depth] = count - 1, value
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
