"""The primal LP as the paper writes it, in cvxpy."""

from __future__ import annotations

import numpy as np

from solvers.arrays import Floats


def solve_primal(cut_weights: Floats, losses: Floats) -> Floats:
    """The best chances P for cuts of these weights; `losses[S, F]` is what F removes from S."""
    import cvxpy as cp

    chances, removed = cp.Variable(len(cut_weights)), cp.Variable()
    program = cp.Problem(
        cp.Maximize(cut_weights @ chances - removed),
        [losses.T @ chances <= removed, cp.sum(chances) <= 1, chances >= 0],
    )
    # A simplex solver ends at a corner, where few cuts have any chance.
    program.solve(cp.HIGHS)
    found = np.where(np.asarray(chances.value) > 1e-12, chances.value, 0.0)
    # If every mix is worthless, the LP may as well draw nothing.
    return found / float(found.sum()) if found.any() else np.eye(len(found))[0]
