"""Hill climbing for small graphs: no compiler, and few enough steps to watch."""

import numpy as np

from solvers.core.incumbent import Incumbent


def hill_climb(incumbent: Incumbent) -> None:
    """From the empty cut, keep moving the vertex that gains most under the worst failure."""
    graph = incumbent.graph
    side = np.zeros(graph.n, dtype=np.bool_)
    spared = np.ones(graph.m, dtype=np.bool_)
    for _ in range(graph.n):
        changes = np.where(graph.crossing(side), -graph.weights, graph.weights)
        gains = graph.vertex_sums(changes * spared)
        if incumbent.proven or gains.max() <= 0 or incumbent.run.should_stop():
            return
        side[np.argmax(gains)] ^= True
        spared = ~graph.touching(incumbent.offer(side).vertices)
