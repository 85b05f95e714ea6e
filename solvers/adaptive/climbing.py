"""Hill climbing for small graphs: no compiler, and few enough steps to watch."""

import numpy as np

from solvers.adaptive.exact.standing import Standing


def climb(standing: Standing) -> None:
    """From the empty cut, keep moving the vertex that adds most once the worst failure is over."""
    graph = standing.graph
    side = np.zeros(graph.n, dtype=np.bool_)
    spared = np.ones(graph.m, dtype=np.bool_)
    for _ in range(graph.n):
        changes = np.where(graph.crossing(side), -graph.weights, graph.weights)
        gains = graph.vertex_sums(changes * spared)
        if standing.settled or gains.max() <= 0 or standing.run.should_stop():
            return
        side[np.argmax(gains)] ^= True
        spared = ~graph.touching(standing.offer(side).vertices)
