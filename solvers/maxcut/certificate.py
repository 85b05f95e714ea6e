"""The dual data from which a bound can be recomputed."""

from dataclasses import dataclass

from solvers.arrays import Floats, Indices

# How W' + diag(y) was shown to have no negative eigenvalue.
DOMINANCE = "diagonal-dominance"
FACTORISATION = "factorisation"
RANDOM_PROBE = "random-probe"

# A matrix that passes the random probe has, scaled by its degrees, about this much to spare.
PROBE_MARGIN = 8e-3


@dataclass(frozen=True)
class Mixture:
    """A distribution over failure sets: row i of `sets` fails with `probabilities[i]`."""

    sets: Indices
    probabilities: Floats


@dataclass(frozen=True)
class Certificate:
    """With W' the weights that survive `mixture`, both optima are at most

    (sum(W') + sum(y) − n · λ_min(W' + diag(y))) / 4.

    `y` is raised until λ_min ≥ 0, as shown by `proof`, so `bound` is (sum(W') + sum(y)) / 4.
    """

    mixture: Mixture
    y: Floats
    bound: float
    proof: str = FACTORISATION
