"""From unit vectors to cuts, by random hyperplanes (Goemans and Williamson 1995)."""

from dataclasses import dataclass

import numpy as np

from solvers.core.arrays import Floats, Side
from solvers.core.graph import ArrayGraph
from solvers.core.problem import ALPHA_GW
from solvers.core.run import Run

_BATCH = 16
_MAX_BATCHES = 200


@dataclass(frozen=True)
class Rounded:
    """`side` is `vectors @ normal > 0`. `proven`: its weight is at least 0.8785 of the bound."""

    side: Side
    normal: Floats
    weight: float
    draws: int
    proven: bool


def hyperplane_cuts(vectors: Floats, count: int, rng: np.random.Generator) -> tuple[Side, Floats]:
    """`count` random cuts, one a row, and the unit normals of their hyperplanes."""
    normals = rng.standard_normal((count, vectors.shape[1]))
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    return normals @ vectors.T > 0, normals


def proven_cut(
    graph: ArrayGraph, vectors: Floats, bound: float, run: Run, rng: np.random.Generator
) -> Rounded:
    """Draw hyperplanes until a cut has 0.8785 of `bound`, a bound on the graph's Max-Cut.

    This stands in for derandomised rounding. With a loose bound or a stopped run it gives up,
    and returns the heaviest cut it saw.
    """
    best: tuple[float, Side, Floats] | None = None
    draws = 0
    while True:
        for side, normal in zip(*hyperplane_cuts(vectors, _BATCH, rng), strict=True):
            weight = float(graph.crossing_weights(side).sum())
            if best is None or weight > best[0]:
                best = weight, side, normal
        draws += _BATCH
        assert best is not None
        proven = best[0] >= ALPHA_GW * bound
        if proven or draws >= _BATCH * _MAX_BATCHES or run.should_stop():
            return Rounded(best[1], best[2], best[0], draws, proven)
