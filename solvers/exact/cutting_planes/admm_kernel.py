"""The half of an ADMM step that the LP and the SDP share: a projection on the inequalities.

A column is an edge's share of crossing. `unclipped` is centre + step · reduced cost, and the share
is that clipped to the column's bounds.
"""

import numpy as np

from solvers.core.arrays import Floats, Indices
from solvers.core.kernels import kernel


@kernel(
    "void(Tuple((i4[::1], i4[::1], f8[::1], f8[::1])), f8[::1], f8[::1], f8[:, ::1], i8)",
    fastmath=True,
    _nrt=False,
)
def project(
    rows: tuple[Indices, Indices, Floats, Floats],
    multipliers: Floats,
    rates: Floats,
    columns: Floats,
    sweeps: int,
) -> None:
    """Coordinate ascent on the multipliers of a projection (Hildreth 1957).

    Each row of `columns` is the unclipped share, the step, and the lower and upper bound.
    """
    starts, entries, coefficients, limits = rows
    for _ in range(sweeps):
        for row in range(np.uint64(len(limits))):
            first, last = np.uint64(starts[row]), np.uint64(starts[row + np.uint64(1)])
            excess = -limits[row]
            for entry in range(first, last):
                column = np.uint32(entries[entry])
                share = min(max(columns[column, 0], columns[column, 2]), columns[column, 3])
                excess += coefficients[entry] * share
            change = max(excess * rates[row], -multipliers[row])
            if change != 0:
                multipliers[row] += change
                for entry in range(first, last):
                    column = np.uint32(entries[entry])
                    columns[column, 0] -= change * coefficients[entry] * columns[column, 1]
