"""The dual data from which a bound can be recomputed."""

from dataclasses import dataclass

from solvers.arrays import Floats, Indices


@dataclass(frozen=True)
class Mixture:
    """A distribution over failure sets: row i of `sets` fails with `probabilities[i]`."""

    sets: Indices
    probabilities: Floats


@dataclass(frozen=True)
class Certificate:
    """With W' the weights that survive `mixture`, both optima are at most `bound`, which is

    (sum(W') + sum(y) − n · λ_min(W' + diag(y))) / 4.
    """

    mixture: Mixture
    y: Floats
    bound: float
