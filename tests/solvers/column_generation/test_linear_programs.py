"""The three solvers of the primal LP agree on games with no graph behind them."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers.column_generation.highs_lp import HighsLP
from solvers.column_generation.precise_lp import PreciseLP
from solvers.core.run import Run
from solvers.paper.linear_programs import solve_primal


@pytest.mark.parametrize("kind", [HighsLP, PreciseLP])
@given(st.integers(1, 7), st.integers(1, 7), st.integers(0, 999))
def test_both_strategies_meet_at_the_value_that_cvxpy_finds(kind, cuts, sets, seed):
    rng = np.random.default_rng(seed)
    weights, losses = rng.integers(4, 8, cuts) * 1.0, rng.integers(0, 5, (cuts, sets)) * 1.0
    lp = kind()
    for _ in range(sets):
        lp.add_failure_set(np.zeros(0))
    for weight, row in zip(weights, losses, strict=True):
        lp.add_cut(weight, -row)
    ours, theirs = lp.solve(Run())
    payoffs = weights[:, None] - losses
    value = (solve_primal(weights, losses) @ payoffs).min()
    assert (ours @ payoffs).min() == pytest.approx(value)
    assert (payoffs @ theirs).max() == pytest.approx(value)
