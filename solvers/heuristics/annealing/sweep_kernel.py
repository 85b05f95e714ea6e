"""Metropolis sweeps on what is left of a cut after the worst failure in a pool of failures.

Spins are ±1 and weights are whole numbers. `field[v]` is the weighted sum of the spins next to v,
so flipping v adds spin · field to the cut. `set_field[v, p]` is the part of that field which comes
from failure p, and `lost[p]` the crossing weight that p removes. Bit p of `member[v]` says that v
is in p.
"""

import numpy as np
from numpy.typing import NDArray

from solvers.core.arrays import Floats, Indices
from solvers.core.kernels import kernel

POOL = 32
# Places in the `counters` array, which carries a chain from one call to the next.
CUT, BEST, WORST, RANDOM, SWEEPS = range(5)
_SWEEPS_PER_FAILURE_SEARCH = 16
_TAKEN = 1 << 30

Rows = tuple[Indices, Indices, Indices]
Pool = tuple[Indices, Indices, Indices, Indices, Indices]
Counters = NDArray[np.int64]
_ROWS = "UniTuple(i4[::1], 3)"
_POOL = "Tuple((i4[:, ::1], i4[::1], i4[::1], i4[:, ::1], i4[:, ::1]))"


@kernel("i8(i8[::1], i8)", no_cpython_wrapper=True, _nrt=False)
def _draw(counters: Counters, below: int) -> int:
    counters[RANDOM] = counters[RANDOM] * 6364136223846793005 + 1442695040888963407
    return int((((counters[RANDOM] >> 33) & 0x7FFFFFFF) * below) >> 31)


@kernel(f"void({_ROWS}, {_POOL}, i8, i8, i8)", no_cpython_wrapper=True, _nrt=False)
def _update_set_field(rows: Rows, pool: Pool, vertex: int, slot: int, amount: int) -> None:
    """Add `amount` times the vertex's weights to its neighbours' field from one failure."""
    starts, neighbours, weights = rows
    _, _, _, set_field, field_by_set = pool
    for entry in range(starts[vertex], starts[vertex + 1]):
        set_field[neighbours[entry], slot] += amount * weights[entry]
        field_by_set[slot, neighbours[entry]] += amount * weights[entry]


@kernel(f"void({_ROWS}, i4[::1], i4[::1], i8, i8)", no_cpython_wrapper=True, _nrt=False)
def _fail(rows: Rows, spin: Indices, margin: Indices, vertex: int, sign: int) -> None:
    """Fail a vertex (sign 1) or restore it (-1). A margin is what failing a vertex would add."""
    starts, neighbours, weights = rows
    margin[vertex] -= sign * _TAKEN
    for entry in range(starts[vertex], starts[vertex + 1]):
        other = neighbours[entry]
        margin[other] -= sign * weights[entry] * (spin[other] != spin[vertex])


@kernel(_nrt=False)
def _search_failures(
    rows: Rows, pool: Pool, totals: Indices, state: Indices, scratch: Indices, counters: Counters
) -> None:
    """Swap vertices of the pool's worst failure in search of a worse one, which joins the pool."""
    sets, member, lost, _, _ = pool
    spin, field, margin, candidates, trial = state[0], state[1], scratch[0], scratch[1], scratch[2]
    k, worst = sets.shape[1], counters[WORST]
    for vertex in range(len(spin)):
        margin[vertex] = (totals[vertex] - spin[vertex] * field[vertex]) >> 1
    removed, least, count = 0, _TAKEN, 0
    for place in range(k):
        trial[place] = sets[worst, place]
        removed += margin[trial[place]]
        _fail(rows, spin, margin, trial[place], 1)
    for place in range(k):
        least = min(least, margin[trial[place]] + _TAKEN)
    strongest = -1
    for vertex in range(len(spin)):
        crossing = (totals[vertex] - spin[vertex] * field[vertex]) >> 1
        if crossing >= least and (crossing > least or margin[vertex] < 0):
            candidates[count] = vertex
            count += 1
            strongest = max(strongest, crossing * (margin[vertex] >= 0))
    # After a descent that finds nothing, one forced swap perturbs the set for a second descent.
    forced, perturbed, idle, place = -1, k == 1, 0, _draw(counters, k)
    while idle < k or not perturbed:
        if idle >= k:
            forced, perturbed, idle = candidates[_draw(counters, count)], True, 0
            if removed > lost[worst] or margin[forced] < 0:
                break
        place, idle = (place + 1) % k, idle + 1
        leaving = joining = trial[place]
        if margin[leaving] + _TAKEN >= strongest:
            continue
        _fail(rows, spin, margin, leaving, -1)
        for at in range(count):
            if margin[candidates[at]] > margin[joining]:
                joining = candidates[at]
        if forced >= 0 and margin[forced] >= 0:
            joining = forced
        forced = -1
        removed += margin[joining] - margin[leaving]
        idle = idle if joining == leaving else 1
        trial[place] = joining
        _fail(rows, spin, margin, joining, 1)
    if removed <= lost[worst]:
        return
    slot = 0
    for other in range(POOL):
        if lost[other] < lost[slot]:
            slot = other
    for place in range(k * (member[sets[slot, 0]] >> slot & 1)):
        member[sets[slot, place]] ^= 1 << slot
        _update_set_field(rows, pool, sets[slot, place], slot, -spin[sets[slot, place]])
    for place in range(k):
        sets[slot, place] = trial[place]
        member[trial[place]] ^= 1 << slot
        _update_set_field(rows, pool, trial[place], slot, spin[trial[place]])
    lost[slot], counters[WORST] = removed, slot


