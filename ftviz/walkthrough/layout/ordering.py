"""An order of the vertices in which neighbours are close, for the two-sides layout."""

import numpy as np

from solvers.internal import ArrayGraph, Indices, component_labels

_SWEEPS = 30


def linear_ranks(graph: ArrayGraph) -> Indices:
    """Each vertex's place in the order: breadth first, then improved by barycentre sweeps.

    The barycentre heuristic is that of Sugiyama, Tagawa and Toda. It does not look at the cut, so
    the vertices keep their order from step to step.
    """
    ends = np.concatenate([graph.tails, graph.heads])
    others = np.concatenate([graph.heads, graph.tails])
    degrees = np.bincount(ends, minlength=graph.n)
    components = component_labels(graph.n, graph.tails, graph.heads)
    # The second search starts where the first ended, at the rim of each component.
    order = _breadth_first(graph, _breadth_first(graph, list(range(graph.n)))[::-1])
    ranks = np.empty(graph.n, dtype=np.int32)
    ranks[order] = np.arange(graph.n)
    for _ in range(_SWEEPS):
        barycentres = (ranks + np.bincount(ends, ranks[others], graph.n)) / (1 + degrees)
        ranks[np.lexsort((ranks, barycentres, components))] = np.arange(graph.n)
    return ranks


def _breadth_first(graph: ArrayGraph, roots: list[int]) -> list[int]:
    starts, neighbours = (part.tolist() for part in graph.adjacency[:2])
    seen, order = [False] * graph.n, []
    for root in roots:
        if seen[root]:
            continue
        seen[root], queue = True, [root]
        for vertex in queue:
            for other in neighbours[starts[vertex] : starts[vertex + 1]]:
                if not seen[other]:
                    seen[other] = True
                    queue.append(other)
        order += queue
    return order
