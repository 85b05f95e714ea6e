"""Algorithm 5 (Lemma 4.1): the approximate separation oracle of the dual LP."""

from typing import NamedTuple

import numpy as np

from solvers.core.arrays import Floats, Side
from solvers.core.repeatable import dot
from solvers.core.run import Run
from solvers.core.steps import Constraint
from solvers.paper.linear_programs import DualLP
from solvers.sdp.cvxpy_model import solve_with_cvxpy
from solvers.sdp.rounding import proven_cut


class Separation(NamedTuple):
    """X violates normal · X ≤ limit, unless `violated` is None, which is the paper's "feasible"."""

    violated: Constraint | None
    normal: Floats
    limit: float = 0.0
    # The cut that was weighed, and its weight in G′.
    side: Side | None = None
    weight: float = 0.0


def separate(dual: DualLP, X: Floats, Y: float, run: Run, rng: np.random.Generator) -> Separation:
    """If (X, Y) is reported feasible, then (X, Y / 0.8785) is feasible."""
    if X.sum() > 1:  # 2
        return Separation("sum", np.ones(len(X)), 1.0)  # 3
    # Not in the listing: the sign constraints, and the known cuts, which spare most of the SDPs.
    if X[lowest := X.argmin()] < 0:
        return Separation("sign", -(np.arange(len(X)) == lowest).astype(np.float64))
    if dual.sides:
        weights = dual.cut_weights - dot(dual.losses, X)
        if weights[heaviest := int(weights.argmax())] > Y:
            return _cut_constraint("known-cut", dual, heaviest, float(weights[heaviest]), Y)
    G_prime = dual.reweighted(X)
    sdp = solve_with_cvxpy(G_prime)
    S_alg = proven_cut(G_prime, sdp.vectors, sdp.certificate.bound, run, rng)  # 4
    if S_alg.weight > Y:  # 5
        return _cut_constraint("new-cut", dual, dual.collect(S_alg.side), S_alg.weight, Y)  # 6
    return Separation(None, np.zeros(len(X)), side=S_alg.side, weight=S_alg.weight)  # 8


def _cut_constraint(
    kind: Constraint, dual: DualLP, cut: int, weight: float, Y: float
) -> Separation:
    limit = Y - float(dual.cut_weights[cut])
    return Separation(kind, -dual.losses[cut], limit, dual.sides[cut], weight)