@kernel(
    f"void({_ROWS}, {_POOL}, i4[::1], i4[:, ::1], i4[:, ::1], i8[::1], f4[::1], f8[::1], b1)",
    _nrt=False,
)
def sweep(
    rows: Rows,
    pool: Pool,
    totals: Indices,
    state: Indices,
    scratch: Indices,
    counters: Counters,
    noise: NDArray[np.float32],
    temperatures: Floats,
    watch: bool,
) -> None:
    """Offer every vertex a flip, once per temperature.

    The rows of `state` are the spins, the fields, the best spins so far and how often each vertex
    was in the worst failure; the last two are kept up only if `watch` is set. A vertex's crossing
    weight is (total - spin · field) / 2, and `noise` holds exponential variates.
    """
    starts, neighbours, weights = rows
    sets, member, lost, set_field, field_by_set = pool
    spin, field, after = state[0], state[1], scratch[3]
    n, k = len(spin), sets.shape[1]
    for temperature in temperatures:
        if k > 0 and counters[SWEEPS] % _SWEEPS_PER_FAILURE_SEARCH == 0:
            _search_failures(rows, pool, totals, state, scratch, counters)
        counters[SWEEPS] += 1
        cut, worst, level = counters[CUT], counters[WORST], np.float32(temperature)
        variates, worst_field = noise[_draw(counters, len(noise) - n) :], field_by_set[worst]
        for v in range(np.uint64(n)):
            # The gain with the worst failure held fixed is at least the true gain.
            allowance = level * variates[v]
            if np.float32(np.int32(spin[v] * (worst_field[v] - field[v]))) > allowance:
                continue
            side = spin[v]
            gain = np.int32(side * field[v])
            if k > 0:
                most, bits, slots = np.int32(0), member[v], np.uint64(len(lost))
                # Flipping a failed vertex cannot help, and a hub's flip is costly to follow up.
                if bits >> worst & 1:
                    continue
                for p in range(slots):
                    change = np.int32(side * set_field[v, p])
                    after[p] = lost[p] + (gain if bits >> p & 1 else change)
                    most = max(most, after[p])
                if most - lost[worst] - gain > allowance:
                    continue
                for p in range(slots):
                    lost[p] = after[p]
                if lost[worst] < most:
                    worst = 0
                    while lost[worst] < most:
                        worst += 1
                    worst_field = field_by_set[worst]
                for slot in range(POOL * (bits != 0)):
                    if bits >> slot & 1:
                        _update_set_field(rows, pool, v, slot, -2 * side)
            spin[v] = -side
            cut += gain
            for entry in range(np.uint64(starts[v]), np.uint64(starts[v + np.uint64(1)])):
                field[np.uint32(neighbours[entry])] -= 2 * side * weights[entry]
        counters[CUT], counters[WORST] = cut, worst
        if not watch:
            continue
        for place in range(k):
            state[3, sets[worst, place]] += 1
        while k > 0 and cut - lost[counters[WORST]] > counters[BEST]:
            before = lost[counters[WORST]]
            _search_failures(rows, pool, totals, state, scratch, counters)
            if lost[counters[WORST]] == before:
                break
        if cut - lost[counters[WORST]] > counters[BEST]:
            counters[BEST] = cut - lost[counters[WORST]]
            for vertex in range(n):
                state[2, vertex] = spin[vertex]
